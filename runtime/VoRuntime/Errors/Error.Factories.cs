using static VoRuntime.Gencode;

namespace VoRuntime;

public partial class Error
{
    /// <summary>An error for a bad argument.</summary>
    public static Error ArgumentError(string function, string argument, string description) =>
        ArgumentError(function, argument, description, 0);

    /// <summary>An error for a bad argument.</summary>
    public static Error ArgumentError(string function, string argument, string description, uint argumentNumber) =>
        ArgumentError(function, argument, description, argumentNumber, []);

    /// <summary>An error for a bad argument.</summary>
    public static Error ArgumentError(
        string function,
        string argument,
        string description,
        uint argumentNumber,
        object?[]? args
    ) =>
        new((uint)EG_ARG, argument, description)
        {
            FuncSym = function,
            ArgNum = argumentNumber,
            Args = args,
        };

    /// <summary>An error for a bad argument.</summary>
    public static Error ArgumentError(string function, string argument, uint argumentNumber, params object?[]? args) =>
        VOError((uint)EG_ARG, function, argument, argumentNumber, args);

    /// <summary>An error for a bad argument.</summary>
    public static Error ArgumentError(
        string function,
        string argument,
        uint argumentNumber,
        string description,
        params object?[]? args
    ) => ArgumentError(function, argument, description, argumentNumber, args);

    /// <summary>An error for an argument that is null.</summary>
    public static Error NullArgumentError(string function, string argument, uint argumentNumber) =>
        new(new ArgumentNullException(argument), function, argument, argumentNumber)
        {
            Description = "This argument needs a value, but is NULL",
        };

    /// <summary>An error for an argument of the wrong type.</summary>
    public static Error DataTypeError(string function, string argument, uint argumentNumber, params object?[]? args) =>
        VOError(UnspecificArgumentFault(), (uint)EG_DATATYPE, function, argument, argumentNumber, args);

    /// <summary>An error for an index out of range.</summary>
    public static Error BoundError(string function, string argument, uint argumentNumber, params object?[]? args) =>
        VOError((uint)EG_BOUND, function, argument, argumentNumber, args);

    /// <summary>An error with any generic code.</summary>
    public static Error VOError(uint gencode, string function, string argument, uint argumentNumber, object?[]? args) =>
        new(gencode, argument)
        {
            FuncSym = function,
            ArgNum = argumentNumber,
            Args = args,
        };

    /// <summary>An error with any generic code, caused by an exception.</summary>
    public static Error VOError(
        Exception exception,
        uint gencode,
        string function,
        string argument,
        uint argumentNumber,
        object?[]? args
    ) =>
        new(exception, function, argument, argumentNumber, args)
        {
            Gencode = gencode,
            Description = VoFunctions.ErrString(gencode),
        };

    /// <summary>A database error.</summary>
    public static Error VoDbError(uint gencode, uint subCode, string function) =>
        new(gencode, subCode) { SubSystem = "DBCMD", FuncSym = function };

    /// <summary>A database error.</summary>
    public static Error VoDbError(uint gencode, uint subCode, string function, params object?[] args)
    {
        Error error = VoDbError(gencode, subCode, function);
        (error.Args, error.Arg) = (args, args.FirstOrDefault()?.ToString() ?? "");
        return error;
    }

    /// <summary>A database error described by its subcode.</summary>
    public static Error VoDbError(uint gencode, uint subCode, params object?[] args) =>
        new(gencode, subCode)
        {
            SubSystem = "DBCMD",
            Description = ErrorTexts.OfSubCode(subCode),
            Args = args,
            Arg = args.FirstOrDefault()?.ToString() ?? "",
        };

    /// <summary>A database error about an argument, described by its subcode.</summary>
    public static Error VoDbError(
        uint gencode,
        uint subCode,
        string function,
        string argument,
        uint argumentNumber,
        params object?[] args
    ) =>
        new(gencode, subCode, function, argument, argumentNumber)
        {
            SubSystem = "DBCMD",
            Description = subCode != 0 ? ErrorTexts.OfSubCode(subCode) : VoFunctions.ErrString(gencode),
            Args = args,
        };

    /// <summary>The error that RECOVER USING receives for an exception that is not a VO error.</summary>
    public static Error WrapRawException(Exception? exception) =>
        exception is null
            ? new Error { Description = VoFunctions.ErrString((uint)EG_SEQUENCE) }
            : new Error(exception)
            {
                Description = $"{VoFunctions.ErrString((uint)EG_EXCEPTION)}: {exception.Message}",
            };

    /// <summary>The first VO error among the causes of an exception, else its innermost cause.</summary>
    public static Exception GetInnerException(Exception exception) =>
        exception.InnerException is not { } cause ? exception : cause as Error ?? GetInnerException(cause);

    /// <summary>The type number for a .NET type; 0 if it has none.</summary>
    public static uint TypeToUsualType(Type? type) => (uint)UsualTypes.FromSystemType(type);

    /// <summary>The .NET type for a type number.</summary>
    public static Type? UsualTypeToType(uint type) => UsualTypes.ToSystemType((__UsualType)type);

    /// <summary>The cause behind X#'s operator and type errors, whose Message is the .NET default.</summary>
    internal static ArgumentException UnspecificArgumentFault() => new("Value does not fall within the expected range.");

    /// <summary>An error whose description ends with the name that could not be found.</summary>
    internal static Error NotFound(Gencode gencode, string function, string argument, string name, object? owner = null)
    {
        Error error = VOError(
            (uint)gencode,
            function,
            argument,
            owner is null ? 1u : 2u,
            owner is null ? [name] : [owner, name]
        );
        error.Description += $" '{name}'";
        return error;
    }
}
