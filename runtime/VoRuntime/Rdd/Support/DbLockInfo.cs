namespace VoRuntime.RDD.Support;

/// <summary>A lock to be taken.</summary>
public struct DbLockInfo
{
    /// <summary>The kinds of lock.</summary>
    public enum LockMethod
    {
        /// <summary>One record, in place of all other locks.</summary>
        Exclusive = 1,

        /// <summary>One record, besides the other locks.</summary>
        Multiple = 2,

        /// <summary>The whole table.</summary>
        File = 3,
    }

    /// <summary>The number of the record; null for the current one.</summary>
    public object? RecId { get; set; }

    /// <summary>The kind of lock.</summary>
    public LockMethod Method { get; set; }

    /// <summary>Whether the lock was taken.</summary>
    public bool Result { get; set; }
}
