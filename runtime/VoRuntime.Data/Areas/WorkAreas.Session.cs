using System.Collections.Concurrent;
using VoRuntime.RDD;

namespace VoRuntime.Data.Areas;

// The areas as RuntimeState.Workareas shows them, and tables that another thread has asked to close.
internal sealed partial class WorkAreas : IOpenTables
{
    private readonly ConcurrentQueue<WorkArea> abandoned = new();
    private readonly Workareas session;

    private WorkAreas(Workareas session)
    {
        this.session = session;
        selectedNumber = session.CurrentWorkareaNO;
        session.Tables = this;
    }

    IEnumerable<IRdd> IOpenTables.All => Open.Select(area => area.Rdd);

    /// <summary>Areas of no thread, for a table that the program holds as an object.</summary>
    public static WorkAreas Detached() => new(new Workareas());

    /// <summary>Runs database functions on these areas, with one of them selected.</summary>
    public T WithSelected<T>(uint number, Func<T> function)
    {
        var (outer, previous) = (ofThread, selectedNumber);
        (ofThread, SelectedNumber) = (this, number);
        try
        {
            return function();
        }
        finally
        {
            (ofThread, SelectedNumber) = (outer, previous);
        }
    }

    /// <summary>Gives an open table a number here, and closes what had that number.</summary>
    public void TakeOver(WorkAreas from, WorkArea area, uint number)
    {
        if (Find(area.Alias) is { } namesake && namesake != area && namesake.Number != number)
        {
            throw Storage.DataErrors.Argument(Subcodes.EDB_DUPALIAS, $"The alias {area.Alias} is already in use");
        }

        if (this[number] is { } occupant && occupant != area)
        {
            Close(occupant);
        }

        from.Remove(area);
        area.Renumber(this, number);
        Add(area);
    }

    /// <summary>
    /// Closes an area if it is still open. Areas take no locks, so for another thread, such as that of a DbServer's
    /// destructor, the owner does it later.
    /// </summary>
    public void CloseFromAnyThread(WorkArea area)
    {
        if (ofThread != this && session is DataSession)
        {
            abandoned.Enqueue(area);
        }
        else if (this[area.Number] == area)
        {
            Close(area);
        }
    }

    public void CloseAbandoned()
    {
        while (abandoned.TryDequeue(out var area))
        {
            CloseFromAnyThread(area);
        }
    }

    bool IOpenTables.CloseAll() => DataFunctions.VoDbCloseAll();

    bool IOpenTables.CommitAll() => DataFunctions.VoDbCommitAll();

    bool IOpenTables.UnlockAll() => DataFunctions.VoDbUnLockAll();
}
