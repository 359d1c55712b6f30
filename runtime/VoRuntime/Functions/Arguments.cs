using System.Runtime.CompilerServices;

namespace VoRuntime;

/// <summary>Checks the arguments of untyped functions, and raises VO's argument error for a wrong one.</summary>
internal static class Arguments
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string String(Usual value, uint position, string name, [CallerMemberName] string function = "") =>
        value.IsString ? (string)value : throw Wrong(value, position, name, function);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Integer(
        Usual value,
        int ifNil,
        uint position,
        string name,
        [CallerMemberName] string function = ""
    ) =>
        value.IsNumeric ? (int)value
        : value.IsNil ? ifNil
        : throw Wrong(value, position, name, function);

    public static Error Wrong(Usual value, uint position, string name, [CallerMemberName] string function = "") =>
        Error.ArgumentError(function, name, position, new[] { Usual.ToObject(value) });

    public static Error WrongType(Usual value, uint position, string name, [CallerMemberName] string function = "") =>
        Error.DataTypeError(function, name, position, new[] { Usual.ToObject(value) });

    public static Error NotNumeric(string name, [CallerMemberName] string function = "") =>
        Error.ArgumentError(function, name, "A number is needed here", 1);
}
