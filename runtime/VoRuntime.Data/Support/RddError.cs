namespace VoRuntime.RDD;

/// <summary>A failed operation on a table, memo or index.</summary>
public class RddError : Error
{
    /// <summary>Makes an empty error.</summary>
    public RddError() { }

    /// <summary>Makes an error with a description.</summary>
    public RddError(string msg)
        : base(msg) { }

    /// <summary>Wraps the exception that caused the failure.</summary>
    public RddError(Exception ex)
        : base(ex) { }
}
