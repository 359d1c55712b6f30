using System.Globalization;

namespace VoRuntime;

// Numbers to text and back. A number that does not fit its width shows as stars.
public static partial class VoFunctions
{
    private const int FoxProWidth = 10;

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
        fNumber.IsFloat ? NumberText.Localize(NumberField.InOwnFormat((VoFloat)fNumber)) : TrimmedInteger((int)fNumber);

    /// <summary>A number in a given length, with its own decimals.</summary>
    public static string Str2(VoFloat fNumber, uint dwLength) =>
        NumberText.Localize(NumberField.InWidth(fNumber, (int)dwLength));

    /// <inheritdoc cref="Str(Usual, Usual, Usual)"/>
    public static string Str3(VoFloat fNumber, uint dwLength, uint dwDecimals) =>
        NumberText.Localize(_Str3(fNumber, dwLength, dwDecimals));

    /// <summary>As <see cref="Str3"/>, always with a dot.</summary>
    public static string _Str3(VoFloat f, uint dwLen, uint dwDec) => NumberField.InWidth(f, (int)dwLen, (int)dwDec);

    /// <inheritdoc cref="Str3"/>
    public static string StrFloat(VoFloat flSource, uint dwLength, uint dwDecimals) =>
        Str3(flSource, dwLength, dwDecimals);

    /// <inheritdoc cref="Str3"/>
    public static string StrInt(int liNumber, uint dwLength, uint dwDecimals) => Str3(liNumber, dwLength, dwDecimals);

    /// <inheritdoc cref="Str3"/>
    public static string StrLong(int liNumber, uint dwLength, uint dwDecimals) => Str3(liNumber, dwLength, dwDecimals);

    /// <summary>A number as text, always with a dot.</summary>
    public static string _Str(Usual nValue) => NumberField.InOwnFormat((VoFloat)Numeric(nValue, 1, nameof(nValue)));

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string _Str(Usual nValue, Usual uLen)
    {
        var number = Numeric(nValue, 1, nameof(nValue));
        var width = (int)Numeric(uLen, 2, nameof(uLen));
        return number.IsInteger
            ? NumberText.InField((long)number, width)
            : NumberField.InWidth((VoFloat)number, width);
    }

    /// <inheritdoc cref="_Str(Usual)"/>
    public static string _Str(Usual nValue, Usual uLen, Usual uDec)
    {
        var number = Numeric(nValue, 1, nameof(nValue));
        var width = (int)Numeric(uLen, 2, nameof(uLen));
        var decimals = (int)Numeric(uDec, 3, nameof(uDec));
        return number.IsInteger
            ? NumberText.InField((long)number, width < 0 ? NumberField.MaxWidth : width)
            : NumberField.UnderSettings((VoFloat)number, width, decimals);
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

        return NumberText.Localize(NumberField.InOwnFormat((VoFloat)Numeric(nNum, 1, nameof(nNum)))).Trim();
    }

    /// <summary>
    /// The number at the start of a string: decimal, hexadecimal after <c>0x</c>, or CURRENCY after <c>$</c>.
    /// </summary>
    public static Usual Val(string? cNumber)
    {
        var text = AllTrim(cNumber) ?? "";
        if (text.Length > 0 && text[0] == '$')
        {
            return new VoCurrency((double)NumberParser.Parse(text.Substring(1)));
        }

        var number = NumberParser.Parse(text);
        return RuntimeState.IsFoxPro && number.IsFloat && text.Contains('.')
            ? new VoFloat((double)number, 0, (int)RuntimeState.Decimals)
            : number;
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
        var width = length.IsNumeric ? (int)length : (int)RuntimeState.Digits;

        // As in X#, an integer that is as long as SetDigit allows gets no blanks, whatever the width.
        return width >= 0 && text.Length > width ? NumberText.Stars(width)
            : width < 0 || text.Length >= RuntimeState.Digits ? text
            : text.PadLeft(width);
    }

    private static string FloatStr(Usual number, Usual length, Usual decimals) =>
        RuntimeState.IsFoxPro
            ? OptionalWidthStr(number, length.IsEmpty ? FoxProWidth : length, decimals.IsNumeric ? decimals : 0)
            : OptionalWidthStr(number, length, decimals);

    private static string OptionalWidthStr(Usual number, Usual length, Usual decimals) =>
        NumberText.Localize(
            NumberField.InOptionalWidth(
                (VoFloat)number,
                length.IsNil ? null : length.IsNumeric ? (int)length : 0,
                decimals.IsNumeric ? (int)decimals : NumberField.Unspecified
            )
        );

    private static string FillWithZeros(string number)
    {
        var digits = number.TrimStart();
        return digits.StartsWith("-", StringComparison.Ordinal)
            ? "-" + digits.Substring(1).PadLeft(number.Length - 1, '0')
            : digits.PadLeft(number.Length, '0');
    }
}
