using VoRuntime.RDD;

namespace VoRuntime;

// The work areas of the calling thread.
public sealed partial class RuntimeState
{
    private static bool? ansiInOemTables;

    private DataSession? session;
    private Stack<uint>? pushedAreas;

    /// <summary>The work areas.</summary>
    public static DataSession Workareas => GetInstance().session ??= new DataSession();

    /// <inheritdoc cref="Workareas"/>
    public static DataSession DataSession => Workareas;

    /// <summary>The number of the selected area.</summary>
    public static uint CurrentWorkarea
    {
        get => Workareas.CurrentWorkareaNO;
        set => Workareas.CurrentWorkareaNO = value;
    }

    /// <summary>Selects an area, and remembers the present one for <see cref="PopCurrentWorkarea"/>.</summary>
    public static void PushCurrentWorkarea(uint dwArea)
    {
        (GetInstance().pushedAreas ??= new()).Push(CurrentWorkarea);
        CurrentWorkarea = dwArea;
    }

    /// <summary>Selects the area that was remembered last, and returns its number.</summary>
    public static uint PopCurrentWorkarea() =>
        GetInstance().pushedAreas is { Count: > 0 } pushed ? CurrentWorkarea = pushed.Pop() : CurrentWorkarea;

    /// <summary>The error of the last table operation.</summary>
    public static Exception? LastRddError
    {
        get => Workareas.LastError;
        set => Workareas.LastError = value;
    }

    /// <summary>
    /// Whether a table that is marked with a DOS code page holds ANSI text while <c>SetAnsi()</c> is TRUE, as X# reads
    /// and writes it. It counts when the table is opened, and starts TRUE if the program has the
    /// <see cref="AnsiInOemTablesAttribute"/>.
    /// </summary>
    public static bool AnsiInOemTables
    {
        get => ansiInOemTables ?? AnsiInOemTablesAttribute.IsPresent;
        set => ansiInOemTables = value;
    }
}
