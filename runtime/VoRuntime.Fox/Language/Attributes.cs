namespace VoRuntime.Fox;

/// <summary>Marks a function that reads its caller's locals by name, so that the translator shows them to it.</summary>
/// <param name="writes">Whether the function may also assign them.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsAccessToLocalsAttribute(bool writes) : Attribute
{
    /// <summary>Whether the function may also assign them.</summary>
    public bool Writes { get; } = writes;
}

/// <summary>Marks a function that fills an array, which is created if the program has not declared it.</summary>
/// <param name="position">The position of that parameter, from 1.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FoxArrayInputParameterAttribute(int position) : Attribute
{
    /// <summary>The position of that parameter, from 1.</summary>
    public int Position { get; } = position;
}

/// <summary>Marks a function that X# has in name only, so that the translator warns of its calls.</summary>
/// <param name="throws">Whether it throws; otherwise it returns NIL.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class StubAttribute(bool throws) : Attribute
{
    /// <summary>Whether it throws; otherwise it returns NIL.</summary>
    public bool Throws { get; } = throws;
}
