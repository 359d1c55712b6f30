using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Memos;

/// <summary>
/// The values of an FPT file. Besides text and bytes, VO stores numbers, logics, dates and arrays there.
/// </summary>
internal static class FlexValues
{
    private const int Bytes = 0;
    private const int Text = 1;
    private const int True = 1007;
    private const int False = 1008;
    private const int Long = 1014;
    private const int MaxNesting = 100;

    /// <summary>The type code and bytes of a value; null for the types that X# cannot store either.</summary>
    public static (int Type, byte[] Content)? Encode(Usual value, TextCodec text) =>
        Usual.ToObject(value) switch
        {
            string content => (Text, text.Encoding.GetBytes(content)),
            byte[] content => (Bytes, content),
            VoBinary content => (Bytes, content.Value ?? []),
            bool logic => (logic ? True : False, []),
            int number => (
                Long,
                BitConverter.GetBytes(BitConverter.IsLittleEndian ? ReverseEndianness(number) : number)
            ),
            _ => null,
        };

    public static Usual Decode(int type, byte[] content, TextCodec text) =>
        type switch
        {
            Text or 1019 => text.Decode(
                content,
                0,
                content.Length - (content.Length > 0 && content[content.Length - 1] == 0 ? 1 : 0)
            ),
            Bytes or 2 => new Usual(content),
            1002 or 1004 => DecodeArray(content, wideCount: type == 1004, text),
            1001 or 1006 => Usual.Nil,
            True or False => type == True,
            1009 => JulianDays.ToDate(ReadInt32BigEndian(content)),
            1010 when content.Length > 0 => (int)(sbyte)content[0],
            1011 when content.Length > 0 => (int)content[0],
            1012 => (int)ReadInt16BigEndian(content),
            1013 => (int)ReadUInt16BigEndian(content),
            Long => ReadInt32BigEndian(content),
            1015 => ReadUInt32BigEndian(content),
            1016 => BitConverter.Int64BitsToDouble(ReadInt64LittleEndian(content)),
            10001 => ReadInt32BigEndian(content) != 0,
            10002 => (Usual)"",
            _ => throw new InvalidDataException($"its type, {type}, is not supported"),
        };

    private static VoArray DecodeArray(byte[] content, bool wideCount, TextCodec text)
    {
        using var reader = new BinaryReader(new MemoryStream(content));
        return ReadArray(reader, wideCount ? reader.ReadInt32() : reader.ReadUInt16(), text, 0);
    }

    private static VoArray ReadArray(BinaryReader reader, int count, TextCodec text, int depth)
    {
        var array = new VoArray();
        for (var i = 0; i < count; i++)
        {
            var type = reader.ReadByte();
            array.Add(
                type switch
                {
                    0 => Usual.Nil,
                    1 or 17 or 28 => (int)reader.ReadByte(),
                    2 or 18 or 29 => (int)reader.ReadSByte(),
                    3 or 19 or 30 => (int)reader.ReadInt16(),
                    4 or 20 or 31 => (int)reader.ReadUInt16(),
                    5 or 21 or 32 => reader.ReadInt32(),
                    33 => reader.ReadUInt32(),
                    6 => ReadText(reader, reader.ReadInt32(), text),
                    7 => ReadText(reader, reader.ReadUInt16(), text),
                    9 => reader.ReadDouble(),
                    10 or 14 => JulianDays.ToDate(reader.ReadInt32()),
                    11 => reader.ReadByte() != 0,
                    12 when depth < MaxNesting => ReadArray(reader, reader.ReadUInt16(), text, depth + 1),
                    24 => "",
                    25 or 26 => (Usual)(type == 25),
                    _ => throw new InvalidDataException($"it holds an array element of the unsupported type {type}"),
                }
            );

            // Some numbers are followed by their width, or by their width and decimals.
            reader.BaseStream.Position +=
                type >= 28 ? 2
                : type is >= 17 and <= 21 ? 1
                : 0;
        }

        return array;
    }

    private static string ReadText(BinaryReader reader, int length, TextCodec text) =>
        length <= reader.BaseStream.Length - reader.BaseStream.Position
            ? text.Decode(reader.ReadBytes(length), 0, length)
            : throw new EndOfStreamException();
}
