CLASS Window
    CONSTRUCTOR(cTitle, nWidth)
        Console.WriteLine(AsString(cTitle) + " " + AsString(nWidth))
END CLASS

// Each hands its arguments to its base.
CLASS Dialog INHERIT Window
END CLASS

CLASS AboutBox INHERIT Dialog
END CLASS

FUNCTION Start() AS VOID
    AboutBox{"About", 40}
    Dialog{}
