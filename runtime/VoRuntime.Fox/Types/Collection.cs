using System.Collections;

namespace VoRuntime.Fox;

/// <summary>A list whose items either all have a key or all lack one. Positions count from 1.</summary>
#pragma warning disable CA1010 // X#'s is not generic.
public class Collection : Abstract, IEnumerable
#pragma warning restore CA1010
{
    private readonly List<(string Key, object? Value)> _items = [];
    private readonly Dictionary<string, object?> _byKey = [];

    /// <summary>An empty collection.</summary>
    public Collection() => Name = BaseClass = ParentClass = ClassLibrary = Comment = "";

    /// <summary>The number of items.</summary>
    public int Count => _items.Count;

    /// <summary>The order of FOR EACH: 0 by position, 1 the reverse, 2 by key, 3 the reverse.</summary>
    public int KeySort { get; set; }

    /// <summary>Adds an item at the end, or next to the one with a position or key.</summary>
    public bool Add(object? oValue, string? cKey = "", Usual oBefore = default, Usual oAfter = default)
    {
        string key = cKey ?? "";
        if (Count > 0 && (key.Length > 0) != (_byKey.Count > 0))
        {
            throw new Error("Either all items of a collection have a key, or none has");
        }
        if (_byKey.ContainsKey(key))
        {
            throw new Error($"The collection has an item with the key {key} already");
        }
        int index = !oBefore.IsEmpty ? IndexOf(oBefore) : !oAfter.IsEmpty ? IndexOf(oAfter) + 1 : Count;
        _items.Insert(index, (key, LateBinder.Unwrap(oValue)));
        if (key.Length > 0)
        {
            _byKey[key] = _items[index].Value;
        }
        return true;
    }

    /// <summary>The item with a position or key.</summary>
    public object? Item(Usual oKey) =>
        oKey.IsString && _byKey.TryGetValue(oKey, out object? item) ? item : _items[IndexOf(oKey)].Value;

    /// <summary>The position of a key, or 0; the key at a position, or an empty one.</summary>
    public object GetKey(Usual uKey) =>
        uKey.IsString ? Find(uKey) + 1 : Find(uKey) is >= 0 and int index ? _items[index].Key : "";

    /// <inheritdoc/>
    public IEnumerator GetEnumerator()
    {
        var items = KeySort < 2 ? _items.AsEnumerable() : _items.OrderBy(item => item.Key, StringComparer.Ordinal);
        return (KeySort % 2 == 0 ? items : items.Reverse()).Select(item => item.Value).ToList().GetEnumerator();
    }

    private int Find(Usual which) =>
        which.IsString ? _items.FindIndex(item => item.Key.Length > 0 && item.Key == (string)which)
        : which.IsNumeric && (int)which >= 1 && (int)which <= Count ? (int)which - 1
        : -1;

    private int IndexOf(Usual which) =>
        Find(which) is >= 0 and int index ? index : throw new Error($"The collection has no item {which}");
}
