using System.Linq.Expressions;
using System.Reflection;

namespace VoRuntime;

/// <summary>Expression trees that pass USUAL values to typed members and back without boxing.</summary>
internal static class LateExpressions
{
    // The types whose conversion is a plain cast when the USUAL holds the matching type.
    private static readonly Dictionary<Type, __UsualType> DirectTypes = new()
    {
        [typeof(int)] = __UsualType.Long,
        [typeof(uint)] = __UsualType.Long,
        [typeof(long)] = __UsualType.Int64,
        [typeof(bool)] = __UsualType.Logic,
        [typeof(double)] = __UsualType.Float,
        [typeof(VoFloat)] = __UsualType.Float,
        [typeof(VoDate)] = __UsualType.Date,
        [typeof(VoSymbol)] = __UsualType.Symbol,
        [typeof(string)] = __UsualType.String,
        [typeof(VoArray)] = __UsualType.Array,
    };

    public static Func<object?, Usual[], Usual> Compile(LateMethod late)
    {
        ParameterExpression target = Expression.Parameter(typeof(object)),
            args = Expression.Parameter(typeof(Usual[]));
        IEnumerable<Expression> values = late.Parameters.Select(
            (parameter, index) =>
                parameter.IsParams
                    ? Helper(nameof(Rest), args, Expression.Constant(index))
                    : ToParameter(
                        Helper(nameof(Pick), args, Expression.Constant(index), Expression.Constant(parameter)),
                        parameter
                    )
        );
        Expression call = late.Method switch
        {
            ConstructorInfo constructor => Expression.New(constructor, values),
            MethodInfo { IsStatic: true } function => Expression.Call(function, values),
            var method => Expression.Call(
                Expression.Convert(target, method.DeclaringType!),
                (MethodInfo)method,
                values
            ),
        };
        return Expression.Lambda<Func<object?, Usual[], Usual>>(ToUsual(call), target, args).Compile();
    }

    /// <summary>Converts a USUAL as <see cref="LateParameter.Convert"/> does.</summary>
    public static Expression ToParameter(Expression usual, LateParameter parameter)
    {
        if (parameter.Type == typeof(Usual))
        {
            return usual;
        }
        ParameterExpression value = Expression.Variable(typeof(Usual));
        Expression converted = Expression.Convert(
            Expression.Call(Expression.Constant(parameter), nameof(LateParameter.Convert), null, value),
            parameter.Type
        );
        if (DirectTypes.TryGetValue(parameter.Type, out __UsualType type))
        {
            converted = Expression.Condition(
                Helper(nameof(Holds), value, Expression.Constant(type)),
                Expression.Convert(value, parameter.Type),
                converted
            );
        }
        return Expression.Block([value], Expression.Assign(value, usual), converted);
    }

    /// <summary>Converts a result as <see cref="LateConversion.FromResult"/> does.</summary>
    public static Expression ToUsual(Expression value) =>
        value.Type == typeof(Usual) ? value
        : value.Type == typeof(void) ? Expression.Block(value, Expression.Default(typeof(Usual)))
        : value.Type == typeof(string) ? Helper(nameof(FromText), value)
        : value.Type.IsValueType && value.Type != typeof(uint) && DirectTypes.ContainsKey(value.Type)
            ? Expression.Convert(value, typeof(Usual))
        : Expression.Call(
            typeof(LateConversion),
            nameof(LateConversion.FromResult),
            null,
            Expression.Convert(value, typeof(object)),
            Expression.Constant(value.Type, typeof(Type))
        );

    /// <summary>
    /// The arguments from a position on. From the first it is the same array, so the callee can write back.
    /// </summary>
    public static Usual[] Rest(Usual[] args, int start) => start == 0 ? args : [.. args.Skip(start)];

    public static Usual Pick(Usual[] args, int index, LateParameter parameter) =>
        index < args.Length ? args[index] : parameter.Default;

    public static bool Holds(Usual value, __UsualType type) => value.Type == type && !value.IsNil;

    public static Usual FromText(string? text) => text is null ? Usual.Unset(__UsualType.String) : text;

    private static MethodCallExpression Helper(string name, params Expression[] args) =>
        Expression.Call(typeof(LateExpressions), name, null, args);
}
