using System.Reflection;

namespace VoRuntime.Data.Tests.Official;

/// <summary>Calls the functions of this runtime or of the official one by name, with plain .NET values.</summary>
public sealed class TableRuntime
{
    private static readonly string OfficialFolder = Environment.GetEnvironmentVariable("XSHARP_DIR");
    private static readonly Lazy<TableRuntime> LoadedOfficial = new(LoadOfficial);

    private readonly Type usual;
    private readonly ILookup<string, MethodInfo> functions;

    private TableRuntime(Type usual, params Type[] classes)
    {
        this.usual = usual;
        functions = classes
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToLookup(method => method.Name);
    }

    public static TableRuntime Ours { get; } = new(typeof(Usual), typeof(VoFunctions), typeof(DataFunctions));

    public static TableRuntime Official => LoadedOfficial.Value;

    public static string SkipReason =>
        string.IsNullOrEmpty(OfficialFolder) ? "XSHARP_DIR does not name the official X# runtime." : null;

    /// <summary>Calls a function. Null is NIL, an object[] an array, and a <see cref="Macro"/> a code block.</summary>
    public object Call(string name, params object[] arguments) => FromRuntime(Invoke(name, arguments));

    public bool Test(string name, params object[] arguments) => (bool)Call(name, arguments);

    public int Number(string name, params object[] arguments) => (int)(double)Call(name, arguments);

    private static TableRuntime LoadOfficial()
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        static Assembly Load(string name) => Assembly.LoadFrom(Path.Combine(OfficialFolder, $"XSharp.{name}.dll"));
        var (core, rt, _, _) = (Load("Core"), Load("RT"), Load("Rdd"), Load("MacroCompiler"));
        var dialect = core.GetType("XSharp.RuntimeState").GetProperty("Dialect");
        dialect.SetValue(null, Enum.Parse(dialect.PropertyType, "VO"));
        return new TableRuntime(
            rt.GetType("XSharp.__Usual"),
            rt.GetType("XSharp.RT.Functions"),
            core.GetType("XSharp.Core.Functions")
        );
    }

    private static object Converted(object value, Type type) =>
        value is IConvertible && type.IsPrimitive ? Convert.ChangeType(value, type, null) : value;

    private object Invoke(string name, params object[] arguments)
    {
        bool IsVariadic(MethodInfo method) =>
            method.GetParameters() is [var only] && only.ParameterType == usual.MakeArrayType();

        var method = functions[name].FirstOrDefault(IsVariadic)
            ?? functions[name]
                .OrderBy(m => m.GetParameters().Length)
                .First(m =>
                    m.GetParameters().Length >= arguments.Length
                    && m.GetParameters().Skip(arguments.Length).All(p => p.IsOptional)
                );
        object[] values;
        if (IsVariadic(method))
        {
            var all = System.Array.CreateInstance(usual, arguments.Length);
            arguments.Select(ToUsual).ToArray().CopyTo(all, 0);
            values = [all];
        }
        else
        {
            values =
            [
                .. method
                    .GetParameters()
                    .Select(
                        (p, i) =>
                            p.ParameterType == usual || p.ParameterType == usual.MakeByRefType()
                                ? ToUsual(arguments.ElementAtOrDefault(i))
                                : Converted(arguments.ElementAtOrDefault(i), p.ParameterType)
                    ),
            ];
        }

        return method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null);
    }

    private object ToUsual(object value) =>
        value switch
        {
            null => Activator.CreateInstance(usual),
            double number when number % 1 == 0 => ToUsual((int)number),
            Macro macro => ToUsual(Invoke("MCompile", macro.Text)),
            DateOnly day => ToUsual(Invoke("ConDate", day.Year, day.Month, day.Day)),
            _ => usual.GetConstructor([typeof(object)]).Invoke([value is object[] items ? ToArray(items) : value]),
        };

    private object ToArray(object[] items)
    {
        var array = Activator.CreateInstance(functions["DbStruct"].First().ReturnType);
        var add = functions["AAdd"]
            .First(m => m.GetParameters() is [var first, _] && first.ParameterType == array.GetType());
        foreach (var item in items)
        {
            add.Invoke(null, [array, ToUsual(item)]);
        }

        return array;
    }

    private object FromRuntime(object value)
    {
        object Property(string name) => value.GetType().GetProperty(name).GetValue(value);

        return value?.GetType().Name switch
        {
            "Usual" or "__Usual" => FromRuntime(usual.GetMethod("ToObject").Invoke(null, [value])),
            "VoFloat" or "__Float" or "VoCurrency" or "__Currency" => Property("Value"),
            "VoDate" or "__Date" => (bool)Property("IsEmpty")
                ? "no date"
                : new DateOnly((int)Property("Year"), (int)Property("Month"), (int)Property("Day")),
            "VoArray" or "__Array" =>
                $"{{{string.Join(", ", ((System.Collections.IEnumerable)value).Cast<object>().Select(FromRuntime))}}}",
            "Int32" or "UInt32" or "Int64" or "UInt16" => Convert.ToDouble(value, null),
            _ => value,
        };
    }

    public sealed record Macro(string Text);
}

/// <summary>A theory that is skipped without the official runtime.</summary>
public sealed class OfficialTheoryAttribute : TheoryAttribute
{
    public OfficialTheoryAttribute() => Skip = TableRuntime.SkipReason;
}
