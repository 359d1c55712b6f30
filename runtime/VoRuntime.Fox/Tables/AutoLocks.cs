using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

/// <summary>The record lock that a command takes in a shared table, unless the program holds one itself.</summary>
internal static class AutoLocks
{
    // Commands nest, as a value may come from a function that changes another table. Area 0 marks no lock.
    [ThreadStatic]
    private static Stack<(uint Area, uint Record)>? t_taken;

    public static void Lock()
    {
        bool isNeeded = Used() && (bool)DbInfo(DBI_SHARED) && !Eof() && !HoldsLock(RecNo());
        (t_taken ??= new()).Push(isNeeded && (bool)DbRLock(RecNo()) ? (DbGetSelect(), RecNo()) : (0, 0));
    }

    public static void Unlock()
    {
        if (t_taken is { Count: > 0 } && t_taken.Pop() is ( > 0, _) taken && VoDbAlias(taken.Area).Length > 0)
        {
            DataLanguage.InArea(taken.Area, () => DbRUnLock(taken.Record));
        }
    }

    public static bool HoldsLock(uint record) =>
        (bool)DbInfo(DBI_ISFLOCK) || DbRLockList().Any(held => (uint)held == record);

    public static void While(Action change)
    {
        Lock();
        try
        {
            change();
        }
        finally
        {
            Unlock();
        }
    }
}
