using static VoRuntime.VoFunctions;

namespace VoRuntime;

/// <summary>Reads back text that was formatted or typed under a picture.</summary>
internal static class PictureReader
{
    public static string ReadString(string text, Picture picture, bool nullable)
    {
        var template = picture.Template.Trim();
        if (picture.Has('R'))
        {
            var typed = text.Take(template.Length).Where((_, i) => Picture.IsPlaceholder('C', template[i]));

            // X# loses the first character beyond the template.
            text = string.Concat(typed.Concat(text.Skip(template.Length + 1)));
        }

        return nullable && EmptyString(text) ? "" : text;
    }

    // X# finds no date under @E: it reads with a lower-case format, which has no parts.
    public static VoDate ReadDate(string text, Picture picture) => picture.Has('E') ? default : CToD(AllTrim(text));

    public static bool ReadLogic(string text, Picture picture)
    {
        var template = picture.Template.Trim();
        var answer = AllTrim(text);
        if (template.Length > 0)
        {
            var at = picture.Has('R') ? template.IndexOfAny(['Y', 'L']) : 0;
            answer = at >= 0 && at < answer.Length ? text.Substring(at, 1) : "";
        }

        var nation = template.IndexOf('L') >= 0 || picture.Has('L') ? Nation.English : Nation.Current;
        return new[] { ".T.", nation.LongTrue, nation.ShortTrue, nation.LongYes, nation.ShortYes }.Contains(
            Upper(answer)
        );
    }

    public static Usual ReadNumber(string text, Picture picture, bool nullable)
    {
        if (picture.Has('D'))
        {
            return ReadDateDigits(text);
        }

        var template = picture.Template.Trim();
        var number = AllTrim(text);
        var negative = picture.Has('X') && number.EndsWith("DB", StringComparison.Ordinal);
        if (negative || (picture.Has('C') && number.EndsWith("CR", StringComparison.Ordinal)))
        {
            number = number.Substring(0, number.Length - 2).Trim();
        }

        if (
            (picture.Has('(') || picture.Has(')'))
            && number.Length > 1
            && number[0] == '('
            && number[number.Length - 1] == ')'
        )
        {
            (negative, number) = (true, number.Substring(1, number.Length - 2));
        }

        negative |= Occurs("-", number) > Occurs("-", template);
        var value = template.Length == 0 ? Abs(Val(number)) : ReadAligned(number, template, nullable, ref negative);
        return negative ? -value : value;
    }

    // Lines the text up with the template at their decimal separators, and keeps the digits under placeholders.
    private static Usual ReadAligned(string text, string template, bool nullable, ref bool negative)
    {
        static int PointOf(string s, char point) => s.IndexOf(point) is var at and >= 0 ? at : s.Length;
        Usual ValueOf(string part) => nullable && EmptyString(part) ? Usual.Nil : Val(part);

        var separator = (char)RuntimeState.DecimalSep;
        var shift = PointOf(template, '.') - PointOf(text, separator);
        var (whole, digits) = (default(string), "");
        for (var i = Math.Max(0, -shift); i < text.Length; i++)
        {
            var beyond = i + shift >= template.Length;
            if (!beyond && text[i] == separator && whole is null)
            {
                (whole, digits) = (digits, "");
            }

            var isValue = !beyond && Picture.IsPlaceholder('N', template[i + shift]);
            digits += beyond || (isValue && char.IsDigit(text[i])) ? text[i].ToString() : "";
            negative |= isValue && text[i] == '-';
        }

        if (whole is null || ValueOf(digits).IsNil || digits.Length == 0)
        {
            return ValueOf(whole ?? digits);
        }

        // The division takes its decimals from the setting.
        var previous = SetDecimal((uint)digits.Length);
        try
        {
            return ValueOf(whole) + (Val(digits) / (Usual)Math.Pow(10, digits.Length));
        }
        finally
        {
            SetDecimal(previous);
        }
    }

    private static Usual ReadDateDigits(string text)
    {
        var format = RuntimeState.DateFormat;
        return Val(string.Concat(text.Where((_, i) => i < format.Length && format[i] is 'D' or 'M' or 'Y')));
    }
}
