using System.Reflection;
using System.Security;

namespace VoRuntime;

// Creating objects and using their members by name.
public static partial class VoFunctions
{
    /// <summary>Calls a method of an object by name.</summary>
    public static Usual Send(Usual oObject, Usual symMethod, params Usual[] MethodArgList) =>
        !oObject.IsObject ? throw Error.DataTypeError(nameof(Send), nameof(oObject), 1, oObject)
        : !symMethod.IsString && !symMethod.IsSymbol
            ? throw Error.DataTypeError(nameof(Send), nameof(symMethod), 2, symMethod)
        : LateBinder.Call(oObject.Reference, symMethod, MethodArgList ?? [new Usual(null)], nameof(Send));

    /// <summary>Calls a method of an object by name.</summary>
    public static Usual CSend(object? oObject, string symMethod, params Usual[] MethodArgList) =>
        LateBinder.Call(LateBinder.Unwrap(oObject), symMethod, MethodArgList, nameof(CSend));

    /// <inheritdoc cref="CSend"/>
    public static Usual __InternalSend(Usual oObject, string cMethod, params Usual[] args) =>
        VoLanguage.LateCall(oObject, cMethod, args);

    /// <summary>Calls a method that reflection has found.</summary>
    public static Usual _Send(object? oObject, MethodInfo symMethod, params Usual[] MethodArgList) =>
        new LateMethod(
            symMethod ?? throw Error.NullArgumentError(nameof(_Send), nameof(symMethod), 2)
        ).InvokeWrappingErrors(LateBinder.Unwrap(oObject), MethodArgList);

    /// <summary>Calls a method by name, with the arguments in an array.</summary>
    public static Usual _SendClassParams(object? oObject, string cmethod, VoArray args) =>
        CSend(oObject, cmethod, args.Snapshot());

    /// <summary>Calls a method of every element of an array.</summary>
    public static VoArray ASend(VoArray aTarget, string symMethod, params Usual[] MethodArgList)
    {
        if (aTarget is not null && !string.IsNullOrEmpty(symMethod))
        {
            foreach (Usual element in aTarget)
            {
                VoLanguage.LateCall(element, symMethod, MethodArgList);
            }
        }
        return aTarget!;
    }

    /// <summary>In a NoMethod method, the name of the method that was not found.</summary>
    public static string NoMethod() => LateBinder.MissingMethod;

    /// <summary>Reads a public property or field by name; inside the object's own class, any.</summary>
    [DynamicSecurityMethod]
    public static Usual IVarGet(object? oObject, string symInstanceVar) =>
        LateBinder.Get(oObject, symInstanceVar, false);

    /// <summary>Reads a property or field by name, whatever its visibility.</summary>
    public static Usual IVarGetSelf(object? oObject, string symInstanceVar) =>
        LateBinder.Get(oObject, symInstanceVar, true);

    /// <summary>
    /// Assigns a public property or field by name; inside the object's own class, any. Returns the value.
    /// </summary>
    [DynamicSecurityMethod]
    public static Usual IVarPut(object? oObject, string symInstanceVar, Usual uValue)
    {
        LateBinder.Set(oObject, symInstanceVar, uValue, false);
        return uValue;
    }

    /// <summary>Assigns a property or field by name, whatever its visibility. Returns the value.</summary>
    public static Usual IVarPutSelf(object? oObject, string symInstanceVar, Usual uValue)
    {
        LateBinder.Set(oObject, symInstanceVar, uValue, true);
        return uValue;
    }

    /// <summary>Creates an object of the class with a name.</summary>
    public static object CreateInstance(Usual symClassName = default, params Usual[] InitArgList) =>
        symClassName.IsSymbol || symClassName.IsString
            ? _CreateInstance((string)symClassName, InitArgList)
            : throw Error.DataTypeError(nameof(CreateInstance), nameof(symClassName), 1, symClassName);

    /// <summary>Creates an object of the class with a name.</summary>
    public static object _CreateInstance(string symClassName, Usual[] InitArgList) =>
        _CreateInstance(
            FindClass(symClassName)
                ?? throw Error.NotFound(
                    Gencode.EG_NOCLASS,
                    nameof(_CreateInstance),
                    nameof(symClassName),
                    symClassName
                ),
            InitArgList
        );

    /// <summary>Creates an object of a type.</summary>
    public static object _CreateInstance(Type type, Usual[] InitArgList)
    {
        OverloadSet constructors = TypeMembers.Of(type).Constructors
            ?? throw new Error((uint)EG_NOMETHOD, "Constructor", "There is no public constructor in " + type.FullName);
        return Usual.ToObject(constructors.Choose(InitArgList).InvokeWrappingErrors(null, InitArgList))!;
    }

    /// <summary>Calls a function by name; NIL if there is none.</summary>
    public static Usual _CallClipFunc(string symFunction, params Usual[] uArgs) =>
        ProgramNames.FindFunction(symFunction)?.Choose(uArgs).InvokeWrappingErrors(null, uArgs) ?? Usual.Nil;

    /// <summary>Calls a function by name, with the arguments in an array; NIL if there is none.</summary>
    public static Usual _CallClipFunc(string symFunction, VoArray aArgs) =>
        _CallClipFunc(symFunction, aArgs.Snapshot());

    /// <summary>Whether there is a function with a name.</summary>
    public static bool _HasClipFunc(string symFunction) => ProgramNames.FindFunction(symFunction) is not null;

    /// <summary>A shallow copy of an object.</summary>
    public static object? OClone(object? o) =>
        LateBinder.Unwrap(o) is { } original
            ? typeof(object).GetMethod(nameof(MemberwiseClone), TypeMembers.AllInstance)!.Invoke(original, null)
            : null;

    /// <summary>The application-wide system object.</summary>
    public static object? SysObject() => RuntimeState.GetValue<object?>(VoRuntime.Set.SysObject);

    /// <summary>Sets the application-wide system object, and returns the new one.</summary>
    public static object? SysObject(object? oSys)
    {
        RuntimeState.SetValue(VoRuntime.Set.SysObject, oSys);
        return oSys;
    }

    /// <summary>Loads a library, which makes its classes and functions available by name.</summary>
    public static Assembly XSharpLoadLibrary(string cLibFileName)
    {
        var library = Assembly.LoadFrom(cLibFileName);
        System.Runtime.CompilerServices.RuntimeHelpers.RunModuleConstructor(library.ManifestModule.ModuleHandle);
        InitProcedures.Run(library);
        return library;
    }

    /// <summary>The elements as a .NET array of USUAL.</summary>
    public static Usual[] _ArrayToUsualArray(VoArray args) => args.Snapshot();

    /// <summary>The elements as a .NET array of objects.</summary>
    public static object?[] _ArrayToObjectArray(VoArray args) => [.. args.Select(Usual.ToObject)];

    /// <summary>The values as objects.</summary>
    public static object?[] _UsualArrayToObjectArray(Usual[] args) => [.. args.Select(Usual.ToObject)];

    /// <summary>The objects as USUAL values.</summary>
    public static Usual[] _ObjectArrayToUsualArray(object?[] args) => [.. args.Select(item => new Usual(item))];
}
