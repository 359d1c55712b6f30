namespace VoRuntime;

/// <summary>
/// The errors that operators and conversions of <see cref="Usual"/> raise. Programs show their texts.
/// </summary>
internal static class UsualErrors
{
    public const string Incompatible = "Arguments are incompatible";
    public const string NotNumeric = "Argument is not numeric";
    public const string NotString = "Argument is not a string";
    public const string DateAddition = "Invalid addition to USUAL containing DATE; RHS contains incompatible type";
    public const string DateSubtraction =
        "Invalid subtraction from USUAL containing DATE; RHS contains incompatible type";
    public const string NotIndexed = "The value is not an array and has no indexer";

    public static Error Binary(string name, string description, bool blameLeft, Usual left, Usual right) =>
        new(Error.UnspecificArgumentFault())
        {
            Description = description,
            FuncSym = name,
            ArgNum = blameLeft ? 1u : 2u,
            Arg = blameLeft ? "left operand" : "right operand",
            Args = [Usual.ToObject(left), Usual.ToObject(right)],
        };

    public static Error Unary(string name, Usual value) =>
        new(Error.UnspecificArgumentFault())
        {
            Description = "Invalid argument type",
            FuncSym = name,
            ArgNum = 1,
            Arg = "USUAL",
            Args = [Usual.ToObject(value)],
        };

    public static Error Conversion(Usual value, __UsualType target)
    {
        string name = VoFunctions.TypeString((uint)target);
        string description = $"Conversion Error from USUAL ({VoFunctions.TypeString((uint)value.Type)}) to {name}";
        Error error = Describe(Gencode.EG_DATATYPE, description, value, target, name);
        error.ArgType = (uint)target;
        return error;
    }

    public static Error Overflow(Usual value, __UsualType target)
    {
        string name = target switch
        {
            __UsualType.Long => "LONG",
            __UsualType.ShortInt => "SHORT",
            _ => VoFunctions.TypeString((uint)target),
        };
        string source = VoFunctions.TypeString((uint)value.Type);
        string description = $"Numeric overflow when converting USUAL of type '{source}' to '{name}'";
        return Describe(Gencode.EG_NUMOVERFLOW, description, value, target, name);
    }

    private static Error Describe(Gencode code, string description, Usual value, __UsualType target, string name) =>
        new((uint)code, "USUAL", description)
        {
            FuncSym = "USUAL => " + name,
            ArgNum = 1,
            ArgTypeReq = (uint)target,
            Args = [Usual.ToObject(value)],
        };
}
