using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Areas;

/// <summary>The numbered work areas of a thread, and which of them is selected.</summary>
internal sealed partial class WorkAreas
{
    public const uint MaxAreas = 4096;

    // The threads that have tables open, so that the end of the process can save them.
    private static readonly HashSet<WorkAreas> InUse = [];

    [ThreadStatic]
    private static WorkAreas? ofThread;

    private readonly SortedList<uint, WorkArea> byNumber = [];
    private readonly Dictionary<string, WorkArea> byAlias = new(StringComparer.OrdinalIgnoreCase);
    private uint selectedNumber;

    static WorkAreas()
    {
        UndeclaredNames.Fields = new SelectedFields();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => SaveAllThreads();
        AppDomain.CurrentDomain.UnhandledException += (_, _) => SaveAllThreads();
    }

    public static WorkAreas OfThread => ofThread ??= new WorkAreas(RuntimeState.Workareas);

    /// <summary>The selected area; null if it holds no table.</summary>
    public WorkArea? Selected { get; private set; }

    public uint SelectedNumber
    {
        get => selectedNumber;
        set => (selectedNumber, Selected) = (value, this[value]);
    }

    /// <summary>Why the last database function failed.</summary>
    public Exception? LastError
    {
        get => session.LastError;
        set => session.LastError = value;
    }

    /// <summary>A snapshot of the areas in use.</summary>
    public List<WorkArea> Open => [.. byNumber.Values];

    public WorkArea? this[uint number] => byNumber.TryGetValue(number, out var area) ? area : null;

    public WorkArea? Find(string? alias) => alias is not null && byAlias.TryGetValue(alias, out var area) ? area : null;

    public uint FreeNumber(bool highest = false)
    {
        for (var i = 0u; i < MaxAreas; i++)
        {
            if (!byNumber.ContainsKey(highest ? MaxAreas - i : i + 1))
            {
                return highest ? MaxAreas - i : i + 1;
            }
        }

        throw DataErrors.Argument(Subcodes.EDB_NOAREAS, $"All {MaxAreas} work areas are in use");
    }

    /// <summary>
    /// The number that an alias, a letter from A to J, or a number stands for; 0 if none. NIL is the selected area.
    /// </summary>
    public uint Resolve(Usual area)
    {
        if (area.IsNumeric)
        {
            return Resolve((int)area);
        }

        if (!area.IsString && !area.IsSymbol)
        {
            return area.IsNil ? selectedNumber : 0;
        }

        var name = ((string)area ?? "").Trim();
        return Find(name)?.Number
            ?? (
                name.Length == 0 ? selectedNumber
                : area.IsSymbol ? 0
                : name.Length == 1 && char.ToUpperInvariant(name[0]) is >= 'A' and <= 'J' and var letter
                    ? (uint)(letter - 'A' + 1)
                : ushort.TryParse(name, out var number) ? Resolve((int)number)
                : 0
            );
    }

    /// <summary>0 stands for the lowest free area and -1 for the highest.</summary>
    public uint Resolve(int number) =>
        number <= 0 ? FreeNumber(highest: number == -1)
        : number <= MaxAreas ? (uint)number
        : 0;

    /// <summary>An alias made from a file name that no area has.</summary>
    public string UnusedAlias(string fileName)
    {
        var (stem, suffix) = (TableNames.Alias(fileName), 0);
        var alias = stem;
        while (byAlias.ContainsKey(alias))
        {
            alias = $"{stem}_{++suffix}";
        }

        return alias;
    }

    public void Add(WorkArea area)
    {
        byNumber.Add(area.Number, area);
        byAlias.Add(area.Alias, area);
        SelectedNumber = selectedNumber;
        lock (InUse)
        {
            InUse.Add(this);
        }
    }

    /// <summary>Saves and closes an area. It is free afterwards even if saving fails.</summary>
    public void Close(WorkArea area)
    {
        try
        {
            area.Dispose();
        }
        finally
        {
            Remove(area);
        }
    }

    /// <summary>Does something to every area, then throws the first error that it met.</summary>
    public void ForAll(Action<WorkArea> action)
    {
        Error? failure = null;
        foreach (var area in Open)
        {
            try
            {
                action(area);
            }
            catch (Error error)
            {
                failure ??= error;
            }
        }

        if (failure is not null)
        {
            throw failure;
        }
    }

    private void Remove(WorkArea area)
    {
        byNumber.Remove(area.Number);
        byAlias.Remove(area.Alias);
        SelectedNumber = selectedNumber;
        Open.ForEach(parent => parent.Relations.RemoveAll(relation => relation.Child == area));
        if (byNumber.Count == 0)
        {
            lock (InUse)
            {
                InUse.Remove(this);
            }
        }
    }

    private static void SaveAllThreads()
    {
        List<WorkAreas> threads;
        lock (InUse)
        {
            threads = InUse.ToList();
        }

        foreach (var areas in threads)
        {
            // Key expressions must find the areas of the thread that they belong to.
            ofThread = areas;
            try
            {
                areas.ForAll(area => area.Commit());
                areas.Open.FindAll(area => area.IsTemporary).ForEach(areas.Close);
            }
            catch (Error error)
            {
                Console.Error.WriteLine($"A table could not be saved: {error.Description}");
            }
        }
    }

    private sealed class SelectedFields : IFieldSource
    {
        public bool TryGet(string name, out Usual value)
        {
            var area = OfThread.Selected;
            var field = area?.FindField(name);
            value = field is null ? default : DataLanguage.Read(area!, field);
            return field is not null;
        }

        public bool TrySet(string name, Usual value)
        {
            if (OfThread.Selected?.FindField(name) is null)
            {
                return false;
            }

            DataLanguage.Field[name] = value;
            return true;
        }
    }
}
