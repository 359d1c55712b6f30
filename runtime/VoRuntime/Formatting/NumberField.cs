namespace VoRuntime;

/// <summary>
/// The width and decimals in which each function of the <c>Str</c> family shows a FLOAT. They come from the call, else
/// from the number, else from the settings. These are VO's rules; the digits come from <see cref="NumberText"/>.
/// </summary>
internal static class NumberField
{
    /// <summary>As a width or a number of decimals: leave the choice to the number and the settings.</summary>
    public const int Unspecified = -1;

    /// <summary>The most characters that a number takes of a given width; the rest is blank.</summary>
    public const int MaxWidth = 30;

    // As a width: whatever the number needs.
    private const int Ample = -2;

    private static int DefaultDigits => (int)RuntimeState.Digits;

    private static int DefaultDecimals => (int)RuntimeState.Decimals;

    /// <summary>The number in its own format, as <c>Str1</c> and <c>NTrim</c> show it.</summary>
    public static string InOwnFormat(VoFloat number)
    {
        if (double.IsNaN(number.Value) || double.IsInfinity(number.Value))
        {
            return NumberText.Of(number.Value, 0);
        }

        var decimals = RuntimeState.Fixed ? DefaultDecimals : DecimalsOrDefault(number);
        if (number.Digits > 0 && !RuntimeState.DigitsFixed)
        {
            return NumberText.InField(number.Value, number.Digits, decimals);
        }

        return ExceedsDefaultDigits(number)
            ? NumberText.Stars(DefaultDigits)
            : NumberText.InField(number.Value, DefaultWidth(decimals), decimals);
    }

    /// <summary><c>Str2</c>: a given width, the number's own decimals. <c>SetDigitFixed</c> overrules both.</summary>
    public static string InWidth(VoFloat number, int width) =>
        RuntimeState.DigitsFixed
            ? NumberText.InField(number.Value, DefaultDigits, DefaultDecimals).PadLeft(Math.Max(width, 0))
            : InGivenWidth(number, width == 0 ? DefaultDigits : width, DecimalsOrDefault(number));

    /// <summary><c>Str3</c>: given decimals must leave room for a digit and the dot.</summary>
    public static string InWidth(VoFloat number, int width, int decimals)
    {
        var isGiven = decimals != Unspecified;
        var shown = isGiven ? (int)Math.Min((uint)decimals, NumberText.SureDigits) : OwnDecimals(number);
        return width switch
        {
            0 or Unspecified when shown != 0 && ExceedsDefaultDigits(number) => NumberText.Stars(DefaultWidth(shown)),
            0 or Unspecified => NumberText.InField(number.Value, DefaultWidth(shown), shown),
            < 0 => NumberText.InField(number.Value, AmpleWidth(number, shown), shown),
            _ when isGiven && shown > 0 && shown > width - 2 => NumberText.Stars(width),
            _ => InGivenWidth(number, width, shown),
        };
    }

    /// <summary><c>Str</c>: without a width the number's own applies, and a negative one means no blanks.</summary>
    public static string InOptionalWidth(VoFloat number, int? width, int decimals)
    {
        decimals = Math.Max(decimals, Unspecified);
        return width < 0
            ? InWidth(number, Ample, decimals).TrimStart()
            : InWidth(number, width ?? Math.Max(number.Digits, 0), decimals);
    }

    /// <summary><c>_Str</c>: settings stand in for negative arguments, and if fixed overrule the others.</summary>
    public static string UnderSettings(VoFloat number, int width, int decimals)
    {
        decimals = decimals < 0 ? DefaultDecimals : decimals;
        var shown = RuntimeState.Fixed ? DefaultDecimals : decimals;
        var defaultWidth = decimals == 0 ? DefaultDigits : DefaultDigits + 1 + shown;
        var text = InWidth(number, width < 0 || RuntimeState.DigitsFixed ? defaultWidth : width, shown);
        return width < 0 ? text.TrimStart() : text;
    }

    /// <summary>The width that <c>FloatFormat</c> works out: that of the number's text without blanks.</summary>
    public static int WidthOf(VoFloat number)
    {
        var length = InOwnFormat(number).TrimStart().Length;
        return number.Digits < 0 && !RuntimeState.DigitsFixed ? Math.Min(length, DefaultDigits) : length;
    }

    private static string InGivenWidth(VoFloat number, int width, int decimals) =>
        NumberText.InField(number.Value, Math.Min(width, MaxWidth), decimals).PadLeft(width);

    private static int OwnDecimals(VoFloat number) => RuntimeState.Fixed ? DefaultDecimals : number.Decimals;

    private static int DecimalsOrDefault(VoFloat number) => number.Decimals < 0 ? DefaultDecimals : number.Decimals;

    private static bool ExceedsDefaultDigits(VoFloat number) => NumberText.WholeLength(number.Value) > DefaultDigits;

    private static int DefaultWidth(int decimals) => decimals > 0 ? DefaultDigits + 1 + decimals : DefaultDigits;

    private static int AmpleWidth(VoFloat number, int decimals) =>
        decimals == 0 ? DefaultDigits : NumberText.WholeLength(number.Value) + decimals + 2;
}
