using System.Globalization;
using System.Text;
using Country = VoRuntime.DateCountry;

namespace VoRuntime;

// The date, time and number conventions, where one change moves several settings.
public sealed partial class RuntimeState
{
    /// <summary>The date picture. One that lacks DD, MM or YY is ignored.</summary>
    public static string DateFormat
    {
        get => GetValue<string>(Set.DateFormat);
        set => GetInstance().UseDateFormat(value);
    }

    /// <summary>The country whose date picture applies: a value of <see cref="Country"/>.</summary>
    public static uint DateCountry
    {
        get => (uint)GetValue<Country>(Set.DateCountry);
        set => GetInstance().UseDateCountry((Country)value);
    }

    /// <summary>The text of an empty date: the picture with blanks for its digits.</summary>
    public static string NullDateString => GetValue<string>(Set.DateFormatEmpty);

    internal void UseClipperConventions()
    {
        Write(Set.Intl, CollationMode.Clipper);
        Write(Set.Dict, false);
        Write(Set.DecimalSep, (uint)'.');
        Write(Set.ThousandSep, (uint)',');
        Write(Set.Century, false);
        UseDateCountry(Country.American);
        UseTimeFormat("HH:MM:SS");
    }

    internal void UseSystemConventions()
    {
        var numbers = NumberFormatInfo.CurrentInfo;
        Write(Set.Intl, CollationMode.Windows);
        Write(Set.Dict, true);
        Write(Set.DecimalSep, FirstCode(numbers.NumberDecimalSeparator));
        Write(Set.ThousandSep, FirstCode(numbers.NumberGroupSeparator));
        UseEpoch(1910);
        UseDateFormat(SystemDateFormat());
        UseTimeFormat(null);
    }

    internal void UseEpoch(uint year)
    {
        Write(Set.Epoch, year);
        Write(Set.EpochYear, year % 100);
        Write(Set.EpochCent, year - (year % 100) + 100);
    }

    internal void UseTimeFormat(string? format)
    {
        if (format is null or "")
        {
            var culture = DateTimeFormatInfo.CurrentInfo;
            UseClock(culture.LongTimePattern, culture.TimeSeparator, false, culture.AMDesignator, culture.PMDesignator);
            return;
        }

        format = format.ToUpperInvariant();
        var twelveHours = format.EndsWith("TT", System.StringComparison.Ordinal);
        var separator = format.Length > 2 ? format.Substring(2) : "";
        UseClock(format, separator, twelveHours, twelveHours ? "AM" : "", twelveHours ? "PM" : "");
    }

    private static uint FirstCode(string text) => text.Length == 0 ? 0u : text[0];

    // The culture's short date, with day and month widened to two digits.
    private static string SystemDateFormat()
    {
        var picture = new StringBuilder();
        var previous = '\0';
        foreach (var letter in DateTimeFormatInfo.CurrentInfo.ShortDatePattern.ToUpperInvariant())
        {
            picture.Append(
                letter,
                letter is not ('D' or 'M') ? 1
                    : letter == previous ? 0
                    : 2
            );
            previous = letter;
        }

        return picture.ToString();
    }

    private static string PictureOf(Country country) =>
        country switch
        {
            Country.Ansi => "YY.MM.DD",
            Country.British or Country.French => "DD/MM/YY",
            Country.German => "DD.MM.YY",
            Country.Italian => "DD-MM-YY",
            Country.Japanese => "YY/MM/DD",
            Country.USA => "MM-DD-YY",
            _ => "MM/DD/YY",
        };

    private void UseClock(string format, string separator, bool twelveHours, string morning, string afternoon)
    {
        Write(Set.Timeformat, format);
        Write(Set.Timesep, FirstCode(separator));
        Write(Set.AmPm, twelveHours);
        Write(Set.Hours, twelveHours ? 12 : 24);
        Write(Set.AmExt, morning);
        Write(Set.PmExt, afternoon);
    }

    private void UseDateCountry(Country country)
    {
        var year = Read<bool>(Set.Century) ? "YYYY" : "YY";
        UseDateFormat(country == Country.System ? SystemDateFormat() : PictureOf(country).Replace("YY", year));
        Write(Set.DateCountry, country);
    }

    private void UseDateFormat(string format)
    {
        var picture = format.ToUpperInvariant();
        if (!(picture.Contains("DD") && picture.Contains("MM") && picture.Contains("YY")))
        {
            return;
        }

        Write(Set.DateFormat, picture);
        Write(Set.DateFormatNet, string.Concat(picture.Select(InDotNetPattern)));
        Write(Set.DateFormatEmpty, string.Concat(picture.Select(place => place is 'D' or 'M' or 'Y' ? ' ' : place)));
        Write(Set.Century, picture.Contains("YYYY"));

        // The first country that writes dates so; if there is none, the setting stays.
        for (var country = Country.American; country <= Country.USA; country++)
        {
            if (PictureOf(country) == picture.Replace("YYYY", "YY"))
            {
                Write(Set.DateCountry, country);
                return;
            }
        }
    }

    private static string InDotNetPattern(char place) =>
        place switch
        {
            'D' => "d",
            'Y' => "y",
            '/' => "'/'",
            _ => place.ToString(),
        };
}
