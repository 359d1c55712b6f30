namespace VoRuntime;

/// <summary>A <c>Transform</c> picture: function letters after an <c>@</c>, then a blank and a template.</summary>
internal readonly struct Picture
{
    private readonly string functions;

    public Picture(string text, bool trimTemplate = false)
    {
        var hasFunctions = text.Length > 1 && text[0] == '@';
        var blank = text.IndexOf(' ');
        Template =
            !hasFunctions ? text
            : blank < 0 ? ""
            : trimTemplate ? text.Substring(blank + 1).Trim(' ')
            : text.Substring(blank + 1);
        functions = hasFunctions ? text.Substring(1, (blank < 0 ? text.Length : blank) - 1).ToUpperInvariant() : "";
    }

    public string Template { get; }

    /// <summary>Whether a template character stands for a character of a value of type C, N, D or L.</summary>
    public static bool IsPlaceholder(char type, char character) =>
        type switch
        {
            'N' or 'D' => character is '9' or '#' or '*' or '$',
            'L' => char.ToUpperInvariant(character) is 'L' or 'Y' or '#',
            _ => char.ToUpperInvariant(character) is '9' or '#' or 'A' or 'L' or 'N' or 'X' or 'Y' or '!',
        };

    public bool Has(char function) => functions.IndexOf(function) >= 0;

    /// <summary>Cuts a result to the width given by <c>@S</c>, if any.</summary>
    public string Scroll(string text)
    {
        var width = 0;
        for (
            var i = functions.IndexOf('S') + 1;
            i > 0 && i < functions.Length && functions[i] is >= '0' and <= '9';
            i++
        )
        {
            width = (width * 10) + functions[i] - '0';
        }

        return width > 0 && width < text.Length ? text.Substring(0, width) : text;
    }
}
