using System.Globalization;
using Setting = VoRuntime.Set;

namespace VoRuntime;

// The settings whose change moves others too. A function that changes one returns the previous value.
public static partial class VoFunctions
{
    /// <inheritdoc cref="Setting.Ansi"/>
    public static bool SetAnsi() => RuntimeState.Ansi;

    /// <summary>Changes <see cref="Setting.Ansi"/>.</summary>
    public static bool SetAnsi(bool lNewSetting)
    {
        RuntimeState.SetValue(Setting.CharSet, lNewSetting ? 0 : 1);
        return RuntimeState.SetValue(Setting.Ansi, lNewSetting);
    }

    /// <inheritdoc cref="Setting.AmPm"/>
    public static bool SetAmPm() => GetAmPm();

    /// <summary>Changes <see cref="Setting.AmPm"/>.</summary>
    public static bool SetAmPm(bool lNewSetting)
    {
        RuntimeState.SetValue(Setting.Hours, lNewSetting ? 12 : 24);
        return RuntimeState.SetValue(Setting.AmPm, lNewSetting);
    }

    /// <summary>The hours on the clock: 12 or 24.</summary>
    public static int SetHours() => RuntimeState.GetValue<int>(Setting.Hours);

    /// <summary>Selects the 12-hour or the 24-hour clock.</summary>
    public static int SetHours(int tnHours) =>
        tnHours is 12 or 24
            ? Change(SetHours(), () => SetAmPm(tnHours == 12))
            : throw Error.ArgumentError(nameof(SetHours), nameof(tnHours), "The clock has 12 or 24 hours.");

    /// <summary>
    /// Takes the time separator and clock from a picture such as <c>hh:mm:ss tt</c>, or from the culture if it is
    /// empty.
    /// </summary>
    public static void SetTimeFormat(string? timeformat) => RuntimeState.GetInstance().UseTimeFormat(timeformat);

    /// <inheritdoc cref="Setting.Century"/>
    public static bool SetCentury() => RuntimeState.Century;

    /// <summary>Widens the year of the date format to four digits, or narrows it to two.</summary>
    public static bool SetCentury(bool lNewSetting)
    {
        var previous = RuntimeState.Century;
        if (previous != lNewSetting)
        {
            SetDateFormat(RuntimeState.DateFormat.Replace("YYYY", "YY").Replace("YY", lNewSetting ? "YYYY" : "YY"));
        }

        return previous;
    }

    /// <summary>Changes the date format; one that lacks DD, MM or YY is ignored.</summary>
    public static string SetDateFormat(string cNewSetting) =>
        Change(RuntimeState.DateFormat, () => RuntimeState.DateFormat = cNewSetting);

    /// <inheritdoc cref="Setting.DateCountry"/>
    public static uint SetDateCountry() => RuntimeState.DateCountry;

    /// <summary>Selects the date format of a country, such as <see cref="GERMAN"/>.</summary>
    public static uint SetDateCountry(uint dwNewSetting) =>
        Change(RuntimeState.DateCountry, () => RuntimeState.DateCountry = dwNewSetting);

    /// <inheritdoc cref="Setting.Epoch"/>
    public static uint SetEpoch() => RuntimeState.Epoch;

    /// <summary>Changes <see cref="Setting.Epoch"/>.</summary>
    public static uint SetEpoch(uint nNewSetting) =>
        Change(RuntimeState.Epoch, () => RuntimeState.GetInstance().UseEpoch(nNewSetting));

    /// <inheritdoc cref="Setting.DecimalSep"/>
    public static uint SetDecimalSep() => RuntimeState.DecimalSep;

    /// <summary>Changes the decimal separator, for the current culture of the thread as well.</summary>
    public static uint SetDecimalSep(uint nNewSetting)
    {
        EditableNumberFormat().NumberDecimalSeparator = ((char)nNewSetting).ToString();
        return RuntimeState.SetValue(Setting.DecimalSep, nNewSetting);
    }

    /// <inheritdoc cref="Setting.ThousandSep"/>
    public static uint SetThousandSep() => RuntimeState.ThousandSep;

    /// <summary>Changes the thousands separator, for the current culture of the thread as well.</summary>
    public static uint SetThousandSep(uint nNewSetting)
    {
        EditableNumberFormat().NumberGroupSeparator = ((char)nNewSetting).ToString();
        return RuntimeState.SetValue(Setting.ThousandSep, nNewSetting);
    }

    /// <inheritdoc cref="Setting.Default"/>
    public static string SetDefault() => GetDefault();

    /// <summary>Changes <see cref="Setting.Default"/>. The VO and Vulcan dialects end it with a separator.</summary>
    public static string SetDefault(string? cPathSpec)
    {
        if (RuntimeState.IsFoxPro && !string.IsNullOrEmpty(cPathSpec))
        {
            cPathSpec = EnterFolder(cPathSpec!);
        }

        var needsSeparator =
            RuntimeState.Dialect is XSharpDialect.VO or XSharpDialect.Vulcan
            && Right(cPathSpec, 1) is not (null or "" or ":" or "\\" or "/");
        return RuntimeState.SetValue(
            Setting.Default,
            needsSeparator ? cPathSpec + Path.DirectorySeparatorChar : cPathSpec ?? ""
        );
    }

    /// <summary>The name of the collation: WINDOWS, CLIPPER, UNICODE, ORDINAL or XPP.</summary>
    public static string SetCollation() => RuntimeState.CollationMode.ToString().ToUpperInvariant();

    /// <summary>Selects a collation by name.</summary>
    public static string SetCollation(string symNewSetting) =>
        Change(SetCollation(), () => RuntimeState.CollationMode = ModeNamed(symNewSetting, nameof(SetCollation)));

    /// <summary>Where the date, time and number conventions come from: CLIPPER or WINDOWS.</summary>
    public static string SetInternational() => RuntimeState.International.ToString().ToUpperInvariant();

    /// <summary>Resets the date, time and number conventions to Clipper's or to those of the current culture.</summary>
    public static string SetInternational(string symNewSetting)
    {
        var state = RuntimeState.GetInstance();
        var isClipper =
            ModeNamed(symNewSetting, nameof(SetInternational)) is CollationMode.Clipper or CollationMode.Xpp;
        return Change(SetInternational(), isClipper ? state.UseClipperConventions : state.UseSystemConventions);
    }

    /// <summary>The value of a setting, given by number or by the start of its name.</summary>
    public static Usual Set(Usual nDefine) => new(RuntimeState.GetValue<object?>(SettingNamed(nDefine)));

    /// <summary>
    /// Changes a setting. A logical one also takes "ON" and "OFF"; a value that does not suit is ignored.
    /// </summary>
    public static Usual Set(Usual nDefine, Usual newValue)
    {
        var setting = SettingNamed(nDefine);
        var text = newValue.IsString ? (string)newValue : null;
        var name = newValue.IsSymbol ? newValue.ToString() : text;
        return setting switch
        {
            Setting.DateFormat when text is not null => (Usual)SetDateFormat(text),
            Setting.Default when text is not null => (Usual)SetDefault(text),
            Setting.Ansi when newValue.IsLogic => (Usual)SetAnsi((bool)newValue),
            Setting.CharSet when newValue.IsNumeric => (Usual)SetAnsi((double)newValue == 0),
            Setting.Century when text is not null || newValue.IsLogic => (Usual)SetCentury(IsOn(newValue)),
            Setting.Compatible when Upper(text) == "DB4" => (Usual)SetCompatible(true),
            Setting.DateCountry when newValue.IsNumeric => (Usual)SetDateCountry((uint)newValue),
            Setting.Epoch when newValue.IsNumeric => (Usual)SetEpoch((uint)newValue),
            Setting.DecimalSep when SLen(text) > 0 || newValue.IsNumeric => (Usual)SetDecimalSep(
                text?[0] ?? (uint)newValue
            ),
            Setting.ThousandSep when SLen(text) > 0 || newValue.IsNumeric => (Usual)SetThousandSep(
                text?[0] ?? (uint)newValue
            ),
            Setting.Collation when name is not null => (Usual)SetCollation(name),
            Setting.NatDLL when name is not null => (Usual)SetNatDLL(name),
            Setting.International when name is not null => (Usual)SetInternational(name),
            Setting.Hours => Change(newValue, () => SetHours((int)newValue)),
            Setting.Device when text is not null => Store(setting, Terminal.SelectDevice(text)),
            _ => Store(setting, newValue),
        };
    }

    // FoxPro's default folder is also the current one. A single letter names a drive.
    private static string EnterFolder(string path)
    {
        var folder = path.Length == 1 && char.IsLetter(path[0]) && RuntimeState.RunningOnWindows ? path + ":" : path;
        Environment.CurrentDirectory = Directory.Exists(folder)
            ? folder
            : throw Error.ArgumentError(nameof(SetDefault), "cPathSpec", $"There is no folder '{path}'.");
        var entered = Environment.CurrentDirectory;
        return RuntimeState.RunningOnWindows ? entered.ToUpperInvariant() : entered;
    }

    private static T Change<T>(T previous, Action change)
    {
        change();
        return previous;
    }

    private static bool IsOn(Usual value) => value.IsString ? Upper((string)value) == "ON" : (bool)value;

    // A setting keeps the type of its value.
    private static Usual Store(Setting setting, Usual value)
    {
        var previous = RuntimeState.GetValue<object?>(setting);
        if (previous is int or uint or ushort or double && value.IsString)
        {
            value = Val(value);
        }

        object? converted = previous switch
        {
            bool when value.IsString || value.IsLogic || value.IsNumeric => IsOn(value),
            string when value.IsString || value.IsSymbol => value.ToString(),
            Enum when value.IsInteger => Enum.ToObject(previous.GetType(), (int)value),
            int when value.IsNumeric => (int)value,
            uint when value.IsNumeric => (uint)value,
            ushort when value.IsNumeric => (ushort)value,
            double when value.IsNumeric => (double)value,
            not null when previous.GetType().IsInstanceOfType(Usual.ToObject(value)) => Usual.ToObject(value),
            _ => previous,
        };
        RuntimeState.SetValue(setting, converted);
        return new Usual(previous);
    }

    internal static Setting SettingNamed(Usual nDefine)
    {
        if (nDefine.IsNumeric)
        {
            return (Setting)(int)nDefine;
        }

        if (Usual.ToObject(nDefine) is Setting given)
        {
            return given;
        }

        var name = Arguments.String(nDefine, 1, nameof(nDefine), nameof(Set));
        return
            Enum.TryParse(name, true, out Setting setting)
            || Enum.TryParse(
                Enum.GetNames(typeof(Setting))
                    .FirstOrDefault(known => known.StartsWith(name, StringComparison.OrdinalIgnoreCase)),
                out setting
            )
            ? setting
            : throw Error.ArgumentError(nameof(Set), nameof(nDefine), $"There is no setting '{name}'.");
    }

    private static CollationMode ModeNamed(string symNewSetting, string function) =>
        symNewSetting.All(char.IsLetter) && Enum.TryParse(symNewSetting, true, out CollationMode mode)
            ? mode
            : throw Error.ArgumentError(function, nameof(symNewSetting), $"There is no mode '{symNewSetting}'.");

    private static NumberFormatInfo EditableNumberFormat() =>
        (CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.CurrentCulture.Clone()).NumberFormat;
}
