using System.Globalization;

namespace VoRuntime;

/// <summary>Formats values by a picture.</summary>
internal static class PictureFormatter
{
    public static string Format(string value, Picture picture) =>
        picture.Scroll(
            Fill('C', value, picture.Template.Length == 0 ? new string('#', value.Length) : picture.Template, picture)
        );

    public static string Format(bool value, Picture picture) =>
        picture.Scroll(
            Fill(
                'L',
                value ? "T" : "F",
                picture.Template.Length == 0 ? (picture.Has('Y') ? "Y" : "L") : picture.Template,
                picture
            )
        );

    // The digits keep the order of the current date format, even under @E; only the separators come from the picture.
    public static string Format(VoDate value, Picture picture)
    {
        var template =
            picture.Has('E') ? (RuntimeState.Century ? "99/99/9999" : "99/99/99")
            : picture.Template.Length == 0 ? RuntimeState.DateFormat
            : picture.Template;
        return picture.Scroll(Fill('D', VoFunctions.DToC(value), DateTemplate(template), picture));
    }

    public static string Format(VoFloat number, bool isInteger, Picture picture)
    {
        var value = number.Value;
        var template = picture.Has('D') ? DateTemplate(RuntimeState.DateFormat).Replace('9', '#') : picture.Template;
        if (template.Length == 0)
        {
            template =
                new string('#', value < 1e10 ? 10 : 20)
                + (isInteger || number.Decimals == 0 ? "" : "." + new string('9', number.Decimals));
        }

        var point = template.IndexOf('.');
        var whole = template.Take(point < 0 ? template.Length : point).Count(c => Picture.IsPlaceholder('N', c));
        var decimals = point < 0 ? 0 : template.Skip(point + 1).Count(c => c == '.' || Picture.IsPlaceholder('N', c));
        var width = decimals == 0 ? whole : whole + 1 + decimals;

        string digits;
        if (Overflows(number, whole, decimals))
        {
            digits = NumberText.Stars(whole) + (decimals == 0 ? "" : "." + NumberText.Stars(decimals));
        }
        else if (picture.Has('Z') && number == 0)
        {
            return new string(' ', picture.Template.Length == 0 ? width : picture.Template.Length);
        }
        else
        {
            digits =
                isInteger && decimals == 0
                    ? NumberText.Fit((long)value, width)
                    : NumberText.Fit(value, width, decimals);
            digits = picture.Has('Z') && Math.Abs(value) < 1 ? BlankWholePart(digits) : digits;
        }

        return picture.Scroll(Decorate(Fill('N', digits, template, picture), number == 0 ? 0 : value, picture));
    }

    private static string DateTemplate(string format) => format.Replace('D', '9').Replace('M', '9').Replace('Y', '9');

    private static bool Overflows(VoFloat number, int whole, int decimals)
    {
        var rounded = (VoFloat)VoFunctions.Round(number, decimals);
        if (rounded < 0 && whole <= 1)
        {
            return true;
        }

        var wholePart = rounded == 0 ? rounded : (VoFloat)Math.Abs((long)rounded.Value);
        return FloatText.InWidth(wholePart, (uint)(rounded < 0 ? whole - 1 : whole)).IndexOf('*') >= 0;
    }

    private static string BlankWholePart(string digits)
    {
        var point = digits.IndexOf('.');
        var sign = point >= 2 && digits.IndexOf('-') >= 0 ? "- " : "";
        return (point < 0 ? "" : sign + digits.Substring(point)).PadLeft(digits.Length);
    }

    // Applies the functions that depend on the sign or move the number.
    private static string Decorate(string text, double value, Picture picture)
    {
        text = picture.Has('N') ? text.TrimStart() : text;
        if (value < 0 && picture.Has('('))
        {
            text = $"({text.Substring(1)})";
        }
        else if (value < 0 && picture.Has(')'))
        {
            var trimmed = text.Trim();
            text = $"({(trimmed.Length == text.Length ? trimmed.Substring(1) : trimmed)})".PadLeft(text.Length);
        }

        text +=
            value > 0 && picture.Has('C') ? " " + Nation.Current.Credit
            : value < 0 && picture.Has('X') ? " " + Nation.Current.Debit
            : "";
        return picture.Has('B') ? text.TrimStart().PadRight(text.Length) : text;
    }

    // Lays the characters of a value over a template. A literal covers a character, unless @R or a number inserts it.
    private static string Fill(char type, string value, string template, Picture picture)
    {
        var result = template.ToCharArray();
        var next = 0;
        for (var i = 0; i < result.Length; i++)
        {
            var symbol = template[i];
            if (Picture.IsPlaceholder(type, symbol))
            {
                result[i] = next < value.Length ? Place(type, value[next++], result, i, picture) : ' ';
            }
            else if (type != 'N')
            {
                next += picture.Has('R') ? 0 : 1;
            }
            else if (next < value.Length && symbol == '.')
            {
                result[i] = picture.Has('E') ? ',' : (char)RuntimeState.DecimalSep;
                next++;
            }
            else if (next < value.Length && symbol == ',' && i > 0)
            {
                PlaceThousandsSeparator(result, i, picture);
            }
        }

        return new string(result);
    }

    private static char Place(char type, char character, char[] result, int index, Picture picture)
    {
        var symbol = result[index];
        if (symbol is 'Y' or 'y')
        {
            return YesOrNo(character);
        }

        if (character == ' ' && symbol is '*' or '$')
        {
            return symbol;
        }

        if (type == 'N' && character == '.' && picture.Has('E'))
        {
            return ',';
        }

        if (symbol == '!' || picture.Has('!'))
        {
            return char.ToUpper(character, CultureInfo.CurrentCulture);
        }

        if (type == 'N' && character == '0' && picture.Has('Z'))
        {
            return result.Take(index + 1).Any(char.IsDigit) ? '0' : ' ';
        }

        return type == 'L' && picture.Has('Y') ? YesOrNo(character) : character;
    }

    private static char YesOrNo(char logic) => (logic == 'T' ? Nation.Current.ShortYes : Nation.Current.ShortNo)[0];

    // Before the first digit the separator's place takes the fill character, and a sign moves up to the digits.
    private static void PlaceThousandsSeparator(char[] result, int index, Picture picture)
    {
        var previous = result[index - 1];
        result[index] =
            !char.IsDigit(previous) ? previous
            : picture.Has('E') ? '.'
            : (char)RuntimeState.ThousandSep;
        result[index - 1] = previous is '-' or '+' ? ' ' : previous;
    }
}
