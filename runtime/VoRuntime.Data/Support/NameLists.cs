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

/// <summary>The fields from which <c>VoDbJoinAppend()</c> makes a record.</summary>
/// <param name="nFields">The number of fields.</param>
[SuppressMessage("Style", "IDE1006", Justification = "Programs know the members by these names.")]
public class _JoinList(int nFields)
{
    /// <summary>The area that gets the record.</summary>
    public uint uiDestSel { get; set; }

    /// <summary>The source of each field of the record.</summary>
    public _JoinField[] Fields { get; } = new _JoinField[nFields];

    /// <summary>The number of fields.</summary>
    public int Count => Fields.Length;
}

/// <summary>A field of some area.</summary>
public struct _JoinField
{
    /// <summary>The number of the area.</summary>
    public uint Area { get; set; }

    /// <summary>The position of the field, from 0.</summary>
    public uint Pos { get; set; }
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
