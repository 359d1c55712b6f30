namespace VoRuntime;

/// <summary>X#'s ARRAY: a list of USUAL values that can grow and nest. Indexers count from 0.</summary>
public partial class VoArray : VoArray<Usual>, IIndexer
{
    /// <summary>An empty array.</summary>
    public VoArray() { }

    /// <summary>An empty array with room for some elements.</summary>
    public VoArray(uint capacity) : base(capacity) { }

    /// <summary>An array with room for some elements, which are present as NIL if asked for.</summary>
    public VoArray(uint capacity, bool fill) : base(capacity, fill) { }

    /// <summary>An array of the given elements.</summary>
    public VoArray(IEnumerable<Usual> elements) : base(elements) { }

    /// <summary>An array of the given objects; null becomes NIL and nested object arrays become arrays.</summary>
    public VoArray(IEnumerable<object?>? elements) : base(elements?.Select(FromObject) ?? []) { }

    /// <summary>Whether a read beyond a nested array is an error, as it is by default, or gives NIL.</summary>
    internal static bool ChecksNestedIndexes { get; set; } = true;

    /// <summary>Whether this is a FoxPro array: one list that may be read as rows, and that holds no arrays.</summary>
    internal bool IsFlat { get; init; }

    /// <summary>The element of a nested array, by 0-based indexes.</summary>
    public new Usual this[int index1, int index2]
    {
        get => IsFlat ? this[FlatIndex([index1, index2])] : ReadNested(this[index1], index2, 2);
        set
        {
            if (IsFlat)
            {
                this[FlatIndex([index1, index2])] = value;
            }
            else
            {
                WriteNested(this[index1], index2, 2, value);
            }
        }
    }

    /// <summary>The element of nested arrays of any depth, by 0-based indexes.</summary>
    public Usual this[params int[] indexes]
    {
        get
        {
            if (IsFlat)
            {
                return this[FlatIndex(indexes)];
            }
            Usual element = this[indexes[0]];
            for (int level = 1; level < indexes.Length; level++)
            {
                element = element.Reference is IIndexedProperties properties && level == indexes.Length - 1
                    ? properties[indexes[level]]
                    : ReadNested(element, indexes[level], level + 1);
            }
            return element;
        }
        set
        {
            if (IsFlat)
            {
                this[FlatIndex(indexes)] = value;
                return;
            }
            Usual owner = this;
            for (int level = 0; level < indexes.Length - 1; level++)
            {
                owner = Nested(owner, indexes[level], level + 1)[indexes[level]];
            }
            WriteNested(owner, indexes[indexes.Length - 1], indexes.Length, value);
        }
    }

    // Without these, C# would prefer the indexer above to those of the base class.

    /// <summary>The element at a 0-based index.</summary>
    public new Usual this[int index]
    {
        get => base[index];
        set => base[index] = IsFlat ? FlatElement(value) : value;
    }

    /// <summary>A property of the element at a 0-based index.</summary>
    public new Usual this[int index, string name]
    {
        get => base[index, name];
        set => base[index, name] = value;
    }

    /// <summary>The element at a 0-based index that is a DWORD, as lengths and positions are in VO.</summary>
    public Usual this[long index]
    {
        get => this[unchecked((int)index)];
        set => this[unchecked((int)index)] = value;
    }

    /// <summary>The element of a nested array at 0-based indexes of which one is a DWORD.</summary>
    public Usual this[long index1, long index2]
    {
        get => this[unchecked((int)index1), unchecked((int)index2)];
        set => this[unchecked((int)index1), unchecked((int)index2)] = value;
    }

    /// <summary>Copies a .NET array.</summary>
    public static implicit operator VoArray(object?[]? elements) => new(elements);

    /// <summary>Copies the elements, and those of nested arrays, to .NET arrays.</summary>
    public static implicit operator object?[](VoArray array) =>
        [.. array.Select(element => element.Reference is VoArray nested ? (object?[])nested : Usual.ToObject(element))];

    /// <summary>Nested arrays of NIL with the given lengths.</summary>
    public static VoArray Create(params int[] dimensions) => dimensions.Length == 0 ? [] : Create(dimensions, 0);

    internal override Exception OutOfBounds(int index, uint argument)
    {
        Error error = Error.BoundError(nameof(VoArray), nameof(index), argument, index + 1);
        error.Description = $"Bound error: an array of {Count} elements has no element {index + 1}";
        return error;
    }

    /// <summary>The most indexes that a flat array takes.</summary>
    internal virtual int Dimensions => 1;

    /// <summary>The place in a flat array of the element with these 0-based indexes.</summary>
    internal virtual int FlatIndex(int[] indexes) => indexes[0];

    /// <summary>What a variable that holds this array holds after an assignment under /fox2.</summary>
    internal virtual Usual Assigned(Usual value) => value;

    private static Usual FlatElement(Usual value) =>
        value.IsArray
            ? throw Error.ArgumentError("FoxArray", nameof(value), "A FoxPro array cannot hold another array")
            : value;

    private static VoArray Create(int[] dimensions, int level)
    {
        var array = new VoArray((uint)dimensions[level], true);
        for (int i = 0; level + 1 < dimensions.Length && i < array.Count; i++)
        {
            array.Items[i] = Create(dimensions, level + 1);
        }
        return array;
    }

    private static Usual FromObject(object? element) =>
        element is null ? Usual.Nil : element is object[] nested ? (Usual)new VoArray(nested) : new Usual(element);

    private static Usual ReadNested(Usual owner, int index, int level) =>
        owner.Reference is VoArray array && (uint)index < array.Length ? array.Items[index]
        : owner.XppElement(index) is { } part ? part
        : ChecksNestedIndexes ? Nested(owner, index, level)[index]
        : Usual.Nil;

    /// <summary>The array that a value holds, checked to have an index.</summary>
    private static VoArray Nested(Usual owner, int index, int level)
    {
        if (owner.Reference is not VoArray array)
        {
            Error error = Error.BoundError(nameof(VoArray), nameof(index), (uint)level, index + 1);
            error.Description = "Bound error: " + UsualErrors.NotIndexed;
            throw error;
        }
        return (uint)index < array.Length ? array : throw array.OutOfBounds(index, (uint)level);
    }

    // Only the outermost array's protection counts.
    private void WriteNested(Usual owner, int index, int level, Usual value)
    {
        EnsureWritable();
        Nested(owner, index, level).Items[index] = value;
    }
}
