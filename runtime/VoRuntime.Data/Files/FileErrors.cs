namespace VoRuntime.Data;

/// <summary>Turns the failure of a file operation into the DOS code that <c>FError</c> reports.</summary>
internal static class FileErrors
{
    public const int SharingViolation = 32;
    public const int LockViolation = 33;
    public const int AlreadyExists = 183;

    private const int WindowsFacility = unchecked((int)0x80070000);

    public static void Clear()
    {
        RuntimeState.FileError = 0;
        RuntimeState.FileException = null;
        RuntimeState.NetErr = false;
    }

    public static void Record(Exception cause)
    {
        var code = CodeOf(cause);
        RuntimeState.FileError = code;
        RuntimeState.FileException = new Error(cause) { OSCode = code };
        RuntimeState.NetErr = code == SharingViolation;
    }

    public static IOException Create(int code, string path) =>
        new($"{VoFunctions.DosErrString((uint)code)}: {path}", WindowsFacility | code);

    /// <summary>
    /// Runs an operation with a clean error state, and gives <paramref name="ifFailed"/> if it fails.
    /// </summary>
    public static T Attempt<T>(T ifFailed, Func<T> operation)
    {
        Clear();
        try
        {
            return operation();
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            Record(e);
            return ifFailed;
        }
    }

    public static bool Attempt(Action operation) => Attempt(false, () =>
        {
            operation();
            return true;
        });

    /// <summary>The native spelling of a name that must not be empty.</summary>
    public static string Required(string? name) =>
        name is null or ""
            ? throw new IOException("The name is empty.", WindowsFacility | DataFunctions.FERROR_PARAM)
            : FileNames.Native(name);

    // Outside Windows, an IOException carries the plain errno.
    private static uint CodeOf(Exception cause) =>
        cause switch
        {
            IOException { HResult: 11 or 35 } => SharingViolation,
            IOException { HResult: 17 } => 80,
            IOException { HResult: 22 } => 87,
            IOException { HResult: 28 } => 112,
            IOException { HResult: 39 or 66 } => 145,
            NotSupportedException => 5,
            _ => (uint)cause.HResult & 0xFFFF,
        };
}
