using VoRuntime.RDD;

namespace VoRuntime.Data.Storage;

/// <summary>Makes the errors of tables and work areas.</summary>
internal static class DataErrors
{
    private const uint SharingViolation = 32;
    private const string CommandSubsystem = "DBCMD";

    /// <summary>An error whose description names the file and the cause.</summary>
    public static RddError InFile(Gencode gencode, Subcodes subcode, string path, string cause) =>
        Describe(new RddError(), gencode, subcode, path, cause);

    public static RddError FromSystem(Exception cause, Gencode gencode, Subcodes subcode, string path)
    {
        var error = Describe(new RddError(cause), gencode, subcode, path, cause.Message);
        error.OSCode = OsCodeOf(cause);
        RuntimeState.NetErr |= error.OSCode == SharingViolation;
        return error;
    }

    public static RddError NoTable(string function) =>
        new()
        {
            Gencode = (uint)Gencode.EG_NOTABLE,
            SubCode = (uint)Subcodes.EDB_NOTABLE,
            SubSystem = CommandSubsystem,
            Severity = (uint)Severity.ES_ERROR,
            FuncSym = function,
            Description = "The work area is not in use",
        };

    /// <summary>
    /// A wrong argument. Unlike an <see cref="RddError"/> it is thrown, not handed to the error block.
    /// </summary>
    public static Error Argument(Subcodes subcode, string description, string function = "") =>
        new()
        {
            Gencode = (uint)Gencode.EG_ARG,
            SubCode = (uint)subcode,
            SubSystem = CommandSubsystem,
            Severity = (uint)Severity.ES_ERROR,
            FuncSym = function,
            Description = description,
        };

    /// <summary>
    /// Whether an error means damaged, lost or unreadable data, which no function may keep quiet about.
    /// </summary>
    public static bool IsDamage(Error error) =>
        (Gencode)error.Gencode
            is Gencode.EG_CORRUPTION
                or Gencode.EG_READ
                or Gencode.EG_WRITE
                or Gencode.EG_LIMIT
                or Gencode.EG_LOCK_TIMEOUT
                or Gencode.EG_UNSUPPORTED
        || (Subcodes)error.SubCode is Subcodes.ERDD_KEY_EVAL or Subcodes.EDB_EXPRESSION;

    /// <summary>Whether a file could not be opened because another program is using it.</summary>
    public static bool IsInUse(Error error) => error is { Gencode: (uint)Gencode.EG_OPEN, OSCode: SharingViolation };

    private static RddError Describe(RddError error, Gencode gencode, Subcodes subcode, string path, string cause)
    {
        error.Gencode = (uint)gencode;
        error.SubCode = (uint)subcode;
        error.Severity = (uint)Severity.ES_ERROR;
        error.CanDefault = true;
        error.FileName = path;
        error.Description = gencode == Gencode.EG_CORRUPTION ? $"{path} is damaged: {cause}" : $"{path}: {cause}";
        return error;
    }

    // Programs expect the DOS codes. Unix reports a file in use as EWOULDBLOCK: 11 on Linux, 35 on macOS.
    private static uint OsCodeOf(Exception cause) =>
        cause switch
        {
            FileNotFoundException => 2,
            DirectoryNotFoundException => 3,
            UnauthorizedAccessException => 5,
            IOException { HResult: 11 or 35 } => SharingViolation,
            IOException => (uint)cause.HResult & 0xFFFF,
            _ => 0,
        };
}
