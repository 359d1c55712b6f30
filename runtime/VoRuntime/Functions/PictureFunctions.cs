namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>Formats a value by a picture such as <c>@E 999,999.99</c> or <c>@R (999) 999-9999</c>.</summary>
    public static string Transform(Usual uValue, string cSayPicture) =>
        uValue switch
        {
            { IsInteger: true } => PictureFormatter.Format(
                (VoFloat)(long)uValue,
                isInteger: true,
                new Picture(cSayPicture)
            ),
            { IsNumeric: true } => Transform((VoFloat)uValue, cSayPicture),
            { IsDate: true } or { IsDateTime: true } => Transform((VoDate)uValue, cSayPicture),
            { IsLogic: true } => Transform((bool)uValue, cSayPicture),
            { IsString: true } or { Type: __UsualType.Psz } => Transform((string)uValue, cSayPicture),
            { Type: __UsualType.Void } or { IsSymbol: true } or { IsPtr: true } => "",
            { IsObject: true } when IsMethod(Usual.ToObject(uValue), nameof(Transform)) => (string)Send(
                uValue,
                nameof(Transform),
                cSayPicture
            ),
            _ => throw Error.ArgumentError(nameof(Transform), nameof(uValue), "Invalid argument type", 1),
        };

    /// <inheritdoc cref="Transform(Usual, string)"/>
    public static string Transform(VoFloat uValue, string cSayPicture) =>
        PictureFormatter.Format(uValue, isInteger: false, new Picture(cSayPicture));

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
        var picture = new Picture(Upper(cSayPicture) ?? "");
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
