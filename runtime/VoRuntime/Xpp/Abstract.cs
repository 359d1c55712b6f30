using System.Reflection;

namespace VoRuntime.Xpp;

/// <summary>The class from which, under /xpp1, each Xbase++ class descends that names no parent.</summary>
public class Abstract
{
    private const int ExportedVariable = 259;
    private const int ExportedMethod = 19;

    /// <summary>Only its subclasses have objects.</summary>
    protected Abstract() { }

    internal virtual ClassObject Class => (ClassObject)XppClasses.ClassObjectOf(GetType());

    /// <summary>A USUAL that holds the object.</summary>
    public static implicit operator Usual(Abstract? value) => new(value);

    /// <summary>The object that a USUAL holds; null for NIL. A cast to a subclass works through this too.</summary>
    public static explicit operator Abstract?(Usual value) => (Abstract?)Usual.ToObject(value);

    /// <summary>The name of the object's class, as its source spells it.</summary>
    public string ClassName() => Lineage().First();

    /// <summary>The object that stands for the object's class.</summary>
    public object ClassObject() => Class;

    /// <summary>Whether the object is of a class, or of a subclass. Takes a name, a class object or a type.</summary>
    public bool IsDerivedFrom(Usual uParent = default) =>
        uParent.Reference switch
        {
            string name => Lineage().Contains(name, StringComparer.OrdinalIgnoreCase),
            Type type => type.IsInstanceOfType(this),
            ClassObject parent => IsOf(parent),
            _ => false,
        };

    /// <summary>Evaluates a codeblock with the other arguments.</summary>
#pragma warning disable CA1822 // Xbase++ code calls it on an object.
    public Usual Eval(Usual uBlock = default, params Usual[] args) => ((Codeblock)uBlock).Eval(args);
#pragma warning restore CA1822

    /// <summary>Whether the object has a public variable or property.</summary>
    public virtual bool HasIVar(string cName) =>
        TypeMembers.Of(GetType()).Variable(cName) is { Field.IsPublic: true } or { Getter.IsPublic: true };

    /// <summary>Does nothing, and returns the object. No database engine sends notifications here.</summary>
    public Usual Notify(Usual nEvent = default, Usual nNotification = default) => this;

    /// <summary>Reads a variable that the class lacks, through its <c>GetNoIVar</c>.</summary>
    public virtual Usual NoIvarGet(string cName) => CallNearest(nameof(GetNoIVar), [cName]);

    /// <summary>Assigns a variable that the class lacks, through its <c>SetNoIVar</c>.</summary>
    public virtual void NoIvarPut(string cName, Usual uValue) => CallNearest(nameof(SetNoIVar), [cName, uValue]);

    /// <summary>Fails. A subclass may declare it again, to have variables of any name.</summary>
    public Usual GetNoIVar(Usual cName) => throw Missing(Gencode.EG_NOVARMETHOD, "IVarGet", cName);

    /// <summary>Fails. A subclass may declare it again, to have variables of any name.</summary>
    public void SetNoIVar(Usual cName, Usual uValue) => throw Missing(Gencode.EG_NOVARMETHOD, "IVarPut", cName);

    /// <summary>Fails. A subclass may declare it again, to have methods of any name.</summary>
    public virtual Usual NoMethod(params Usual[] args) =>
        throw Missing(Gencode.EG_NOMETHOD, "Send", LateBinder.MissingMethod);

    /// <summary>
    /// The class's name, parents, variables and methods; or one of these, by its CLASS_DESCR constant.
    /// </summary>
    public virtual VoArray ClassDescribe(Usual uInfo = default)
    {
        VoArray parents = new(Lineage().Skip(1).Take(1).Select(name => (Usual)name));
        VoArray parts = [ClassName(), parents, DescribeVariables(), DescribeMethods()];
        int part = uInfo.IsNil ? 0 : (int)uInfo;
        return part == 0 ? parts
            : part > 0 && part <= parts.Length ? (VoArray)parts[part - 1]
            : [];
    }

    internal Usual GetLate(string name, bool includeHidden) =>
        TryGetDeclared(name, includeHidden)
        ?? (XppClasses.AsParentNamed(this, name) is { } parent ? new Usual(parent) : NoIvarGet(name));

    internal void SetLate(string name, Usual value, bool includeHidden)
    {
        if (!TryPutDeclared(name, value, includeHidden))
        {
            NoIvarPut(name, value);
        }
    }

    /// <summary>For a method that the class does not declare.</summary>
    internal virtual Usual CallMissing(string name, Usual[] args) =>
        Class.TryCall(name, args) ?? CallNearest(nameof(NoMethod), args);

    internal virtual Usual? TryGetDeclared(string name, bool includeHidden)
    {
        LateVariable variable = TypeMembers.Of(GetType()).Variable(name);
        return variable.TryGet(this, includeHidden, out Usual value)
            || (ShowsHidden(variable) && variable.TryGet(this, true, out value))
            ? value
            : Class.TryGet(name, includeHidden);
    }

    internal virtual bool TryPutDeclared(string name, Usual value, bool includeHidden)
    {
        LateVariable variable = TypeMembers.Of(GetType()).Variable(name);
        return variable.TrySet(this, includeHidden, value)
            || (ShowsHidden(variable) && variable.TrySet(this, true, value))
            || Class.TryPut(name, value, includeHidden);
    }

    /// <summary>The names of the class and of its parents, the nearest first.</summary>
    internal virtual IEnumerable<string> Lineage() => TypeMembers.Lineage(GetType()).Select(TypeMembers.NameOf);

    internal virtual bool IsOf(ClassObject parent) =>
        parent.GetType() == typeof(ClassObject) && parent.Type.IsInstanceOfType(this);

    internal virtual VoArray DescribeVariables() =>
        new(
            GetType()
                .GetFields(BindingFlags.Public | BindingFlags.Instance)
                .Select(field => VariableRow(TypeMembers.NameOf(field), field.FieldType))
        );

    internal virtual VoArray DescribeMethods() =>
        new(
            GetType()
                .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                .Where(method => !TypeMembers.IsAccessor(method))
                .Select(method => MethodRow(TypeMembers.NameOf(method), method.ReturnType))
        );

    internal static Usual VariableRow(string name, Type type, int attributes = ExportedVariable) =>
        new VoArray { name, attributes, new Usual(type) };

    internal static Usual MethodRow(string name, Type type, int attributes = ExportedMethod, Codeblock? block = null) =>
        new VoArray { name, attributes, block is null ? Usual.Nil : new Usual(block), Usual.Nil, new Usual(type) };

    private bool ShowsHidden(LateVariable variable) =>
        (variable.Field is not null || variable.Getter is not null || variable.Setter is not null)
        && LateBinder.IsCalledFromFamily(this);

    // An untyped method of a subclass hides the one here without overriding it.
    private Usual CallNearest(string name, Usual[] args) =>
        TypeMembers
            .Of(GetType())
            .Methods(name)!
            .Methods.OrderByDescending(each => TypeMembers.Lineage(each.Method.DeclaringType).Count())
            .First()
            .Invoke(this, args);

    private Error Missing(Gencode gencode, string function, string name) =>
        Error.NotFound(gencode, function, "cName", name.ToUpperInvariant(), this);
}
