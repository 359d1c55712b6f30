namespace VoRuntime;

/// <summary><c>Transform</c> for strings, dates and logics. Numbers have <see cref="NumberPicture"/>.</summary>
internal static class PictureFormatter
{
    public static string Format(string? value, Picture picture)
    {
        value ??= "";
        var upperCase = picture.Has('!');
        if (picture.Template.Length == 0)
        {
            return picture.Scroll(upperCase ? VoFunctions.Upper(value) : value);
        }

        return Fill(picture, picture.Template, value, static place => Picture.IsPlaceholder('C', place), Show);

        char Show(char place, char character) =>
            place is 'Y' or 'y' ? YesOrNo(character == 'T')
            : place == '!' || upperCase ? char.ToUpper(character, System.Globalization.CultureInfo.CurrentCulture)
            : character;
    }

    /// <summary>The text of <c>DToC</c> under the template. <c>@E</c> sets the slashes, but not the order.</summary>
    public static string Format(VoDate value, Picture picture)
    {
        var template =
            picture.Has('E') ? (RuntimeState.Century ? "99/99/9999" : "99/99/99")
            : picture.Template.Length > 0 ? picture.Template
            : RuntimeState.DateFormat;
        return Fill(
            picture,
            template,
            VoFunctions.DToC(value),
            static place => place is 'D' or 'M' or 'Y' || Picture.IsPlaceholder('D', place),
            NumberPicture.DigitAt
        );
    }

    /// <summary>A logic is a text of one letter.</summary>
    public static string Format(bool value, Picture picture) =>
        Fill(
            picture,
            picture.Template.Length > 0 ? picture.Template : picture.Has('Y') ? "Y" : "L",
            value ? "T" : "F",
            static place => Picture.IsPlaceholder('L', place),
            (place, letter) => place is 'Y' or 'y' || (picture.Has('Y') && !picture.Has('!')) ? YesOrNo(value) : letter
        );

    // Each placeholder shows the next character of the text, or a blank after its end. Any other character of the
    // template stays, and hides one of the text unless the picture has @R.
    private static string Fill(
        Picture picture,
        string template,
        string text,
        Func<char, bool> isPlaceholder,
        Func<char, char, char> show
    )
    {
        var result = template.ToCharArray();
        var literalsHide = !picture.Has('R');
        for (int place = 0, next = 0; place < result.Length; place++)
        {
            if (isPlaceholder(template[place]))
            {
                result[place] = next < text.Length ? show(template[place], text[next]) : ' ';
                next++;
            }
            else if (literalsHide)
            {
                next++;
            }
        }

        return picture.Scroll(new string(result));
    }

    private static char YesOrNo(bool value) => (value ? Nation.Current.ShortYes : Nation.Current.ShortNo)[0];
}
