using System.Globalization;
using System.Text;

namespace VoRuntime.Fox;

// Texts and numbers as bytes.
public static partial class FoxFunctions
{
    /// <summary>Converts between encodings, cases, Base64 and hexadecimal; see the STRCNV constants.</summary>
    public static Usual StrConv(
        Usual cExpression,
        int nConversionSetting,
        int nRegionalIdentifier = 0,
        int nRegionalIDType = 0
    )
    {
        if (!cExpression.IsString && !cExpression.IsBinary)
        {
            throw Arguments.Wrong(cExpression, 1, nameof(cExpression));
        }
        Encoding ansi = nRegionalIDType == STRCNV_ID_CODEPAGE
            ? RuntimeState.GetEncoding(nRegionalIdentifier)
            : RuntimeState.WinEncoding;
        byte[] bytes = cExpression.IsBinary ? BytesOf(cExpression) : ansi.GetBytes((string)cExpression);
        string text = cExpression.IsBinary ? ansi.GetString(bytes) : (string)cExpression;
        Usual AsGiven(string changed) => cExpression.IsBinary ? new VoBinary(ansi.GetBytes(changed)) : (Usual)changed;

        try
        {
            return nConversionSetting switch
            {
                1 or 5 or 6 => (Usual)text,
                2 => (Usual)new VoBinary(bytes),
                7 => AsGiven(text.ToLower(CultureInfo.CurrentCulture)),
                8 => AsGiven(text.ToUpper(CultureInfo.CurrentCulture)),
                9 or 10 => (Usual)new VoBinary(Encoding.UTF8.GetBytes(text)),
                11 or 12 => (Usual)Encoding.UTF8.GetString(bytes),
                13 => (Usual)Convert.ToBase64String(bytes),
                14 => (Usual)new VoBinary(Convert.FromBase64String(text)),
                15 => (Usual)string.Concat(bytes.Select(item => item.ToString("X2", CultureInfo.InvariantCulture))),
                16 => (Usual)new VoBinary(FromHex(text)),
                17 => (Usual)new VoBinary(Encoding.Unicode.GetBytes(text)),
                18 => (Usual)new VoBinary(Encoding.BigEndianUnicode.GetBytes(text)),
                _ => throw Arguments.Wrong(nConversionSetting, 2, nameof(nConversionSetting)),
            };
        }
        catch (Exception invalid) when (invalid is FormatException or ArgumentException)
        {
            throw Error.ArgumentError(nameof(StrConv), nameof(cExpression), invalid.Message);
        }
    }

    /// <summary>
    /// A number as characters that sort like it. The flags give the size (1, 2, 4, 8, or F and B for floating point); R
    /// reverses the bytes, and S leaves the sign bit alone.
    /// </summary>
    public static string BinToC(Usual nExpression, Usual eFlags = default)
    {
        string flags = FlagText(eFlags);
        bool isSingle = flags.Contains('F'), isDouble = flags.Contains('B') || flags.Contains('8');
        int size = isDouble ? 8 : flags.Contains('1') ? 1 : flags.Contains('2') ? 2 : 4;
        bool isMoney = flags.Contains('8') && nExpression.IsCurrency;
        long bits = isMoney ? (long)((decimal)nExpression * MoneyScale)
            : isDouble ? BitConverter.DoubleToInt64Bits((double)nExpression)
            : isSingle ? BitConverter.ToInt32(BitConverter.GetBytes((float)nExpression), 0)
            : (long)(double)nExpression;
        if (size < 8 && bits >> ((size * 8) - 1) is not (0 or -1))
        {
            throw Error.ArgumentError(nameof(BinToC), nameof(nExpression), $"The number needs more than {size} bytes");
        }
        if (!flags.Contains('S'))
        {
            bits = (isSingle || isDouble) && !isMoney && bits < 0 ? ~bits : bits ^ SignBit(size);
        }
        var lowFirst = Enumerable.Range(0, size).Select(place => (char)(byte)(bits >> (place * 8)));
        return string.Concat(flags.Contains('R') ? lowFirst : lowFirst.Reverse());
    }

    /// <summary>
    /// The number that BinToC turned into characters. The flags are the same; Y asks for money, N for floating point.
    /// </summary>
    public static Usual CToBin(string cExpression, Usual cFlags = default)
    {
        string flags = FlagText(cFlags);
        int size = cExpression?.Length is (1 or 2 or 4 or 8) and int length
            ? length
            : throw Arguments.Wrong(cExpression, 1, nameof(cExpression));
        long bits = (flags.Contains('R') ? cExpression.Reverse() : cExpression)
            .Aggregate(0L, (high, next) => (high << 8) | (byte)next);
        bool isFloating = size == 8 ? !flags.Contains('Y') : size == 4 && flags.Any(flag => flag is 'F' or 'N');
        if (!flags.Contains('S'))
        {
            bits = isFloating && (bits & SignBit(size)) == 0 ? ~bits : bits ^ SignBit(size);
        }
        return (size, isFloating) switch
        {
            (8, true) => (Usual)BitConverter.Int64BitsToDouble(bits),
            (8, false) => (Usual)new VoCurrency(bits / MoneyScale),
            (_, true) => (Usual)BitConverter.ToSingle(BitConverter.GetBytes((int)bits), 0),
            _ => (Usual)(int)(bits << (64 - (size * 8)) >> (64 - (size * 8))),
        };
    }

    private const decimal MoneyScale = 10000;

    private static long SignBit(int size) => 1L << ((size * 8) - 1);

    private static string FlagText(Usual flags) => flags.IsNil ? "" : VoFunctions.AsString(flags).ToUpperInvariant();

    private static byte[] FromHex(string text) =>
        [.. Enumerable.Range(0, (text.Length + 1) / 2).Select(i => Convert.ToByte(text.Substring(i * 2, 2), 16))];
}
