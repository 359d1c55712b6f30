namespace VoRuntime.Fox;

/// <summary>A WITH block that this thread is inside.</summary>
internal sealed class WithScope : IDisposable
{
    [ThreadStatic]
    private static WithScope? t_innermost;

    private readonly object? _subject;
    private readonly WithScope? _outer = t_innermost;

    public WithScope(object? subject) => (_subject, t_innermost) = (subject, this);

    public static object? Subject =>
        (t_innermost ?? throw new Error((uint)Gencode.EG_SYNTAX, "WITH", "A leading dot needs a WITH block"))._subject;

    public void Dispose() => t_innermost = _outer;
}
