namespace VoRuntime.RDD.Support;

/// <summary>The order that a request is about.</summary>
public class DbOrderInfo
{
    /// <summary>The index file.</summary>
    public string? BagName { get; set; }

    /// <summary>The name or number of the order.</summary>
    public object? Order { get; set; }

    /// <summary>Whether the request is about all orders.</summary>
    public bool AllTags { get; set; }

    /// <summary>A block for the program's own use.</summary>
    public ICodeblock? Expression { get; set; }

    /// <summary>The argument of a question, and then its answer.</summary>
    public object? Result { get; set; }

    /// <summary>Whether neither a file nor an order is given.</summary>
    public bool IsEmpty => string.IsNullOrEmpty(BagName) && Order is null or "" or 0;

    /// <summary>Returns a copy.</summary>
    public DbOrderInfo Clone() => (DbOrderInfo)MemberwiseClone();
}

/// <summary>An order to be made.</summary>
public class DbOrderCreateInfo
{
    /// <summary>The index file.</summary>
    public string? BagName { get; set; }

    /// <summary>The name of the order.</summary>
    public object? Order { get; set; }

    /// <summary>The text of the key.</summary>
    public string? Expression { get; set; }

    /// <summary>The key; compiled from its text if it is null.</summary>
    public ICodeblock? Block { get; set; }

    /// <summary>Whether the order holds each key once.</summary>
    public bool Unique { get; set; }

    /// <summary>The condition and scope.</summary>
    public DbOrderCondInfo? OrdCondInfo { get; set; }

    /// <summary>Compiles the key, unless it has a block.</summary>
    public void Compile(IRdd oRDD)
    {
        Block ??= string.IsNullOrWhiteSpace(Expression) ? null : oRDD.Compile(Expression!);
    }

    /// <summary>Returns a copy.</summary>
    public DbOrderCreateInfo Clone() => (DbOrderCreateInfo)MemberwiseClone();
}

/// <summary>A key to look for.</summary>
public struct DbSeekInfo
{
    /// <summary>The key.</summary>
    public object? Value { get; set; }

    /// <summary>Whether a miss ends on the next key.</summary>
    public bool SoftSeek { get; set; }

    /// <summary>Whether to find the last of equal keys.</summary>
    public bool Last { get; set; }
}
