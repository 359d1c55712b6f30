using System.Reflection;
using VoRuntime.Internal;

namespace VoRuntime;

/// <summary>A parameter as a late call sees it: its type, its default, and how well an argument fits it.</summary>
internal sealed class LateParameter
{
    /// <summary>The cost of an argument that is unlikely to convert.</summary>
    public const int Misfit = 1000;

    private readonly bool _isStrict;

    /// <summary>A strict parameter converts as compiled code does; any other as a late call does.</summary>
    public LateParameter(ParameterInfo parameter, bool strict)
    {
        _isStrict = strict;
        IsByRef = parameter.ParameterType.IsByRef;
        IsOut = parameter.IsOut && IsByRef;
        IsParams = parameter.IsDefined(typeof(ParamArrayAttribute));
        Type = IsByRef || IsParams ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;
        DefaultParameterValueAttribute? encoded = parameter.GetCustomAttribute<DefaultParameterValueAttribute>();
        IsOptional = IsParams || parameter.IsOptional || encoded is not null;
        Default = encoded?.Decode()
            ?? (parameter.HasDefaultValue && parameter.DefaultValue is { } value ? new Usual(value) : Usual.Nil);
    }

    /// <summary>The type of one argument: for <c>params</c> or <c>ref</c>, the element type.</summary>
    public Type Type { get; }
    public bool IsByRef { get; }
    public bool IsOut { get; }
    public bool IsParams { get; }
    public bool IsOptional { get; }
    public Usual Default { get; }

    /// <summary>An argument in the parameter's type. For a typed parameter, NIL asks for the default.</summary>
    public object? Convert(Usual argument) =>
        Type == typeof(Usual) ? argument
        : _isStrict ? LateConversion.Cast(IsOut || (argument.IsUnset && IsOptional) ? Default : argument, Type)
        : !argument.IsNil && !IsOut ? LateConversion.ToType(argument, Type)
        : Default.IsUnset ? LateConversion.DefaultOf(Type)
        : LateConversion.ToType(Default, Type);

    /// <summary>How far an argument is from the parameter's type; 0 is an exact match.</summary>
    public int Cost(Usual argument)
    {
        Type actual = (argument.IsObject ? argument.Reference?.GetType() : null) ?? argument.SystemType;
        if (Type == actual)
        {
            return 0;
        }
        if (Type == typeof(Usual))
        {
            return 20;
        }
        if (Type == typeof(object))
        {
            return 21;
        }
        if (argument.IsNil)
        {
            return Type.IsValueType ? 31 : 30;
        }
        if (Type.IsAssignableFrom(actual))
        {
            return Math.Min(19, 1 + TypeMembers.Lineage(actual).TakeWhile(type => type != Type).Count());
        }
        if (argument.IsNumeric && LateConversion.NumericRank(Type) is var rank and > 0)
        {
            // Integers prefer the smallest type that holds them; fractions the one that loses least.
            return 40 + (argument.IsLong ? rank : argument.IsInt64 ? (rank + 10) % 13 : 13 - rank);
        }
        bool isText = argument.IsString || argument.IsSymbol;
        bool isDay = argument.IsDate || argument.IsDateTime;
        return (isText && (Type == typeof(string) || Type == typeof(VoSymbol))) ? 40
            : isText && Type == typeof(Psz) ? 41
            : isDay && (Type == typeof(VoDate) || Type == typeof(DateTime)) ? 40
            : Misfit;
    }
}
