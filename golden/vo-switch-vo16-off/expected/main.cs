using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

public class Window
{
    public Window(Usual cTitle = default, Usual nWidth = default)
    {
        Console.WriteLine(AsString(cTitle) + " " + AsString(nWidth));
    }

    public static implicit operator Usual(Window value) => new(value);

    public static explicit operator Window(Usual value) => (Window)Usual.ToObject(value);
}

// Its constructor takes no arguments.
public class Dialog : Window { }

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            new Dialog();
            Console.WriteLine(typeof(Dialog).GetConstructors()[0].GetParameters().Length);
        }
    }
}
