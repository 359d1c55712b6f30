using System.Globalization;

namespace VoRuntime;

/// <summary>The words of a nation module. Month and day names come from the matching .NET culture.</summary>
internal sealed class Nation
{
    private const string EnglishWords = "T F TRUE FALSE Y N YES NO";

    private Nation(string culture, bool capitalise, string words = EnglishWords)
    {
        var source = CultureInfo.GetCultureInfo(culture);
        string[] Names(string[] names) => capitalise ? [.. names.Select(source.TextInfo.ToTitleCase)] : names;
        Months = Names(source.DateTimeFormat.MonthNames);
        Days = Names(source.DateTimeFormat.DayNames);
        Words = [.. words.Split(' ').Select(word => word.Replace('_', ' ')), "$", "Y/N", "DB", "CR"];
    }

    public static Nation English { get; } = new("", false);

    public static Nation Current { get; private set; } = English;

    public string[] Months { get; }

    public string[] Days { get; }

    /// <summary>The words in the order of their <c>RT_MSG_</c> numbers.</summary>
    public string[] Words { get; }

    public string ShortTrue => Words[0];

    public string LongTrue => Words[2];

    public string ShortYes => Words[4];

    public string ShortNo => Words[5];

    public string LongYes => Words[6];

    public string Debit => Words[10];

    public string Credit => Words[11];

    public static bool TrySelect(string module)
    {
        var nation = Find(module.ToUpperInvariant());
        Current = nation ?? Current;
        return nation is not null;
    }

    private static Nation? Find(string module) => module switch
    {
        "GENERIC" or "UK" => English,
        "BRAZIL" or "PORT850" or "PORT860" => new("pt", true, "V F VERDADEIRO FALSO S N SIM NÃO"),
        "CROATIA" or "CZECH852" or "CZECH895" => new("cs", true, "P N PRAVDA NEPRAVDA A N ANO NE"),
        "DANISH" => new("da", false),
        "DUTCH" => new("nl", false, "W N WAAR NIET_WAAR J N JA NEE"),
        "FINNISH" => new("fi", true),
        "FRENCH" => new("fr", true, "V F VRAI FAUX O N OUI NON"),
        "GERMAN" or "GERMAN2" => new("de", true, "W F WAHR FALSCH J N JA NEIN"),
        "HUNG852" or "HUNGCWI" => new("hu", true, "T F IGAZ HAMIS Y N IGEN NEM"),
        "ITALIAN" => new("it", true, "T F VERO FALSO S N SI NO"),
        "NORWEGN" => new("nb", false),
        "POL852" or "POL-ISO" or "POL-MAZ" => new("pl", false, "T F PRAWDA FAŁSZ T N TAK NIE"),
        "ROMANIA" => new("ro", true),
        "RUSSIAN" => new("ru", false),
        "SERBIA" => new("sr-Latn", true),
        "SL-W-95" or "SL-W-AS7" or "SL-W-EE" => new("sl", true),
        "SLOV852" or "SLOV895" => new("sk", true, "P N PRAVDA NEPRAVDA A N ÁNO NIE"),
        "SPANISH" => new("es", true, "V F VERDADERO FALSO S N SI NO"),
        "SWEDISH" => new("sv", true),
        "TURKISH" => new("tr", true, "T F DOĞRU YANLIŞ Y N EVET HAYIR"),
        _ => null,
    };
}
