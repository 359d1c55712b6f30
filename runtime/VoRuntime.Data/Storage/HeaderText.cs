using System.Text;

namespace VoRuntime.Data.Storage;

/// <summary>Names and expressions in file headers: text in a fixed space, ended by a zero if it is shorter.</summary>
internal static class HeaderText
{
    public static string Read(byte[] header, int offset, int length, Encoding encoding)
    {
        var end = Array.IndexOf(header, (byte)0, offset, length);
        return encoding.GetString(header, offset, end < 0 ? length : end - offset).Trim();
    }

    public static void Write(byte[] header, int offset, int length, string text, Encoding encoding)
    {
        var bytes = encoding.GetBytes(text);
        Array.Copy(bytes, 0, header, offset, Math.Min(bytes.Length, length));
    }
}
