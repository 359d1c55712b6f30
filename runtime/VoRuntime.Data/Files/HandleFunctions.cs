namespace VoRuntime.Data;

// Opening, positioning, locking and closing files. A failure sets FError; an unknown handle fails without a code.
public static partial class DataFunctions
{
    /// <summary>The DOS error code of the last file operation; 0 if it worked.</summary>
    public static uint FError() => RuntimeState.FileError;

    /// <summary>Changes the error code, and returns the previous one.</summary>
    public static uint FError(uint nErrorCode)
    {
        var previous = FError();
        RuntimeState.FileError = nErrorCode;
        return previous;
    }

    /// <summary>The exception behind <see cref="FError()"/>.</summary>
    public static Exception? FException() => RuntimeState.FileException;

    /// <summary>Reports an exception as the outcome of a file operation.</summary>
    public static void FSetErrorState(Exception e) => FileErrors.Record(e);

    /// <summary>Forgets the last failure.</summary>
    public static void FClearErrorState() => FileErrors.Clear();

    /// <summary>Opens a file for shared reading. Gives <see cref="F_ERROR"/> on failure.</summary>
    public static IntPtr FOpen(string? cFileName) => FOpen2(cFileName, FO_READ);

    /// <inheritdoc cref="FOpen2"/>
    public static IntPtr FOpen(string? cFileName, uint kMode) => FOpen2(cFileName, kMode);

    /// <summary>
    /// Opens a file in a mode made of <c>FO_</c> constants. As in X#, <c>SetDefault</c> and <c>SetPath</c> do not
    /// apply.
    /// </summary>
    public static IntPtr FOpen2(string? cFileName, uint kMode) =>
        FileErrors.Attempt(F_ERROR, () => OpenFile.Open(FileErrors.Required(cFileName), kMode, FC_NORMAL));

    /// <summary>Creates or empties a file, and opens it exclusively. Gives <see cref="F_ERROR"/> on failure.</summary>
    public static IntPtr FCreate(string? cFileName) => FCreate2(cFileName, FC_NORMAL);

    /// <inheritdoc cref="FCreate2"/>
    public static IntPtr FCreate(string? cFileName, uint kAttributes) => FCreate2(cFileName, kAttributes);

    /// <summary>Creates or empties a file, which gets its <c>FC_</c> attributes when it is closed.</summary>
    public static IntPtr FCreate2(string? cFileName, uint dwAttributes) =>
        FileErrors.Attempt(F_ERROR, () => OpenFile.Open(FileErrors.Required(cFileName), FO_CREATE, dwAttributes));

    /// <summary>Closes a file.</summary>
    public static bool FClose(IntPtr ptrHandle) =>
        OpenFile.Remove(ptrHandle) is { } file && FileErrors.Attempt(file.Close);

    /// <summary>Writes the buffer of a file through to the disk.</summary>
    public static bool FCommit(IntPtr ptrHandle) => FFlush(ptrHandle, true);

    /// <summary>Hands the buffer of a file to the operating system.</summary>
    public static bool FFlush(IntPtr ptrHandle) => FFlush(ptrHandle, false);

    /// <summary>Hands the buffer of a file to the operating system, and optionally on to the disk.</summary>
    public static bool FFlush(IntPtr ptrHandle, bool lCommit) => ActOn(ptrHandle, file => file.Stream.Flush(lCommit));

    /// <summary>Cuts or extends a file to a size.</summary>
    public static bool FChSize(IntPtr ptrHandle, long dwOffset) =>
        ActOn(ptrHandle, file => file.Stream.SetLength(dwOffset));

    /// <summary>Whether the position is exactly at the end of a file.</summary>
    public static bool FEof(IntPtr ptrHandle) =>
        FGetStream(ptrHandle) is not { } stream || stream.Position == stream.Length;

    /// <summary>The size of an open file; -1 for an unknown handle.</summary>
    public static long FSize(IntPtr pFile) => FGetStream(pFile)?.Length ?? -1;

    /// <summary>Moves the position, by default from the start, and returns the new one; -1 on failure.</summary>
    public static int FSeek(Usual ptrHandle = default, Usual nOffset = default, Usual kOrigin = default) =>
        FSeek3((IntPtr)ptrHandle, (int)nOffset, (uint)kOrigin);

    /// <summary>Moves the position from an <c>FS_</c> origin, and returns the new one; -1 on failure.</summary>
    public static int FSeek3(IntPtr ptrHandle, int liOffset, uint dwOrigin) =>
        (int)FSeek64(ptrHandle, liOffset, dwOrigin);

    /// <inheritdoc cref="FSeek3"/>
    public static long FSeek64(IntPtr ptrHandle, long liOffset, uint dwOrigin) =>
        WithFile(ptrHandle, -1, file => file.Stream.Seek(liOffset, (SeekOrigin)dwOrigin));

    /// <summary>Moves to the start of a file.</summary>
    public static bool FRewind(IntPtr ptrHandle) => FSeek64(ptrHandle, 0, FS_SET) == 0;

    /// <summary>The position in a file.</summary>
    public static uint FTell(IntPtr ptrHandle) => (uint)FTell64(ptrHandle);

    /// <inheritdoc cref="FTell"/>
    public static long FTell64(IntPtr pFile) => WithFile(pFile, -1, file => file.Stream.Position);

    /// <summary>Locks a range of bytes against other handles and processes.</summary>
    public static bool FFLock(IntPtr ptrHandle, long offset, uint length) => FFLock64(ptrHandle, offset, length);

    /// <inheritdoc cref="FFLock"/>
    public static bool FFLock64(IntPtr ptrHandle, long offset, long length) =>
        ActOn(ptrHandle, file => file.Lock(offset, length));

    /// <summary>Unlocks a range that this handle locked.</summary>
    public static bool FFUnLock(IntPtr ptrHandle, uint offset, uint length) => FFUnLock64(ptrHandle, offset, length);

    /// <inheritdoc cref="FFUnLock"/>
    public static bool FFUnLock64(IntPtr ptrHandle, long offset, long length) =>
        ActOn(ptrHandle, file => file.Unlock(offset, length));

    /// <summary>The stream behind a handle; null for an unknown one.</summary>
    public static FileStream? FGetStream(IntPtr pFile) => OpenFile.Find(pFile)?.Stream;

    /// <summary>The full name of an open file; empty for an unknown handle.</summary>
    public static string FGetFileName(IntPtr pFile) => FGetStream(pFile)?.Name ?? "";

    private static T WithFile<T>(IntPtr handle, T ifFailed, Func<OpenFile, T> operation) =>
        OpenFile.Find(handle) is { } file ? FileErrors.Attempt(ifFailed, () => operation(file)) : ifFailed;

    private static bool ActOn(IntPtr handle, Action<OpenFile> operation) =>
        OpenFile.Find(handle) is { } file && FileErrors.Attempt(() => operation(file));
}
