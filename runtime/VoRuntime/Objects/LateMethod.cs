using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.ExceptionServices;

namespace VoRuntime;

/// <summary>
/// A method or constructor that takes its arguments as X# passes them: any number, as USUAL values. It is called by
/// reflection at first, and through compiled code once it is in regular use.
/// </summary>
internal sealed class LateMethod(MethodBase method, bool strict = false)
{
    private const int CallsBeforeCompiling = 16;

    private Func<object?, Usual[], Usual>? _compiled;
    private int _calls;

    public MethodBase Method => method;
    public bool IsPublic { get; } = method.IsPublic;
    public LateParameter[] Parameters { get; } =
    [.. method.GetParameters().Select(item => new LateParameter(item, strict))];
    public Type ResultType => (method as MethodInfo)?.ReturnType ?? method.DeclaringType!;
    public bool IsVariadic => Parameters.Length > 0 && Parameters[Parameters.Length - 1].IsParams;

    /// <summary>Whether an expression tree can make the call.</summary>
    public bool IsCompilable =>
        !ResultType.IsPointer
        && !ResultType.IsByRef
        && (method.IsStatic || !method.DeclaringType!.IsValueType)
        && Parameters.All(item =>
            !item.IsByRef && !item.Type.IsPointer && (!item.IsParams || item.Type == typeof(Usual))
        );

    /// <summary>Calls the method. What it assigns to <c>ref</c> parameters is copied back into the arguments.</summary>
    public Usual Invoke(object? target, Usual[] args)
    {
        if (_compiled is { } compiled)
        {
            return compiled(target, args);
        }
        if (++_calls == CallsBeforeCompiling && IsCompilable)
        {
            _compiled = LateExpressions.Compile(this);
        }
        return InvokeByReflection(target, args);
    }

    /// <summary>Calls the method; as in X#, anything but a BREAK comes out as a new <see cref="Error"/>.</summary>
    public Usual InvokeWrappingErrors(object? target, Usual[] args)
    {
        try
        {
            return Invoke(target, args);
        }
        catch (Exception failure) when (failure is not BreakException)
        {
            throw new Error(failure);
        }
    }

    /// <summary>
    /// How badly the arguments fit. Missing and surplus arguments count, but do not rule the method out.
    /// </summary>
    public int Cost(Usual[] args)
    {
        int cost = IsVariadic ? 2 : 0;
        for (int i = 0; i < Math.Max(args.Length, Parameters.Length); i++)
        {
            LateParameter? parameter =
                i < Parameters.Length ? Parameters[i]
                : IsVariadic ? Parameters.Last()
                : null;
            cost +=
                parameter is null ? 10 * LateParameter.Misfit
                : i < args.Length ? 10 * parameter.Cost(args[i])
                : parameter.IsOptional ? 1
                : 100 * LateParameter.Misfit;
        }
        return cost;
    }

    /// <summary>Calls this very method, as <c>base.Name()</c> does.</summary>
    public Usual InvokeWithoutOverride(object target, Usual[] args)
    {
        if (!method.IsVirtual || method.IsAbstract)
        {
            return InvokeWrappingErrors(target, args);
        }
        // Reflection always calls the override. A delegate that is made from the method's address does not.
        IEnumerable<Type> taken = method.GetParameters().Select(item => item.ParameterType);
        Type type = Expression.GetDelegateType([.. taken, ResultType]);
        var exact = (Delegate)Activator.CreateInstance(type, target, method.MethodHandle.GetFunctionPointer())!;
        return InvokeByReflection(target, args, exact);
    }

    private Usual InvokeByReflection(object? target, Usual[] args, Delegate? exact = null)
    {
        object?[] values = new object?[Parameters.Length];
        for (int i = 0; i < values.Length; i++)
        {
            LateParameter parameter = Parameters[i];
            values[i] = parameter.IsParams
                ? Gather(parameter, args, i)
                : parameter.Convert(i < args.Length ? args[i] : parameter.Default);
        }
        object? result;
        try
        {
            result =
                exact is not null ? exact.DynamicInvoke(values)
                : method is ConstructorInfo constructor ? constructor.Invoke(values)
                : method.Invoke(target, values);
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } cause)
        {
            ExceptionDispatchInfo.Capture(cause).Throw();
            throw;
        }
        for (int i = 0; i < Math.Min(args.Length, values.Length); i++)
        {
            if (Parameters[i].IsByRef)
            {
                args[i] = new Usual(values[i]);
            }
        }
        return LateConversion.FromResult(result, ResultType);
    }

    private static Array Gather(LateParameter parameter, Usual[] args, int start)
    {
        if (parameter.Type == typeof(Usual))
        {
            return LateExpressions.Rest(args, start);
        }
        var gathered = Array.CreateInstance(parameter.Type, Math.Max(0, args.Length - start));
        for (int i = 0; i < gathered.Length; i++)
        {
            gathered.SetValue(parameter.Convert(args[start + i]), i);
        }
        return gathered;
    }
}
