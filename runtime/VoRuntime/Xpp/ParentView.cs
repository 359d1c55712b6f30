namespace VoRuntime.Xpp;

/// <summary>
/// An object seen as one of its base classes. Its methods skip their overrides; its properties do not.
/// </summary>
internal sealed class ParentView(object instance, Type parent) : ILateBound
{
    public Usual NoIvarGet(string cName) => Get(cName, LateBinder.IsCalledFromFamily(instance));

    public Usual NoIvarGetSelf(string cName) => Get(cName, true);

    public void NoIvarPut(string cName, Usual uValue) => Put(cName, uValue, LateBinder.IsCalledFromFamily(instance));

    public void NoIvarPutSelf(string cName, Usual uValue) => Put(cName, uValue, true);

    public Usual NoMethod(params Usual[] args)
    {
        string name = LateBinder.MissingMethod;
        OverloadSet methods =
            TypeMembers.Of(parent).Methods(name)
            ?? throw Error.NotFound(Gencode.EG_NOMETHOD, "Send", "cMethod", name, instance);
        return methods.Choose(args).InvokeWithoutOverride(instance, args);
    }

    private Usual Get(string name, bool includeHidden) =>
        TypeMembers.Of(parent).Variable(name).TryGet(instance, includeHidden, out Usual value)
            ? value
            : new Usual(XppClasses.AsParentNamed(instance, name) ?? throw Missing("IVarGet", name));

    private void Put(string name, Usual value, bool includeHidden)
    {
        if (!TypeMembers.Of(parent).Variable(name).TrySet(instance, includeHidden, value))
        {
            throw Missing("IVarPut", name);
        }
    }

    private Error Missing(string function, string name) =>
        Error.NotFound(Gencode.EG_NOVARMETHOD, function, "cIVar", name.ToUpperInvariant(), instance);
}
