using System.Collections.Concurrent;

namespace VoRuntime;

/// <summary>The operators and statements of X# that C# has no syntax for. Converted code imports this class.</summary>
public static class VoLanguage
{
    private static readonly ConcurrentDictionary<string, Psz> PszLiterals = new();

    /// <summary>The PRIVATE and PUBLIC variables, by name.</summary>
    public static MemVarAccess MemVar { get; } = new();

    /// <summary>Names that the program never declared: a field, else a global, else a memvar.</summary>
    public static UndeclaredNames Undeclared { get; } = new();

    /// <summary>X#'s single = on strings. With EXACT off, a string equals any string that it starts with.</summary>
    public static bool StringEquals(string? left, string? right) =>
        left is null || right is null || left.Length <= right.Length || RuntimeState.Exact
            ? left == right
            : left.StartsWith(right, StringComparison.Ordinal);

    /// <summary>The opposite of <see cref="StringEquals"/>.</summary>
    public static bool StringNotEquals(string? left, string? right) => !StringEquals(left, right);

    /// <summary>
    /// Orders strings by the current collation. With EXACT off, a string ties with any that it starts with.
    /// </summary>
    public static int StringCompare(string? left, string? right) => RuntimeState.StringCompare(left, right);

    /// <summary>X#'s - on strings: joins them and moves the trailing blanks of both to the end.</summary>
    public static string StringSubtract(string? left, string? right) =>
        left is null || right is null
            ? left ?? right ?? ""
            : (left.TrimEnd() + right.TrimEnd()).PadRight(left.Length + right.Length);

    /// <summary>The elements that FOREACH finds in a USUAL.</summary>
    public static VoArray Enumerate(Usual value)
    {
        if (value.IsArray)
        {
            return value;
        }
        if (Usual.ToObject(value) is System.Collections.IEnumerable items)
        {
            return new VoArray(items.Cast<object?>().Select(item => new Usual(item)));
        }
        Error error = UsualErrors.Conversion(value, __UsualType.Array);
        error.Description = "This USUAL holds no array or collection to go through";
        throw error;
    }

    /// <summary>Calls a method that is found at run time, ignoring case; failing that, the object's NoMethod.</summary>
    public static Usual LateCall(Usual target, string method, params Usual[] args) =>
        LateBinder.Call(Usual.ToObject(target), method, args ?? [new Usual(null)], nameof(LateCall));

    /// <inheritdoc cref="LateCall(Usual, string, Usual[])"/>
    public static Usual LateCall(object? target, string method, params Usual[] args) =>
        LateBinder.Call(target, method, args ?? [NullObject], nameof(LateCall));

    /// <summary>Reads a property or field, found at run time, of the object that a USUAL holds.</summary>
    public static Usual LateGet(Usual target, string name) => VoFunctions.IVarGet(Usual.ToObject(target), name);

    /// <summary>Assigns a property or field, found at run time, of the object that a USUAL holds.</summary>
    public static Usual LateSet(Usual target, string name, Usual value) =>
        VoFunctions.IVarPut(Usual.ToObject(target), name, value);

    /// <summary>NULL_OBJECT as a USUAL: an object that is missing, which is not the same as NIL.</summary>
    public static Usual NullObject => new(null);

    /// <summary>A string literal as a PSZ. Each text is copied once, and lasts as long as the process.</summary>
    public static Psz PszLiteral(string text) => PszLiterals.GetOrAdd(text, static each => new Psz(each));

    /// <summary>The Windows handle of a type's assembly, which holds its native resources; -1 elsewhere.</summary>
    public static IntPtr InstanceHandle(Type type) => VoFunctions.ModuleHandleOf(type.Module.FullyQualifiedName);

    /// <summary>Marks the body of a BEGIN SEQUENCE until disposed, so that CanBreak is true.</summary>
    public static SequenceScope BeginSequence() => new(RuntimeState.GetInstance());

    /// <summary>
    /// What RECOVER USING receives: the BREAK value, an error as it is, or else the exception wrapped.
    /// </summary>
    public static Usual RecoverValue(Exception exception) =>
        new(
            exception switch
            {
                BreakException broken => Usual.ToObject(broken.Value),
                Error => exception,
                _ => Error.WrapRawException(exception),
            }
        );

    /// <summary>What RECOVER USING receives under /vo17: any other exception goes to a handler.</summary>
    public static Usual RecoverValue(Exception exception, Func<Exception, Usual> onError) =>
        exception is BreakException or Error ? RecoverValue(exception) : onError(exception);

    /// <summary>The number of arguments of an untyped routine.</summary>
    public static int PCount(Usual[]? args) => args?.Length ?? 0;

    /// <summary>The argument at a 0-based index; NIL if it is missing.</summary>
    public static Usual Argument(Usual[]? args, int index) => (uint)index < (uint)PCount(args) ? args![index] : default;

    /// <summary>The place of the argument at a 0-based index; a fresh one if it is missing.</summary>
    public static ref Usual ArgumentSlot(Usual[]? args, int index) =>
        ref (uint)index < (uint)PCount(args) ? ref args![index] : ref (new Usual[1])[0];

#pragma warning disable CS8500 // X# takes the address of a variable of any type.
    /// <summary>X#'s @. As there, the variable is not pinned: one on the heap can move.</summary>
    public static unsafe T* AddressOf<T>(ref T variable)
    {
        fixed (T* address = &variable)
        {
            return address;
        }
    }

    /// <inheritdoc cref="AddressOf{T}(ref T)"/>
    public static unsafe T** AddressOf<T>(ref T* variable)
    {
        fixed (T** address = &variable)
        {
            return address;
        }
    }
#pragma warning restore CS8500

    /// <inheritdoc cref="AddressOf{T}(ref T)"/>
    public static unsafe void** AddressOf(ref void* variable)
    {
        fixed (void** address = &variable)
        {
            return address;
        }
    }

    /// <summary>Under /vo2, fills a string array of any rank with empty strings. Returns the array.</summary>
    public static T FilledWithEmptyStrings<T>(T array)
    {
        var strings = (Array)(object)array!;
        int[] indexes = new int[strings.Rank];
        for (int element = 0; element < strings.Length; element++)
        {
            for (int rank = 0, rest = element; rank < indexes.Length; rest /= strings.GetLength(rank++))
            {
                indexes[rank] = rest % strings.GetLength(rank);
            }
            strings.SetValue("", indexes);
        }
        return array;
    }

    /// <summary>Starts a routine's level of PRIVATE variables, which are released when it is disposed.</summary>
    public static PrivateScope MemVarScope() => new(MemVars.Current);

    /// <summary>Creates a PRIVATE variable that holds NIL and hides any other of that name.</summary>
    public static void DeclarePrivate(string name) => MemVars.Current.DeclarePrivate(name);

    /// <summary>Creates a PUBLIC variable that holds FALSE, unless it exists.</summary>
    public static void DeclarePublic(string name) => MemVars.DeclarePublic(name);
}
