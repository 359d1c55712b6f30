using System.Text;

namespace VoRuntime.Data.Tables;

/// <summary>Converts between strings and the bytes of a table's code page.</summary>
internal sealed class TextCodec(Encoding encoding)
{
    // The byte that names a code page in a DBF header.
    private static readonly (byte Mark, int CodePage)[] Marks =
    [
        (0x01, 437),
        (0x02, 850),
        (0x03, 1252),
        (0x04, 10000),
        (0x64, 852),
        (0x65, 866),
        (0x66, 865),
        (0x67, 861),
        (0x68, 895),
        (0x69, 620),
        (0x6A, 737),
        (0x6B, 857),
        (0x6C, 863),
        (0x78, 950),
        (0x79, 949),
        (0x7A, 936),
        (0x7B, 932),
        (0x7C, 874),
        (0x7D, 1255),
        (0x7E, 1256),
        (0x96, 10007),
        (0x97, 10029),
        (0x98, 10006),
        (0xC8, 1250),
        (0xC9, 1251),
        (0xCA, 1254),
        (0xCB, 1253),
    ];

    public Encoding Encoding { get; } = encoding;

    /// <summary>The code page of new files: the Windows one, or the DOS one after <c>SetAnsi(FALSE)</c>.</summary>
    public static int CurrentCodePage => RuntimeState.Ansi ? RuntimeState.WinCodePage : RuntimeState.DosCodePage;

    /// <summary>The code page that a header byte names. A table that names none is in the DOS code page.</summary>
    public static int CodePageOf(byte mark) =>
        Marks.FirstOrDefault(known => known.Mark == mark).CodePage is not 0 and var codePage
            ? codePage
            : RuntimeState.DosCodePage;

    /// <summary>The header byte of a code page; 0 if it has none.</summary>
    public static byte MarkOf(int codePage) => Marks.FirstOrDefault(known => known.CodePage == codePage).Mark;

    public string Decode(byte[] bytes, int offset, int count)
    {
#if NET
        if (Ascii.IsValid(bytes.AsSpan(offset, count)))
        {
            return Encoding.Latin1.GetString(bytes, offset, count);
        }
#endif
        return Encoding.GetString(bytes, offset, count);
    }

    /// <summary>Fills <paramref name="target"/> with as much of the text as fits, then with spaces.</summary>
    /// <returns>The number of bytes that came from the text.</returns>
    public int EncodePadded(string text, Span<byte> target)
    {
        var count = Math.Min(text.Length, target.Length);
#if NET
        if (Ascii.FromUtf16(text.AsSpan(0, count), target, out _) != System.Buffers.OperationStatus.Done)
#endif
        {
            var bytes = Encoding.GetBytes(text.Substring(0, count));
            count = Math.Min(bytes.Length, target.Length);
            bytes.AsSpan(0, count).CopyTo(target);
        }

        target.Slice(count).Fill((byte)' ');
        return count;
    }
}
