using System.Collections.Concurrent;
using System.Globalization;
using System.Linq.Expressions;

namespace VoRuntime;

/// <summary>Converts values where they cross between USUAL and a member whose type is known only at run time.</summary>
internal static class LateConversion
{
    private static readonly Type[] NumericTypes =
    [
        typeof(int), typeof(uint), typeof(long), typeof(ulong), typeof(short), typeof(ushort), typeof(byte),
        typeof(sbyte), typeof(VoCurrency), typeof(float), typeof(decimal), typeof(double), typeof(VoFloat),
    ];

    // A FLOAT or decimal out of an integer's range is an overflow here, and falls back to System.Convert.
    private static readonly Dictionary<Type, Func<Usual, object?>> Casts = new()
    {
        [typeof(int)] = value => value.IsFloat ? (int)(VoFloat)value : (int)value,
        [typeof(uint)] = value => value.IsFloat ? (uint)(VoFloat)value : (uint)value,
        [typeof(long)] = value => value.IsFloat ? (long)(VoFloat)value : (long)value,
        [typeof(ulong)] = value => value.IsFloat ? (ulong)(VoFloat)value : (ulong)value,
        [typeof(short)] = value => value.IsFloat ? (short)(VoFloat)value : (short)value,
        [typeof(ushort)] = value => value.IsFloat ? (ushort)(VoFloat)value : (ushort)value,
        [typeof(byte)] = value => value.IsFloat ? (byte)(VoFloat)value : (byte)value,
        [typeof(sbyte)] = value => value.IsFloat ? (sbyte)(VoFloat)value : (sbyte)value,
        [typeof(float)] = value => (float)value,
        [typeof(double)] = value => (double)value,
        [typeof(decimal)] = value => (decimal)value,
        [typeof(VoCurrency)] = value => (VoCurrency)value,
        [typeof(bool)] = value => value.IsLogic || value.IsNumeric && !value.IsFloat ? (bool)value : null,
        [typeof(string)] = value => value.IsSymbol ? (string)value : value.IsBinary ? (string)(VoBinary)value : null,
        [typeof(VoSymbol)] = value => (VoSymbol)value,
        [typeof(VoDate)] = value => (VoDate)value,
        [typeof(DateTime)] = value => value.IsDate ? (DateTime)value : null,
        [typeof(Psz)] = value => (Psz)value,
        [typeof(VoBinary)] = value => (VoBinary)value,
        [typeof(byte[])] = value => ((VoBinary)value).Value,
        [typeof(IntPtr)] = value => (IntPtr)value,
        [typeof(UIntPtr)] = value => (UIntPtr)value,
        [typeof(object[])] = value => (object?[])(VoArray)value,
    };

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
            return type.IsValueType ? Activator.CreateInstance(type) : null;
        }
        type = type.IsPointer ? typeof(IntPtr) : Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsInstanceOfType(boxed))
        {
            return boxed;
        }
        if (type == typeof(VoFloat))
        {
            return (VoFloat)value;
        }
        if (!value.IsNumeric && type != typeof(VoCurrency) && NumericRank(type) > 0)
        {
            value = value.IsLogic ? (Usual)(int)value : VoFunctions.Val(value.ToString());
        }
        else if (value.IsObject || value.IsCodeblock)
        {
            throw new Error(new ArgumentException($"An object of type {boxed.GetType()} cannot be used as {type}."));
        }
        return Coerce(value, boxed, type);
    }

    /// <summary>A value boxed in the given type, as a cast in compiled code would give it.</summary>
    public static object? Cast(Usual value, Type type) =>
        Operators.GetOrAdd(type, CompileOperator) is { } cast ? cast(value) : ToType(value, type);

    private static Func<Usual, object?>? CompileOperator(Type type)
    {
        if (type.IsPointer || !typeof(Usual).GetMethods().Any(item => item.Name == "op_Implicit" && item.ReturnType == type))
        {
            return null;
        }
        ParameterExpression value = Expression.Parameter(typeof(Usual));
        return Expression.Lambda<Func<Usual, object?>>(
            Expression.Convert(Expression.Convert(value, type), typeof(object)), value).Compile();
    }

    private static object Coerce(Usual value, object boxed, Type type)
    {
        try
        {
            return type.IsEnum
                ? Enum.ToObject(type, (long)value)
                : (Casts.TryGetValue(type, out Func<Usual, object?>? cast) ? cast(value) : null)
                    ?? Convert.ChangeType(boxed, type, CultureInfo.CurrentCulture);
        }
        catch (Exception failure) when (failure is Error or InvalidCastException or OverflowException or FormatException)
        {
            throw new Error((uint)Gencode.EG_WRONGCLASS, "", $"Could not convert value {boxed} to type {type}");
        }
    }
}
