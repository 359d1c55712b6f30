using VoRuntime.Data.Areas;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Databases;

/// <summary>
/// A record of a DBC file: the database itself, or a table, view, field, index, relation or connection.
/// </summary>
internal sealed class DatabaseObject(int id, int parent, string type, string name, TextCodec text)
{
    // A property is its size in four bytes, two bytes that are always the same, its number and its value.
    private const int PropertyIdAt = 6;
    private const int PropertyValueAt = 7;

    private readonly Dictionary<byte, byte[]> properties = [];

    public int Id { get; } = id;

    public int Parent { get; } = parent;

    public string Type { get; } = type;

    public string Name { get; } = name;

    public TextCodec Text { get; } = text;

    public static List<DatabaseObject> ReadAll(string path)
    {
        var mode = new OpenMode(shared: true, readOnly: true);
        using var table = DbfFile.Open(path, mode);
        DbfField Column(string name, char type) =>
            Array.Find(table.Header.Fields, field => field.Name == name && field.Type == type)
            ?? throw table.File.Corrupt($"it lacks the field {name} of a database");

        var (id, parent) = (Column("OBJECTID", 'I'), Column("PARENTID", 'I'));
        var (type, name, property) = (Column("OBJECTTYPE", 'C'), Column("OBJECTNAME", 'C'), Column("PROPERTY", 'M'));
        var (text, record, objects) = (table.Header.Text, table.Header.BlankRecord(), new List<DatabaseObject>());
        var memoPath = Path.ChangeExtension(path, Driver.Named(Driver.VisualFoxProName).MemoExtensionOf(path));
        using var memo = DataFile
            .Open(FileNames.ForCreation(memoPath), mode, Subcodes.ERDD_OPEN_MEMO)
            .HandTo(file => FptFile.Open(file, text));
        int Number(DbfField field) => ReadInt32LittleEndian(field.In(record));
        string Word(DbfField field) => text.Decode(record, field.Offset, field.Length).Trim();

        for (var number = 1u; number <= table.Count; number++)
        {
            table.Read(number, record);
            if (record[0] == '*')
            {
                continue;
            }

            var item = new DatabaseObject(Number(id), Number(parent), Word(type), Word(name), text);
            var block = FieldValues.ReadBlockNumber(property, record);
            objects.Add(
                block == 0 || item.TakeProperties(memo.ReadBytes(block))
                    ? item
                    : throw memo.File.Corrupt($"the properties of {item.Name} are not valid")
            );
        }

        return objects;
    }

    public bool Is(string wantedType) => Type.Equals(wantedType, StringComparison.OrdinalIgnoreCase);

    public bool IsNamed(string wanted) => Name.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    /// <summary>The bytes of a property; none if the object lacks it.</summary>
    public byte[] Property(byte number) => properties.TryGetValue(number, out var value) ? value : [];

    public string TextOf(string property) => (string)DatabaseProperties.Read(this, property)!.Value ?? "";

    private bool TakeProperties(ReadOnlySpan<byte> stored)
    {
        while (stored.Length >= PropertyValueAt)
        {
            var size = ReadInt32LittleEndian(stored);
            if (size < PropertyValueAt || size > stored.Length)
            {
                return false;
            }

            properties[stored[PropertyIdAt]] = stored.Slice(PropertyValueAt, size - PropertyValueAt).ToArray();
            stored = stored.Slice(size);
        }

        return stored.IsEmpty;
    }
}
