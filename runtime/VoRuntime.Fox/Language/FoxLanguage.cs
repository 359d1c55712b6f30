namespace VoRuntime.Fox;

/// <summary>The statements of FoxPro that C# has no syntax for. Converted code imports this class.</summary>
public static class FoxLanguage
{
    /// <summary>What a routine gives that reaches its end: a NIL that does not show as FALSE.</summary>
    public static Usual NoValue => Usual.NoValue;

    /// <summary>Under /fox3, a name before a dot: an open alias, else a variable that holds an object.</summary>
    public static DottedNames Dotted { get; } = new();

    /// <summary>LOCAL ARRAY and PUBLIC ARRAY.</summary>
    public static FoxArray NewFoxArray(uint rows, uint columns = 0) => new(rows, columns);

    /// <summary>DIMENSION: reshapes the array that a variable holds, or else makes one.</summary>
    public static FoxArray Dimension(Usual current, uint rows, uint columns = 0) =>
        current.Reference is FoxArray array ? array.ReDim(rows, columns) : new(rows, columns);

    /// <summary>The memvar with a name; NIL if there is none.</summary>
    public static Usual MemVarOrNil(string name) => VoFunctions.MemVarTryGet(name, out Usual value) ? value : Usual.Nil;

    /// <summary>The field, global or memvar with a name; NIL if there is none.</summary>
    public static Usual UndeclaredOrNil(string name) => IsKnown(name) ? VoLanguage.Undeclared[name] : Usual.Nil;

    /// <summary>The variable that a function is to fill, created as a private array if there is none.</summary>
    public static Usual ArrayVariable(string name) =>
        IsKnown(name) ? VoLanguage.Undeclared[name] : VoFunctions.MemVarPut(name, new FoxArray());

    /// <summary>
    /// An assignment under /fox2, which fills an array rather than replacing it. Gives the variable's new value.
    /// </summary>
    public static Usual FillOrReplace(Usual current, Usual value) =>
        current.Reference is FoxArray array ? array.Assigned(value) : value;

    /// <summary>An assignment under /fox2 to a variable that is typed as an array.</summary>
    public static FoxArray Fill(FoxArray array, Usual value) =>
        (FoxArray)(VoArray)(array is null ? value : array.Assigned(value));

    /// <summary>Under /fox2, name(index): an element if the variable is an array, else a call.</summary>
    public static Usual ElementOrCall(string name, Usual variable, Usual index) =>
        variable.Reference is FoxArray array ? array[Offset(index)] : Call(name, index);

    /// <inheritdoc cref="ElementOrCall(string, Usual, Usual)"/>
    public static Usual ElementOrCall(string name, Usual variable, Usual index, Usual index2) =>
        variable.Reference is FoxArray array ? array[Offset(index), Offset(index2)] : Call(name, index, index2);

    /// <summary>
    /// Under /fox2, o.name(index): a call if the object has that method, else an element of the property.
    /// </summary>
    public static Usual ElementOrMethod(Usual target, string name, int index) =>
        VoFunctions.IsMethodUsual(target, name)
            ? VoLanguage.LateCall(target, name, index)
            : VoLanguage.LateGet(target, name)[Offset(index)];

    /// <inheritdoc cref="ElementOrMethod(Usual, string, int)"/>
    public static Usual ElementOrMethod(Usual target, string name, int index, int index2) =>
        VoFunctions.IsMethodUsual(target, name)
            ? VoLanguage.LateCall(target, name, index, index2)
            : VoLanguage.LateGet(target, name)[Offset(index), Offset(index2)];

    /// <summary>WITH: until disposed, a leading dot in a called routine means this object.</summary>
    public static IDisposable EnterWith(Usual subject) => new WithScope(Usual.ToObject(subject));

    /// <summary>Lets macros, and functions that take names, see and assign these locals.</summary>
    public static ShownLocals ShowLocals(params (string Name, Usual Value)[] locals)
    {
        MemVars.Current.ShowLocals(locals);
        return new ShownLocals(MemVars.Current);
    }

    /// <summary>The value that a shown local has now; the current one if it is not shown.</summary>
    public static Usual ChangedLocal(string name, Usual current) =>
        MemVars.Current.FindLocal(name) is { } local ? local.Value : current;

    /// <summary>Ends <see cref="ShowLocals"/>.</summary>
    public static void HideLocals() => MemVars.Current.HideLocals();

    private static bool IsKnown(string name) =>
        MemVars.Current.Find(name) is not null
        || UndeclaredNames.Fields?.TryGet(name, out _) == true
        || ProgramNames.FindGlobal(name) is { IsLiteral: false, IsInitOnly: false };

    private static int Offset(Usual index) => (int)index - (RuntimeState.CompilerOptionAZ ? 0 : 1);

    private static Usual Call(string name, params Usual[] args) =>
        VoFunctions._HasClipFunc(name)
            ? VoFunctions._CallClipFunc(name, args)
            : throw new Error($"{name} is neither an array nor a function");
}
