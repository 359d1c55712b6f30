using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

/// <summary>
/// Reads saved variables in VO's format, or in that of Clipper and FoxPro, which starts with a letter.
/// </summary>
internal sealed class MemFileReader(byte[] file)
{
    private readonly string bytes = __Bytes2String(file);
    private readonly List<Usual> arrays = [];
    private readonly List<Usual> objects = [];
    private int position;

    public List<(string Name, Usual Value)> ReadAll()
    {
        var variables = new List<(string, Usual)>();
        while (bytes.Length > 0 && Peek() != ASC_EOF)
        {
            variables.Add(bytes[0] < 'A' ? ReadNamedValue() : ReadClipperVariable());
        }

        return variables;
    }

    private static Usual WithoutTerminator(string text) => Left(text, SLen(text) - 1);

    private char Peek() =>
        position < bytes.Length ? bytes[position] : throw new InvalidDataException("The file ends too early.");

    private string Take(int count)
    {
        position += count;
        return count >= 0 && position <= bytes.Length
            ? bytes.Substring(position - count, count)
            : throw new InvalidDataException("The file ends too early.");
    }

    private int Count() => Bin2W(Take(2));

    private (string Name, Usual Value) ReadNamedValue()
    {
        var type = Take(1)[0];
        return (Take(Count()), ReadValue(type));
    }

    private Usual ReadValue(char type) =>
        (__UsualType)type switch
        {
            __UsualType.Void => Usual.Nil,
            __UsualType.Long => Bin2L(Take(4)),
            __UsualType.Float => Bin2F(Take(10)),
            __UsualType.Date => Bin2Date(Take(4)),
            __UsualType.Logic => Bin2Logic(Take(1)),
            __UsualType.String => Take(Count()),
            __UsualType.Symbol => String2Symbol(Take(Count())),
            __UsualType.Array => ReadArray(),
            __UsualType.Object => ReadObject(),
            __UsualType.Array | (__UsualType)MemFileWriter.RepeatFlag => Earlier(arrays),
            __UsualType.Object | (__UsualType)MemFileWriter.RepeatFlag => Earlier(objects),
            _ => throw new InvalidDataException($"A value has the unknown type {(int)type}."),
        };

    private Usual Earlier(List<Usual> seen) =>
        Count() is var number and > 0 && number <= seen.Count
            ? seen[number - 1]
            : throw new InvalidDataException("A value refers to one that the file lacks.");

    private VoArray ReadArray()
    {
        var array = new VoArray();
        arrays.Add(array);
        for (var left = Count(); left > 0; left--)
        {
            array.Add(ReadValue(Take(1)[0]));
        }

        return array;
    }

    private Usual ReadObject()
    {
        var className = Take(Count());
        if (className.Length == 0)
        {
            return new Usual(null);
        }

        object instance = CreateInstance(className);
        objects.Add(new Usual(instance));
        for (var left = Count(); left > 0; left--)
        {
            var (name, value) = ReadNamedValue();
            IVarPut(instance, name, value);
        }

        return new Usual(instance);
    }

    // A header of 32 bytes holds the name, the type letter and the length. A lower-case letter announces a long name.
    private (string Name, Usual Value) ReadClipperVariable()
    {
        var header = Take(32);
        var type = (char)(header[11] & 0x7F);
        var name = char.IsLower(type) ? Take(Count()) : header.Substring(0, 11).Split('\0')[0];
        return (
            name,
            char.ToUpperInvariant(type) switch
            {
                'C' => WithoutTerminator(Take(Bin2W(header.Substring(16)))),
                'N' => Bin2Real8(Take(8)),
                'L' => Bin2Logic(Take(1)),
                'D' => (VoDate)(int)Bin2Real8(Take(8)),
                'A' => ReadClipperArray(Count(), Count()),
                _ => throw new InvalidDataException($"The variable {name} has the unknown type '{type}'."),
            }
        );
    }

    // The items follow as variables of their own, row by row.
    private Usual ReadClipperArray(int rows, int columns)
    {
        var array = new VoArray();
        for (var row = 0; row < rows; row++)
        {
            array.Add(columns == 0 ? ReadClipperVariable().Value : ReadClipperArray(columns, 0));
        }

        return array;
    }
}
