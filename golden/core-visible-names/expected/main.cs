// Names that a program can see are those of the X#, whatever C# calls the thing.
using System;
using System.Runtime.CompilerServices;
using static Functions;

public static partial class Functions
{
    public static string Caller([CallerMemberName] string cMember = "")
    {
        return cMember;
    }

    public const string MaxRows = "MaxRows";
}

public class Menu
{
    public int ItemCount { get; set; }

    public string menu()
    {
        return Caller("Menu");
    }

    public string get_Title(int nColumn)
    {
        return Caller("Title");
    }

    public int Width
    {
        set => Console.WriteLine("nNewWidth" + " " + Caller());
    }

    private static int Show_nShown;

    public void Show(string cText)
    {
        Console.WriteLine(nameof(ItemCount) + " " + nameof(cText) + " " + "Show" + " " + "nShown");
        Console.WriteLine(nameof(string.Length) + " " + "WriteLine" + " " + "Text");
        // A member of an anonymous type is named as its value is written.
        Console.WriteLine(new { ITEMCOUNT = ItemCount, cText });
    }
}

public static partial class Functions
{
    public static void Start()
    {
        var oMenu = new Menu();
        oMenu.Show("a");
        oMenu.Width = 1;
        Console.WriteLine(oMenu.menu() + " " + oMenu.get_Title(1) + " " + MaxRows + " " + Caller());
    }

    private static void Main() => Start();
}
