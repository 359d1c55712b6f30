namespace VoRuntime;

/// <summary>
/// <c>Transform</c> for numbers: the digits go into the template, then the function letters mark the sign and align.
/// </summary>
internal static class NumberPicture
{
    /// <summary>What <c>@D</c> puts in place of the template.</summary>
    public static string DateTemplate => RuntimeState.DateFormat.Replace('D', '#').Replace('M', '#').Replace('Y', '#');

    public static string Format(VoFloat number, Picture picture)
    {
        var template = TemplateFor(number, picture);
        var isZero = number == default(VoFloat);
        if (isZero && picture.Has('Z'))
        {
            return new string(' ', template.Length);
        }

        var text = Fill(picture.Has('D') ? DateTemplate : template, number.Value, picture);
        text = picture.Has('N') ? text.TrimStart() : text;
        if (!isZero)
        {
            text = number.Value < 0 ? MarkNegative(text, picture) : MarkPositive(text, picture);
        }

        return picture.Scroll(picture.Has('B') ? text.TrimStart().PadRight(text.Length) : text);
    }

    /// <summary>A <c>$</c> or <c>*</c> shows itself where there is no digit.</summary>
    public static char DigitAt(char place, char digit) => digit == ' ' && place is '$' or '*' ? place : digit;

    private static string TemplateFor(VoFloat number, Picture picture)
    {
        if (picture.Template.Length > 0)
        {
            return picture.Template;
        }

        if (picture.Has('D'))
        {
            return "99/99/99";
        }

        var whole = new string('9', number.Value switch { < 1e10 => 10, < long.MaxValue => 20, _ => 43 });
        var decimals = number.Decimals < 0 ? (int)RuntimeState.Decimals : number.Decimals;
        return decimals == 0 ? whole : whole + "." + new string('9', decimals);
    }

    private static string Fill(string template, double value, Picture picture)
    {
        var pointIndex = NumberText.WholeLength(template);
        var wholePlaces = CountPlaces(template, 0, pointIndex);
        var decimals = CountPlaces(template, pointIndex + 1, template.Length);
        if (wholePlaces + decimals == 0)
        {
            return template;
        }

        var digits = Digits(value, wholePlaces, decimals, picture.Has('Z'));
        digits = picture.Has('E') ? digits.Replace('.', ',') : digits;
        var (point, group) = picture.Has('E')
            ? (',', '.')
            : ((char)RuntimeState.DecimalSep, (char)RuntimeState.ThousandSep);
        var result = template.ToCharArray();

        // What follows the last placeholder stays as it is.
        for (int index = 0, next = 0; next < digits.Length; index++)
        {
            var place = template[index];
            if (Picture.IsPlaceholder('N', place))
            {
                result[index] = DigitAt(place, digits[next++]);
            }
            else if (place == '.')
            {
                result[index] = point;
                next += index > pointIndex ? 1 : 0;
            }
            else if (place == ',' && index > 0)
            {
                PutGroupSeparator(result, index, group);
            }
        }

        if (picture.Has('Z') && !picture.Has('!') && Math.Abs(value) < 1)
        {
            BlankLeadingDecimals(result, template, pointIndex);
        }

        return new string(result);
    }

    // Under @Z only a 9 keeps a zero that follows the dot.
    private static void BlankLeadingDecimals(char[] result, string template, int pointIndex)
    {
        for (var index = pointIndex + 1; index < result.Length; index++)
        {
            if (template[index] == '9' || IsNonZeroDigit(result[index]))
            {
                return;
            }

            result[index] = result[index] == '0' && template[index] != '0' ? ' ' : result[index];
        }
    }

    // A dot after the first takes a digit too, and hides it.
    private static int CountPlaces(string template, int start, int end)
    {
        var count = 0;
        for (var index = start; index < end; index++)
        {
            count += template[index] == '.' || Picture.IsPlaceholder('N', template[index]) ? 1 : 0;
        }

        return count;
    }

    // One character for each placeholder.
    private static string Digits(double value, int wholePlaces, int decimals, bool blankZero)
    {
        var text = NumberText.Of(value, decimals);
        if (Overflows(text, wholePlaces, decimals))
        {
            return NumberText.Stars(wholePlaces + decimals);
        }

        var digits = AlignAtPoint(text, wholePlaces, decimals);
        if (!blankZero || Math.Abs(value) >= 1)
        {
            return digits;
        }

        // @Z blanks the digit before the dot.
        var units = digits.IndexOf('.') is >= 0 and var shiftedDot ? shiftedDot - 1 : wholePlaces - 1;
        return decimals == 0 ? new string(' ', wholePlaces)
            : units < 0 ? digits
            : digits.Remove(units, 1).Insert(units, " ");
    }

    // X# misses that the whole part is too long for a negative zero, under SetDigitFixed, and where the template
    // starts at the dot, so that ".99" shows 0.5 as "..5": the digits shift.
    private static bool Overflows(string text, int wholePlaces, int decimals)
    {
        var length = NumberText.WholeLength(text);
        var isFixed = RuntimeState.DigitsFixed;
        var isMissed = (wholePlaces == 0 || (isFixed && decimals > 0)) && (wholePlaces > 1 || text[0] != '-');
        return (length > wholePlaces && !isMissed && (text.Any(IsNonZeroDigit) || char.IsLetter(text.Last())))
            || (isFixed && length - (text[0] == '-' ? 1 : 0) > RuntimeState.Digits);
    }

    private static string AlignAtPoint(string text, int wholePlaces, int decimals)
    {
        var width = wholePlaces + 1 + decimals;
        return decimals == 0
            ? NumberText.Shorten(text, wholePlaces).PadLeft(wholePlaces)
            : NumberText.Shorten(text, width).PadLeft(width).Remove(wholePlaces, 1);
    }

    // A comma separates digits only. Before them it repeats the filler, and a minus sign moves up to the digits.
    private static void PutGroupSeparator(char[] result, int index, char separator)
    {
        var before = result[index - 1];
        result[index] = before is >= '0' and <= '9' ? separator : before;
        if (before == '-')
        {
            result[index - 1] = ' ';
        }
    }

    private static bool IsNonZeroDigit(char character) => character is >= '1' and <= '9';

    private static string MarkPositive(string text, Picture picture) =>
        picture.Has('C') ? $"{text} {Nation.Current.Credit}" : text;

    // The minus sign stays, unless the opening parenthesis takes its place.
    private static string MarkNegative(string text, Picture picture)
    {
        if (picture.Has('(') || (picture.Has(')') && text.Trim().Length == text.Length))
        {
            text = $"({text.Substring(Math.Min(1, text.Length))})";
        }
        else if (picture.Has(')'))
        {
            text = $"({text.Trim()})".PadLeft(text.Length);
        }

        return picture.Has('X') ? $"{text} {Nation.Current.Debit}" : text;
    }
}
