namespace VoRuntime.RDD;

/// <summary>The numbered work areas of a thread.</summary>
public class Workareas
{
    /// <summary>The highest number of an area.</summary>
    public const uint MaxWorkareas = 4096;

    private readonly Dictionary<uint, object?> cargo = [];
    private uint selectedNumber = 1;

    /// <summary>The number of the selected area.</summary>
    public uint CurrentWorkareaNO
    {
        get => Tables?.SelectedNumber ?? selectedNumber;
        set
        {
            selectedNumber = value;
            Tables?.SelectedNumber = value;
        }
    }

    /// <summary>The table in the selected area, or null.</summary>
    public IRdd? CurrentWorkarea => GetRDD(CurrentWorkareaNO);

    /// <summary>The number of the area for each alias.</summary>
    public IDictionary<string, uint> OpenAliases =>
        Open.ToDictionary(table => table.Alias, table => table.Area, StringComparer.OrdinalIgnoreCase);

    /// <summary>Null until the thread has called a database function, and so has no table.</summary>
    internal IOpenTables? Tables { get; set; }

    internal Exception? LastError { get; set; }

    private IEnumerable<IRdd> Open => Tables?.All ?? [];

    /// <summary>The table in an area, or null.</summary>
    public IRdd? GetRDD(uint nArea) => Open.FirstOrDefault(table => table.Area == nArea);

    /// <summary>Puts a table object, open or not, into an area of the calling thread.</summary>
    public bool SetArea(uint nArea, IRdd oRDD)
    {
        if (oRDD is not IPlaceable table || nArea is 0 or > MaxWorkareas)
        {
            return false;
        }

        table.PlaceInArea(nArea);
        cargo.Remove(nArea);
        return true;
    }

    /// <summary>The alias of an area; null if it holds no table.</summary>
    public string? GetAlias(uint nArea) => GetRDD(nArea)?.Alias;

    /// <summary>The number of the area with an alias, or 0.</summary>
    public uint FindAlias(string sAlias) => OpenAliases.TryGetValue(sAlias, out var number) ? number : 0;

    /// <summary>The lowest or the highest free area; 0 if there is none.</summary>
    public uint FindEmptyArea(bool fromStart)
    {
        var numbers = Enumerable.Range(1, (int)MaxWorkareas).Except(Open.Select(table => (int)table.Area));
        return (uint)(fromStart ? numbers.FirstOrDefault() : numbers.LastOrDefault());
    }

    /// <summary>Closes the table of an area; false if there is none.</summary>
    public bool CloseArea(uint nArea) => CloseArea(GetRDD(nArea));

    /// <summary>
    /// Closes a table. One of another thread, as in a destructor, is closed when that thread next opens a table.
    /// </summary>
    public bool CloseArea(IRdd? oRDD)
    {
        if (oRDD is not null && GetRDD(oRDD.Area) == oRDD)
        {
            cargo.Remove(oRDD.Area);
        }

        return oRDD is not null && oRDD.Close();
    }

    /// <summary>Closes all tables and selects area 1.</summary>
    public bool CloseAll()
    {
        cargo.Clear();
        CurrentWorkareaNO = 1;
        return Tables?.CloseAll() ?? true;
    }

    /// <summary>Writes the changes of all areas through to the disk.</summary>
    public bool CommitAll() => Tables?.CommitAll() ?? true;

    /// <summary>Releases the locks of all areas.</summary>
    public bool UnLockAll() => Tables?.UnlockAll() ?? true;

    /// <summary>The value that the program keeps with an area.</summary>
    public object? GetCargo(uint nArea) => cargo.TryGetValue(nArea, out var value) ? value : null;

    /// <summary>Keeps a value with an area.</summary>
    public void SetCargo(uint nArea, object? newCargo) => cargo[nArea] = newCargo;
}

/// <summary>The work areas of a thread, which has one set of them.</summary>
public class DataSession : Workareas
{
    private static int lastId;

    internal DataSession() { }

    /// <summary>A number that no other thread's session has.</summary>
    public int Id { get; } = Interlocked.Increment(ref lastId);

    /// <summary>A name for the program's own use.</summary>
    public string Name { get; set; } = "";
}

/// <summary>What <see cref="Workareas"/> needs from the library that has the table drivers.</summary>
internal interface IOpenTables
{
    uint SelectedNumber { get; set; }

    IEnumerable<IRdd> All { get; }

    bool CloseAll();

    bool CommitAll();

    bool UnlockAll();
}

/// <summary>A table object of the shim's own drivers.</summary>
internal interface IPlaceable
{
    void PlaceInArea(uint targetNumber);
}
