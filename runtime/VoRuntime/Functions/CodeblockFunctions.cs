using System.Runtime.CompilerServices;

namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>Runs a codeblock.</summary>
    [OverloadResolutionPriority(1)]
    public static Usual Eval(ICodeblock block, params Usual[] args) => block switch
    {
        Codeblock own => own.Eval(args),
        null => throw Error.NullArgumentError(nameof(Eval), nameof(block), 1),
        _ => new Usual(block.EvalBlock(_UsualArrayToObjectArray(args))),
    };

    /// <summary>Runs the codeblock that a USUAL holds, or an object's untyped Eval method.</summary>
    public static Usual Eval(Usual uCodeBlock, params Usual[] args) =>
        uCodeBlock.Reference is Codeblock block ? block.Eval(args) : Eval(Usual.ToObject(uCodeBlock), args);

    /// <summary>Runs a codeblock, or an object's untyped Eval method.</summary>
    public static Usual Eval(object? obj, params Usual[] args) => LateBinder.Unwrap(obj) switch
    {
        null => throw Error.NullArgumentError(nameof(Eval), nameof(obj), 1),
        ICodeblock block => Eval(block, args),
        var target => MethodsOf(target.GetType(), nameof(Eval))?.Choose(args).Invoke(target, args)
            ?? throw Error.ArgumentError(nameof(Eval), nameof(obj), "The object has no Eval method", 1),
    };

    /// <summary>The number of parameters that a codeblock declares.</summary>
    public static uint CParamCount(Codeblock oCodeBlock) =>
        (uint)(oCodeBlock ?? throw Error.NullArgumentError(nameof(CParamCount), nameof(oCodeBlock), 1)).PCount();

    /// <summary>Whether a value is a codeblock, or an object with an Eval method.</summary>
    public static bool __CanEval(Usual uValue) =>
        uValue.Reference is ICodeblock || IsMethodUsual(uValue, nameof(Eval));
}
