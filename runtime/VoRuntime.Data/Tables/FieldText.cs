using System.Globalization;

namespace VoRuntime.Data.Tables;

/// <summary>Numbers and dates as the digits that tables and NTX keys hold.</summary>
internal static class FieldText
{
    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];
    private static readonly string[] Formats = ["F0", "F1", "F2", "F3", "F4", "F5", "F6"];

    /// <summary>Reads a number; anything that is not one is zero.</summary>
    public static double ParseNumber(ReadOnlySpan<byte> text)
    {
        var i = 0;
        while (i < text.Length && text[i] == ' ')
        {
            i++;
        }

        var negative = i < text.Length && text[i] == '-';
        i += negative || (i < text.Length && text[i] == '+') ? 1 : 0;
        var value = ParseDigits(text, ref i);
        if (i < text.Length && text[i] == '.')
        {
            // Adding the parts can be off in the last bit. X# does the same, and CDX keys hold every bit.
            var start = ++i;
            var fraction = ParseDigits(text, ref i);
            value += fraction / (i - start < PowersOfTen.Length ? PowersOfTen[i - start] : Math.Pow(10, i - start));
        }

        while (i < text.Length && text[i] == ' ')
        {
            i++;
        }

        return i < text.Length ? 0
            : negative ? -value
            : value;
    }

    /// <summary>
    /// Writes a number flush right. One that does not fit becomes asterisks, and the result is false.
    /// </summary>
    public static bool FormatNumber(double value, int decimals, Span<byte> target)
    {
        if (
            decimals == 0
            && value >= 0
            && value < PowersOfTen[Math.Min(target.Length, 15)]
            && value == Math.Floor(value)
        )
        {
            var end = target.Length;
            for (var rest = (long)value; rest > 0 || end == target.Length; rest /= 10)
            {
                target[--end] = (byte)('0' + (rest % 10));
            }

            target.Slice(0, end).Fill((byte)' ');
            return true;
        }

        var text = value.ToString(
            decimals < Formats.Length ? Formats[decimals] : $"F{decimals}",
            CultureInfo.InvariantCulture
        );
        var fits = text.Length <= target.Length && !double.IsNaN(value) && !double.IsInfinity(value);
        target.Fill(fits ? (byte)' ' : (byte)'*');
        for (var i = 0; fits && i < text.Length; i++)
        {
            target[target.Length - text.Length + i] = (byte)text[i];
        }

        return fits;
    }

    /// <summary>Reads YYYYMMDD; anything that is not a date is the empty date.</summary>
    public static VoDate ParseDate(ReadOnlySpan<byte> text)
    {
        var position = 0;
        var digits = (int)ParseDigits(text, ref position);
        var (year, month, day) = (digits / 10000, digits / 100 % 100, digits % 100);
        return
            position == 8 && year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new VoDate(year, month, day)
            : default;
    }

    public static void FormatDate(VoDate date, Span<byte> target)
    {
        var digits = date.IsEmpty ? 0 : (date.Year * 10000) + (date.Month * 100) + date.Day;
        for (var i = 7; i >= 0; i--, digits /= 10)
        {
            target[i] = date.IsEmpty ? (byte)' ' : (byte)('0' + (digits % 10));
        }
    }

    private static double ParseDigits(ReadOnlySpan<byte> text, ref int position)
    {
        var (start, whole) = (position, 0L);
        for (; position < text.Length && (uint)(text[position] - '0') < 10 && position - start < 18; position++)
        {
            whole = (whole * 10) + (text[position] - '0');
        }

        double value = whole;
        for (; position < text.Length && (uint)(text[position] - '0') < 10; position++)
        {
            value = (value * 10) + (text[position] - '0');
        }

        return value;
    }
}
