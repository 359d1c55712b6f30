using System.Globalization;

namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>The greater of two numbers, dates, strings, symbols or binaries.</summary>
    public static Usual Max(Usual uValue1, Usual uValue2) => Extreme(uValue1, uValue2, 1, nameof(Max));

    /// <summary>The smaller of two numbers, dates, strings, symbols or binaries.</summary>
    public static Usual Min(Usual uValue1, Usual uValue2) => Extreme(uValue1, uValue2, -1, nameof(Min));

    /// <summary>Whether a value lies between two others, both included.</summary>
    public static bool Between(Usual uValue, Usual uMin, Usual uMax) => uValue >= uMin && uValue <= uMax;

    /// <summary>Whether a value equals one of the others by <c>=</c>.</summary>
    /// <remarks>As in X#, the search fails at the first value that cannot be compared.</remarks>
    public static bool InList(Usual uValue, params Usual[] uValueList) =>
        HasMatch(uValueList, item => Usual.InexactEquals(uValue, item));

    /// <summary>Whether a value equals one of the others by <c>==</c>.</summary>
    public static bool InListExact(Usual uValue, params Usual[] uValueList) =>
        HasMatch(uValueList, item => uValue == item);

    private static bool HasMatch(Usual[] items, Predicate<Usual> matches)
    {
        try
        {
            return System.Array.Exists(items, matches);
        }
        catch (Error)
        {
            return false;
        }
    }

    // The direction is 1 for the greater value and -1 for the smaller. Numbers come back in the wider of their two
    // types.
    private static Usual Extreme(Usual a, Usual b, int direction, string function)
    {
        T Pick<T>(T x, T y)
            where T : IComparable<T> => x.CompareTo(y) * direction > 0 ? x : y;

        if (a.IsLong && b.IsLong)
        {
            return Pick((int)a, (int)b);
        }

        if (a.IsInteger && b.IsInteger)
        {
            return Pick((long)a, (long)b);
        }

        if (a.IsNumeric && b.IsNumeric)
        {
            return !(a.IsFloat || b.IsFloat) ? (Usual)Pick((decimal)a, (decimal)b)
                : (Usual)(direction > 0 ? Math.Max((double)a, (double)b) : Math.Min((double)a, (double)b));
        }

        if ((a.IsDateTime && (b.IsDate || b.IsDateTime)) || (a.IsDate && b.IsDateTime))
        {
            return Pick((DateTime)a, (DateTime)b);
        }

        if (a.IsString && b.IsString)
        {
            return CultureInfo.CurrentCulture.CompareInfo.Compare((string)a, (string)b) * direction > 0 ? a : b;
        }

        if (a.Type == b.Type && (a.IsDate || a.IsSymbol || a.IsBinary))
        {
            return (direction > 0 ? a > b : a < b) ? a : b;
        }

        throw Error.ArgumentError(function, "uValue2", $"Incompatible types ({ValType(a)}, {ValType(b)})");
    }
}
