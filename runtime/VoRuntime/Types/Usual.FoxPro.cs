namespace VoRuntime;

// FoxPro's .NULL. and its two kinds of NIL. Operators look for .NULL. only where they would otherwise fail.
public readonly partial struct Usual
{
    /// <summary>FoxPro's .NULL.</summary>
    internal static Usual Null => new(null, (long)__UsualType.Null);

    /// <summary>The NIL of a routine that returned nothing, which FoxPro does not show as FALSE.</summary>
    internal static Usual NoValue => Unset(__UsualType.Void);

    /// <summary>Whether this is FoxPro's NIL, which passes for a logical.</summary>
    internal bool IsFoxNil => _reference is null && (_bits & ~ByRefFlag) == 0 && RuntimeState.IsFoxPro;

    private static Usual NullOrFail(string name, Usual value) =>
        value.IsNull ? Null : throw UsualErrors.Unary(name, value);

    private static Usual NullOrFail(string name, string problem, bool blameLeft, Usual left, Usual right) =>
        left.IsNull || right.IsNull ? Null : throw UsualErrors.Binary(name, problem, blameLeft, left, right);

    private static Order UnorderedOrFail(string name, string problem, bool blameLeft, Usual left, Usual right) =>
        left.IsNull || right.IsNull ? Order.None : throw UsualErrors.Binary(name, problem, blameLeft, left, right);
}
