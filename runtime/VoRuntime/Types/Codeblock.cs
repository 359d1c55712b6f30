namespace VoRuntime;

/// <summary>X#'s CODEBLOCK: a function value that takes any number of USUAL arguments.</summary>
public abstract class Codeblock : ICodeblock
{
    private readonly int _parameterCount;

    /// <summary>A block that declares the given number of parameters.</summary>
    protected Codeblock(int parameterCount) => _parameterCount = parameterCount;

    /// <inheritdoc/>
    public virtual int PCount() => _parameterCount;

    /// <summary>Runs the block. Missing arguments are NIL and extra ones are ignored.</summary>
    public abstract Usual Eval(params Usual[] args);

    /// <inheritdoc/>
    public virtual object? EvalBlock(params object?[] args) =>
        Usual.ToObject(Eval(Array.ConvertAll(args, argument => new Usual(argument))));

    /// <inheritdoc/>
    public override string ToString() => $"{{|{_parameterCount}| ... }}";

    // These spare the runtime's own loops an argument array for each call.
    internal virtual Usual Call() => Eval();

    internal virtual Usual Call(Usual first) => Eval(first);

    internal virtual Usual Call(Usual first, Usual second) => Eval(first, second);
}
