using System.Collections;
using System.Reflection;
using System.Runtime.ExceptionServices;

namespace VoRuntime.Tests.Oracle;

/// <summary>The official X# runtime for .NET 8, loaded from the folder in XSHARP_DIR.</summary>
internal static class OfficialRuntime
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("XSHARP_DIR");
    private static readonly string[] Libraries = ["XSharp.Core", "XSharp.RT", "XSharp.VO"];

    private static readonly Lazy<Assembly[]> Assemblies = new(() =>
        [.. Libraries.Select(name => Assembly.LoadFrom(Path.Combine(Folder, name + ".dll")))]
    );

    private static readonly Lazy<ILookup<string, MethodInfo>> Functions = new(() =>
        Libraries
            .SelectMany(name => TypeNamed(name + ".Functions").GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToLookup(method => method.Name)
    );

    public static string SkipReason =>
        string.IsNullOrEmpty(Folder) ? "XSHARP_DIR does not name the official X# runtime." : null;

    public static IEnumerable<FieldInfo> Constants =>
        Libraries.SelectMany(name => TypeNamed(name + ".Functions").GetFields());

    public static Type TypeNamed(string name) =>
        Assemblies.Value.Select(assembly => assembly.GetType(name)).First(type => type is not null);

    /// <summary>
    /// The official function with the same parameter types, or else the untyped one; null if there is neither.
    /// </summary>
    public static MethodInfo Counterpart(MethodInfo shim)
    {
        static IEnumerable<string> Signature(MethodInfo method) =>
            method.GetParameters().Select(p => Values.CommonName(p.ParameterType));
        var overloads = Functions.Value[shim.Name];
        return overloads.FirstOrDefault(method => Signature(method).SequenceEqual(Signature(shim)))
            ?? overloads.FirstOrDefault(IsUntyped);
    }

    public static bool IsUntyped(MethodInfo method) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "ClipperCallingConventionAttribute");

    /// <summary>
    /// Runs code on a thread of its own, where both runtimes have their initial settings and the VO dialect.
    /// </summary>
    public static void WithFreshState(Action action)
    {
        var state = TypeNamed("XSharp.RuntimeState");
        var dialect = state.GetProperty("Dialect");
        var previous = RuntimeState.Dialect;

        // Later threads copy the settings of the first one, so that one must change none.
        OnNewThread(() => (_, _) = (state.GetMethod("GetInstance").Invoke(null, null), RuntimeState.GetInstance()));
        OnNewThread(() =>
        {
            RuntimeState.Reset();
            RuntimeState.Dialect = XSharpDialect.VO;
            dialect.SetValue(null, Enum.ToObject(dialect.PropertyType, (int)XSharpDialect.VO));
            Functions.Value["ErrorSys"].Single().Invoke(null, null);
            try
            {
                action();
            }
            finally
            {
                Functions.Value["SetNatDLL"].Single().Invoke(null, ["GENERIC"]);
                SetNatDLL("GENERIC");
                RuntimeState.Dialect = previous;
            }
        });
    }

    /// <summary>The official value that equals one of the shim; other values pass through.</summary>
    public static object FromShim(object value) =>
        value switch
        {
            Usual { Type: __UsualType.Void } => Create("__Usual"),
            Usual usual => TypeNamed("XSharp.__Usual")
                .GetConstructor([typeof(object)])
                .Invoke([FromShim(Usual.ToObject(usual))]),
            VoFloat number => Create("__Float", number.Value, number.Digits, number.Decimals),
            VoDate date => Create("__Date", date.Value),
            VoSymbol symbol => Create("__Symbol", symbol.ToString(), false),
            VoCurrency money => Create("__Currency", money.Value),
            VoBinary binary => Create("__Binary", [(byte[])binary]),
            Psz psz => Create("__Psz", psz.Address),
            VoArray array => Create("__Array", [Usuals(array)]),
            Usual[] items => Usuals(items),
            byte[] bytes => bytes.Clone(),
            _ => value,
        };

    public static Array Usuals(IEnumerable values)
    {
        var items = values.Cast<object>().Select(FromShim).ToArray();
        var typed = System.Array.CreateInstance(TypeNamed("XSharp.__Usual"), items.Length);
        System.Array.Copy(items, typed, items.Length);
        return typed;
    }

    private static object Create(string type, params object[] arguments) =>
        Activator.CreateInstance(TypeNamed("XSharp." + type), arguments);

    private static void OnNewThread(Action action)
    {
        ExceptionDispatchInfo failure = null;
        var thread = new Thread(() =>
            failure = Record.Exception(action) is { } e ? ExceptionDispatchInfo.Capture(e) : null
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
    }
}
