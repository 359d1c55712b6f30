using System.Diagnostics;
using VoRuntime.Xpp;

namespace VoRuntime;

/// <summary>Calls, reads and assignments by name, with the fall-backs NoMethod, NoIVarGet and NoIVarPut.</summary>
internal static class LateBinder
{
    /// <summary>The name of the last method that was not found on this thread.</summary>
    public static string MissingMethod => RuntimeState.NoMethod;

    /// <summary>C# boxes a USUAL that is passed as an object; X# passes its content.</summary>
    public static object? Unwrap(object? target) => target is Usual usual ? Usual.ToObject(usual) : target;

    public static Usual Call(object? target, string name, Usual[] args, string caller)
    {
        object receiver = Unwrap(target) ?? throw Error.NullArgumentError(caller, "oObject", 1);
        return TryCall(receiver, name ?? throw Error.NullArgumentError(caller, "cMethod", 2), args, out Usual result)
            ? result
            : CallNoMethod(receiver, name.ToUpperInvariant(), args, caller);
    }

    public static Usual Get(object? target, string name, bool includeHidden)
    {
        target = Validate(target, name, "IVarGet");
        switch (target)
        {
            case Abstract instance:
                return instance.GetLate(name, includeHidden);
            case IDynamicProperties dynamic:
                return dynamic.NoIvarGet(name);
            case ILateBound own:
                return includeHidden ? own.NoIvarGetSelf(name) : own.NoIvarGet(name);
        }
        LateVariable variable = TypeMembers.Of(target.GetType()).Variable(name);
        if (
            variable.TryGet(target, includeHidden || IsInternalToCaller(variable.Getter), out Usual value)
            || TryParent(target, name, out value)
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
        if (value.IsNil && !value.IsPtr && !RuntimeState.IsFoxPro)
        {
            // X# hands the value over as an object, so NIL arrives as NULL_OBJECT.
            value = new Usual(null);
        }
        switch (target)
        {
            case Abstract instance:
                instance.SetLate(name, value, includeHidden);
                return;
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

    /// <summary>Whether the code that asked belongs to the class of the object, or to a base class of it.</summary>
    public static bool IsCalledFromFamily(object target) => IsCalledFromFamily(target.GetType());

    public static bool IsCalledFromFamily(Type type)
    {
        Type? caller = Caller();
        while (caller is not null && !caller.IsAssignableFrom(type))
        {
            caller = caller.DeclaringType;
        }
        return caller is not null;
    }

    private static bool TryParent(object target, string name, out Usual value)
    {
        object? parent = XppClasses.AsParentNamed(target, name);
        value = new Usual(parent);
        return parent is not null;
    }

    private static Usual CallNoMethod(object target, string name, Usual[] args, string caller)
    {
        RuntimeState.NoMethod = name;
        Usual[] passed = RuntimeState.Dialect == XSharpDialect.Vulcan ? [name, .. args] : args;
        return target is Abstract instance ? instance.CallMissing(name, args)
            : target is ILateBound own ? own.NoMethod(passed)
            : TryCall(target, "NoMethod", passed, out Usual result) ? result
            : throw Error.NotFound(Gencode.EG_NOMETHOD, caller, "cMethod", name, target);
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
            error.Description = $"{name} exists, but is not public for this kind of access";
        }
        return error;
    }
}
