using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // DATE, SYMBOL, CURRENCY, BINARY and ARRAY literals, and the NULL of each type.
    public static void Start()
    {
        VoDate dDue = new(2024, 2, 28);
        QOut(
            DToS(dDue + 2),
            new VoDate(2024, 3, 31) - dDue,
            dDue > default(VoDate),
            Empty(default(VoDate))
        );

        VoSymbol symState = Symbols.open;
        QOut(
            symState,
            symState == Symbols.open,
            symState == String2Symbol("open"),
            symState != default(VoSymbol)
        );

        var nPrice = new VoCurrency(1.2346m);
        QOut(nPrice.GetType() == typeof(VoCurrency), nPrice * 10000 == 12346);

        var bHeader = new VoBinary(new byte[] { 0x0A, 0x0B });
        QOut(bHeader.GetType() == typeof(VoBinary), bHeader.Length);

        var aGaps = new VoArray { 1, Usual.Nil, "three", new VoArray() };
        QOut(ALen(aGaps), aGaps[1], ValType(aGaps[3]), new[] { 1 }.GetType().Name);

        VoArray aNone = null;
        object oNone = null;
        QOut(aNone == null, oNone == null, null == null);
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol open = new("OPEN");
}
