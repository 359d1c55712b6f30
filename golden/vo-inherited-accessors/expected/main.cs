using System;
using static VoRuntime.VoFunctions;

public class Control
{
    protected string cText = "plain";

    public virtual string Caption
    {
        get => cText;
        set => cText = value;
    }

    public virtual int Width
    {
        get => 10;
        set => throw new NotSupportedException("Only subclasses can assign Width.");
    }

    public virtual string Hint => cText + "?";
}

public class Button : Control
{
    private int nWidth = 20;
    // Keeps the inherited ASSIGN.
    public override string Caption => "[" + base.Caption + "]";

    // Overrides the ACCESS and adds an ASSIGN.
    public override int Width
    {
        get => nWidth;
        set => nWidth = value;
    }

    // Adds an ASSIGN to the inherited ACCESS.
    public new virtual string Hint
    {
        get => base.Hint;
        set => cText = value;
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Button oButton = new();
            Control oControl = oButton;
            oButton.Caption = "OK";
            oButton.Width = 35;
            Console.WriteLine(oControl.Caption + " " + NTrim(oControl.Width));
            oButton.Hint = "Help";
            Console.WriteLine(oButton.Hint);
        }
    }
}
