namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>Formats a value by a picture such as <c>@E 999,999.99</c> or <c>@R (999) 999-9999</c>.</summary>
    public static string Transform(Usual uValue, string cSayPicture) =>
        uValue switch
        {
            { IsString: true } or { Type: __UsualType.Psz } => Transform((string)uValue, cSayPicture),
            { IsInteger: true } => Transform(new VoFloat((long)uValue, 0), cSayPicture),
            { IsNumeric: true } => Transform((VoFloat)uValue, cSayPicture),
            { IsDate: true } or { IsDateTime: true } => Transform((VoDate)uValue, cSayPicture),
            { IsLogic: true } => Transform((bool)uValue, cSayPicture),
            { IsNil: true } or { IsSymbol: true } or { IsPtr: true } => "",
            _ => throw Error.ArgumentError(
                nameof(Transform),
                nameof(uValue),
                "Only a string, number, date or logic can be shown by a picture",
                1
            ),
        };

    /// <inheritdoc cref="Transform(Usual, string)"/>
    public static string Transform(VoFloat uValue, string cSayPicture) =>
        NumberPicture.Format(uValue, new Picture(cSayPicture));

    /// <inheritdoc cref="Transform(Usual, string)"/>
    public static string Transform(string uValue, string cSayPicture) =>
        PictureFormatter.Format(uValue, new Picture(cSayPicture));

    /// <inheritdoc cref="Transform(Usual, string)"/>
    public static string Transform(VoDate uValue, string cSayPicture) =>
        PictureFormatter.Format(uValue, new Picture(cSayPicture));

    /// <inheritdoc cref="Transform(Usual, string)"/>
    public static string Transform(bool uValue, string cSayPicture) =>
        PictureFormatter.Format(uValue, new Picture(cSayPicture));

    /// <summary>A symbol has no picture form: the result is empty.</summary>
    public static string Transform(VoSymbol uValue, string cSayPicture) => "";

    /// <summary>
    /// Reads formatted text as type C, N, D or L. With a 0 after the letter, a blank number gives NIL.
    /// </summary>
    public static Usual Unformat(string cFormatString, string cSayPicture, string cType)
    {
        var picture = new Picture(Upper(cSayPicture) ?? "", trimTemplate: true);
        var nullable = cType.Length == 2 && cType[1] == '0';
        return char.ToUpperInvariant(cType[0]) switch
        {
            'C' => (Usual)PictureReader.ReadString(cFormatString, picture, nullable),
            'N' => PictureReader.ReadNumber(cFormatString, picture, nullable),
            'D' => (Usual)PictureReader.ReadDate(cFormatString, picture),
            'L' => (Usual)PictureReader.ReadLogic(cFormatString, picture),
            _ => Usual.Nil,
        };
    }
}
