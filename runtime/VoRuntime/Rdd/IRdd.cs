namespace VoRuntime.RDD;

/// <summary>
/// An open table, whichever area is selected. Fields count from 1. A failure throws an <see cref="Error"/>.
/// </summary>
public interface IRdd
{
    /// <summary>The alias.</summary>
    string Alias { get; }

    /// <summary>The number of the work area.</summary>
    uint Area { get; }

    /// <summary>The name of the driver.</summary>
    string Driver { get; }

    /// <summary>Whether a skip has tried to go before the first record.</summary>
    bool BoF { get; }

    /// <summary>Whether the area is past the last record.</summary>
    bool EoF { get; }

    /// <summary>Whether the current record is marked as deleted.</summary>
    bool Deleted { get; }

    /// <summary>Whether the last seek or search found a record.</summary>
    bool Found { get; set; }

    /// <summary>Whether other programs are kept out.</summary>
    bool Exclusive { get; }

    /// <summary>Whether other programs may use the table.</summary>
    bool Shared { get; }

    /// <summary>The number of fields.</summary>
    int FieldCount { get; }

    /// <summary>The text of the filter.</summary>
    string FilterText { get; }

    /// <summary>The number of records.</summary>
    uint RecCount { get; }

    /// <summary>The number of the current record.</summary>
    uint RecNo { get; }

    /// <summary>The number of the current record, boxed.</summary>
    object RecId { get; }

    /// <summary>Saves and closes the table.</summary>
    bool Close();
}
