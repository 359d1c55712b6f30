using System.Globalization;

namespace VoRuntime;

// Numbers to text and back. A number that does not fit its width shows as stars.
public static partial class VoFunctions
{
    /// <summary>
    /// A number, right-aligned in <paramref name="nLength"/> characters; a negative length leaves out the blanks.
    /// </summary>
    public static string Str(Usual nNumber, Usual nLength = default) =>
        nNumber.IsInteger ? IntegerStr((long)nNumber, nLength) : FloatStr(nNumber, nLength, default);

    /// <summary>A number with a given length and number of decimals.</summary>
    public static string Str(Usual nNumber, Usual nLength, Usual nDecimals) =>
        nNumber.IsInteger && nDecimals.IsNumeric && (double)nDecimals == 0
            ? IntegerStr((long)nNumber, nLength)
            : FloatStr(nNumber, nLength, nDecimals);

    /// <summary>A FLOAT in its own format, or another number as an integer without blanks.</summary>
    public static string Str1(Usual fNumber) =>
        fNumber.IsFloat ? NumberText.Localize(FloatText.Natural((VoFloat)fNumber)) : TrimmedInteger((int)fNumber);

    /// <summary>A number in a given length, with its own decimals.</summary>
    public static string Str2(VoFloat fNumber, uint dwLength) =>
        NumberText.Localize(FloatText.InWidth(fNumber, dwLength));

    /// <inheritdoc cref="Str(Usual, Usual, Usual)"/>
    public static string Str3(VoFloat fNumber, uint dwLength, uint dwDecimals) =>
        NumberText.Localize(_Str3(fNumber, dwLength, dwDecimals));

    /// <summary>As <see cref="Str3"/>, always with a dot.</summary>
    public static string _Str3(VoFloat f, uint dwLen, uint dwDec) => FloatText.InWidth(f, dwLen, dwDec);

    /// <inheritdoc cref="Str3"/>
    public static string StrFloat(VoFloat flSource, uint dwLength, uint dwDecimals) =>
        Str3(flSource, dwLength, dwDecimals);

    /// <inheritdoc cref="Str3"/>
    public static string StrInt(int liNumber, uint dwLength, uint dwDecimals) => Str3(liNumber, dwLength, dwDecimals);

    /// <inheritdoc cref="Str3"/>
    public static string StrLong(int liNumber, uint dwLength, uint dwDecimals) => Str3(liNumber, dwLength, dwDecimals);

    /// <summary>A number as text, always with a dot.</summary>
    public static string _Str(Usual nValue) => FloatText.Natural((VoFloat)Numeric(nValue, 1, nameof(nValue)));

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string _Str(Usual nValue, Usual uLen)
    {
        var length = (int)Numeric(uLen, 2, nameof(uLen));
        return Numeric(nValue, 1, nameof(nValue)).IsInteger
            ? NumberText.Fit((long)nValue, length)
            : FloatText.InWidth((VoFloat)nValue, length < 0 ? FloatText.Unspecified : (uint)length);
    }

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string _Str(Usual nValue, Usual uLen, Usual uDec)
    {
        var length = (int)Numeric(uLen, 2, nameof(uLen));
        var decimals = (int)Numeric(uDec, 3, nameof(uDec));
        if (Numeric(nValue, 1, nameof(nValue)).IsInteger)
        {
            return NumberText.Fit((long)nValue, length < 0 ? 30 : length);
        }

        var shown = decimals < 0 || RuntimeState.Fixed ? RuntimeState.Decimals : (uint)decimals;
        var width =
            length < 0 || RuntimeState.DigitsFixed
                ? RuntimeState.Digits + (decimals == 0 ? 0 : shown + 1)
                : (uint)length;
        var text = _Str3((VoFloat)nValue, width, shown);
        return length < 0 ? text.TrimStart() : text;
    }

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string __Str(Usual n) => _Str(n);

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string __Str(Usual n, Usual nLen) => _Str(n, nLen);

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string __Str(Usual n, Usual nLen, Usual nDec) => _Str(n, nLen, nDec);

    /// <summary>A number with zeros in place of the leading blanks.</summary>
    public static string StrZero(Usual nNumber) => FillWithZeros(Str1(Numeric(nNumber, 1, nameof(nNumber))));

    /// <inheritdoc cref="StrZero(Usual)"/>
    public static string StrZero(Usual nNumber, int nLength) => StrZero(nNumber, nLength, 0);

    /// <inheritdoc cref="StrZero(Usual)"/>
    public static string StrZero(Usual nNumber, int nLength, int nDecimals) =>
        FillWithZeros(Str3((VoFloat)Numeric(nNumber, 1, nameof(nNumber)), (uint)nLength, (uint)nDecimals));

    /// <summary>A number or date as text without blanks.</summary>
    public static string NTrim(Usual nNum)
    {
        if (nNum.IsInteger)
        {
            return TrimmedInteger((long)nNum);
        }

        if (nNum.IsCurrency || nNum.IsDate)
        {
            return nNum.ToString();
        }

        return NumberText.Localize(FloatText.Natural((VoFloat)Numeric(nNum, 1, nameof(nNum)))).Trim();
    }

    /// <summary>
    /// The number at the start of a string: decimal, hexadecimal after <c>0x</c>, or CURRENCY after <c>$</c>.
    /// </summary>
    public static Usual Val(string? cNumber)
    {
        var text = AllTrim(cNumber) ?? "";
        return text.Length > 0 && text[0] == '$'
            ? new VoCurrency((double)NumberParser.Parse(text.Substring(1)))
            : NumberParser.Parse(text);
    }

    /// <summary>The number at the start of a string, as a FLOAT.</summary>
    public static VoFloat StrToFloat(string? c) => (VoFloat)Val(c);

    private static Usual Numeric(
        Usual value,
        uint position,
        string name,
        [System.Runtime.CompilerServices.CallerMemberName] string function = ""
    ) => value.IsNumeric ? value : throw Arguments.WrongType(value, position, name, function);

    private static string TrimmedInteger(long value)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        var digits = (int)RuntimeState.Digits;
        return text.Length > digits ? NumberText.Stars(digits) : text;
    }

    private static string IntegerStr(long value, Usual length)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        var digits = (int)RuntimeState.Digits;
        var width =
            !length.IsNumeric ? digits
            : (double)length < 0 ? text.Length
            : (int)length;

        // X# pads only a number that is shorter than SetDigit(), whatever length was asked for.
        return text.Length > width ? NumberText.Stars(width)
            : text.Length < digits ? text.PadLeft(width)
            : text;
    }

    private static string FloatStr(Usual number, Usual length, Usual decimals)
    {
        var value = (VoFloat)number;
        if (length.IsNil && number.IsFloat && value.Digits != -1)
        {
            length = value.Digits;
        }

        var width =
            !length.IsNumeric ? FloatText.Unspecified
            : (double)length < 0 ? FloatText.AsNeeded
            : (uint)length;
        var text = Str3(
            value,
            width,
            decimals.IsNumeric && (double)decimals >= 0 ? (uint)decimals : FloatText.Unspecified
        );
        return width == FloatText.AsNeeded ? text.TrimStart() : text;
    }

    private static string FillWithZeros(string number)
    {
        var digits = number.TrimStart();
        return digits.Length > 1 && digits[0] == '-'
            ? "-" + digits.Substring(1).PadLeft(number.Length - 1, '0')
            : digits.PadLeft(number.Length, '0');
    }
}
