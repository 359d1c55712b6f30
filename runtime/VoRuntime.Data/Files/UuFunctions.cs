using System.Text;

namespace VoRuntime.Data;

// The uuencode format of POSIX, in which the Internet classes attach files to news articles.
public static partial class DataFunctions
{
    private const int UuBytesPerLine = 45;

    /// <summary>A file as uuencoded lines from <c>begin</c> to <c>end</c>; empty if it cannot be read.</summary>
    public static string UUEncFile(string c)
    {
        var bytes = FileErrors.Attempt<byte[]?>(null, () => System.IO.File.ReadAllBytes(FileNames.Find(c) ?? c));
        if (bytes is null)
        {
            return "";
        }

        var text = new StringBuilder($"begin 644 {Path.GetFileName(c.Replace('\\', '/'))}\r\n");
        AppendUuLines(text, bytes);
        return text.Append("`\r\nend\r\n").ToString();
    }

    /// <summary>The ANSI bytes of a string as uuencoded lines.</summary>
    public static string UUEncLine(string c) =>
        AppendUuLines(new StringBuilder(), VoFunctions.String2Bytes(c)).ToString();

    /// <summary>Writes the bytes of a uuencoded line to a file, and returns how many were written.</summary>
    public static uint UUDecodeLine(string cLine, IntPtr hfOut)
    {
        // Mail systems drop the blanks at the end of a line, which stand for zeros.
        var line = cLine.TrimEnd('\r', '\n');
        int SixBits(int index) => index < line.Length ? (line[index] - ' ') & 0x3F : 0;
        var bytes = new byte[SixBits(0)];
        for (var i = 0; i < bytes.Length; i++)
        {
            var first = 1 + (i / 3 * 4) + (i % 3);
            bytes[i] = (byte)(((SixBits(first) << 6) | SixBits(first + 1)) >> (4 - (i % 3 * 2)));
        }

        return ActOn(hfOut, file => file.Stream.Write(bytes, 0, bytes.Length)) ? (uint)bytes.Length : 0;
    }

    private static StringBuilder AppendUuLines(StringBuilder text, byte[] bytes)
    {
        static char Letter(int bits) => (bits & 0x3F) == 0 ? '`' : (char)(' ' + (bits & 0x3F));
        int At(int index) => index < bytes.Length ? bytes[index] : 0;
        for (var start = 0; start < bytes.Length; start += UuBytesPerLine)
        {
            var count = Math.Min(UuBytesPerLine, bytes.Length - start);
            text.Append(Letter(count));
            for (var i = start; i < start + count; i += 3)
            {
                var group = (At(i) << 16) | (At(i + 1) << 8) | At(i + 2);
                text.Append(Letter(group >> 18)).Append(Letter(group >> 12));
                text.Append(Letter(group >> 6)).Append(Letter(group));
            }

            text.Append("\r\n");
        }

        return text;
    }
}
