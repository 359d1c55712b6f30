namespace VoRuntime.RDD.Support;

/// <summary>A filter.</summary>
public class DbFilterInfo
{
    /// <summary>The text of the condition.</summary>
    public string? FilterText { get; set; }

    /// <summary>The condition; compiled from its text if it is null.</summary>
    public ICodeblock? FilterBlock { get; set; }

    /// <summary>Whether the program counts the filter as set.</summary>
    public bool Active { get; set; }

    /// <summary>Whether an index answers the filter, which here none does.</summary>
    public bool Optimized { get; set; }

    /// <summary>Removes the condition.</summary>
    public void Clear() => (FilterText, FilterBlock, Active, Optimized) = (null, null, false, false);

    /// <summary>Compiles the condition, unless it has a block.</summary>
    public void Compile(IRdd oRDD)
    {
        FilterBlock ??= string.IsNullOrWhiteSpace(FilterText) ? null : oRDD.Compile(FilterText!);
    }

    /// <summary>Returns a copy.</summary>
    public DbFilterInfo Clone() => (DbFilterInfo)MemberwiseClone();
}
