namespace VoRuntime;

// Questions about the type of a USUAL.
public static partial class VoFunctions
{
    /// <summary>Whether a value is NIL, or a null object, array, string or pointer.</summary>
    public static bool IsNil(Usual uValue) => uValue.IsNil;

    /// <summary>Whether a value is an array.</summary>
    public static bool IsArray(Usual uValue) => uValue.IsArray;

    /// <summary>Whether a value is a BINARY.</summary>
    public static bool IsBinary(Usual uValue) => uValue.IsBinary;

    /// <summary>Whether an argument was passed by reference.</summary>
    public static bool IsByRef(Usual uVal) => uVal.IsByRef;

    /// <summary>Whether a value is a codeblock.</summary>
    public static bool IsCodeBlock(Usual uValue) => uValue.IsCodeblock;

    /// <summary>Whether a value is a CURRENCY.</summary>
    public static bool IsCurrency(Usual uVal) => uVal.IsCurrency;

    /// <summary>Whether a value is a date, with or without a time.</summary>
    public static bool IsDate(Usual uValue) => uValue.IsDate || uValue.IsDateTime;

    /// <summary>Whether a value is a date with a time.</summary>
    public static bool IsDateTime(Usual uVal) => uVal.IsDateTime;

    /// <summary>Whether a value is a decimal.</summary>
    public static bool IsDecimal(Usual uVal) => uVal.IsDecimal;

    /// <summary>Whether a value is a FLOAT.</summary>
    public static bool IsFloat(Usual uValue) => uValue.IsFloat;

    /// <summary>Whether a value is a FLOAT, decimal or CURRENCY.</summary>
    public static bool IsFractional(Usual uVal) => uVal.IsFractional;

    /// <summary>Whether a value is a 64-bit integer.</summary>
    public static bool IsInt64(Usual uVal) => uVal.IsInt64;

    /// <summary>Whether a value is an integer of either size.</summary>
    public static bool IsInteger(Usual uVal) => uVal.IsInteger;

    /// <summary>Whether a value is a LOGIC.</summary>
    public static bool IsLogic(Usual uValue) => uValue.IsLogic || uValue.IsFoxNil;

    /// <summary>Whether a value is a 32-bit integer.</summary>
    public static bool IsLong(Usual uValue) => uValue.IsLong;

    /// <summary>Whether a value is a number of any type.</summary>
    public static bool IsNumeric(Usual uValue) => uValue.IsNumeric;

    /// <summary>Whether a value is an object, or NULL_OBJECT.</summary>
    public static bool IsObject(Usual uValue) => uValue.IsObject;

    /// <summary>Whether a value is a pointer.</summary>
    public static bool IsPtr(Usual uValue) => uValue.IsPtr;

    /// <summary>Whether a value is a string.</summary>
    public static bool IsString(Usual uValue) => uValue.IsString;

    /// <summary>Whether a value is a symbol.</summary>
    public static bool IsSymbol(Usual uValue) => uValue.IsSymbol;

    /// <summary>The number of a value's type.</summary>
    public static uint UsualType(Usual u) => (uint)(u.IsFoxNil ? __UsualType.Logic : u.Type);

    /// <summary>The value itself.</summary>
    public static Usual UsualVal(Usual u) => u;

    /// <summary>The letter for a value's type.</summary>
    public static string ValType(Usual u) => u.Type switch
    {
        __UsualType.Void => RuntimeState.IsFoxPro ? "L" : "U",
        __UsualType.Null => "X",
        __UsualType.String => "C",
        __UsualType.Logic => "L",
        __UsualType.Date => "D",
        __UsualType.DateTime => "T",
        __UsualType.Array => "A",
        __UsualType.Object => "O",
        __UsualType.Codeblock => "B",
        __UsualType.Symbol => "#",
        __UsualType.Ptr => "-",
        __UsualType.Currency => "Y",
        __UsualType.Binary => "Q",
        _ => "N",
    };

    /// <summary>The name for a type number.</summary>
    public static string TypeString(uint nType) => (__UsualType)nType switch
    {
        __UsualType.Void => "NIL",
        __UsualType.Long => "LONGINT",
        not __UsualType.Binary and var type when Enum.IsDefined(typeof(__UsualType), type) =>
            type.ToString().ToUpperInvariant(),
        _ => "UNKNOWN",
    };

    /// <summary>The type number for a .NET type.</summary>
    public static __UsualType SystemTypeToUsualType(Type oType) => UsualTypes.FromSystemType(oType);

    /// <summary>The length of a string or array.</summary>
    public static uint Len(Usual uValue) => uValue.Reference switch
    {
        string text => (uint)text.Length,
        VoArray array => array.Length,
        _ => uValue.IsString ? 0u : throw Error.DataTypeError(nameof(Len), nameof(uValue), 1, uValue),
    };

    /// <summary>Gives a variable a value if it is NIL. In the VO dialects NULL_OBJECT stays.</summary>
    public static void Default(ref Usual uVar, Usual uDefault)
    {
        if (uVar.IsNil && !(uVar.IsObject && RuntimeState.Dialect is XSharpDialect.VO or XSharpDialect.Vulcan))
        {
            uVar = uDefault;
        }
    }

    /// <summary>Turns NIL into 0; any other value that is not a number is an error.</summary>
    public static void EnforceNumeric(ref Usual u) =>
        u = u.IsNil ? 0 : u.IsNumeric ? u : throw Error.DataTypeError(nameof(EnforceNumeric), nameof(u), 1, u);

    /// <summary>Replaces a value of another type with the empty value of the given type.</summary>
    public static void EnforceType(ref Usual u, uint dwType) => u = (uint)u.Type == dwType ? u : EmptyUsual(dwType);

    /// <summary>Raises an error unless a value has the given type.</summary>
    public static void EnforceType(Usual u, uint dwType)
    {
        if ((uint)u.Type != dwType)
        {
            string problem = $"Expected type: {(__UsualType)dwType} actual type {u.Type}";
            throw Error.DataTypeError(ProcName(1), nameof(u), 1, u, problem);
        }
    }

    /// <summary>The empty value of the type with a number.</summary>
    public static Usual EmptyUsual(uint kType) => (__UsualType)kType switch
    {
        __UsualType.Void or __UsualType.Usual => Usual.Nil,
        __UsualType.Byte or __UsualType.Word or __UsualType.DWord or __UsualType.ShortInt or __UsualType.Long
            or __UsualType.Int64 or __UsualType.UInt64 => (Usual)0,
        __UsualType.Float or __UsualType.Real4 or __UsualType.Real8 => (Usual)0.0,
        __UsualType.Decimal or __UsualType.Currency => (Usual)0m,
        __UsualType.String => (Usual)"",
        __UsualType.Date => (Usual)default(VoDate),
        __UsualType.DateTime => (Usual)DateTime.MinValue,
        __UsualType.Logic => (Usual)false,
        __UsualType.Ptr or __UsualType.Psz => (Usual)IntPtr.Zero,
        __UsualType.Symbol => (Usual)default(VoSymbol),
        __UsualType.Array => (Usual)default(VoArray),
        __UsualType.Object or __UsualType.Codeblock => new Usual(null),
        __UsualType.Binary => (Usual)new VoBinary(""),
        _ => throw Error.ArgumentError(nameof(EmptyUsual), nameof(kType), "This type has no empty value"),
    };
}
