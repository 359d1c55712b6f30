// Names that a program can see are those of the X#, whatever C# calls the thing.
USING System.Runtime.CompilerServices

FUNCTION Caller([CallerMemberName] cMember := "" AS STRING) AS STRING
    RETURN cMember

DEFINE MaxRows := NAMEOF(maxrows)

CLASS Menu
    PROPERTY ItemCount AS INT AUTO
    METHOD Menu() AS STRING
        RETURN Caller()
    ACCESS Title(nColumn AS INT) AS STRING
        RETURN Caller()
    ASSIGN Width(nNewWidth AS INT)
        Console.WriteLine(NAMEOF(NNEWWIDTH) + " " + Caller())
    METHOD Show(cText AS STRING) AS VOID
        STATIC nShown AS INT
        Console.WriteLine(NAMEOF(itemcount) + " " + NAMEOF(CTEXT) + " " + NAMEOF(show) + " " + NAMEOF(NSHOWN))
        Console.WriteLine(NAMEOF(string.LENGTH) + " " + NAMEOF(console.writeline) + " " + NAMEOF(system.text))
        // A member of an anonymous type is named as its value is written.
        Console.WriteLine(CLASS{ SELF:ITEMCOUNT, cText })
END CLASS

FUNCTION Start() AS VOID
    VAR oMenu := Menu{}
    oMenu:Show("a")
    oMenu:Width := 1
    Console.WriteLine(oMenu:Menu() + " " + oMenu:Title[1] + " " + MaxRows + " " + Caller())
