using System.Collections.Concurrent;
using static VoRuntime.Xpp.XppFunctions;

namespace VoRuntime.Xpp;

/// <summary>
/// A class that <see cref="ClassCreate"/> has made. Its methods are codeblocks that get the object first.
/// </summary>
internal sealed class CreatedClass(
    string name,
    CreatedClass? parent,
    IEnumerable<VoArray> variables,
    IEnumerable<VoArray> methods
) : ClassObject(typeof(CreatedObject))
{
    private readonly ConcurrentDictionary<string, Usual> _classValues = new(StringComparer.OrdinalIgnoreCase);

    public string Name => name;

    public CreatedClass? Parent => parent;

    public Member[] Variables { get; } = [.. variables.Select(row => new Member(row))];

    public Member[] Methods { get; } = [.. methods.Select(row => new Member(row))];

    /// <summary>This class and its parents, the nearest first.</summary>
    public IEnumerable<CreatedClass> Lineage => [this, .. parent?.Lineage ?? []];

    public override object New(params Usual[] args)
    {
        var instance = new CreatedObject(this);
        FindMethod("init", METHOD_INSTANCE)?.Run(instance, args);
        return instance;
    }

    public bool HasStructureOf(CreatedClass other) =>
        parent == other.Parent
        && Variables.Concat(Methods).Select(KeyOf).SequenceEqual(other.Variables.Concat(other.Methods).Select(KeyOf));

    public Member? FindMethod(string method, int kind) =>
        Lineage.SelectMany(each => each.Methods).FirstOrDefault(each => each.Has(kind) && each.IsNamed(method));

    /// <summary>The ACCESS or ASSIGN method that stands for a variable.</summary>
    public Member? FindAccessor(string variable, int kind) =>
        Lineage
            .SelectMany(each => each.Methods)
            .FirstOrDefault(each =>
                each.Has(kind) && string.Equals(each.Variable, variable, StringComparison.OrdinalIgnoreCase)
            );

    public bool HasInstanceVariable(string variable) =>
        Lineage.Any(each => each.Variables.Any(member => !member.Has(VAR_CLASS) && member.IsNamed(variable)));

    internal override Usual? TryCall(string method, Usual[] args) => FindMethod(method, METHOD_CLASS)?.Run(this, args);

    internal override Usual? TryGet(string variable, bool includeHidden) =>
        OwnerOf(variable)?._classValues.GetOrAdd(variable, Usual.Nil);

    internal override bool TryPut(string variable, Usual value, bool includeHidden)
    {
        CreatedClass? owner = OwnerOf(variable);
        owner?._classValues[variable] = value;
        return owner is not null;
    }

    private static (string, int) KeyOf(Member member) => (member.Name.ToUpperInvariant(), member.Attributes);

    private CreatedClass? OwnerOf(string variable) =>
        Lineage.FirstOrDefault(each => each.Variables.Any(member => member.Has(VAR_CLASS) && member.IsNamed(variable)));

    internal sealed class Member(VoArray row)
    {
        public string Name { get; } = row[0];

        public int Attributes { get; } = row[1];

        public Codeblock? Block { get; } = row.Length > 2 ? row[2].Reference as Codeblock : null;

        public string Variable { get; } = row.Length > 3 && row[3].IsString ? row[3] : row[0];

        public bool Has(int kind) =>
            kind == METHOD_INSTANCE ? (Attributes & METHOD_CLASS) == 0 : (Attributes & kind) == kind;

        public bool IsNamed(string other) => string.Equals(Name, other, StringComparison.OrdinalIgnoreCase);

        public Usual Run(object self, Usual[] args) =>
            (Block ?? throw new Error($"The method {Name} has no codeblock")).Eval([new Usual(self), .. args]);
    }
}
