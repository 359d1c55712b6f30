using System.Collections.Concurrent;
using VoRuntime.RDD;

namespace VoRuntime.Data.Areas;

// The areas as RuntimeState.Workareas shows them, and tables that another thread has asked to close.
internal sealed partial class WorkAreas : IOpenTables
{
    private readonly ConcurrentQueue<WorkArea> abandoned = new();

    private WorkAreas(Workareas session)
    {
        selectedNumber = session.CurrentWorkareaNO;
        session.Tables = this;
    }

    IEnumerable<IRdd> IOpenTables.All => Open.Select(area => area.Rdd);

    /// <summary>
    /// Closes an area if it is still open. Areas take no locks, so for another thread, such as that of a DbServer's
    /// destructor, the owner does it later.
    /// </summary>
    public void CloseFromAnyThread(WorkArea area)
    {
        if (ofThread != this)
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
