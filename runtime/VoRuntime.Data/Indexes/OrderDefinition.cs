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

    /// <summary>The flag of a custom tag does not mean <see cref="Candidate"/>, as it does to FoxPro.</summary>
    public bool IsSurelyCustom { get; set; }

    /// <summary>The tag is a primary or candidate key of FoxPro's.</summary>
    public bool Candidate { get; set; }

    public NullMark NullMark { get; set; }

    /// <summary>Text is in the sequence of its bytes, whatever <c>SetCollation()</c> says.</summary>
    public bool SortsBytes { get; set; }

    /// <summary>The order was built from a part of the table.</summary>
    public bool Partial { get; set; }
}
