namespace VoRuntime;

/// <summary>How the sharing mode of a table is adjusted when it opens.</summary>
public enum AutoShareMode
{
    /// <summary>As the program asks.</summary>
    NoChange = 0,

    /// <summary>As the driver sees fit.</summary>
    Auto = 1,

    /// <summary>Always exclusive.</summary>
    ForceExclusive = 2,
}
