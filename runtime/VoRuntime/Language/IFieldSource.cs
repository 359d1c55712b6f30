namespace VoRuntime;

/// <summary>The fields of the current work area, which the data library supplies.</summary>
public interface IFieldSource
{
    /// <summary>Reads a field; false if there is none of that name.</summary>
    bool TryGet(string name, out Usual value);

    /// <summary>Writes a field; false if there is none of that name.</summary>
    bool TrySet(string name, Usual value);
}
