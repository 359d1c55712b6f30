namespace VoRuntime.Data;

/// <summary>Compiled macro code. The frame is null where no codeblock parameters are in scope.</summary>
internal delegate Usual MacroCode(MacroFrame? frame);

/// <summary>The arguments of one run of a macro codeblock, and those of the blocks around it.</summary>
internal sealed record MacroFrame(Usual[] Arguments, int Count, MacroFrame? Outer);

/// <summary>A variable, field, element or property whose parts have been evaluated, so that += does so once.</summary>
internal readonly record struct MacroPlace(Func<Usual> Get, Action<Usual> Set);

/// <summary>A compiled expression and, if it can be assigned to, the way to its place.</summary>
internal sealed record MacroExpression(MacroCode Code, Func<MacroFrame?, MacroPlace>? Locate = null)
{
    public static readonly MacroExpression Nil = Constant(Usual.Nil);

    /// <summary>Whether this is an argument marked with @ or REF.</summary>
    public bool IsByRef { get; init; }

    /// <summary>Whether this is known to be a DWORD, such as a call of Len or Year.</summary>
    public bool IsDWord { get; init; }

    public static MacroExpression Constant(Usual value) => new(_ => value);

    /// <summary>The place that an owner, such as an object or a work area, has under a key.</summary>
    public static MacroExpression Keyed(
        MacroCode owner, MacroCode key, Func<Usual, Usual, Usual> read, Action<Usual, Usual, Usual> write) =>
        new(frame => read(owner(frame), key(frame)), frame =>
        {
            Usual ownerValue = owner(frame), keyValue = key(frame);
            return new MacroPlace(() => read(ownerValue, keyValue), value => write(ownerValue, keyValue, value));
        });

    /// <summary>Runs the expressions in order; the last gives the value.</summary>
    public static MacroExpression Sequence(IReadOnlyList<MacroExpression> items) =>
        items.Count == 0 ? Nil : items.Aggregate((first, second) => new(frame =>
        {
            first.Code(frame);
            return second.Code(frame);
        }));

    /// <summary>A call with evaluated arguments. What it leaves in by-reference ones is stored back.</summary>
    public static MacroExpression Call(MacroExpression[] args, Func<Usual[], Usual> callee)
    {
        if (!args.Any(argument => argument.IsByRef))
        {
            MacroCode[] codes = [.. args.Select(argument => argument.Code)];
            return new(frame =>
            {
                Usual[] values = codes.Length == 0 ? [] : new Usual[codes.Length];
                for (int i = 0; i < codes.Length; i++)
                {
                    values[i] = codes[i](frame);
                }
                return callee(values);
            });
        }
        return new(frame =>
        {
            var places = new MacroPlace?[args.Length];
            var values = new Usual[args.Length];
            for (int i = 0; i < args.Length; i++)
            {
                places[i] = args[i].IsByRef ? args[i].Locate!(frame) : null;
                values[i] = places[i] is { } place ? place.Get() : args[i].Code(frame);
            }
            Usual result = callee(values);
            for (int i = 0; i < args.Length; i++)
            {
                places[i]?.Set(values[i]);
            }
            return result;
        });
    }
}
