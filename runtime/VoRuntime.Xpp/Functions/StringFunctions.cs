using System.Globalization;

namespace VoRuntime.Xpp;

// Positions in strings, and values as text.
public static partial class XppFunctions
{
    /// <summary>
    /// The position of the first capital, or else also of the first character that is no letter; 0 if none.
    /// </summary>
    public static int PosUpper(
        Usual cString = default,
        Usual lNoLetter = default,
        Usual nIgnoreCharsFromLeft = default
    ) => FirstPosition(Text(cString, nameof(PosUpper)), char.IsUpper, lNoLetter, nIgnoreCharsFromLeft);

    /// <summary>
    /// The position of the first small letter, or else also of the first character that is no letter.
    /// </summary>
    public static int PosLower(
        Usual cString = default,
        Usual lNoLetter = default,
        Usual nIgnoreCharsFromLeft = default
    ) => FirstPosition(Text(cString, nameof(PosLower)), char.IsLower, lNoLetter, nIgnoreCharsFromLeft);

    /// <summary>
    /// The position of the first letter. As in X#, <paramref name="lNoLetter"/> makes any character count.
    /// </summary>
    public static int PosAlpha(
        Usual cString = default,
        Usual lNoLetter = default,
        Usual nIgnoreCharsFromLeft = default
    ) => FirstPosition(Text(cString, nameof(PosAlpha)), char.IsLetter, lNoLetter, nIgnoreCharsFromLeft);

    /// <summary>Replaces one character, by default the last, with a character or the one that has a code.</summary>
    public static string PosChar(Usual cString = default, Usual uChar = default, Usual nPosition = default)
    {
        string text = Text(cString, nameof(PosChar));
        string replacement = uChar.IsNumeric ? ((char)(int)uChar).ToString() : Text(uChar, nameof(PosChar), 2);
        int position = nPosition.IsNil ? text.Length : (int)nPosition;
        return position > text.Length
            ? text
            : text.Remove(position - 1, 1).Insert(position - 1, replacement[0].ToString());
    }

    /// <summary>Removes characters from a position on, by default the last.</summary>
    public static string PosDel(Usual cString = default, Usual nStartPos = default, Usual nDeleteLen = default)
    {
        string text = Text(cString, nameof(PosDel));
        int count = nDeleteLen.IsNumeric
            ? (int)nDeleteLen
            : throw Error.DataTypeError(nameof(PosDel), nameof(nDeleteLen), 3, nDeleteLen);
        int start = (nStartPos.IsNil ? text.Length : (int)nStartPos) - 1;
        return text.Remove(start, Math.Min(count, text.Length - start));
    }

    /// <summary>Inserts a string. As in X#, it goes after the position, and by default at the end.</summary>
    public static string PosIns(Usual cString = default, Usual cInsertString = default, Usual nPosition = default)
    {
        string text = Text(cString, nameof(PosIns));
        return text.Insert(nPosition.IsNil ? text.Length : (int)nPosition, Text(cInsertString, nameof(PosIns), 2));
    }

    /// <summary>Writes a string over another from a position on; by default, so that the two end together.</summary>
    public static string PosRepl(Usual cString = default, Usual cReplace = default, Usual nStartPos = default)
    {
        string text = Text(cString, nameof(PosRepl));
        string replacement = Text(cReplace, nameof(PosRepl), 2);
        int start = Math.Max(0, nStartPos.IsNil ? text.Length - replacement.Length : (int)nStartPos - 1);
        return text.Remove(start, Math.Min(replacement.Length, text.Length - start)).Insert(start, replacement);
    }

    /// <summary>Any value as text, without padding. An object shows as the name of its class.</summary>
    public static string Var2Char(Usual uValue) =>
        uValue switch
        {
            { IsNil: true } => "NIL",
            { Reference: VoArray array } => $"{{{string.Join(", ", array.Select(Var2Char))}}}",
            { Reference: Abstract instance } => instance.ClassName(),
            { IsObject: true } => TypeMembers.NameOf(uValue.Reference!.GetType()),
            { IsDate: true } => VoFunctions.DToS((VoDate)uValue),
            { IsLogic: true } => (bool)uValue ? ".T." : ".F.",
            { IsSymbol: true } => $"#{(string)uValue}",
            { IsInteger: true } or { IsFloat: true } => VoFunctions.NTrim(uValue),
            _ => Convert.ToString(Usual.ToObject(uValue), CultureInfo.CurrentCulture) ?? "",
        };

    private static string Text(Usual value, string function, uint position = 1) =>
        value.IsString ? (string)value : throw Error.DataTypeError(function, "cString", position, value);

    private static int FirstPosition(string text, Func<char, bool> isWanted, Usual orNoLetter, Usual skipped)
    {
        bool takesOthers = !orNoLetter.IsNil && (bool)orNoLetter;
        for (int i = skipped.IsNil ? 0 : (int)skipped; i < text.Length; i++)
        {
            if (isWanted(text[i]) || (takesOthers && !char.IsLetter(text[i])))
            {
                return i + 1;
            }
        }
        return 0;
    }
}
