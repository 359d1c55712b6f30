namespace VoRuntime;

/// <summary>The errors that the operators and conversions of <see cref="Usual"/> raise.</summary>
internal static class UsualErrors
{
    public const string Incompatible = "The operator is not defined for these two types";
    public const string NotNumeric = "A number is needed here";
    public const string NotString = "A string is needed here";
    public const string DateAddition = "Only a number of days can be added to a date";
    public const string DateSubtraction = "Only a date or a number of days can be taken from a date";
    public const string NotIndexed = "The value has no elements to index";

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
            Description = "The operator is not defined for a value of this type",
            FuncSym = name,
            ArgNum = 1,
            Arg = "USUAL",
            Args = [Usual.ToObject(value)],
        };

    public static Error Conversion(Usual value, __UsualType target)
    {
        string name = VoFunctions.TypeString((uint)target);
        string description = $"{name} is needed, but the USUAL holds {VoFunctions.TypeString((uint)value.Type)}";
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
        string description = $"The {source} in the USUAL is beyond the range of {name}";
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
