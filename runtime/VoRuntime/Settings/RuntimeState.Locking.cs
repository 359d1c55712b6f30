namespace VoRuntime;

// The hooks with which a program can have database commands lock records for it.
public sealed partial class RuntimeState
{
    /// <summary>Locks or unlocks the current record.</summary>
    public delegate void AutoLockMethod();

    /// <summary>Called by REPLACE, DELETE and RECALL before they change a record.</summary>
    public static AutoLockMethod? AutoLock { get; set; }

    /// <summary>Called by REPLACE, DELETE and RECALL after they have changed a record.</summary>
    public static AutoLockMethod? AutoUnLock { get; set; }
}
