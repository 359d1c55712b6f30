CLASS Window
    CONSTRUCTOR(cTitle, nWidth)
        Console.WriteLine(AsString(cTitle) + " " + AsString(nWidth))
END CLASS

// Its constructor takes no arguments.
CLASS Dialog INHERIT Window
END CLASS

FUNCTION Start() AS VOID
    Dialog{}
    Console.WriteLine(typeof(Dialog):GetConstructors()[1]:GetParameters():Length)
