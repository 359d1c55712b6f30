using System.Globalization;

namespace VoRuntime;

// The words and the collation of the nation module, and the locale.
public static partial class VoFunctions
{
    /// <summary>The number of the word for true, as one letter.</summary>
    public const int RT_MSG_SHORT_TRUE = 8193;

    /// <summary>The number of the word for false, as one letter.</summary>
    public const int RT_MSG_SHORT_FALSE = 8194;

    /// <summary>The number of the word for true.</summary>
    public const int RT_MSG_LONG_TRUE = 8195;

    /// <summary>The number of the word for false.</summary>
    public const int RT_MSG_LONG_FALSE = 8196;

    /// <summary>The number of the word for yes, as one letter.</summary>
    public const int RT_MSG_SHORT_YES = 8197;

    /// <summary>The number of the word for no, as one letter.</summary>
    public const int RT_MSG_SHORT_NO = 8198;

    /// <summary>The number of the word for yes.</summary>
    public const int RT_MSG_LONG_YES = 8199;

    /// <summary>The number of the word for no.</summary>
    public const int RT_MSG_LONG_NO = 8200;

    /// <summary>The number of the word for the currency.</summary>
    public const int RT_MSG_CURRENCY = 8201;

    /// <summary>The number of the word for a yes-or-no prompt.</summary>
    public const int RT_MSG_YNSTRING = 8202;

    /// <summary>The number of the word for debit.</summary>
    public const int RT_MSG_DEBIT = 8203;

    /// <summary>The number of the word for credit.</summary>
    public const int RT_MSG_CREDIT = 8204;

    /// <summary>The number of the name of January; the other months follow.</summary>
    public const int RT_MSG_MONTH1 = 12288;

    /// <summary>The number of the name of Sunday; the other days follow.</summary>
    public const int RT_MSG_DAY1 = 12300;

    /// <summary>
    /// The text with a <see cref="VOErrors"/> number. Words, months and days are in the language of the nation module.
    /// </summary>
    public static string __CavoStr(uint resid) => resid switch
    {
        >= RT_MSG_SHORT_TRUE and <= RT_MSG_CREDIT => Nation.Current.Words[resid - RT_MSG_SHORT_TRUE],
        >= RT_MSG_MONTH1 and < RT_MSG_DAY1 => Nation.Current.Months[resid - RT_MSG_MONTH1],
        >= RT_MSG_DAY1 and < RT_MSG_DAY1 + 7 => Nation.Current.Days[resid - RT_MSG_DAY1],
        _ => LibraryTexts.Of((VOErrors)resid),
    };

    /// <summary>Fills in the places of the text with a <see cref="VOErrors"/> number.</summary>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public static string _VO_Sprintf(uint format, params object?[] args) => _VO_Sprintf(__CavoStr(format), args);

    /// <summary>
    /// Selects a nation module such as <c>GERMAN.DLL</c>: its words, and its weights for the Clipper collation.
    /// </summary>
    public static bool SetNatDLL(string cNewDLL)
    {
        var name = Path.GetFileNameWithoutExtension(cNewDLL.Replace('\\', '/'));
        RuntimeState.SetValue(VoRuntime.Set.NatDLL, cNewDLL);
        _SetCollation(name);
        return Nation.TrySelect(name);
    }

    /// <summary>The name last given to <see cref="SetNatDLL"/>.</summary>
    public static string GetNatDLL() => RuntimeState.GetValue<string>(VoRuntime.Set.NatDLL);

    /// <summary>Selects the Clipper collation of a nation module, and tells whether there is one.</summary>
    public static bool _SetCollation(string cBase)
    {
        var weights = NationCollations.Find(cBase);
        RuntimeState.CollationTable = weights ?? RuntimeState.CollationTable;
        return weights is not null;
    }

    /// <summary>The Windows locale identifier of the current culture.</summary>
    public static uint GetAppLocaleID() => (uint)CultureInfo.CurrentCulture.LCID;

    /// <summary>Changes the culture of the calling thread.</summary>
    public static uint SetAppLocaleID(uint uiNewLocale)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo((int)uiNewLocale);
        return uiNewLocale;
    }

    /// <summary>Whether the current culture is written from right to left.</summary>
    public static bool IsBiDi() => CultureInfo.CurrentCulture.TextInfo.IsRightToLeft;
}
