using System.Globalization;

namespace VoRuntime;

// The settings that VO applications keep in the Windows registry. Those of the user hide those of the machine.
public static partial class VoFunctions
{
    private const string UserSettings = @"HKEY_CURRENT_USER\";
    private const string MachineSettings = @"HKEY_LOCAL_MACHINE\";

    /// <summary>A stored number; 0 if there is none.</summary>
    public static uint QueryRTRegInt(string? cSubKey, string cKey) =>
        Convert.ToUInt32(ReadApplicationSetting(cSubKey, cKey), CultureInfo.InvariantCulture);

    /// <summary>A stored string; empty if there is none.</summary>
    public static string QueryRTRegString(string? cSubKey, string cKey) =>
        Convert.ToString(ReadApplicationSetting(cSubKey, cKey), CultureInfo.InvariantCulture) ?? "";

    /// <summary>Stores a number, and tells whether that worked.</summary>
    public static bool SetRTRegInt(string? cSubKey, string cKey, uint dwKeyValue) =>
        WriteApplicationSetting(cSubKey, cKey, dwKeyValue);

    /// <summary>Stores a string, and tells whether that worked.</summary>
    public static bool SetRTRegString(string? cSubKey, string cKey, string cValue) =>
        WriteApplicationSetting(cSubKey, cKey, cValue);

    /// <summary>Removes a key with all that it holds, and tells whether it was there.</summary>
    public static bool DeleteRTRegKey(string cSubKey) =>
        !string.IsNullOrEmpty(cSubKey)
        && (
            WindowsRegistry.Delete("CurrentUser", ApplicationKey(cSubKey))
            | WindowsRegistry.Delete("LocalMachine", ApplicationKey(cSubKey))
        );

    /// <summary>The MIME type that Windows knows for the extension of a file; empty if there is none.</summary>
    public static string GetMimeType(string sFileName) =>
        WindowsRegistry.Read(@"HKEY_CLASSES_ROOT\" + Path.GetExtension(sFileName), "Content Type") as string ?? "";

    private static string ApplicationKey(string? subKey) =>
        $@"Software\ComputerAssociates\CA-Visual Objects Applications\{subKey}".TrimEnd('\\');

    private static object? ReadApplicationSetting(string? subKey, string name) =>
        WindowsRegistry.Read(UserSettings + ApplicationKey(subKey), name)
        ?? WindowsRegistry.Read(MachineSettings + ApplicationKey(subKey), name);

    private static bool WriteApplicationSetting(string? subKey, string name, object value)
    {
        var key = ApplicationKey(subKey);
        if (WindowsRegistry.Read(MachineSettings + key, name) is not null)
        {
            WindowsRegistry.Write(MachineSettings + key, name, value);
        }

        WindowsRegistry.Write(UserSettings + key, name, value);
        return WindowsRegistry.Read(UserSettings + key, name) is not null;
    }
}
