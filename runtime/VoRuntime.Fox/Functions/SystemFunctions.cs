using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using Setting = VoRuntime.Set;

namespace VoRuntime.Fox;

// Settings, the system and the call stack.
public static partial class FoxFunctions
{
    /// <summary>
    /// Reads a setting by name or number, or changes it and returns the old value. After a name, the number of one of
    /// FoxPro's further answers changes nothing.
    /// </summary>
    public static Usual Set(Usual cSETCommand, Usual newValue)
    {
        string name = cSETCommand.IsString ? ((string)cSETCommand).Trim().ToUpperInvariant() : "";
        if (name == "BELL" && newValue.IsNumeric)
        {
            return "";
        }
        Usual old = VoFunctions.Set(cSETCommand);
        if (!newValue.IsNil && !(cSETCommand.IsString && newValue.IsNumeric && old.IsLogic))
        {
            old = VoFunctions.Set(cSETCommand, newValue);
        }
        return VoFunctions.SettingNamed(cSETCommand) switch
        {
            Setting.Point or Setting.Separator => (Usual)((char)(int)old).ToString(),
            Setting.Default when name == "DEFAULT" && JustDrive(old) is { Length: > 0 } drive => (Usual)drive,
            _ => old,
        };
    }

    /// <summary>Reads a setting by name or number.</summary>
    public static Usual Set(Usual cSETCommand) => Set(cSETCommand, Usual.Nil);

    /// <summary>The few SYS() questions that X# answers; any other throws, as it does there.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Usual Sys(Usual nSetting = default, Usual uNewValue = default, Usual uContextParam3 = default) =>
        (nSetting.IsNumeric ? (int)nSetting : -1) switch
        {
            0 => (Usual)Id(),
            1 => (Usual)VoFunctions.NTrim((DateTime.Today - DateTime.MinValue).Days + JulianDayOfYearOne),
            3 => (Usual)UniqueName(),
            5 => (Usual)JustDrive(Environment.CurrentDirectory),
            16 => (Usual)$"PROCEDURE {VoFunctions.ProcName(1)} {VoFunctions.ProcFile(1)}",
            987 => (Usual)false,
            2003 => (Usual)Environment.CurrentDirectory.Substring(JustDrive(Environment.CurrentDirectory).Length),
            2015 => (Usual)("_" + UniqueName()),
            2023 => (Usual)Path.GetTempPath().TrimEnd(Separators),
            3050 => (Usual)Environment.WorkingSet.ToString(CultureInfo.InvariantCulture),
            _ => throw new NotImplementedException($"X# does not have SYS({nSetting})."),
        };

    /// <summary>The names of the machine and the user.</summary>
    public static string Id() => $"{Environment.MachineName} # {Environment.UserName}";

    /// <summary>
    /// The version of X# that the runtime follows: 2 its edition, 3 its language, 4 its number as text, 5 as a number.
    /// </summary>
    public static Usual Version(int nType) =>
        nType switch
        {
            0 => (Usual)VoFunctions.Version(),
            2 => (Usual)2,
            3 => (Usual)"00",
            4 => (Usual)"3.0.1.0",
            5 => (Usual)300,
            _ => (Usual)$"{VoFunctions.Version()} for {OS(1)}",
        };

    /// <summary>
    /// The operating system: 3, 4 and 5 the parts of its version, 6 its platform, 7 its service pack.
    /// </summary>
    public static string OS(int nType)
    {
        OperatingSystem system = Environment.OSVersion;
        return nType switch
        {
            2 => "DBCS",
            3 => VoFunctions.NTrim(system.Version.Major),
            4 => VoFunctions.NTrim(system.Version.Minor),
            5 => VoFunctions.NTrim(system.Version.Build),
            6 => VoFunctions.NTrim((int)system.Platform),
            7 => system.ServicePack,
            8 or 9 or 10 => "0",
            11 => "1",
            _ => system.VersionString,
        };
    }

    /// <summary>
    /// The name of the running routine; from 2 on that of a caller, and with -1 the depth of the stack.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Usual Program(Usual nLevel = default, Usual lShowSignature = default) =>
        (int)nLevel == -1
            ? (Usual)(new StackTrace(false).FrameCount - 1)
            : (Usual)VoFunctions.ProcName(Math.Max(1, (int)nLevel), (bool)lShowSignature);

    /// <summary>The running line of the C# source; 0 without debug information.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int LineNo(Usual nPos = default) => new StackFrame(1, true).GetFileLineNumber();

    /// <summary>ASSERT: under SET ASSERTS ON, reports a condition that does not hold.</summary>
    public static void __FoxAssert(bool lExpression, string cExpression, Usual uMessage = default)
    {
        if (!lExpression && RuntimeState.GetValue<bool>(Setting.Asserts))
        {
            Console.WriteLine($"The assertion {cExpression} does not hold. {(uMessage.IsString ? uMessage : "")}");
        }
    }

    /// <summary>Runs the statements in a text, with arguments for its LPARAMETERS, and gives what it returns.</summary>
    public static Usual ExecScript(Usual cExpression = default, params Usual[] args) =>
        new Script(cExpression).Run(args);

    private const int JulianDayOfYearOne = 1721426;

    private static string UniqueName() => Guid.NewGuid().ToString("N").Substring(0, 8);
}
