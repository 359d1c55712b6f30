using System.Runtime.InteropServices;
using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

// Reading and writing open files. Strings are ANSI bytes; the Text forms are OEM after SetAnsi(FALSE).
public static partial class DataFunctions
{
    private const uint DefaultLineLength = 256;

    /// <summary>Reads a string. If the file ends first, <see cref="FError()"/> becomes 257.</summary>
    public static string FReadStr(IntPtr ptrHandle, uint dwBytes)
    {
        var bytes = ReadBytes(ptrHandle, dwBytes, RuntimeState.Ansi);
        if (bytes.Length < dwBytes && FError() == 0 && FGetStream(ptrHandle) is not null)
        {
            RuntimeState.FileError = FERROR_EOF;
        }

        return Bytes2String(bytes, bytes.Length);
    }

    /// <summary>Replaces a variable with the bytes read, and returns their number.</summary>
    public static uint FRead(IntPtr ptrHandle, ref string cBufferVar, uint dwBytes) =>
        ReadString(ptrHandle, out cBufferVar, dwBytes, true);

    /// <inheritdoc cref="FReadText"/>
    public static uint FRead(IntPtr ptrHandle, ref Usual cBufferVar, uint dwBytes)
    {
        var count = ReadString(ptrHandle, out var text, dwBytes, RuntimeState.Ansi);
        cBufferVar = text;
        return count;
    }

    /// <summary>Replaces a variable with the text read, and returns the number of bytes.</summary>
    public static uint FReadText(IntPtr ptrHandle, ref string cBufferVar, uint dwBytes) =>
        ReadString(ptrHandle, out cBufferVar, dwBytes, RuntimeState.Ansi);

    /// <summary>Reads into a buffer, and returns the number of bytes.</summary>
    public static uint FRead(IntPtr ptrHandle, IntPtr ptrBufferVar, uint dwBytes) =>
        FRead4(ptrHandle, ptrBufferVar, dwBytes, true);

    /// <inheritdoc cref="FRead(IntPtr, IntPtr, uint)"/>
    public static uint FRead3(IntPtr ptrHandle, IntPtr ptrBufferVar, uint dwBytes) =>
        FRead4(ptrHandle, ptrBufferVar, dwBytes, true);

    /// <inheritdoc cref="FRead(IntPtr, IntPtr, uint)"/>
    public static uint FRead3(IntPtr ptrHandle, byte[] ptrBufferVar, uint dwBytes) =>
        FRead4(ptrHandle, ptrBufferVar, dwBytes, true);

    /// <summary>Reads text into a buffer, and returns the number of bytes.</summary>
    public static uint FReadText3(IntPtr ptrHandle, IntPtr pData, uint dwBytes) =>
        FRead4(ptrHandle, pData, dwBytes, RuntimeState.Ansi);

    /// <inheritdoc cref="FReadText3(IntPtr, IntPtr, uint)"/>
    public static uint FReadText3(IntPtr ptrHandle, byte[] ptrBufferVar, uint dwBytes) =>
        FRead4(ptrHandle, ptrBufferVar, dwBytes, RuntimeState.Ansi);

    /// <summary>Reads into a buffer, recoding from OEM unless <paramref name="lAnsi"/> is set.</summary>
    public static uint FRead4(IntPtr ptrHandle, IntPtr ptrBufferVar, uint dwBytes, bool lAnsi)
    {
        var bytes = ReadBytes(ptrHandle, dwBytes, lAnsi);
        Marshal.Copy(bytes, 0, ptrBufferVar, bytes.Length);
        return (uint)bytes.Length;
    }

    /// <inheritdoc cref="FRead4(IntPtr, IntPtr, uint, bool)"/>
    public static uint FRead4(IntPtr ptrHandle, byte[] ptrBufferVar, uint dwBytes, bool lAnsi)
    {
        var bytes = ReadBytes(ptrHandle, dwBytes, lAnsi);
        bytes.CopyTo(ptrBufferVar, 0);
        return (uint)bytes.Length;
    }

    /// <summary>
    /// Reads up to the next CR LF, or <paramref name="nMax"/> bytes (256 for 0). At the end, <see cref="FError()"/>
    /// becomes 257.
    /// </summary>
    public static string FReadLine(IntPtr ptrHandle, uint nMax) => WithFile(ptrHandle, "", file =>
        {
            var bytes = file.Read((int)nMax > 0 ? nMax : DefaultLineLength);
            RuntimeState.FileError = bytes.Length == 0 ? FERROR_EOF : 0u;
            for (var end = 0; end + 1 < bytes.Length; end++)
            {
                if (bytes[end] == '\r' && bytes[end + 1] == '\n')
                {
                    file.Stream.Position -= bytes.Length - end - 2;
                    return Bytes2String(bytes, end);
                }
            }

            return Bytes2String(bytes, bytes.Length);
        });

    /// <inheritdoc cref="FReadLine(IntPtr, uint)"/>
    public static string FReadLine(Usual ptrHandle = default, Usual nMax = default) =>
        FReadLine2((IntPtr)ptrHandle, (uint)nMax);

    /// <inheritdoc cref="FReadLine(IntPtr, uint)"/>
    public static string FReadLine2(IntPtr ptrHandle, uint dwMax) => FReadLine(ptrHandle, dwMax);

    /// <inheritdoc cref="FReadLine(IntPtr, uint)"/>
    public static string FGetS(IntPtr ptrHandle) => FReadLine(ptrHandle, DefaultLineLength);

    /// <inheritdoc cref="FReadLine(IntPtr, uint)"/>
    public static string FGetS(IntPtr ptrHandle, uint nMax) => FReadLine(ptrHandle, nMax);

    /// <inheritdoc cref="FReadLine(IntPtr, uint)"/>
    public static string FGetS2(IntPtr ptrHandle, uint dwMax) => FReadLine(ptrHandle, dwMax);

    /// <summary>Writes a string, and returns the number of bytes written.</summary>
    public static uint FWrite(IntPtr pFile, string? c) => FWrite(pFile, c, SLen(c), true);

    /// <summary>Writes a string, cut or filled with blanks to a length.</summary>
    public static uint FWrite(IntPtr ptrHandle, string? cBuffer, uint nBytes) =>
        FWrite(ptrHandle, cBuffer, nBytes, true);

    /// <summary>Writes a string, recoding it to OEM unless <paramref name="lAnsi"/> is set.</summary>
    public static uint FWrite(IntPtr ptrHandle, string? cBuffer, uint nBytes, bool lAnsi)
    {
        var bytes = String2Bytes(Left(cBuffer ?? "", nBytes).PadRight((int)nBytes));
        return FWrite4(ptrHandle, bytes, (uint)bytes.Length, lAnsi);
    }

    /// <inheritdoc cref="FWrite(IntPtr, string)"/>
    public static uint FWrite(Usual ptrHandle = default, Usual cBuffer = default, Usual nBytes = default) =>
        FWrite((IntPtr)ptrHandle, (string)cBuffer, LengthToWrite(cBuffer, nBytes), true);

    /// <summary>Writes text, and returns the number of bytes written.</summary>
    public static uint FWriteText(Usual ptrHandle = default, Usual cBuffer = default, Usual nBytes = default) =>
        FWrite((IntPtr)ptrHandle, (string)cBuffer, LengthToWrite(cBuffer, nBytes), RuntimeState.Ansi);

    /// <summary>Writes from a buffer, and returns the number of bytes written.</summary>
    public static uint FWrite3(IntPtr ptrHandle, byte[] ptrBuffer, uint dwBytes) =>
        FWrite4(ptrHandle, ptrBuffer, dwBytes, true);

    /// <inheritdoc cref="FWrite3(IntPtr, byte[], uint)"/>
    public static uint FWrite3(IntPtr ptrHandle, IntPtr ptrBuffer, uint dwBytes)
    {
        var bytes = new byte[dwBytes];
        Marshal.Copy(ptrBuffer, bytes, 0, bytes.Length);
        return FWrite3(ptrHandle, bytes, dwBytes);
    }

    /// <summary>Writes text from a buffer, and returns the number of bytes written.</summary>
    public static uint FWriteText3(IntPtr ptrHandle, byte[] ptrBuffer, uint dwBytes) =>
        FWrite4(ptrHandle, ptrBuffer, dwBytes, RuntimeState.Ansi);

    /// <summary>Writes from a buffer, recoding to OEM unless <paramref name="lAnsi"/> is set.</summary>
    public static uint FWrite4(IntPtr ptrHandle, byte[] ptrBuffer, uint dwBytes, bool lAnsi) =>
        WithFile(ptrHandle, 0u, file =>
        {
            file.Stream.Write(lAnsi ? ptrBuffer : Ansi2Oem(ptrBuffer), 0, (int)dwBytes);
            return dwBytes;
        });

    /// <summary>Writes a string and a line break, and returns the number of bytes written.</summary>
    public static uint FWriteLine(IntPtr ptrHandle, string? cBuffer) => FWrite(ptrHandle, cBuffer + RuntimeState.Eol);

    /// <summary>Writes at most a number of characters and a line break.</summary>
    public static uint FWriteLine(IntPtr ptrHandle, string? cBuffer, uint nBytes) =>
        FWriteLine(ptrHandle, Left(cBuffer, nBytes));

    /// <inheritdoc cref="FWriteLine(IntPtr, string, uint)"/>
    public static uint FWriteLine(Usual ptrHandle = default, Usual cBuffer = default, Usual nBytes = default) =>
        FWriteLine3((IntPtr)ptrHandle, (string)cBuffer, LengthToWrite(cBuffer, nBytes));

    /// <inheritdoc cref="FWriteLine(IntPtr, string, uint)"/>
    public static uint FWriteLine3(IntPtr ptrHandle, string? cBuffer, uint dwBytes) =>
        FWriteLine(ptrHandle, cBuffer, dwBytes);

    /// <inheritdoc cref="FWriteLine(IntPtr, string)"/>
    public static uint FPutS(IntPtr ptrHandle, string? cBuffer) => FWriteLine(ptrHandle, cBuffer);

    /// <inheritdoc cref="FWriteLine(IntPtr, string, uint)"/>
    public static uint FPutS(IntPtr ptrHandle, string? cBuffer, uint nBytes) => FWriteLine(ptrHandle, cBuffer, nBytes);

    /// <inheritdoc cref="FWriteLine(IntPtr, string, uint)"/>
    public static uint FPutS3(IntPtr ptrHandle, string? cBuffer, uint dwBytes) =>
        FWriteLine(ptrHandle, cBuffer, dwBytes);

    /// <summary>Writes the bytes that a Base64 text spells, and returns their number.</summary>
    public static int DecodeBase64(string? cAttachment, IntPtr hDestination)
    {
        var bytes = Convert.FromBase64String(cAttachment ?? "");
        return (int)FWrite3(hDestination, bytes, (uint)bytes.Length);
    }

    /// <summary>Writes a whole file to another as lines of Base64, and returns the number of bytes written.</summary>
    public static int EncodeBase64(IntPtr hSource, IntPtr hDestination) =>
        FRewind(hSource)
            ? (int)FWrite(
                hDestination,
                Convert.ToBase64String(
                    ReadBytes(hSource, uint.MaxValue, true),
                    Base64FormattingOptions.InsertLineBreaks
                )
            )
            : 0;

    private static uint LengthToWrite(Usual text, Usual count) => count.IsNil ? SLen((string)text) : (uint)count;

    private static byte[] ReadBytes(IntPtr handle, uint count, bool ansi) =>
        WithFile(handle, [], file => ansi ? file.Read(count) : Oem2Ansi(file.Read(count)));

    private static uint ReadString(IntPtr handle, out string text, uint count, bool ansi)
    {
        var bytes = ReadBytes(handle, count, ansi);
        text = Bytes2String(bytes, bytes.Length);
        return (uint)bytes.Length;
    }
}
