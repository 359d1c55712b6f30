namespace VoRuntime.Data.Indexes;

/// <summary>What an index file stores about one order.</summary>
internal sealed class OrderDefinition
{
    public string Name { get; set; } = "";

    public string KeyExpression { get; set; } = "";

    public string Condition { get; set; } = "";

    public int KeyLength { get; set; }

    public int KeyDecimals { get; set; }

    public bool Unique { get; set; }

    public bool Descending { get; set; }

    /// <summary>The program adds and removes the keys itself.</summary>
    public bool Custom { get; set; }

    /// <summary>The order was built from a part of the table.</summary>
    public bool Partial { get; set; }
}
