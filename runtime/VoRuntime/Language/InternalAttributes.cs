namespace VoRuntime.Internal;

/// <summary>The X# name of a type or member that C# made the translator rename. Late binding uses it.</summary>
/// <param name="name">The name in the X# source.</param>
[AttributeUsage(AttributeTargets.All, Inherited = true)]
public sealed class OriginalNameAttribute(string name) : Attribute
{
    /// <summary>The name in the X# source.</summary>
    public string Name { get; } = name;
}

/// <summary>Marks a method that the translator split off a routine. On the call stack, the two count as one.</summary>
/// <param name="routine">The routine's name in .NET, such as <c>.ctor</c> or <c>get_Title</c>.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class PartOfAttribute(string routine) : Attribute
{
    /// <summary>The routine's name in .NET.</summary>
    public string Routine { get; } = routine;
}

/// <summary>Marks a field declared with INSTANCE, which IvarList and IVarGetInfo report.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class IsInstanceAttribute : Attribute;

/// <summary>A parameter's default that C# cannot declare. Late calls and macros fill it in.</summary>
/// <param name="value">The default, encoded as the flag says.</param>
/// <param name="flag">0 as it is, 1 NIL, 2 date in ticks, 3 symbol, 4 PSZ, 5 pointer, 6 decimal as text.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class DefaultParameterValueAttribute(object? value, int flag) : Attribute
{
    /// <summary>The default, encoded as the flag says.</summary>
    public object? Value { get; } = value;

    /// <summary>How the default is encoded.</summary>
    public int Flag { get; } = flag;

    internal Usual Decode() =>
        Flag switch
        {
            1 => Usual.Nil,
            2 => (Usual)new VoDate((long)Value!),
            3 => (Usual)new VoSymbol((string?)Value),
            4 when Value is string text => (Usual)text,
            4 or 5 => (Usual)new IntPtr(Value as int? ?? 0),
            6 => (Usual)decimal.Parse(Value as string ?? "0", System.Globalization.CultureInfo.InvariantCulture),
            _ => new Usual(Value),
        };
}
