using System.Globalization;

namespace VoRuntime;

// Values of any type to text, and between types.
public static partial class VoFunctions
{
    /// <summary>The text of any value, as <c>?</c> prints it.</summary>
    public static string AsString(Usual uValue)
    {
        if (uValue.IsString)
        {
            return (string)uValue;
        }

        if (uValue.IsNumeric)
        {
            return NTrim(uValue);
        }

        if (uValue.IsPtr)
        {
            return "0x" + AsHexString(uValue);
        }

        if (uValue.IsArray)
        {
            var array = (VoArray?)Usual.ToObject(uValue);
            return FormattableString.Invariant($"{{[{array?.Count ?? 0:D10}]0x{array?.GetHashCode() ?? 0:X8}}}");
        }

        return uValue.IsObject ? DescribeObject(Usual.ToObject(uValue)) : uValue.ToString();
    }

    /// <inheritdoc cref="AsString"/>
    public static string _AsString(Usual u) => AsString(u);

    /// <summary>The text of any value, cut or filled to a length.</summary>
    public static string AsPadr(Usual uValue, uint wLen) => PadR(AsString(uValue), wLen);

    /// <summary>A number, pointer or the characters of a string in hexadecimal; empty for other types.</summary>
    public static string AsHexString(Usual uValue)
    {
        if (uValue.IsString)
        {
            return _C2Hex((string)uValue, true);
        }

        if (uValue.IsPtr)
        {
            var address = Addresses.Unsigned(uValue);
            return Hex(address, (ulong)address > uint.MaxValue ? 16 : 8);
        }

        if (uValue.IsInteger)
        {
            return uValue.IsLong ? Hex((uint)(int)uValue, 8) : Hex((long)uValue, 16);
        }

        return !uValue.IsFloat
            ? ""
            : (double)uValue switch
            {
                >= int.MinValue and <= uint.MaxValue => Hex((uint)(long)uValue, 8),
                >= long.MinValue and <= long.MaxValue => Hex((long)uValue, 16),
                >= 0 and <= ulong.MaxValue => Hex((long)(ulong)uValue, 16),
                _ => NumberText.Stars(8),
            };
    }

    /// <summary>A value that sorts in the opposite order, for descending index keys.</summary>
    public static Usual Descend(Usual uValue)
    {
        const uint DateMirror = 5231808;
        if (uValue.IsString)
        {
            var encoding = TextEncoding;
            return encoding.GetString([.. encoding.GetBytes((string)uValue).Select(code => (byte)-code)]);
        }

        if (uValue.IsLong)
        {
            return -(int)uValue;
        }

        if (uValue.IsFloat)
        {
            return 0 - (VoFloat)uValue;
        }

        if (uValue.IsDate)
        {
            return DateMirror - (uint)(VoDate)uValue;
        }

        return uValue.IsLogic ? !(bool)uValue
            : uValue.IsNumeric ? 0 - uValue
            : uValue;
    }

    /// <summary>Applies <see cref="Descend"/> to a variable and returns it.</summary>
    public static Usual DescendA(ref Usual uValue) => uValue = Descend(uValue);

    /// <summary>T or F.</summary>
    public static string LTOC(bool lValue) => lValue ? "T" : "F";

    /// <summary>Whether a string starts with T or Y, in either case.</summary>
    public static bool CTOL(string? c) => AscW(c) is 'T' or 't' or 'Y' or 'y';

    /// <summary>A number as a DWORD.</summary>
    public static uint ToWord(Usual n) => (uint)n;

    /// <summary>A number as a LONG.</summary>
    public static int Float2Long(Usual f) => (int)(VoFloat)f;

    /// <summary>A boxed number of any type as a FLOAT.</summary>
    public static VoFloat Object2Float(object oValue) =>
        oValue switch
        {
            VoFloat number => number,
            sbyte or byte or short or ushort or int or uint or long or ulong => new VoFloat(
                Convert.ToDouble(oValue, CultureInfo.InvariantCulture),
                0
            ),
            float or double or decimal => Convert.ToDouble(oValue, CultureInfo.InvariantCulture),
            _ => throw new InvalidCastException($"A {oValue.GetType().FullName} is not a number."),
        };

    /// <summary>
    /// Fills in the <c>{0}</c> places of a format, or its <c>%s</c> places if it starts with <c>%V1s</c>.
    /// </summary>
    public static string VO_Sprintf(Usual format, params object?[] args) =>
        _VO_Sprintf(format.IsString ? (string)format : __CavoStr((uint)format), args);

    /// <inheritdoc cref="VO_Sprintf"/>
    public static string _VO_Sprintf(string? format, params object?[] args)
    {
        if (format is null or "")
        {
            return string.Join(" | ", args.Prepend("(no format)"));
        }

        // VO's formats begin by declaring up to three arguments; one more character ends the declarations.
        const string Declarations = "%V1s%V2s%V3s";
        const int DeclarationLength = 4;
        var matching = format.Zip(Declarations, (found, declared) => found == declared).TakeWhile(same => same).Count();
        var declared = matching - (matching % DeclarationLength);
        if (declared > 0)
        {
            var pieces = format.Substring(Math.Min(declared + 1, format.Length)).Split(["%s"], StringSplitOptions.None);
            format = string.Concat(pieces.Select((piece, index) => index == 0 ? piece : $"{{{index - 1}}}{piece}"));
        }

        return string.Format(CultureInfo.CurrentCulture, format, args);
    }

    private static string DescribeObject(object? value)
    {
        var type = value?.GetType();
        var size = (type?.GetFields().Length ?? 0) * 4;
        return FormattableString.Invariant(
            $"{{(0x{size:X4})0x{value?.GetHashCode() ?? 0:X8}}} CLASS {type?.Name.ToUpperInvariant()}"
        );
    }
}
