namespace VoRuntime.Harbour;

/// <summary>What the Harbour dialect adds to the runtime.</summary>
public static class HarbourFunctions
{
    /// <summary>Called when a Harbour program starts.</summary>
    public static void RunInit2Procedures() => InitHarbour();

    /// <summary>Shows numbers as Harbour does: fixed, ten wide, and without decimals.</summary>
    public static void InitHarbour()
    {
        VoFunctions.SetFixed(true);
        VoFunctions.SetDigit(10);
        VoFunctions.SetDecimal(0);
    }

    /// <summary>Removes an element, by default the first. The array ends in NIL, unless it is told to shrink.</summary>
    public static VoArray Hb_ADel(Usual aArray = default, Usual nPos = default, Usual lAutoSize = default)
    {
        VoArray array = ArrayOf(aArray, nameof(Hb_ADel));
        VoFunctions.ADel(array, PositionOf(nPos, array.Length));
        return !lAutoSize.IsNil && (bool)lAutoSize ? VoFunctions.ASize(array, array.Length - 1) : array;
    }

    /// <summary>
    /// Inserts a value, by default at the start. The last one drops out, unless the array is told to grow.
    /// </summary>
    public static VoArray Hb_AIns(
        Usual aArray = default,
        Usual nPos = default,
        Usual xValue = default,
        Usual lAutoSize = default
    )
    {
        VoArray array = ArrayOf(aArray, nameof(Hb_AIns));
        uint length = array.Length + (!lAutoSize.IsNil && (bool)lAutoSize ? 1u : 0u);
        uint position = PositionOf(nPos, length);
        VoFunctions.AIns(VoFunctions.ASize(array, length), position)[position - 1] = xValue;
        return array;
    }

    private static VoArray ArrayOf(Usual aArray, string function) =>
        aArray.Reference as VoArray ?? throw Error.DataTypeError(function, nameof(aArray), 1, aArray);

    private static uint PositionOf(Usual nPos, uint length)
    {
        uint position = nPos.IsNil ? 1 : (uint)nPos;
        return position >= 1 && position <= length ? position : throw new ArgumentOutOfRangeException(nameof(nPos));
    }
}
