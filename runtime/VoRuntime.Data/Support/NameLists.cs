using System.Diagnostics.CodeAnalysis;

namespace VoRuntime;

/// <summary>The fields that <c>VoDbTrans()</c> and <c>VoDbSort()</c> work on.</summary>
/// <param name="aFields">The names of the fields.</param>
public class _FieldNames(IList<string> aFields)
{
    /// <summary>The names.</summary>
    public string[] Fields { get; } = [.. aFields];

    /// <summary>The number of names.</summary>
    public int FieldCount => Fields.Length;
}

/// <summary>A chain of drivers, of which the last is used.</summary>
/// <param name="aNames">The names of the drivers.</param>
[SuppressMessage("Style", "IDE1006", Justification = "Programs know the members by these names.")]
public readonly struct _RddList(string[] aNames)
{
    /// <summary>The names.</summary>
    public string[] atomRddName { get; } = aNames;

    /// <summary>The number of names.</summary>
    public uint uiRddCount => (uint)atomRddName.Length;
}
