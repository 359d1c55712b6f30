using System.Linq.Expressions;
using System.Reflection;

namespace VoRuntime;

/// <summary>What one name means on one type when it is read or assigned: a property, a field, or both.</summary>
internal sealed class LateVariable
{
    private const int CallsBeforeCompiling = 16;

    private Func<object, Usual>? _compiledFieldReader;
    private int _fieldReads;

    public LateVariable(Type type, string name)
    {
        MemberInfo[] members =
        [
            .. TypeMembers
                .Lineage(type)
                .SelectMany(owner => owner.GetMembers(TypeMembers.AllInstance | BindingFlags.DeclaredOnly)),
        ];
        PropertyInfo[] properties = [.. members.OfType<PropertyInfo>().Where(item => TypeMembers.IsNamed(item, name))];
        Field = members
            .OfType<FieldInfo>()
            .Where(item => TypeMembers.IsNamed(item, name))
            .OrderBy(item => !item.IsPublic)
            .FirstOrDefault();
        Getter = Accessor(properties.Select(property => property.GetMethod), "get_");
        Setter = Accessor(properties.Select(property => property.SetMethod), "set_");

        LateMethod? Accessor(IEnumerable<MethodInfo?> declared, string prefix) =>
            declared
                .OfType<MethodInfo>()
                .Concat(
                    members
                        .OfType<MethodInfo>()
                        .Where(item => !item.IsSpecialName && TypeMembers.IsNamed(item, prefix + name))
                )
                .FirstOrDefault()
                is { } method
                ? new LateMethod(method)
                : null;
    }

    public FieldInfo? Field { get; }
    public LateMethod? Getter { get; }
    public LateMethod? Setter { get; }

    public bool TryGet(object target, bool includeHidden, out Usual value)
    {
        if (Getter is not null && (includeHidden || Getter.IsPublic))
        {
            // An ACCESS with parameters cannot be read without them.
            value = Getter.Parameters.Length == 0 ? Getter.InvokeWrappingErrors(target, []) : Usual.Nil;
            return true;
        }
        bool found = Field is not null && (includeHidden || Field.IsPublic);
        value = found ? ReadField(Field!, target) : Usual.Nil;
        return found;
    }

    public bool TrySet(object target, bool includeHidden, Usual value)
    {
        if (Setter is not null && (includeHidden || Setter.IsPublic))
        {
            if (Setter.Parameters.Length != 1)
            {
                throw new Error(new TargetParameterCountException());
            }
            // Unlike an argument, an assigned NIL does not stand for the default: a number refuses it.
            Usual checkedValue = value.IsNil && !value.IsFoxNil
                ? new Usual(LateConversion.ToType(value, Setter.Parameters[0].Type))
                : value;
            Setter.InvokeWrappingErrors(target, [checkedValue]);
            return true;
        }
        if (Field is not { IsInitOnly: false } field || !(includeHidden || field.IsPublic))
        {
            return false;
        }
        field.SetValue(target, LateConversion.ToType(value, field.FieldType));
        return true;
    }

    private Usual ReadField(FieldInfo field, object target)
    {
        if (_compiledFieldReader is { } read)
        {
            return read(target);
        }
        if (++_fieldReads == CallsBeforeCompiling && !field.FieldType.IsPointer)
        {
            ParameterExpression owner = Expression.Parameter(typeof(object));
            Expression value = Expression.Field(Expression.Convert(owner, field.DeclaringType!), field);
            _compiledFieldReader = Expression
                .Lambda<Func<object, Usual>>(LateExpressions.ToUsual(value), owner)
                .Compile();
        }
        return LateConversion.FromResult(field.GetValue(target), field.FieldType);
    }
}
