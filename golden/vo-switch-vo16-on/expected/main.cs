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

// Each hands its arguments to its base.
public class Dialog : Window
{
    public Dialog(Usual cTitle = default, Usual nWidth = default)
        : base(cTitle, nWidth) { }
}

public class AboutBox : Dialog
{
    public AboutBox(Usual cTitle = default, Usual nWidth = default)
        : base(cTitle, nWidth) { }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            new AboutBox("About", 40);
            new Dialog();
        }
    }
}
