using System.Collections.Concurrent;
using System.Globalization;

namespace VoRuntime;

/// <summary>
/// Writes numbers right-aligned in a fixed width, with a dot as the decimal separator and stars on overflow.
/// </summary>
internal static class NumberText
{
    private const int SafeDigits = 15;
    private const int ExactDigits = 17;

    private static readonly ConcurrentDictionary<int, string> Patterns = new();

    private static readonly NumberFormatInfo Notation = new()
    {
        PositiveInfinitySymbol = "∞",
        NegativeInfinitySymbol = "-∞",
    };

    public static string Stars(int width) => new('*', width);

    public static string Fit(long value, int width)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        return text.Length > width ? Stars(width) : text.PadLeft(width);
    }

    /// <summary>Decimals that do not fit are cut off, not rounded.</summary>
    public static string Fit(double value, int width, int decimals)
    {
        var pattern = Patterns.GetOrAdd(decimals, static count => "0." + new string('0', Math.Max(count, 0)));
        var text = value.ToString(pattern, Notation).PadLeft(width);
        if (width > SafeDigits)
        {
            text = RestoreLastDigits(text, value.ToString("G17", Notation));
        }

        return text.Length <= width ? text
            : (uint)text.IndexOf('.') <= width ? text.Substring(0, width)
            : Stars(width);
    }

    /// <summary>Puts in the decimal separator of the settings.</summary>
    public static string Localize(string text) => text.Replace('.', (char)RuntimeState.DecimalSep);

    /// <summary>The places that the sign and the whole part need; none for a whole part of zero.</summary>
    public static int WholeWidth(double value)
    {
        var width = value < 0 ? 1 : 0;
        for (var rest = Math.Abs(value); rest is >= 1 and <= double.MaxValue; rest = Math.Floor(rest) / 10)
        {
            width++;
        }

        return width;
    }

    // A pattern gives 15 significant digits. Wide fields show up to 17, unless the two differ by one unit only.
    private static string RestoreLastDigits(string rounded, string exact)
    {
        var restored = rounded.ToCharArray();
        var (place, difference) = (0, 0);
        foreach (
            var (at, digit) in SignificantPositions(rounded).Zip(SignificantPositions(exact), (a, b) => (a, exact[b]))
        )
        {
            if (rounded[at] != digit)
            {
                if (place < SafeDigits - 1)
                {
                    return rounded;
                }

                if (place >= ExactDigits)
                {
                    break;
                }

                restored[at] = digit;
                difference = (difference * 10) + rounded[at] - digit;
            }

            place++;
        }

        return Math.Abs(difference) == 1 ? rounded : new string(restored);
    }

    private static IEnumerable<int> SignificantPositions(string number)
    {
        var started = false;
        for (var i = 0; i < number.Length && number[i] != 'E'; i++)
        {
            if (number[i] == '0' && !started)
            {
                // X# passes over the character after a leading zero too, which moves the place where digits are
                // restored.
                i++;
            }
            else if (number[i] is >= '0' and <= '9')
            {
                started = true;
                yield return i;
            }
        }
    }
}
