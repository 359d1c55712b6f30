namespace VoRuntime;

// Empty, for every type.
public static partial class VoFunctions
{
    /// <summary>Whether a value is NIL or the empty value of its type.</summary>
    public static bool Empty(Usual uValue) => uValue.IsEmpty;

    /// <summary>Whether an object is null, or a boxed empty value.</summary>
    public static bool Empty(object? oObject) => oObject switch
    {
        char => false,
        IFloat number => number.Value == 0,
        double or float => (double)new Usual(oObject) == 0,
        Psz psz => Empty(psz),
        WinBool logic => !logic,
        WinDate date => date.Value.IsEmpty,
        _ => new Usual(oObject).IsEmpty,
    };

    /// <summary>Whether a string is null or all white space.</summary>
    public static bool Empty(string? uValue) => string.IsNullOrWhiteSpace(uValue);

    /// <summary>Whether a string is null or has only blanks, tabs and line ends.</summary>
    public static bool EmptyString(string? s)
    {
        foreach (char next in s ?? "")
        {
            if (next is not (' ' or '\t' or '\r' or '\n'))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>Whether an array is null or has no elements.</summary>
    public static bool Empty(VoArray? uValue) => uValue is not { Count: > 0 };

    /// <summary>Whether an array is null or has no elements.</summary>
    public static bool Empty<T>(VoArray<T>? uValue) => uValue is not { Count: > 0 };

    /// <summary>Whether an array is null or has no elements.</summary>
    public static bool Empty<T>(T[]? uValue) => uValue is not { Length: > 0 };

    /// <summary>Whether a collection is null or has no elements.</summary>
    public static bool Empty<T>(ICollection<T>? uValue) => uValue is not { Count: > 0 };

    /// <summary>Whether a structure has its default value.</summary>
    public static bool Empty<T>(T uValue) where T : struct => EqualityComparer<T>.Default.Equals(uValue, default);

    /// <summary>Whether a number is 0.</summary>
    public static bool Empty(int uValue) => uValue == 0;

    /// <summary>Whether a number is 0.</summary>
    public static bool Empty(uint uValue) => uValue == 0;

    /// <summary>Whether a number is exactly 0.</summary>
    public static bool Empty(VoFloat uValue) => uValue.Value == 0;

    /// <summary>Whether an amount is 0.</summary>
    public static bool Empty(VoCurrency uValue) => uValue.Value == 0;

    /// <summary>Whether a LOGIC is FALSE.</summary>
    public static bool Empty(bool uValue) => !uValue;

    /// <summary>Whether a date is NULL_DATE.</summary>
    public static bool Empty(VoDate uValue) => uValue.IsEmpty;

    /// <summary>Whether a date and time has its default value.</summary>
    public static bool Empty(DateTime uValue) => uValue == default;

    /// <summary>Whether a symbol is NULL_SYMBOL.</summary>
    public static bool Empty(VoSymbol uValue) => (uint)uValue == 0;

    /// <summary>Whether a PSZ is null or has no characters.</summary>
    public static bool Empty(Psz uValue) => uValue[0] == 0;

    /// <summary>Whether a pointer is null.</summary>
    public static bool Empty(IntPtr uValue) => uValue == IntPtr.Zero;

    /// <inheritdoc cref="Empty(IntPtr)"/>
    public static unsafe bool Empty(void* uValue) => uValue == null;
}
