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

    /// <summary>Makes an error with a generic code and a subcode.</summary>
    public RddError(uint dwGencode, uint dwSubCode)
        : base(dwGencode, dwSubCode) { }

    /// <summary>Wraps the exception that caused the failure, and gives it codes.</summary>
    public RddError(Exception ex, uint dwGencode, uint dwSubCode)
        : base(ex) => (Gencode, SubCode) = (dwGencode, dwSubCode);
}
