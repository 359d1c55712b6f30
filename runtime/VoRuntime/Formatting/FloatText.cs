using System.Globalization;

namespace VoRuntime;

/// <summary>Chooses the width and decimals of a FLOAT's text from the value, the arguments and the settings.</summary>
internal static class FloatText
{
    /// <summary>A width or a number of decimals that the caller left open.</summary>
    public const uint Unspecified = uint.MaxValue;

    /// <summary>A width of just what the number needs.</summary>
    public const uint AsNeeded = uint.MaxValue - 1;

    private const uint MaxWidth = 30;
    private const uint MaxDecimals = 15;

    public static string Natural(VoFloat number)
    {
        var value = number.Value;
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return value.ToString(CultureInfo.CurrentCulture);
        }

        var decimals = number.Decimals < 0 || RuntimeState.Fixed ? (int)RuntimeState.Decimals : number.Decimals;
        if (number.Digits > 0 && !RuntimeState.DigitsFixed)
        {
            return NumberText.Fit(value, number.Digits, decimals);
        }

        var digits = (int)RuntimeState.Digits;
        return NumberText.WholeWidth(value) > digits
            ? NumberText.Stars(digits)
            : NumberText.Fit(value, WithDecimals(digits, decimals), decimals);
    }

    public static string InWidth(VoFloat number, uint width)
    {
        var digitsFixed = RuntimeState.DigitsFixed;
        var used =
            width == 0 || digitsFixed ? RuntimeState.Digits
            : width == Unspecified ? width
            : Math.Min(width, MaxWidth);
        var decimals = number.Decimals < 0 || digitsFixed ? (int)RuntimeState.Decimals : number.Decimals;
        var text = NumberText.Fit(number.Value, (int)used, decimals);
        return width == Unspecified ? text : text.PadLeft((int)width);
    }

    public static string InWidth(VoFloat number, uint width, uint decimals)
    {
        var given = decimals != Unspecified;
        var shown =
            given ? (int)Math.Min(decimals, MaxDecimals)
            : RuntimeState.Fixed ? (int)RuntimeState.Decimals
            : number.Decimals;
        int used;
        if (width is not (0 or AsNeeded or Unspecified))
        {
            used = (int)Math.Min(width, MaxWidth);
        }
        else if (width == AsNeeded && shown != 0)
        {
            used = NumberText.WholeWidth(number.Value) + shown + 2;
        }
        else
        {
            used = WithDecimals((int)RuntimeState.Digits, shown);
            if (shown != 0 && NumberText.WholeWidth(number.Value) > RuntimeState.Digits)
            {
                return NumberText.Stars(used);
            }
        }

        if (given && shown > 0 && used < shown + 2)
        {
            return NumberText.Stars(used);
        }

        var text = NumberText.Fit(number.Value, used, shown);
        return width >= AsNeeded ? text : text.PadLeft((int)width);
    }

    private static int WithDecimals(int digits, int decimals) => decimals == 0 ? digits : digits + 1 + decimals;
}
