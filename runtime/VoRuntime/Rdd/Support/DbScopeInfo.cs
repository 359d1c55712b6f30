namespace VoRuntime.RDD.Support;

/// <summary>The records that a command visits: its FOR, WHILE, NEXT, RECORD and REST clauses.</summary>
public class DbScopeInfo
{
    /// <summary>Records for which this block is false are passed over.</summary>
    public ICodeblock? ForBlock { get; set; }

    /// <summary>The command stops at the first record for which this block is false.</summary>
    public ICodeblock? WhileBlock { get; set; }

    /// <summary>The number of records to visit; 0 for no limit.</summary>
    public uint NextCount { get; set; }

    /// <summary>The number of the one record to visit, or null.</summary>
    public object? RecId { get; set; }

    /// <summary>Whether the command starts at the current record.</summary>
    public bool Rest { get; set; }

    /// <summary>Whether <c>VoDbSeek()</c> looks for the last of equal keys.</summary>
    public bool Last { get; set; }

    /// <summary>Returns a copy.</summary>
    public DbScopeInfo Clone() => (DbScopeInfo)MemberwiseClone();

    /// <summary>The text of <see cref="ForBlock"/>.</summary>
    public string? ForExpression { get; set; }

    /// <summary>The text of <see cref="WhileBlock"/>.</summary>
    public string? WhileExpression { get; set; }

    /// <summary>Makes this the scope of all records.</summary>
    public void Clear()
    {
        (ForBlock, WhileBlock, ForExpression, WhileExpression) = (null, null, null, null);
        (NextCount, RecId, Rest, Last) = (0, null, false, false);
    }

    /// <summary>Compiles the conditions that have a text and no block.</summary>
    public void Compile(IRdd oRDD)
    {
        ForBlock ??= string.IsNullOrWhiteSpace(ForExpression) ? null : oRDD.Compile(ForExpression!);
        WhileBlock ??= string.IsNullOrWhiteSpace(WhileExpression) ? null : oRDD.Compile(WhileExpression!);
    }
}
