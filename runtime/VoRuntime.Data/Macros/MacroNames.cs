using System.Collections.Concurrent;
using System.Reflection;

namespace VoRuntime.Data;

/// <summary>Finds the functions, types and built-in words that a macro names.</summary>
internal static class MacroNames
{
    private const BindingFlags Statics = BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    private static readonly ConcurrentDictionary<(string Name, int Count), Func<Usual[], Usual>> Calls = new();

    public static Usual? Constant(string name) =>
        name.ToUpperInvariant() switch
        {
            "TRUE" => (Usual)true,
            "FALSE" => (Usual)false,
            "NIL" => RuntimeState.IsFoxPro ? (Usual)false : Usual.Nil,
            "NULL" or "NULL_OBJECT" or "NULL_CODEBLOCK" => new Usual(null),
            "NULL_STRING" => (Usual)default(string),
            "NULL_ARRAY" => (Usual)default(VoArray),
            "NULL_DATE" => (Usual)default(VoDate),
            "NULL_SYMBOL" => (Usual)default(VoSymbol),
            "NULL_PTR" => (Usual)IntPtr.Zero,
            "NULL_PSZ" => (Usual)default(Psz),
            _ => default(Usual?),
        };

    /// <summary>The conversion to the type with a keyword.</summary>
    public static Func<Usual, Usual>? Conversion(string keyword) =>
        keyword.ToUpperInvariant() switch
        {
            "INT" or "LONG" or "LONGINT" => value => (int)value,
            "DWORD" => value => (uint)value,
            "SHORT" or "SHORTINT" => value => (short)value,
            "WORD" => value => (ushort)value,
            "BYTE" => value => (byte)value,
            "INT64" => value => (long)value,
            "UINT64" => value => (ulong)value,
            "REAL4" => value => (float)value,
            "REAL8" => value => (double)value,
            "FLOAT" => value => (VoFloat)value,
            "DECIMAL" => value => (decimal)value,
            "CURRENCY" => value => (VoCurrency)value,
            "LOGIC" => value => (bool)value,
            "STRING" => value => (string)value,
            "SYMBOL" => value => (VoSymbol)value,
            "USUAL" => value => value,
            _ => null,
        };

    /// <summary>The call of a function; null if no overload takes that many arguments.</summary>
    public static Func<Usual[], Usual>? Function(string name, OverloadSet overloads, int count)
    {
        (string, int) key = ($"{overloads.Methods[0].Method.DeclaringType}.{name}", count);
        if (Calls.TryGetValue(key, out Func<Usual[], Usual>? known))
        {
            return known;
        }
        return Call(overloads.Methods.Select(method => method.Method), count) is { } call ? Calls[key] = call : null;
    }

    public static Func<Usual[], Usual>? StaticMethod(Type type, string name, int count) =>
        Call(type.GetMethods(Statics).Where(method => TypeMembers.IsCalled(method, name)), count);

    public static MacroExpression? StaticVariable(Type type, string name)
    {
        MacroPlace? found = type.GetMembers(Statics).FirstOrDefault(member => TypeMembers.IsNamed(member, name)) switch
        {
            FieldInfo field => new MacroPlace(
                () => new Usual(field.GetValue(null)),
                value => field.SetValue(null, LateConversion.Cast(value, field.FieldType))
            ),
            PropertyInfo property => new MacroPlace(
                () => new Usual(property.GetValue(null)),
                value => property.SetValue(null, LateConversion.Cast(value, property.PropertyType))
            ),
            _ => null,
        };
        return found is { } place ? new MacroExpression(_ => place.Get(), _ => place) : null;
    }

    /// <summary>A class of the program, or a public .NET type by its full name or its name in System.</summary>
    public static Type? FindType(string name) =>
        ProgramNames.FindClass(
            name.StartsWith("XSharp.", StringComparison.OrdinalIgnoreCase) ? name.Substring(7) : name
        )
        ?? AppDomain
            .CurrentDomain.GetAssemblies()
            .Select(assembly => assembly.GetType(name, false, true) ?? assembly.GetType("System." + name, false, true))
            .FirstOrDefault(type => type is { IsPublic: true });

    // A macro's values are USUAL, so an overload that takes only those is chosen once and for all.
    private static Func<Usual[], Usual>? Call(IEnumerable<MethodBase> methods, int count)
    {
        LateMethod[] fitting =
        [
            .. OverloadSet.Of(methods, strict: true)?.Methods.Where(method => Takes(method, count)) ?? [],
        ];
        LateMethod? chosen =
            fitting.Length == 1
                ? fitting[0]
                : fitting
                    .Where(method => method.Parameters.Take(count).All(parameter => parameter.Type == typeof(Usual)))
                    .OrderBy(method => method.Cost(new Usual[count]))
                    .FirstOrDefault();
        if (chosen is not null)
        {
            return args => chosen.Invoke(null, args);
        }
        OverloadSet? rest = OverloadSet.Of(fitting.Select(method => method.Method), strict: true);
        return rest is null ? null : args => rest.Choose(args).Invoke(null, args);
    }

    private static bool Takes(LateMethod method, int count)
    {
        bool isUntyped =
            method.Parameters.All(parameter => parameter.IsOptional && parameter.Type == typeof(Usual))
            && (method.Parameters.Length > 0 || !IsRuntimeFunction(method.Method));
        return method.Parameters.Skip(count).All(parameter => parameter.IsOptional)
            && (count <= method.Parameters.Length || method.IsVariadic || isUntyped);
    }

    private static bool IsRuntimeFunction(MethodBase method) =>
        method.DeclaringType?.Namespace is "VoRuntime" or "VoRuntime.Data" or "VoRuntime.Fox";
}
