using System.Globalization;

namespace VoRuntime;

/// <summary>
/// The digits of a number, with a dot as the separator. <see cref="NumberField"/> chooses widths and decimals.
/// </summary>
internal static class NumberText
{
    /// <summary>How many significant digits of a double are always right.</summary>
    public const int SureDigits = 15;

    private static readonly string[] Patterns = [.. Enumerable.Range(0, SureDigits + 1).Select(Pattern)];

    public static string Stars(int width) => new('*', width);

    /// <summary>Puts the separator of <c>SetDecimalSep</c> in place of the dot.</summary>
    public static string Localize(string text) => text.Replace('.', (char)RuntimeState.DecimalSep);

    /// <summary>An integer, right-aligned, or stars.</summary>
    public static string InField(long value, int width)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        return text.Length > width ? Stars(width) : text.PadLeft(width);
    }

    /// <summary>A number, right-aligned. Decimals that do not fit are cut off; whole digits give stars.</summary>
    public static string InField(double value, int width, int decimals) =>
        Shorten(width > SureDigits ? Of(value, decimals) : Rounded(value, decimals), width).PadLeft(width);

    /// <summary>The first characters of a number's text, or stars if they would not hold its whole part.</summary>
    public static string Shorten(string text, int width) =>
        text.Length <= width ? text
        : WholeLength(text) > width ? Stars(width)
        : text.Substring(0, width);

    /// <summary>A number rounded half away from zero, so that 1.005 gives 1.01.</summary>
    public static string Of(double value, int decimals)
    {
        var text = Rounded(value, decimals);
        return text.Length > SureDigits ? WithUnsureDigits(text, value) : text;
    }

    /// <summary>The number of characters before the dot.</summary>
    public static int WholeLength(string text) => text.IndexOf('.') is >= 0 and var dot ? dot : text.Length;

    /// <summary>The number of characters before the dot, without rounding and without a lone 0.</summary>
    public static int WholeLength(double value)
    {
        var length = value < 0 ? 1 : 0;
        for (var limit = 1.0; limit <= Math.Abs(value) && !double.IsInfinity(limit); limit *= 10)
        {
            length++;
        }

        return length;
    }

    private static string Rounded(double value, int decimals) =>
        value.ToString(
            decimals < Patterns.Length ? Patterns[Math.Max(decimals, 0)] : Pattern(decimals),
            CultureInfo.InvariantCulture
        );

    private static string Pattern(int decimals) => decimals == 0 ? "0" : "0." + new string('0', decimals);

    // A pattern gives zeros after the 15th digit. X# shows the 16th and 17th, unless they look like the noise of
    // binary fractions: one unit off a round number, or nines that round up into the first 14 digits.
    private static string WithUnsureDigits(string text, double value)
    {
        var first = text.TakeWhile(character => character is '-' or '0' or '.').Count();
        var places = Enumerable.Range(first, text.Length - first).Where(index => text[index] != '.').ToArray();
        if (places.Length <= SureDigits)
        {
            return text;
        }

        var digits = Math.Abs(value).ToString("E16", CultureInfo.InvariantCulture).Remove(1, 1);
        var shown = Math.Min(places.Length, SureDigits + 2);
        var isNoise =
            digits.Substring(SureDigits, shown - SureDigits) is "1" or "9" or "01" or "10" or "90" or "99"
            || Enumerable.Range(0, SureDigits - 1).Any(index => digits[index] != text[places[index]]);
        if (isNoise)
        {
            return text;
        }

        var result = text.ToCharArray();
        for (var index = SureDigits - 1; index < shown; index++)
        {
            result[places[index]] = digits[index];
        }

        return new string(result);
    }
}
