using System.ComponentModel;

namespace VoRuntime;

/// <summary>
/// Describes DOS error codes. Other systems give the same numbers other meanings, so they cannot be asked.
/// </summary>
internal static class DosErrors
{
    public static string Describe(uint code) =>
        RuntimeState.RunningOnWindows
            ? new Win32Exception((int)code).Message
            : code switch
            {
                0 => "The operation completed successfully",
                1 => "Incorrect function",
                2 => "The system cannot find the file specified",
                3 => "The system cannot find the path specified",
                4 => "The system cannot open the file",
                5 => "Access is denied",
                6 => "The handle is invalid",
                8 => "Not enough memory",
                15 => "The system cannot find the drive specified",
                19 => "The media is write protected",
                21 => "The device is not ready",
                32 => "The file is being used by another process",
                33 => "Another process has locked a portion of the file",
                80 => "The file exists",
                87 => "The parameter is incorrect",
                112 => "There is not enough space on the disk",
                145 => "The directory is not empty",
                158 => "The segment is already unlocked",
                183 => "Cannot create a file when that file already exists",
                206 => "The file name is too long",
                _ => FormattableString.Invariant($"Unknown error (0x{code:x})"),
            };
}
