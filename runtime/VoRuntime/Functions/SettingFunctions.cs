using Setting = VoRuntime.Set;

namespace VoRuntime;

// The plain settings. Each has a function that reads it, and one that changes it and returns the previous value.
public static partial class VoFunctions
{
    /// <inheritdoc cref="Setting.Bell"/>
    public static bool SetBeep() => RuntimeState.GetValue<bool>(Setting.Bell);

    /// <summary>Changes <see cref="Setting.Bell"/>.</summary>
    public static bool SetBeep(bool lNewSetting) => RuntimeState.SetValue(Setting.Bell, lNewSetting);

    /// <inheritdoc cref="Setting.Compatible"/>
    public static bool SetCompatible() => RuntimeState.GetValue<bool>(Setting.Compatible);

    /// <summary>Changes <see cref="Setting.Compatible"/>.</summary>
    public static bool SetCompatible(bool lNewSetting) => RuntimeState.SetValue(Setting.Compatible, lNewSetting);

    /// <inheritdoc cref="Setting.Console"/>
    public static bool SetConsole() => RuntimeState.GetValue<bool>(Setting.Console);

    /// <summary>Changes <see cref="Setting.Console"/>.</summary>
    public static bool SetConsole(bool lNewSetting) => RuntimeState.SetValue(Setting.Console, lNewSetting);

    /// <inheritdoc cref="Setting.Alternate"/>
    public static bool SetAlternate() => RuntimeState.GetValue<bool>(Setting.Alternate);

    /// <summary>Changes <see cref="Setting.Alternate"/>.</summary>
    public static bool SetAlternate(bool lNewSetting) => RuntimeState.SetValue(Setting.Alternate, lNewSetting);

    /// <inheritdoc cref="Setting.Deleted"/>
    public static bool SetDeleted() => RuntimeState.GetValue<bool>(Setting.Deleted);

    /// <summary>Changes <see cref="Setting.Deleted"/>.</summary>
    public static bool SetDeleted(bool lNewSetting) => RuntimeState.SetValue(Setting.Deleted, lNewSetting);

    /// <inheritdoc cref="Setting.Dict"/>
    public static bool _SetDict() => RuntimeState.GetValue<bool>(Setting.Dict);

    /// <summary>Changes <see cref="Setting.Dict"/>.</summary>
    public static bool _SetDict(bool lNewSetting) => RuntimeState.SetValue(Setting.Dict, lNewSetting);

    /// <inheritdoc cref="Setting.DigitFixed"/>
    public static bool SetDigitFixed() => RuntimeState.GetValue<bool>(Setting.DigitFixed);

    /// <summary>Changes <see cref="Setting.DigitFixed"/>.</summary>
    public static bool SetDigitFixed(bool lNewSetting) => RuntimeState.SetValue(Setting.DigitFixed, lNewSetting);

    /// <inheritdoc cref="Setting.Exact"/>
    public static bool SetExact() => RuntimeState.GetValue<bool>(Setting.Exact);

    /// <summary>Changes <see cref="Setting.Exact"/>.</summary>
    public static bool SetExact(bool lNewSetting) => RuntimeState.SetValue(Setting.Exact, lNewSetting);

    /// <inheritdoc cref="Setting.Exclusive"/>
    public static bool SetExclusive() => RuntimeState.GetValue<bool>(Setting.Exclusive);

    /// <summary>Changes <see cref="Setting.Exclusive"/>.</summary>
    public static bool SetExclusive(bool lNewSetting) => RuntimeState.SetValue(Setting.Exclusive, lNewSetting);

    /// <inheritdoc cref="Setting.Fieldstore"/>
    public static bool SetFieldStore() => RuntimeState.GetValue<bool>(Setting.Fieldstore);

    /// <summary>Changes <see cref="Setting.Fieldstore"/>.</summary>
    public static bool SetFieldStore(bool lNewSetting) => RuntimeState.SetValue(Setting.Fieldstore, lNewSetting);

    /// <inheritdoc cref="Setting.Fixed"/>
    public static bool SetFixed() => RuntimeState.GetValue<bool>(Setting.Fixed);

    /// <summary>Changes <see cref="Setting.Fixed"/>.</summary>
    public static bool SetFixed(bool lNewSetting) => RuntimeState.SetValue(Setting.Fixed, lNewSetting);

    /// <inheritdoc cref="Setting.Safety"/>
    public static bool SetSafety() => RuntimeState.GetValue<bool>(Setting.Safety);

    /// <summary>Changes <see cref="Setting.Safety"/>.</summary>
    public static bool SetSafety(bool lNewSetting) => RuntimeState.SetValue(Setting.Safety, lNewSetting);

    /// <inheritdoc cref="Setting.Science"/>
    public static bool SetScience() => RuntimeState.GetValue<bool>(Setting.Science);

    /// <summary>Changes <see cref="Setting.Science"/>.</summary>
    public static bool SetScience(bool lNewSetting) => RuntimeState.SetValue(Setting.Science, lNewSetting);

    /// <inheritdoc cref="Setting.Seconds"/>
    public static bool SetSeconds() => RuntimeState.GetValue<bool>(Setting.Seconds);

    /// <summary>Changes <see cref="Setting.Seconds"/>.</summary>
    public static bool SetSeconds(bool tlNewSetting) => RuntimeState.SetValue(Setting.Seconds, tlNewSetting);

    /// <inheritdoc cref="Setting.Softseek"/>
    public static bool SetSoftSeek() => RuntimeState.GetValue<bool>(Setting.Softseek);

    /// <summary>Changes <see cref="Setting.Softseek"/>.</summary>
    public static bool SetSoftSeek(bool lNewSetting) => RuntimeState.SetValue(Setting.Softseek, lNewSetting);

    /// <inheritdoc cref="Setting.Space"/>
    public static bool SetSpace() => RuntimeState.GetValue<bool>(Setting.Space);

    /// <summary>Changes <see cref="Setting.Space"/>.</summary>
    public static bool SetSpace(bool lSet) => RuntimeState.SetValue(Setting.Space, lSet);

    /// <inheritdoc cref="Setting.Unique"/>
    public static bool SetUnique() => RuntimeState.GetValue<bool>(Setting.Unique);

    /// <summary>Changes <see cref="Setting.Unique"/>.</summary>
    public static bool SetUnique(bool lNewSetting) => RuntimeState.SetValue(Setting.Unique, lNewSetting);

    /// <inheritdoc cref="Setting.Yield"/>
    public static bool SetYield() => RuntimeState.GetValue<bool>(Setting.Yield);

    /// <summary>Changes <see cref="Setting.Yield"/>.</summary>
    public static bool SetYield(bool lSet) => RuntimeState.SetValue(Setting.Yield, lSet);

    /// <inheritdoc cref="Setting.Decimals"/>
    public static uint SetDecimal() => RuntimeState.GetValue<uint>(Setting.Decimals);

    /// <summary>Changes <see cref="Setting.Decimals"/>.</summary>
    public static uint SetDecimal(uint nNewSetting) => RuntimeState.SetValue(Setting.Decimals, nNewSetting);

    /// <inheritdoc cref="Setting.Digits"/>
    public static uint SetDigit() => RuntimeState.GetValue<uint>(Setting.Digits);

    /// <summary>Changes <see cref="Setting.Digits"/>.</summary>
    public static uint SetDigit(uint nNewSetting) => RuntimeState.SetValue(Setting.Digits, nNewSetting);

    /// <inheritdoc cref="Setting.Timesep"/>
    public static uint SetTimeSep() => RuntimeState.GetValue<uint>(Setting.Timesep);

    /// <summary>Changes <see cref="Setting.Timesep"/>.</summary>
    public static uint SetTimeSep(uint dwNewSetting) => RuntimeState.SetValue(Setting.Timesep, dwNewSetting);

    /// <inheritdoc cref="Setting.ErrorLevel"/>
    public static uint ErrorLevel() => RuntimeState.GetValue<uint>(Setting.ErrorLevel);

    /// <summary>Changes <see cref="Setting.ErrorLevel"/>.</summary>
    public static uint ErrorLevel(uint dwNewSetting) => RuntimeState.SetValue(Setting.ErrorLevel, dwNewSetting);

    /// <inheritdoc cref="Setting.Floatdelta"/>
    public static double SetFloatDelta() => RuntimeState.GetValue<double>(Setting.Floatdelta);

    /// <summary>Changes <see cref="Setting.Floatdelta"/>.</summary>
    public static double SetFloatDelta(double nNewSetting) => RuntimeState.SetValue(Setting.Floatdelta, nNewSetting);

    /// <inheritdoc cref="Setting.Refresh"/>
    public static double SetRefresh() => RuntimeState.GetValue<double>(Setting.Refresh);

    /// <summary>Changes <see cref="Setting.Refresh"/>.</summary>
    public static double SetRefresh(double nNewSetting) => RuntimeState.SetValue(Setting.Refresh, nNewSetting);

    /// <inheritdoc cref="Setting.AmExt"/>
    public static string SetAMExt() => RuntimeState.GetValue<string>(Setting.AmExt);

    /// <summary>Changes <see cref="Setting.AmExt"/>.</summary>
    public static string SetAMExt(string cAMExt) => RuntimeState.SetValue(Setting.AmExt, cAMExt);

    /// <inheritdoc cref="Setting.PmExt"/>
    public static string SetPMExt() => RuntimeState.GetValue<string>(Setting.PmExt);

    /// <summary>Changes <see cref="Setting.PmExt"/>.</summary>
    public static string SetPMExt(string cPMExt) => RuntimeState.SetValue(Setting.PmExt, cPMExt);

    /// <inheritdoc cref="Setting.Path"/>
    public static string SetPath() => RuntimeState.GetValue<string>(Setting.Path);

    /// <summary>Changes <see cref="Setting.Path"/>.</summary>
    public static string SetPath(string cPathList) => RuntimeState.SetValue(Setting.Path, cPathList);

    /// <inheritdoc cref="Setting.DefaultDir"/>
    public static string SetDefaultDir() => RuntimeState.GetValue<string>(Setting.DefaultDir);

    /// <summary>Changes <see cref="Setting.DefaultDir"/>.</summary>
    public static string SetDefaultDir(string cPathSpec) => RuntimeState.SetValue(Setting.DefaultDir, cPathSpec);

    /// <inheritdoc cref="Setting.AmExt"/>
    public static string GetAMExt() => RuntimeState.GetValue<string>(Setting.AmExt);

    /// <inheritdoc cref="Setting.PmExt"/>
    public static string GetPMExt() => RuntimeState.GetValue<string>(Setting.PmExt);

    /// <inheritdoc cref="Setting.AmPm"/>
    public static bool GetAmPm() => RuntimeState.GetValue<bool>(Setting.AmPm);

    /// <inheritdoc cref="Setting.Ansi"/>
    public static bool GetAnsi() => RuntimeState.GetValue<bool>(Setting.Ansi);

    /// <inheritdoc cref="Setting.Yield"/>
    public static bool GetYield() => RuntimeState.GetValue<bool>(Setting.Yield);

    /// <inheritdoc cref="Setting.Timesep"/>
    public static uint GetTimeSep() => RuntimeState.GetValue<uint>(Setting.Timesep);

    /// <inheritdoc cref="Setting.Path"/>
    public static string GetCurPath() => RuntimeState.GetValue<string>(Setting.Path);

    /// <inheritdoc cref="Setting.Default"/>
    public static string GetDefault() => RuntimeState.GetValue<string>(Setting.Default);

    /// <inheritdoc cref="Setting.DefaultDir"/>
    public static string GetDefaultDir() => RuntimeState.GetValue<string>(Setting.DefaultDir);

    /// <inheritdoc cref="Setting.DateFormat"/>
    public static string GetDateFormat() => RuntimeState.GetValue<string>(Setting.DateFormat);
}
