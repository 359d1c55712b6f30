using System.Collections.Concurrent;

namespace VoRuntime;

/// <summary>The names of all symbols. It only grows, so reading takes no lock.</summary>
internal static class SymbolTable
{
    private static readonly ConcurrentDictionary<string, uint> Indexes = new() { [""] = 0 };
    private static readonly ConcurrentDictionary<string, uint> IndexesOfAnyCase = new();
    private static readonly ConcurrentDictionary<uint, Psz> NativeNames = new();
    private static volatile string?[] s_names = new string[256];

    public static uint Count { get; private set; } = 1;

    public static string NameOf(uint index) => (index < s_names.Length ? s_names[index] : null) ?? "";

    public static Psz PszOf(uint index) => NativeNames.GetOrAdd(index, static key => new Psz(NameOf(key)));

    public static uint Find(string name) => Indexes.TryGetValue(name, out uint index) ? index : 0;

    public static uint InternUpperCase(string name) =>
        IndexesOfAnyCase.GetOrAdd(name, static key => Intern(key.ToUpperInvariant()));

    public static uint Intern(string name)
    {
        if (Indexes.TryGetValue(name, out uint index))
        {
            return index;
        }
        lock (Indexes)
        {
            if (!Indexes.TryGetValue(name, out index))
            {
                string?[] names = s_names;
                if (Count == names.Length)
                {
                    Array.Resize(ref names, names.Length * 2);
                }
                index = Count++;
                names[index] = name;
                s_names = names;
                Indexes[name] = index;
            }
            return index;
        }
    }
}
