namespace VoRuntime.Fox;

// Types, .NULL., choices and casts.
public static partial class FoxFunctions
{
    /// <summary>
    /// The letter for a value's type: "X" for .NULL., and for a FoxPro array that of its first element.
    /// </summary>
    public static string VarType(Usual eExpression) => VarType(eExpression, false);

    /// <summary>The letter for a value's type. The flag asks for "U" rather than "L" for NIL.</summary>
    public static string VarType(Usual eExpression, bool lNullDataType) =>
        eExpression.Reference is FoxArray { Count: > 0 } array ? VarType(array[0], lNullDataType)
        : eExpression.IsNil ? (lNullDataType ? "U" : "L")
        : VoFunctions.ValType(eExpression);

    /// <summary>VARTYPE: the letter for the type of a codeblock's value, or "U" if that cannot be had.</summary>
    public static string __VfpVarType(ICodeblock cb, bool lNullDataType = false)
    {
        try
        {
            return VarType(VoFunctions.Eval(cb), lNullDataType);
        }
        catch (Exception missing) when (missing is Error or PropertyNotFoundException)
        {
            return "U";
        }
    }

    /// <summary>Whether a value is .NULL., NIL, or a null object or string.</summary>
    public static bool IsNull(Usual eExpression) => eExpression.IsNull || eExpression.IsNil;

    /// <summary>Whether a value is a blank string or the empty date.</summary>
    public static bool IsBlank(Usual eExpression) =>
        (eExpression.IsString || eExpression.IsDate) && eExpression.IsEmpty;

    /// <summary>The first value, or the second if that one is null.</summary>
    public static Usual NVL(Usual eExpression1 = default, Usual eExpression2 = default) =>
        IsNull(eExpression1) ? eExpression2 : eExpression1;

    /// <summary>The first value, or the second if that one is empty.</summary>
    public static Usual EVL(Usual eExpression1, Usual eExpression2) =>
        eExpression1.IsEmpty ? eExpression2 : eExpression1;

    /// <summary>The value after the first true condition; else the last odd argument, or an empty value.</summary>
    public static Usual ICase(params Usual[] args)
    {
        for (int i = 0; i + 1 < args.Length; i += 2)
        {
            if ((bool)args[i])
            {
                return args[i + 1];
            }
        }
        return args.Length % 2 == 1 ? args[args.Length - 1]
            : args.Length > 0 ? VoFunctions.EmptyUsual((uint)args[1].Type)
            : Usual.Nil;
    }

    /// <summary>CAST: a value as a field of a type would hold it. A width or decimals of -1 are left out.</summary>
    public static Usual __FoxCast(Usual expr, string targetType, int nLen, int nDec) =>
        expr.IsNull ? expr : Casts.To(FieldTypes.LetterOf(targetType), expr, nLen, nDec);
}
