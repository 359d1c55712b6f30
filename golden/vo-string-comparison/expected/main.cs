using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // With EXACT off, = compares a prefix; != is exact on two STRINGs and not on a USUAL.
    public static void Start()
    {
        string cLong = "abc";
        string cShort = "ab";
        Usual uLong = "abc";
        Usual uShort = "ab";

        QOut(
            StringEquals(cLong, cShort),
            StringEquals(cShort, cLong),
            StringEquals(cLong, ""),
            cLong == cShort
        );
        QOut(cLong != cShort, cLong != cShort, !StringEquals(cLong, cShort));
        QOut(
            Usual.InexactEquals(uLong, cShort),
            Usual.InexactEquals(cLong, uShort),
            uLong == uShort
        );
        QOut(
            Usual.InexactNotEquals(uLong, uShort),
            Usual.InexactNotEquals(cLong, uShort),
            Usual.InexactNotEquals(uShort, uLong)
        );
        QOut(uLong > uShort, string.Compare(cLong, cShort) > 0);

        SetExact(true);
        QOut(StringEquals(cLong, cShort), Usual.InexactNotEquals(uLong, uShort));
        SetExact(false);

        QOut(
            "[" + StringSubtract("ab  ", "cd ") + "]",
            "[" + StringSubtract(uShort + " ", cShort) + "]"
        );
        QOut(Instr("b", cLong), Instr("B", cLong), Instr("", cLong), Instr(uShort, uLong));
        QOut(0 < 1, ((cLong == "abc" ? 1 : 0) >= 1));
    }
}
