using System.Reflection;

namespace VoRuntime;

/// <summary>
/// An automation server, such as Excel, whose methods and properties are reached by late binding. It can wrap a .NET
/// object too. A property with parameters is read as a method is called.
/// </summary>
public partial class OleAutoObject : IDynamicProperties, ILateBound
{
    /// <summary>The server; null if it could not be started.</summary>
    protected object? oComObject;

    /// <summary>The type through which the server is called.</summary>
    protected Type? oType;

    /// <summary>Whether there is a server.</summary>
    protected bool lOk;

    /// <summary>Whether the server's dates arrive as DATE values, and not as <see cref="OleDateTime"/>.</summary>
    protected bool lDateTimeAsDate = VoFunctions.OleDateTimeAsDate();

    /// <summary>The value of <see cref="dwFuncs"/>; -1 until it is known.</summary>
    protected int _liFuncs = -1;

    /// <summary>The value of <see cref="dwVars"/>; -1 until it is known.</summary>
    protected int _liVars = -1;

    /// <summary>Starts a server. <see cref="fInit"/> tells whether that worked.</summary>
    public OleAutoObject(string cProgId)
        : this(cProgId, false) { }

    /// <summary>Starts a server or, if <paramref name="fRotCheck"/>, first looks for one that is running.</summary>
    public OleAutoObject(string cProgId, bool fRotCheck)
        : this((fRotCheck ? OleGetObject(cProgId) : null) ?? OleCreateObject(cProgId)) { }

    /// <summary>Wraps an object, another wrapper's object, or an interface pointer.</summary>
    public OleAutoObject(object? oObject)
        : this(oObject, null) { }

    /// <summary>Wraps an object, which is called through the given type.</summary>
    public OleAutoObject(object? oObject, Type? _type)
    {
        oComObject = OleUnWrapObject(oObject) switch
        {
            string progId => OleCreateObject(progId),
            IntPtr pointer => ComServers.AtPointer(pointer),
            var other => other,
        };
        oType = _type ?? oComObject?.GetType();
        lOk = oComObject is not null;
    }

    /// <summary>Whether there is a server.</summary>
    public bool fInit => lOk;

    /// <summary>The server itself.</summary>
    public object? __ComObject => oComObject;

    /// <summary>The number of functions in the server's type information; -1 if it has none.</summary>
    public int dwFuncs
    {
        get => _liFuncs >= 0 ? _liFuncs : _liFuncs = ComTypeInfo.Of(oComObject)?.FunctionCount ?? -1;
        set => _liFuncs = value;
    }

    /// <summary>The number of variables in the server's type information; -1 if it has none.</summary>
    public int dwVars => _liVars >= 0 ? _liVars : _liVars = ComTypeInfo.Of(oComObject)?.VariableCount ?? -1;

    /// <inheritdoc/>
    public virtual string[] GetPropertyNames() =>
        ComTypeInfo.Of(oComObject)?.PropertyNames ?? [.. oType?.GetProperties().Select(each => each.Name) ?? []];

    /// <inheritdoc/>
    public virtual Usual NoIvarGet(string cName) =>
        cName.ToUpperInvariant() switch
        {
            "FINIT" => fInit,
            "DWFUNCS" => dwFuncs,
            "DWVARS" => dwVars,
            _ => NoIVarGetCollection(cName, []),
        };

    /// <inheritdoc/>
    public virtual Usual NoIvarGetSelf(string cName) => NoIvarGet(cName);

    /// <inheritdoc/>
    public virtual void NoIvarPut(string cName, Usual uValue) => NoIVarPutCollection(cName, uValue, []);

    /// <inheritdoc/>
    public virtual void NoIvarPutSelf(string cName, Usual uValue) => NoIvarPut(cName, uValue);

    /// <summary>Reads a property that has parameters.</summary>
    public Usual NoIVarGetCollection(string cName, Usual[] dims) =>
        OleWrapObject(__OleIvarGet(oComObject, oType, cName, dims), lDateTimeAsDate);

    /// <summary>Writes a property that has parameters.</summary>
    public void NoIVarPutCollection(string cName, Usual uValue, Usual[] dims) =>
        __OleIVarPut(oComObject, oType, cName, uValue, dims);

    /// <summary>Calls the server's method that late binding has just looked for.</summary>
    public Usual NoMethod(params Usual[] args)
    {
        var skipped = RuntimeState.Dialect == XSharpDialect.Vulcan && args.Length > 0 ? 1 : 0;
        var name = skipped == 1 ? (string)args[0] : VoFunctions.NoMethod();
        Usual[] arguments = [.. args.Skip(skipped)];
        var result = OleSend(oComObject, oType, name, arguments);
        arguments.CopyTo(args, skipped);
        return OleWrapObject(result, lDateTimeAsDate);
    }

    private static object? Invoke(object? server, Type? type, string name, BindingFlags kind, Usual[] args)
    {
        if (OleUnWrapObject(server) is not { } target)
        {
            throw new Error($"{name} cannot be used: the automation server has not been started")
            {
                Gencode = (uint)Gencode.EG_NULLVAR,
                SubSystem = LibraryTexts.Of(VOErrors.OLEAUTO_ERROR_SUBSYSTEM),
            };
        }

        var arguments = new AutomationArguments(args);
        var result = (type ?? target.GetType()).InvokeMember(
            name,
            kind | BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase
                | BindingFlags.OptionalParamBinding,
            binder: null,
            target,
            arguments.Values,
            arguments.Modifiers,
            System.Globalization.CultureInfo.CurrentCulture,
            arguments.Names
        );
        arguments.CopyBack();
        return result;
    }
}
