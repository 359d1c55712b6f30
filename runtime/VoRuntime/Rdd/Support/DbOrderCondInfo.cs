namespace VoRuntime.RDD.Support;

/// <summary>The condition and scope under which orders are made; see <c>OrdCondSet()</c>.</summary>
public class DbOrderCondInfo
{
    /// <summary>The text of the FOR condition, which is stored with the order.</summary>
    public string? ForExpression { get; set; }

    /// <summary>The FOR condition that decides which records enter the new order.</summary>
    public ICodeblock? ForBlock { get; set; }

    /// <summary>Building stops at the first record for which this block is false.</summary>
    public ICodeblock? WhileBlock { get; set; }

    /// <summary>Called every <see cref="StepSize"/> records; building stops when it returns false.</summary>
    public ICodeblock? EvalBlock { get; set; }

    /// <summary>The number of records between calls of <see cref="EvalBlock"/>.</summary>
    public int StepSize { get; set; }

    /// <summary>The record at which a scope starts; 0 for the first.</summary>
    public uint StartRecNo { get; set; }

    /// <summary>The number of records to process; 0 for no limit.</summary>
    public uint NextCount { get; set; }

    /// <summary>The one record to process; 0 for no such scope.</summary>
    public uint RecNo { get; set; }

    /// <summary>Whether the scope is the records from <see cref="StartRecNo"/> on.</summary>
    public bool Rest { get; set; }

    /// <summary>Whether the scope is all records.</summary>
    public bool All { get; set; }

    /// <summary>Whether the highest key comes first.</summary>
    public bool Descending { get; set; }

    /// <summary>Asks that open orders stay open. As in X#, the driver decides that alone.</summary>
    public bool Additive { get; set; }

    /// <summary>Whether a scope follows the controlling order.</summary>
    public bool UseCurrent { get; set; }

    /// <summary>Whether the program will add and remove the keys itself.</summary>
    public bool Custom { get; set; }

    /// <summary>Asks that the condition is not optimized, which it never is.</summary>
    public bool NoOptimize { get; set; }

    /// <summary>Whether a record scope was given.</summary>
    public bool Scoped => All || Rest || WhileBlock is not null || NextCount != 0 || RecNo != 0;

    /// <summary>Whether a condition, a scope or a direction was given.</summary>
    public bool Active => Scoped || Descending || ForBlock is not null || !string.IsNullOrEmpty(ForExpression);

    /// <summary>The text of <see cref="WhileBlock"/>.</summary>
    public string? WhileExpression { get; set; }

    /// <summary>Has nothing to do: <see cref="Scoped"/> and <see cref="Active"/> are always up to date.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "Programs call it so.")]
    public void Validate() { }

    /// <summary>Compiles the conditions that have a text and no block.</summary>
    public void Compile(IRdd oRDD)
    {
        ForBlock ??= string.IsNullOrWhiteSpace(ForExpression) ? null : oRDD.Compile(ForExpression!);
        WhileBlock ??= string.IsNullOrWhiteSpace(WhileExpression) ? null : oRDD.Compile(WhileExpression!);
    }

    /// <summary>Returns a copy.</summary>
    public DbOrderCondInfo Clone() => (DbOrderCondInfo)MemberwiseClone();
}
