using System.Collections.Concurrent;
using System.Globalization;
using System.Linq.Expressions;

namespace VoRuntime;

/// <summary>Converts values where they cross between USUAL and a member whose type is known only at run time.</summary>
internal static class LateConversion
{
    private static readonly Type[] NumericTypes =
    [
        typeof(int),
        typeof(uint),
        typeof(long),
        typeof(ulong),
        typeof(short),
        typeof(ushort),
        typeof(byte),
        typeof(sbyte),
        typeof(VoCurrency),
        typeof(float),
        typeof(decimal),
        typeof(double),
        typeof(VoFloat),
    ];

    private static readonly ConcurrentDictionary<Type, Func<Usual, object?>?> Operators = new();

    /// <summary>1 to 13 for the numeric types, integers first; 0 for any other.</summary>
    public static int NumericRank(Type type) =>
        Array.IndexOf(NumericTypes, type.IsEnum ? Enum.GetUnderlyingType(type) : type) + 1;

    /// <summary>
    /// A member's result. A null keeps its declared type, so that IsString still holds for a null string.
    /// </summary>
    public static Usual FromResult(object? result, Type type) =>
        result is not null ? new Usual(result)
        : type == typeof(string) ? Usual.Unset(__UsualType.String)
        : type == typeof(VoArray) ? Usual.Unset(__UsualType.Array)
        : type == typeof(Codeblock) ? Usual.Unset(__UsualType.Codeblock)
        : type.IsValueType ? Usual.Nil
        : Usual.Unset(__UsualType.Object);

    /// <summary>
    /// A value boxed in the given type. More lenient than a cast: text becomes a number and a number text.
    /// </summary>
    public static object? ToType(Usual value, Type type)
    {
        if (type == typeof(Usual))
        {
            return value;
        }
        if (Usual.ToObject(value) is not { } boxed)
        {
            return IsPlainNumber(type) ? throw CannotConvert(null, type) : DefaultOf(type);
        }
        type = type.IsPointer ? typeof(IntPtr) : type;
        if (type.IsInstanceOfType(boxed))
        {
            return boxed;
        }
        if (type == typeof(VoFloat))
        {
            return (VoFloat)value;
        }
        if ((value.IsObject || value.IsCodeblock) && !IsPlainNumber(type))
        {
            throw new Error(new ArgumentException($"An object of type {boxed.GetType()} cannot be used as {type}."));
        }
        try
        {
            return Coerce(value, boxed, type);
        }
        catch (Exception failure)
            when (failure
                    is Error
                        or InvalidCastException
                        or ArithmeticException
                        or ArgumentException
                        or FormatException
            )
        {
            throw CannotConvert(boxed, type);
        }
    }

    /// <summary>A value boxed in the given type, as a cast in compiled code would give it.</summary>
    public static object? Cast(Usual value, Type type) =>
        Operators.GetOrAdd(type, CompileOperator) is { } cast ? cast(value) : ToType(value, type);

    private static Func<Usual, object?>? CompileOperator(Type type)
    {
        if (
            type.IsPointer
            || !typeof(Usual).GetMethods().Any(item => item.Name == "op_Implicit" && item.ReturnType == type)
        )
        {
            return null;
        }
        ParameterExpression value = Expression.Parameter(typeof(Usual));
        return Expression
            .Lambda<Func<Usual, object?>>(Expression.Convert(Expression.Convert(value, type), typeof(object)), value)
            .Compile();
    }

    public static object? DefaultOf(Type type) => type.IsValueType ? Activator.CreateInstance(type) : null;

    private static bool IsPlainNumber(Type type) => Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static Error CannotConvert(object? value, Type type) =>
        new((uint)Gencode.EG_WRONGCLASS, "", $"{value} does not fit the type {type}");

    private static object? Coerce(Usual value, object boxed, Type type)
    {
        if (type.IsEnum)
        {
            return Enum.ToObject(type, boxed);
        }
        if (type == typeof(string))
        {
            return value.IsBinary ? (string)(VoBinary)value : value.ToString();
        }
        if (value.IsDate && (type == typeof(int) || type == typeof(uint)))
        {
            value = (int)(VoDate)value;
        }
        else if (!value.IsNumeric && IsPlainNumber(type))
        {
            value = value.IsLogic ? (Usual)(int)value : VoFunctions.Val(value.ToString());
        }
        else if (value.IsFloat && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64)
        {
            // Unlike a cast of the USUAL, this fails when the number is out of range.
            double number = value;
            return Convert.ChangeType(
                RuntimeState.CompilerOptionVO11 ? number : Math.Truncate(number),
                type,
                CultureInfo.InvariantCulture
            );
        }
        return Operators.GetOrAdd(type, CompileOperator) is { } cast ? cast(value)
            : value.IsArray && type == typeof(object[]) ? (object?[])(VoArray)value
            : value.IsBinary && type == typeof(byte[]) ? ((VoBinary)value).Value
            : Convert.ChangeType(boxed, Nullable.GetUnderlyingType(type) ?? type, CultureInfo.CurrentCulture);
    }
}
