namespace VoRuntime.Fox;

// Open files, whose handles are numbers in FoxPro. -1 means failure.
public static partial class FoxFunctions
{
    /// <summary>Creates a file: 1 makes it read-only, 2 hidden and 4 a system file.</summary>
    public static long FCreate(string cFileName, int nFileAttribute = 0) =>
        DataFunctions.FCreate(cFileName, (uint)nFileAttribute).ToInt64();

    /// <summary>Opens a file to read (0), write (1) or do both (2). Adding 10 changes nothing.</summary>
    public static long FOpen(string cFileName, int nAttribute = 0) =>
        DataFunctions.FOpen(Existing(cFileName), (uint)(nAttribute % 10)).ToInt64();

    /// <summary>Closes a file.</summary>
    public static bool FClose(long nFileHandle) => DataFunctions.FClose(new IntPtr(nFileHandle));

    /// <summary>Whether the position is at the end.</summary>
    public static bool FEof(long nFileHandle) => DataFunctions.FEof(new IntPtr(nFileHandle));

    /// <summary>Writes what is buffered.</summary>
    public static bool FFlush(long nFileHandle) => DataFunctions.FFlush(new IntPtr(nFileHandle));

    /// <summary>Sets the size, and returns it.</summary>
    public static long FChSize(long nFileHandle, long nNewSize) =>
        DataFunctions.FChSize(new IntPtr(nFileHandle), nNewSize) ? nNewSize : -1;

    /// <summary>Reads a line.</summary>
    public static string FGetS(long nFileHandle, int nBytes = 254) =>
        DataFunctions.FGetS(new IntPtr(nFileHandle), (uint)nBytes);

    /// <summary>Reads bytes as characters.</summary>
    public static string FRead(long nFileHandle, int nBytes)
    {
        var buffer = new byte[Math.Max(0, nBytes)];
        int count = (int)DataFunctions.FRead3(new IntPtr(nFileHandle), buffer, (uint)buffer.Length);
        return RuntimeState.WinEncoding.GetString(buffer, 0, Math.Max(0, count));
    }

    /// <summary>Writes a text, or that many of its characters, and counts the bytes.</summary>
    public static int FWrite(long nFileHandle, string cExpression, int nCharactersWritten = 0)
    {
        byte[] bytes = RuntimeState.WinEncoding.GetBytes(First(cExpression, nCharactersWritten));
        return (int)DataFunctions.FWrite3(new IntPtr(nFileHandle), bytes, (uint)bytes.Length);
    }

    /// <summary>As FWrite, with a line end.</summary>
    public static int FPutS(long nFileHandle, string cExpression, int nBytesWritten = 0) =>
        FWrite(nFileHandle, First(cExpression, nBytesWritten) + "\r\n");

    /// <summary>Moves from the start (0), the position (1) or the end (2), and returns the new position.</summary>
    public static int FSeek(long nFileHandle, int nBytesMoved, int nRelativePosition = 0) =>
        DataFunctions.FSeek3(new IntPtr(nFileHandle), nBytesMoved, (uint)nRelativePosition);

    private static string First(string? text, int count) =>
        (count > 0 ? VoFunctions.Left(text, (uint)count) : text) ?? "";
}
