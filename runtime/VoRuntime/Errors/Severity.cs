namespace VoRuntime;

/// <summary>How grave an error is.</summary>
public enum Severity
{
    /// <summary>For information only.</summary>
    ES_WHOCARES = 0,

    /// <summary>The program can go on.</summary>
    ES_WARNING = 1,

    /// <summary>The operation failed.</summary>
    ES_ERROR = 2,

    /// <summary>The program must end.</summary>
    ES_CATASTROPHIC = 3,
}
