namespace VoRuntime.Fox;

/// <summary>The conversions of CAST.</summary>
internal static class Casts
{
    public static Usual To(char type, Usual value, int width, int decimals) =>
        type switch
        {
            'C' => (Usual)Cut(Text(value), Math.Max(1, width)).PadRight(Math.Max(1, width)),
            'V' => (Usual)Cut(Text(value), width),
            'M' => (Usual)Text(value),
            'I' => (Usual)(int)(double)Number(value),
            'N' or 'F' => Formatted(Number(value), width, Math.Max(0, decimals)),
            'B' => Formatted(Number(value), width < 0 ? -1 : width + 2, width),
            'Y' => (Usual)(VoCurrency)Number(value),
            'D' => (Usual)(value.IsString ? VoFunctions.CToD(value) : (VoDate)value),
            'T' => (Usual)(value.IsString ? FoxFunctions.CToT(value) : (DateTime)value),
            'L' => (Usual)Logic(value),
            'Q' or 'W' => (Usual)(VoBinary)value,
            _ => value,
        };

    private static string Text(Usual value) =>
        value.IsBinary ? RuntimeState.WinEncoding.GetString(((VoBinary)value).Value!) : VoFunctions.AsString(value);

    private static string Cut(string text, int width) =>
        width >= 0 && text.Length > width ? text.Substring(0, width) : text;

    private static Usual Number(Usual value) =>
        value.IsString ? VoFunctions.Val(value) : value.IsNumeric ? value : (Usual)(int)value;

    private static Usual Formatted(Usual number, int width, int decimals) =>
        width < 0 ? (VoFloat)number : new VoFloat((double)number, width, decimals);

    private static bool Logic(Usual value) =>
        value.IsString ? ((string)value).TrimStart(' ', '.').ToUpperInvariant().FirstOrDefault() is 'T' or 'Y'
        : value.IsNumeric ? !value.IsEmpty
        : (bool)value;
}
