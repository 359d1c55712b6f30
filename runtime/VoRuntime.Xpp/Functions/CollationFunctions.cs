namespace VoRuntime.Xpp;

// The order of strings.
public static partial class XppFunctions
{
    private static int s_collation = COLLAT_SYSTEM;

    /// <summary>Selects a collation by its COLLAT constant, and gives the one before.</summary>
    public static int SetCollation(Usual nCollation = default)
    {
        int previous = s_collation;
        if (nCollation.IsNumeric)
        {
            SelectCollation((int)nCollation, null);
        }
        return previous;
    }

    /// <summary>
    /// Selects a collation, or 256 weights of the program's own, and gives the weights that then hold.
    /// </summary>
    public static VoArray SetCollationTable(Usual nCollation = default, Usual aTable = default)
    {
        byte[]? weights = aTable.IsNil ? null : [.. ((VoArray)aTable).Select(weight => (byte)weight)];
        if (weights is { Length: not 256 })
        {
            throw Error.ArgumentError(nameof(SetCollationTable), nameof(aTable), "The table must have 256 weights");
        }
        if (nCollation.IsNumeric || weights is not null)
        {
            SelectCollation(nCollation.IsNumeric ? (int)nCollation : COLLAT_USER, weights);
        }
        return new VoArray(RuntimeState.CollationTable.Select(weight => (Usual)(int)weight));
    }

    /// <summary>Orders strings by the codes of their characters wherever a table of weights is used.</summary>
    public static void InitCollation() => RuntimeState.CollationTable = NationCollations.Generic;

    /// <summary>Selects the system's date format.</summary>
    public static void InitDateCountry() => VoFunctions.SetDateCountry((uint)DateCountry.System);

    private static void SelectCollation(int id, byte[]? weights)
    {
        // X# has no Finnish table.
        if (id == COLLAT_FINNISH && weights is null)
        {
            RuntimeState.CollationMode = CollationMode.Windows;
            return;
        }
        s_collation = id is >= COLLAT_ASCII and <= COLLAT_USER ? id : COLLAT_ASCII;
        RuntimeState.CollationTable =
            weights ?? CollationTables.Find((XppCollations)s_collation) ?? RuntimeState.CollationTable;
        RuntimeState.CollationMode = CollationMode.Xpp;
    }
}
