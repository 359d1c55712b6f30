using static VoRuntime.VOErrors;

namespace VoRuntime;

/// <summary>The English texts behind <c>__CavoStr()</c>. Their <c>{0}</c> places are for <c>VO_Sprintf()</c>.</summary>
internal static class LibraryTexts
{
    public static string Of(VOErrors number) =>
        number switch
        {
            >= EDB and < ERDD_USER => ErrorTexts.OfSubCode((uint)number),
            >= RT_MSG_ERR_0 and <= RT_MSG_ERR_54 => ErrorTexts.OfGencode((uint)(number - RT_MSG_ERR_0)),
            > __WCTOOLTIPOFFSET and <= IDTT_VFORM => Of(__WCTOOLBAROFFSET + (number - __WCTOOLTIPOFFSET)),
            > INTERNET_ERROR_BASE and < RT_MSG_MONTH1 or >= ERR_NEWSGROUP_MISSING and <= ERR_NO_ARTICLE =>
                FromName(number),
            _ => Find(number),
        } ?? FormattableString.Invariant($"There is no text with the number {(int)number}");

    private static string? Find(VOErrors number) =>
        WindowTexts.ByNumber.TryGetValue(number, out var text)
        || ToolbarTexts.ByNumber.TryGetValue(number, out text)
        || ServerTexts.ByNumber.TryGetValue(number, out text)
            ? text
            : null;

    // Windows names its network errors well enough: ERROR_INTERNET_TIMEOUT gives "Internet timeout".
    private static string? FromName(VOErrors number)
    {
        if (Enum.GetName(typeof(VOErrors), number) is not { } name)
        {
            return null;
        }

        var words = name.Substring(name.IndexOf('_') + 1).Replace('_', ' ');
        return words[0] + words.Substring(1).ToLowerInvariant();
    }
}
