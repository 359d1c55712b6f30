using System.Globalization;

namespace VoRuntime;

/// <summary>Reads the number at the start of a string, as <c>Val</c> does.</summary>
internal static class NumberParser
{
    private const int LongestLong = 9;

    public static Usual Parse(string text)
    {
        var number = LeadingNumber(text.Trim(), out var isHex);
        if (number.Length > 2 && number[0] == '-' && number[1] == ' ')
        {
            number = "-" + number.Substring(1).Trim();
        }

        var point = number.IndexOf('.');
        if (point >= 0)
        {
            const NumberStyles Fraction = NumberStyles.Number | NumberStyles.AllowExponent;
            return double.TryParse(number, Fraction, CultureInfo.InvariantCulture, out var value)
                ? new VoFloat(value, number.Length - point - 1)
                : (Usual)0;
        }

        if (isHex)
        {
            return ParseHex(number);
        }

        if (number.Length <= LongestLong)
        {
            return int.TryParse(number, NumberStyles.Integer, CultureInfo.InvariantCulture, out var small) ? small : 0;
        }

        return new VoFloat(
            double.TryParse(number, NumberStyles.Integer, CultureInfo.InvariantCulture, out var large) ? large : 0,
            0
        );
    }

    private static Usual ParseHex(string number)
    {
        var prefix = number.IndexOf("0X", StringComparison.OrdinalIgnoreCase);
        var digits = number.Remove(prefix, 2);
        var sign = digits.StartsWith("-", StringComparison.Ordinal) ? -1 : 1;
        digits = sign < 0 || digits.StartsWith("+", StringComparison.Ordinal) ? digits.Substring(1) : digits;
        var value =
            sign
            * (
                long.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var parsed) ? parsed : 0
            );
        return value is >= -int.MaxValue and <= int.MaxValue ? (Usual)(int)value : new VoFloat(value, 0);
    }

    // Both the dot and the configured separator start the decimals. An exponent counts only after decimals, and has no
    // sign.
    private static string LeadingNumber(string text, out bool isHex)
    {
        var separator = (char)RuntimeState.DecimalSep;
        text = text.Replace(separator, '.');
        var (hasDigits, hasPoint, end) = (false, false, 0);
        for (isHex = false; end < text.Length; end++)
        {
            var c = text[end];
            if (c is >= '0' and <= '9')
            {
                hasDigits = true;
            }
            else if (c == '.' && !hasPoint)
            {
                hasPoint = true;
            }
            else if (c is 'x' or 'X' && !isHex && end > 0 && text[end - 1] == '0')
            {
                isHex = true;
            }
            else if (
                !(c is '-' or '+' or ' ' ? !hasDigits : (isHex && Uri.IsHexDigit(c)) || (hasPoint && c is 'e' or 'E'))
            )
            {
                break;
            }
        }

        return text.Substring(0, end);
    }
}
