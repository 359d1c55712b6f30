using System.Text;
using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Indexes.Cdx;

/// <summary>The two pages that describe a tag. The file starts with such a header, for its directory of tags.</summary>
internal static class CdxTagHeader
{
    public const int Size = 2 * CdxFile.PageSize;
    public const int OptionsAt = 14;

    /// <summary>A reserved byte, set in the custom tags that this runtime makes for Visual FoxPro tables.</summary>
    public const int SurelyCustomAt = 0x100;

    /// <summary>The bytes that the key and the condition have together.</summary>
    public const int ExpressionSpace = CdxFile.PageSize - 2;

    private const int KeyLengthAt = 12;
    private const int SignatureAt = 15;
    private const int CollationAt = 0x1EE;
    private const int DescendingAt = 0x1F6;
    private const int ConditionStartAt = 0x1F8;
    private const int KeyStartAt = 0x1FC;

    private const byte Unique = 0x01;
    private const byte Nullable = 0x02;
    private const byte Custom = 0x04;
    private const byte HasCondition = 0x08;
    private const byte Compact = 0x20;
    private const byte Compound = 0x40;
    private const byte Directory = 0x80;

    public static bool IsDirectory(byte[] header) =>
        (header[OptionsAt] & (Compact | Compound)) == (Compact | Compound)
        && ReadUInt16LittleEndian(header.AsSpan(KeyLengthAt)) == CdxFile.NameLength;

    public static byte Options(OrderDefinition tag) =>
        (byte)(
            Compact
            | Compound
            | (tag.Name.Length == 0 ? Directory : 0)
            | (tag.Unique ? Unique : 0)
            | (tag.NullMark != NullMark.None ? Nullable : 0)
            | (tag.Custom || tag.Candidate ? Custom : 0)
            | (tag.Condition.Length > 0 ? HasCondition : 0)
        );

    public static OrderDefinition Read(DataFile file, byte[] header, string name, Encoding encoding)
    {
        int Word(int offset) => ReadUInt16LittleEndian(header.AsSpan(offset));

        string Expression(int startAt) =>
            Word(startAt) + Word(startAt + 2) <= CdxFile.PageSize
                ? HeaderText.Read(header, CdxFile.PageSize + Word(startAt), Word(startAt + 2), encoding)
                : throw file.Corrupt($"an expression of order {name} lies outside its header");

        var options = header[OptionsAt];
        if (Word(KeyLengthAt) is 0 or > CdxFile.MaxKeyLength || (options & Compact) == 0)
        {
            throw file.Corrupt($"the header of order {name} is not valid");
        }

        if (HeaderText.Read(header, CollationAt, 8, encoding) is not ("" or "MACHINE") and var collation)
        {
            throw DataErrors.InFile(
                Gencode.EG_UNSUPPORTED,
                Subcodes.ERDD_UNSUPPORTED,
                file.Path,
                $"order {name} uses the Visual FoxPro collation {collation}"
            );
        }

        return new OrderDefinition
        {
            Name = name,
            KeyExpression = Expression(KeyStartAt),
            Condition = Expression(ConditionStartAt),
            KeyLength = Word(KeyLengthAt),
            Unique = (options & Unique) != 0,
            Custom = (options & Custom) != 0,
            IsSurelyCustom = header[SurelyCustomAt] == 1,
            NullMark = (options & Nullable) != 0 && Word(KeyLengthAt) > 1 ? NullMark.Leading : NullMark.None,
            Descending = Word(DescendingAt) != 0,
        };
    }

    public static byte[] Describe(CdxTree tree, Encoding encoding)
    {
        var header = new byte[Size];
        void Word(int offset, int value) => WriteUInt16LittleEndian(header.AsSpan(offset), (ushort)value);

        var tag = tree.Definition;
        var (key, condition) = (encoding.GetBytes(tag.KeyExpression), encoding.GetBytes(tag.Condition));
        WriteUInt32LittleEndian(header, tree.Root);
        Word(KeyLengthAt, tag.KeyLength);
        header[OptionsAt] = Options(tag);
        header[SignatureAt] = 1;
        header[SurelyCustomAt] = tag.IsSurelyCustom ? (byte)1 : (byte)0;
        Word(DescendingAt, tag.Descending ? 1 : 0);
        Word(KeyStartAt + 2, key.Length + 1);
        Word(ConditionStartAt, key.Length + 1);
        Word(ConditionStartAt + 2, condition.Length + 1);
        key.CopyTo(header, CdxFile.PageSize);
        condition.CopyTo(header, CdxFile.PageSize + key.Length + 1);
        return header;
    }
}
