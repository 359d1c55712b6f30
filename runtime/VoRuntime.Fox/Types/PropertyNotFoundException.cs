namespace VoRuntime.Fox;

/// <summary>An object was asked for a property that it neither declares nor was given.</summary>
/// <param name="name">The property.</param>
public class PropertyNotFoundException(string name) : Exception($"The object has no property {name}")
{
    /// <summary>The property.</summary>
    public string PropertyName { get; } = name;
}
