using System.Reflection;

namespace VoRuntime;

public readonly partial struct Usual : IIndexer, IIndexedProperties
{
    /// <summary>
    /// The element at a 0-based index. An object's own integer indexer receives the index plus one, which is the number
    /// that the X# source wrote.
    /// </summary>
    public Usual this[int index]
    {
        get => _reference switch
        {
            VoArray array => array[index],
            IIndexedProperties properties => properties[index],
            _ => XppElement(index) ?? new Usual(
                (OwnIndexer(typeof(int)) ?? throw new Error(UsualErrors.NotIndexed)).GetValue(_reference, [index + 1])),
        };
        set
        {
            switch (_reference)
            {
                case VoArray array: array[index] = value; break;
                case IIndexedProperties properties: properties[index] = value; break;
                default: SetThroughOwnIndexer(index + 1, value); break;
            }
        }
    }

    /// <summary>The element of a nested array, by 0-based indexes.</summary>
    public Usual this[int index1, int index2]
    {
        get => IndexedArray[index1, index2];
        set => IndexedArray[index1, index2] = value;
    }

    /// <summary>The element of nested arrays of any depth, by 0-based indexes.</summary>
    public Usual this[params int[] indexes]
    {
        get => indexes.Length == 1 ? this[indexes[0]] : IndexedArray[indexes];
        set
        {
            if (indexes.Length == 1)
            {
                this[indexes[0]] = value;
            }
            else
            {
                IndexedArray[indexes] = value;
            }
        }
    }

    /// <summary>The item that the object held has under a key.</summary>
    public Usual this[string name]
    {
        get => _reference is IIndexedProperties properties
            ? properties[name]
            : new Usual((OwnIndexer(typeof(string)) ?? throw NotIndexed()).GetValue(_reference, [name]));
        set
        {
            if (_reference is IIndexedProperties properties)
            {
                properties[name] = value;
            }
            else
            {
                SetThroughOwnIndexer(name, value);
            }
        }
    }

    private VoArray IndexedArray => _reference as VoArray ?? throw NotIndexed();

    private static InvalidCastException NotIndexed() => new(UsualErrors.NotIndexed);

    private PropertyInfo? OwnIndexer(Type keyType) =>
        Reference?.GetType().GetProperty("Item", [keyType]) is { } indexer
        && indexer.GetIndexParameters()[0].ParameterType == keyType
            ? indexer
            : null;

    private void SetThroughOwnIndexer(object key, Usual value)
    {
        PropertyInfo indexer = OwnIndexer(key.GetType()) ?? throw NotIndexed();
        indexer.SetValue(_reference, ToObject(value), [key]);
    }
}
