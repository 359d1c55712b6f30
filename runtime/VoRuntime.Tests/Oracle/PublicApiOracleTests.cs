using System.Reflection;
using System.Text.RegularExpressions;
using VoRuntime.Data;

namespace VoRuntime.Tests.Oracle;

/// <summary>
/// Where the shim has a name, it has all of it. A missing overload is worse than a missing function: the call may bind
/// to another overload through a cast, and fail only when it runs.
/// </summary>
public sealed class PublicApiOracleTests
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly (string Members, string Reason)[] LeftOut =
    [
        (@"\.(_NIL|_NULL_\w+|__Inexact\w+|__ArrayNew|__[GS]etElement)\b|^Usual\.op_Implicit\(Object\)",
            "Only the X# compiler writes these, and the translator writes something else."),
        (@"\.(DebuggerString|ToDebugString|_dtCalc|DefaultValue)\b|^Codeblock\.ResultType|^Usual\.\.ctor\(__UsualType",
            "They serve the official runtime's own code."),
        (@"^Usual\.XppUsualIndex|^VoArray\.(Invoke|FoxArrayHelpers)|^DataSession\.|^RuntimeState\.SetDataSession"
            + @"|^DbOrderCondInfo\.(Collation|Is\w+)|^RddFieldInfo\.",
            "They belong to FoxPro or Xbase++."),
        (@"^Vo(Date|Float|Currency)\.(Add|Subtract)\(Usual\)",
            "A USUAL converts to the other overloads, and this one would make calls of those ambiguous in C#."),
        (@"^(VoBinary|WinBool|WinDate)\.GetTypeCode|^Psz\.(GetObjectData|\.ctor\(Serial)",
            "These types are not IConvertible, and an address means nothing in another process."),
        (@"^Usual\.ToString\(IFormat",
            "It is there through IConvertible; in public, analyzers would demand it in each call."),
        (@"^Functions\.VoDbRdd(Count\(UInt32|List\(_RddList)", "X# refuses to compile a call."),
        (@"^RuntimeState\.(LastScriptError|ScriptCompiler|MacroResolver|MacroCompiler(Include|Error))",
            "There are no scripts, and the macro compiler has no hooks."),
        (@"^(DBF\w*|IRdd)\.|^RddError\.Post|^Workareas\._|^_RddList\.\.ctor\(Workarea|^DbScopeInfo\.(Ignore|Include)",
            "They are for writing drivers."),
    ];

    [OracleFact]
    public void EveryOverloadAndPublicMemberIsThere()
    {
        var shim = new[] { typeof(Usual), typeof(DataFunctions) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .ToLookup(NameOf);
        var folder = Environment.GetEnvironmentVariable("XSHARP_DIR");
        var missing = (
            from library in (string[])["Core", "RT", "VO", "Rdd"]
            from type in Assembly.LoadFrom(Path.Combine(folder, $"XSharp.{library}.dll")).GetExportedTypes()
            where shim.Contains(NameOf(type)) && !type.IsSubclassOf(typeof(Delegate))
            let ours = shim[NameOf(type)]
                .SelectMany(Members)
                .ToLookup(each => each.Name, StringComparer.OrdinalIgnoreCase)
            from member in type.GetMembers(Own)
            where member is not (Type or MethodInfo { IsSpecialName: true, Name: not ['o', 'p', ..] })
            where NameOf(type) != "Functions" || ours.Contains(member.Name)
            where !ours[member.Name].Any(candidate => Covers(candidate, member))
            let types = string.Join(", ", Parameters(member).Select(p => NameOf(p.ParameterType)))
            select $"{NameOf(type)}.{member.Name}({types})"
        ).ToList();

        var unexplained = missing.Where(member => !LeftOut.Any(rule => Regex.IsMatch(member, rule.Members))).ToList();
        Assert.True(unexplained.Count == 0, "The shim lacks:\n" + string.Join('\n', unexplained));
        Assert.All(LeftOut, rule => Assert.Contains(missing, member => Regex.IsMatch(member, rule.Members)));
    }

    private static string NameOf(Type type) =>
        type.IsByRef ? NameOf(type.GetElementType())
        : type.IsArray ? NameOf(type.GetElementType()) + "[]"
        : type.Name switch
        {
            "VoFunctions" or "DataFunctions" => "Functions",
            "__ArrayBase`1" => "VoArray`1",
            "__Usual" or "__Psz" or "__WinBool" or "__WinDate" => type.Name[2..],
            "__Array" or "__Float" or "__Date" or "__Symbol" or "__Currency" or "__Binary" => "Vo" + type.Name[2..],
            var name => name,
        };

    private static MemberInfo[] Members(Type type) =>
        type.GetMembers((Own & ~BindingFlags.DeclaredOnly) | BindingFlags.FlattenHierarchy);

    private static ParameterInfo[] Parameters(MemberInfo member) =>
        (member as MethodBase)?.GetParameters() ?? (member as PropertyInfo)?.GetIndexParameters() ?? [];

    /// <summary>Whether our member takes every call of theirs, with no conversion that could fail.</summary>
    private static bool Covers(MemberInfo ours, MemberInfo theirs)
    {
        var (offered, wanted) = (Parameters(ours), Parameters(theirs));
        if (theirs is MethodInfo method && OfficialRuntime.IsUntyped(method))
        {
            return offered.All(p => NameOf(p.ParameterType) is "Usual" or "Usual[]");
        }

        var isConversion = theirs.Name is "op_Implicit" or "op_Explicit";
        return (!isConversion || NameOf(((MethodInfo)ours).ReturnType) == NameOf(((MethodInfo)theirs).ReturnType))
            && offered.Length >= wanted.Length
            && offered.Skip(wanted.Length).All(p => p.IsOptional)
            && wanted.All(p => Takes(offered[p.Position].ParameterType, p.ParameterType, isConversion));
    }

    private static bool Takes(Type parameter, Type argument, bool exactly) =>
        NameOf(parameter) == NameOf(argument)
        || (!exactly && parameter == typeof(Usual) && (argument.IsPrimitive || argument == typeof(string)))
        || (argument.IsArray && parameter.Name == typeof(IEnumerable<>).Name
            && NameOf(parameter.GetGenericArguments()[0]) == NameOf(argument.GetElementType()));
}
