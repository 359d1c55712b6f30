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
        string uLong = "abc";
        string uShort = "ab";

        QOut(
            StringEquals(cLong, cShort),
            StringEquals(cShort, cLong),
            StringEquals(cLong, ""),
            cLong == cShort
        );
        QOut(cLong != cShort, cLong != cShort, !StringEquals(cLong, cShort));
        QOut(StringEquals(uLong, cShort), StringEquals(cLong, uShort), uLong == uShort);
        QOut(
            !StringEquals(uLong, uShort),
            Usual.InexactNotEquals(cLong, (Usual)uShort),
            !StringEquals(uShort, uLong)
        );
        QOut((Usual)uLong > uShort, string.Compare(cLong, cShort) > 0);

        SetExact(true);
        QOut(StringEquals(cLong, cShort), !StringEquals(uLong, uShort));
        SetExact(false);

        QOut(
            "[" + StringSubtract("ab  ", "cd ") + "]",
            "[" + StringSubtract(uShort + " ", cShort) + "]"
        );
        QOut(Instr("b", cLong), Instr("B", cLong), Instr("", cLong), Instr(uShort, uLong));
        QOut(0 < 1, ((cLong == "abc" ? 1 : 0) >= 1));
    }
}
