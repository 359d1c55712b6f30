using System.Diagnostics;

namespace VoRuntime;

/// <summary>Calls, reads and assignments by name, with the fall-backs NoMethod, NoIVarGet and NoIVarPut.</summary>
internal static class LateBinder
{
    [ThreadStatic]
    private static string? t_missingMethod;

    /// <summary>The name of the last method that was not found on this thread.</summary>
    public static string MissingMethod => t_missingMethod ?? "";

    /// <summary>C# boxes a USUAL that is passed as an object; X# passes its content.</summary>
    public static object? Unwrap(object? target) => target is Usual usual ? Usual.ToObject(usual) : target;

    public static Usual Call(object? target, string name, Usual[] args, string caller)
    {
        if (target is null || name is null)
        {
            throw Error.NullArgumentError(caller, target is null ? "oObject" : "cMethod", target is null ? 1u : 2u);
        }
        if (TryCall(target, name, args, out Usual result))
        {
            return result;
        }
        name = t_missingMethod = name.ToUpperInvariant();
        Usual[] forwarded = RuntimeState.Dialect == XSharpDialect.Vulcan ? [name, .. args] : [.. args];
        return target is ILateBound lateBound ? lateBound.NoMethod(forwarded)
            : TryCall(target, "NoMethod", forwarded, out result) ? result
            : throw Error.NotFound(Gencode.EG_NOMETHOD, caller, "cMethod", name, target);
    }

    public static Usual Get(object? target, string name, bool includeHidden)
    {
        target = Validate(target, name, "IVarGet");
        switch (target)
        {
            case IDynamicProperties dynamic:
                return dynamic.NoIvarGet(name);
            case ILateBound own:
                return includeHidden ? own.NoIvarGetSelf(name) : own.NoIvarGet(name);
        }
        LateVariable variable = TypeMembers.Of(target.GetType()).Variable(name);
        if (
            variable.TryGet(target, includeHidden || IsInternalToCaller(variable.Getter), out Usual value)
            || TryCall(target, "NoIVarGet", [name.ToUpperInvariant()], out value)
            || (IsCalledFromInside(target) && variable.TryGet(target, true, out value))
        )
        {
            return value;
        }
        throw Unreachable("IVarGet", target, name, variable.Getter is not null && variable.Setter?.IsPublic == true);
    }

    public static void Set(object? target, string name, Usual value, bool includeHidden)
    {
        target = Validate(target, name, "IVarPut");
        if (value.IsNil && !value.IsPtr)
        {
            // X# hands the value over as an object, so NIL arrives as NULL_OBJECT.
            value = new Usual(null);
        }
        switch (target)
        {
            case IDynamicProperties dynamic:
                dynamic.NoIvarPut(name, value);
                return;
            case ILateBound own when includeHidden:
                own.NoIvarPutSelf(name, value);
                return;
            case ILateBound own:
                own.NoIvarPut(name, value);
                return;
        }
        LateVariable variable = TypeMembers.Of(target.GetType()).Variable(name);
        if (
            !variable.TrySet(target, includeHidden || IsInternalToCaller(variable.Setter), value)
            && !TryCall(target, "NoIVarPut", [name.ToUpperInvariant(), value], out _)
            && !(IsCalledFromInside(target) && variable.TrySet(target, true, value))
        )
        {
            throw Unreachable(
                "IVarPut",
                target,
                name,
                variable.Setter is not null && variable.Getter?.IsPublic == true
            );
        }
    }

    private static bool TryCall(object target, string name, Usual[] args, out Usual result)
    {
        OverloadSet? methods = TypeMembers.Of(target.GetType()).Methods(name);
        result = methods is null ? Usual.Nil : methods.Choose(args).InvokeWrappingErrors(target, args);
        return methods is not null;
    }

    private static object Validate(object? target, string name, string function) =>
        Unwrap(target) is not { } unwrapped ? throw Error.NullArgumentError(function, "oObject", 1)
        : string.IsNullOrEmpty(name) ? throw Error.NullArgumentError(function, "symInstanceVar", 2)
        : unwrapped;

    /// <summary>The class of the program's code that asked.</summary>
    private static Type? Caller() =>
        new StackTrace()
            .GetFrames()
            .Select(frame => frame.GetMethod()?.DeclaringType)
            .FirstOrDefault(type => type?.Assembly != typeof(LateBinder).Assembly);

    private static bool IsInternalToCaller(LateMethod? accessor) =>
        accessor is { IsPublic: false, Method: { IsAssembly: true } method }
        && Caller()?.Assembly == method.Module.Assembly;

    private static bool IsCalledFromInside(object target)
    {
        Type? caller = Caller();
        while (caller is not null && caller != target.GetType())
        {
            caller = caller.DeclaringType;
        }
        return caller is not null;
    }

    private static Error Unreachable(string function, object target, string name, bool isPartlyPublic)
    {
        name = name.ToUpperInvariant();
        Error error = Error.NotFound(
            isPartlyPublic ? Gencode.EG_NOACCESS : Gencode.EG_NOVARMETHOD,
            function,
            "cIVar",
            name,
            target
        );
        if (isPartlyPublic)
        {
            error.Description = $"Access to variable '{name}' not allowed in this context";
        }
        return error;
    }
}
