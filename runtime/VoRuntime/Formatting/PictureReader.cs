namespace VoRuntime;

/// <summary><c>Unformat</c>: takes what a picture added out of a text, and reads the value that is left.</summary>
internal static class PictureReader
{
    /// <summary>Only <c>@R</c> adds characters to a string. As in X#, one past the template is lost.</summary>
    public static string ReadString(string text, Picture picture, bool nullable)
    {
        var template = picture.Template;
        if (picture.Has('R'))
        {
            text = string.Concat(
                text.Where((_, index) =>
                    index < template.Length ? Picture.IsPlaceholder('C', template[index]) : index > template.Length
                )
            );
        }

        return nullable && string.IsNullOrWhiteSpace(text) ? "" : text;
    }

    /// <summary>As in X#, nothing can be read under <c>@E</c>.</summary>
    public static VoDate ReadDate(string text, Picture picture) => picture.Has('E') ? default : VoFunctions.CToD(text);

    /// <summary>Without a template the text is a word; with one, a single letter counts.</summary>
    public static bool ReadLogic(string text, Picture picture)
    {
        var (template, nation) = (picture.Template, Nation.Current);
        text = VoFunctions.Upper(text);
        if (template.Length == 0)
        {
            string[] words = [".T.", nation.ShortTrue, nation.LongTrue, nation.ShortYes, nation.LongYes];
            return words.Contains(text.Trim(' '));
        }

        var index = picture.Has('R')
            ? "LY#".Select(place => template.IndexOf(place)).Where(found => found >= 0).DefaultIfEmpty(-1).First()
            : 0;
        if (index < 0 || index >= text.Length)
        {
            return false;
        }

        var letter = text.Substring(index, 1);
        return template.Contains('L')
            ? letter is "T" or "Y"
            : letter == nation.ShortYes || letter == nation.ShortTrue;
    }

    /// <summary>The text and the template are lined up at their decimal separators.</summary>
    public static Usual ReadNumber(string text, Picture picture, bool nullable)
    {
        if (picture.Has('D'))
        {
            var date = NumberPicture.DateTemplate;
            return VoFunctions.Val(string.Concat(text.Take(date.Length).Where((_, index) => date[index] == '#')));
        }

        // A dash is a sign if the template does not account for it, or if it stands under a placeholder.
        var template = picture.Template;
        var isNegative = TakeSignMarks(ref text, picture) || CountDashes(text) > CountDashes(template);
        if (template.Length == 0)
        {
            var isSigned = text.TrimStart().StartsWith("-", StringComparison.Ordinal);
            return WithSign(VoFunctions.Val(text), isNegative && !isSigned);
        }

        var (wholeText, fractionText) = Split(text, (char)RuntimeState.DecimalSep);
        var (wholePlaces, fractionPlaces) = Split(template, '.');
        var places = VoFunctions.Right(wholePlaces.PadLeft(wholeText.Length), (uint)wholeText.Length);
        var digits = DigitsUnder(places, wholeText);
        var fraction =
            fractionText is null ? ""
            : fractionPlaces is null ? "." + fractionText
            : DigitsUnder(fractionPlaces, fractionText);
        Usual Read(string number) => nullable && number.Length == 0 ? Usual.Nil : VoFunctions.Val(number);
        var value =
            fractionPlaces is null || fraction.Length == 0
                ? Read(digits + fraction)
                : Read(digits) + AsFraction(fraction);
        isNegative |= wholeText.Where((_, index) => Picture.IsPlaceholder('N', places[index])).Contains('-');
        return WithSign(value, isNegative);
    }

    // Takes off the parentheses, DB and CR that the picture's functions add, and tells whether they mean "negative".
    private static bool TakeSignMarks(ref string text, Picture picture)
    {
        text = text.Trim(' ');
        var isDebit = picture.Has('X') && TakeSuffix(ref text, Nation.Current.Debit);
        _ = picture.Has('C') && TakeSuffix(ref text, Nation.Current.Credit);
        text = text.TrimEnd(' ');
        var isEnclosed =
            (picture.Has('(') || picture.Has(')'))
            && text.StartsWith("(", StringComparison.Ordinal)
            && TakeSuffix(ref text, ")");
        text = isEnclosed ? text.Substring(1) : text;
        return isDebit || isEnclosed;
    }

    private static bool TakeSuffix(ref string text, string suffix)
    {
        var isThere = text.EndsWith(suffix, StringComparison.Ordinal);
        text = isThere ? text.Substring(0, text.Length - suffix.Length) : text;
        return isThere;
    }

    private static (string Before, string? After) Split(string text, char separator) =>
        text.IndexOf(separator) is >= 0 and var index
            ? (text.Substring(0, index), text.Substring(index + 1))
            : (text, null);

    // The digits that stand under placeholders, and whatever follows the template.
    private static string DigitsUnder(string template, string text) =>
        string.Concat(
            text.Where((character, index) =>
                index >= template.Length
                || (character is >= '0' and <= '9' && Picture.IsPlaceholder('N', template[index]))
            )
        );

    private static Usual AsFraction(string digits)
    {
        var number = VoFunctions.Val(digits);
        var value = (double)number / Math.Pow(10, digits.Length);
        return number.IsFloat
            ? new VoFloat(value, 0, digits.Length + ((VoFloat)number).Decimals)
            : new VoFloat(value, -1, digits.Length);
    }

    private static Usual WithSign(Usual value, bool isNegative) => isNegative ? -value : value;

    private static int CountDashes(string text) => text.Count(character => character == '-');
}
