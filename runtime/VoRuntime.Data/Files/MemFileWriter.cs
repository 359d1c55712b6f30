using System.Text;
using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

/// <summary>
/// Writes VO's format of saved variables: for each a type byte, a name and a value, and at the end byte 26.
/// An array or object that was written before is written as its number, so cycles end.
/// </summary>
internal sealed class MemFileWriter
{
    public const int RepeatFlag = 0x80;

    // One character for each byte.
    private readonly StringBuilder bytes = new();
    private readonly List<object?> arrays = [];
    private readonly List<object?> objects = [];

    public byte[] ToArray() => __String2Bytes(bytes.ToString() + (char)ASC_EOF);

    public void Write(string? name, Usual value)
    {
        var type = value.Type switch
        {
            __UsualType.DateTime => __UsualType.Date,
            __UsualType.Int64 or __UsualType.Decimal or __UsualType.Currency => __UsualType.Float,
            __UsualType.Long or __UsualType.Float or __UsualType.Date or __UsualType.Logic => value.Type,
            __UsualType.String or __UsualType.Symbol or __UsualType.Array or __UsualType.Object => value.Type,
            _ => __UsualType.Void,
        };
        var content = Usual.ToObject(value);
        var earlier = content is null
            ? 0
            : (value.IsArray ? arrays : objects).FindIndex(seen => ReferenceEquals(seen, content)) + 1;
        bytes.Append((char)((int)type | (earlier > 0 ? RepeatFlag : 0))).Append(name is null ? "" : Counted(name));
        if (earlier > 0)
        {
            bytes.Append(Count(earlier));
        }
        else if (value.IsArray)
        {
            WriteArray((VoArray?)content ?? []);
        }
        else if (value.IsObject)
        {
            WriteObject(content);
        }
        else
        {
            bytes.Append(Scalar(type, value));
        }
    }

    private static string Scalar(__UsualType type, Usual value) =>
        type switch
        {
            __UsualType.Long => L2Bin((int)value),
            __UsualType.Float => F2Bin((VoFloat)value),
            __UsualType.Date => Date2Bin((VoDate)value),
            __UsualType.Logic => Logic2Bin((bool)value),
            __UsualType.String or __UsualType.Symbol => Counted(value.ToString()),
            _ => "",
        };

    private static string Count(int count) =>
        count <= ushort.MaxValue
            ? W2Bin((ushort)count)
            : throw new InvalidDataException("A saved string or array holds at most 65535 items.");

    private static string Counted(string text) => Count(text.Length) + text;

    private void WriteArray(VoArray array)
    {
        arrays.Add(array);
        bytes.Append(Count(array.Count));
        foreach (var item in array)
        {
            Write(null, item);
        }
    }

    private void WriteObject(object? instance)
    {
        bytes.Append(Counted(instance is null ? "" : ClassName(instance)));
        if (instance is not null)
        {
            objects.Add(instance);
            var names = IvarList(instance)
                .Select(name => name.ToString())
                .Where(name => IVarGetInfo(instance, name) > 0)
                .ToList();
            bytes.Append(Count(names.Count));
            names.ForEach(name => Write(name, IVarGet(instance, name)));
        }
    }
}
