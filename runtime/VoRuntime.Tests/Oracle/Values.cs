using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace VoRuntime.Tests.Oracle;

/// <summary>Describes the values of either runtime in one notation, with their types and formats.</summary>
internal static class Values
{
    public static string CommonName(Type type) =>
        type.IsByRef ? CommonName(type.GetElementType()) : Regex.Replace(type.Name, "^(__|Vo(?=[A-Z]))", "");

    public static string Describe(object value)
    {
        object Get(string property) => value.GetType().GetProperty(property).GetValue(value);

        return value is null
            ? "null"
            : CommonName(value.GetType()) switch
            {
                "Usual" => value.GetType().GetMethod("ToObject").Invoke(null, [value]) is { } content
                    ? Describe(content)
                    : "NIL",
                "Float" => Invariant($"Float({Get("Value")}, {Get("Digits")}, {Get("Decimals")})"),
                "Date" => Invariant($"Date({Get("Value"):yyyy-MM-dd})"),
                "Currency" => Invariant($"${Get("Value"):0.####}"),
                "String" => $"\"{Regex.Replace((string)value, @"\p{C}", c => $"\\u{(int)c.Value[0]:X4}")}\"",
                "Error" => Invariant($"Error({Get("Gencode")})"),
                var name when value is Exception => name,
                _ when value is IEnumerable items => $"{{{string.Join(", ", items.Cast<object>().Select(Describe))}}}",
                _ when value is Enum => Describe(Convert.ToInt32(value, CultureInfo.InvariantCulture)),
                var name => Invariant($"{name}({value})"),
            };
    }
}
