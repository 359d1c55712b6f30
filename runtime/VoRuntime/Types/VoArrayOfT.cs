using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace VoRuntime;

/// <summary>
/// X#'s ARRAY OF: a list that can grow. Indexers count from 0; methods that take a position count from 1, as the array
/// functions do.
/// </summary>
/// <typeparam name="T">The type of the elements.</typeparam>
[DebuggerDisplay("Length = {Count}")]
public partial class VoArray<T> : IEnumerable<T>, INamedIndexer
{
    /// <summary>An empty array.</summary>
    public VoArray() => Items = [];

    /// <summary>An empty array with room for some elements.</summary>
    public VoArray(uint capacity)
        : this(capacity, false) { }

    /// <summary>An array with room for some elements, which are present as default values if asked for.</summary>
    public VoArray(uint capacity, bool fill)
    {
        Items = new T[(int)capacity >= 0 ? capacity : throw new ArgumentOutOfRangeException(nameof(capacity))];
        Count = fill ? (int)capacity : 0;
    }

    /// <summary>An array of the given elements.</summary>
    public VoArray(IEnumerable<T> elements)
    {
        Items = [.. elements ?? throw new Error(new ArgumentNullException(nameof(elements)))];
        Count = Items.Length;
    }

    /// <summary>An array of the given objects, which must all have the element type.</summary>
    [OverloadResolutionPriority(-1)]
    public VoArray(object?[] elements)
        : this(elements.Select((element, index) => ConvertElement(new Usual(element), index))) { }

    /// <summary>The number of elements.</summary>
    public int Count { get; private set; }

    /// <summary>The number of elements.</summary>
    public uint Length => (uint)Count;

    /// <summary>Whether there are no elements.</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>Whether ArrayProtect has made the array read-only.</summary>
    public bool Locked { get; internal set; }

    /// <summary>The storage; only the first <see cref="Count"/> items are elements.</summary>
    internal T[] Items { get; private set; }

    /// <summary>The element at a 0-based index.</summary>
    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)Count ? Items[index] : throw OutOfBounds(index, 1);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            EnsureWritable();
            Items[(uint)index < (uint)Count ? index : throw OutOfBounds(index, 1)] = value;
        }
    }

    /// <summary>An item of the element at a 0-based index, through the element's own indexer.</summary>
    public Usual this[int index, int index2]
    {
        get => this[index] is IIndexedProperties element ? element[index2] : ReadItem(index, index2);
        set => WriteItem(index, index2, value);
    }

    /// <summary>A property of the element at a 0-based index.</summary>
    public Usual this[int index, string name]
    {
        get => this[index] is IIndexedProperties element ? element[name] : ReadItem(index, name);
        set => WriteItem(index, name, value);
    }

    /// <summary>Copies an untyped array, whose elements must all have this element type.</summary>
    public static implicit operator VoArray<T>?(VoArray? array) =>
        array is null ? null : new VoArray<T>(array.Select(ConvertElement));

    /// <summary>Copies the elements to an untyped array.</summary>
    public static explicit operator VoArray(VoArray<T> array) => new(array.Select(element => new Usual(element)));

    /// <summary>Copies the elements to a .NET array.</summary>
    public static implicit operator object?[](VoArray<T> array) => [.. array.Cast<object?>()];

    /// <summary>Appends an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T element)
    {
        EnsureWritable();
        int count = Count;
        if (count == Items.Length)
        {
            Grow(count + 1);
        }
        Items[count] = element;
        Count = count + 1;
    }

    /// <summary>Inserts at a 1-based position. The last element is lost, so the length stays.</summary>
    public void Insert(int position, T element)
    {
        EnsureWritable();
        EnsurePosition(position);
        Array.Copy(Items, position - 1, Items, position, Count - position);
        Items[position - 1] = element;
    }

    /// <summary>Inserts a default value at a 1-based position. The last element is lost, so the length stays.</summary>
    public VoArray<T> Insert(int position)
    {
        Insert(position, default!);
        return this;
    }

    /// <summary>Removes the element at a 1-based position and appends a default value, so the length stays.</summary>
    public VoArray<T> Delete(int position)
    {
        RemoveAt(position);
        Count++;
        return this;
    }

    /// <summary>Removes the element at a 1-based position.</summary>
    public void RemoveAt(int position)
    {
        EnsureWritable();
        if (position > Count)
        {
            throw new ArgumentException("The position lies beyond the end of the array.", nameof(position));
        }
        EnsurePosition(position);
        Array.Copy(Items, position, Items, position - 1, Count - position);
        Items[--Count] = default!;
    }

    /// <summary>Cuts the array off, or fills it up with default values.</summary>
    public void Resize(int newSize)
    {
        EnsureWritable();
        if (newSize < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(newSize));
        }
        if (newSize < Count)
        {
            Array.Clear(Items, newSize, Count - newSize);
        }
        else if (newSize > Items.Length)
        {
            Grow(newSize);
        }
        Count = newSize;
    }

    /// <summary>Walks a snapshot, so the loop may change the array.</summary>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Snapshot()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The length in brackets.</summary>
    public override string ToString() => $"[{Count}]";

    internal T[] Snapshot()
    {
        var copy = new T[Count];
        Array.Copy(Items, copy, Count);
        return copy;
    }

    internal void EnsurePosition(int position)
    {
        if (position < 1 || position > Count)
        {
            throw new ArgumentOutOfRangeException(nameof(position));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void EnsureWritable()
    {
        if (Locked)
        {
            ThrowProtected();
        }
    }

    internal virtual Exception OutOfBounds(int index, uint argument) =>
        index < 0
            ? new ArgumentOutOfRangeException(nameof(index))
            : new Error(new ArgumentOutOfRangeException(nameof(index)));

    private static void ThrowProtected() => throw new Error((uint)Gencode.EG_PROTECTION);

    private static T ConvertElement(Usual element, int index) =>
        Usual.ToObject(element) is T typed
            ? typed
            : throw new Error((uint)Gencode.EG_DATATYPE)
            {
                Arg = $"Array Element : {index + 1}",
                Description =
                    $"Cannot convert array element {index + 1} from type {element.SystemType} to type {typeof(T)}",
            };

    /// <summary>The element's indexer for a key or, failing that, the property that the key names.</summary>
    private static (PropertyInfo Property, object[]? Keys) FindItem(object key)
    {
        if (typeof(T).GetProperty("Item", [key.GetType()]) is { } indexer)
        {
            return (indexer, [key]);
        }
        const BindingFlags Flags = BindingFlags.IgnoreCase | BindingFlags.Instance | BindingFlags.Public;
        PropertyInfo? property = key is string name ? typeof(T).GetProperty(name, Flags) : null;
        return (property ?? throw new Error(new ArgumentException($"{typeof(T)} has no item or property {key}")), null);
    }

    private Usual ReadItem(int index, object key)
    {
        (PropertyInfo property, object[]? keys) = FindItem(key);
        return new Usual(property.GetValue(this[index], keys));
    }

    private void WriteItem(int index, object key, Usual value)
    {
        EnsureWritable();
        switch (this[index], key)
        {
            case (IIndexedProperties element, int position):
                element[position] = value;
                break;
            case (IIndexedProperties element, string name):
                element[name] = value;
                break;
            default:
                (PropertyInfo property, object[]? keys) = FindItem(key);
                property.SetValue(this[index], LateConversion.ToType(value, property.PropertyType), keys);
                break;
        }
    }

    private void Grow(int needed)
    {
        var larger = new T[Math.Max(needed, Math.Max(4, Items.Length * 2))];
        Array.Copy(Items, larger, Count);
        Items = larger;
    }
}
