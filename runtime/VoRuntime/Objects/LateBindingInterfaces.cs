namespace VoRuntime;

/// <summary>An object whose properties exist only at run time. Late binding asks it for every one.</summary>
public interface IDynamicProperties
{
    /// <summary>The names of the properties.</summary>
    string[] GetPropertyNames();

    /// <summary>Reads a property.</summary>
    Usual NoIvarGet(string cName);

    /// <summary>Writes a property.</summary>
    void NoIvarPut(string cName, Usual uValue);
}

/// <summary>An object that handles every late-bound property itself, and the methods that it lacks.</summary>
public interface ILateBound
{
    /// <summary>Reads a property.</summary>
    Usual NoIvarGet(string cName);

    /// <summary>Reads a property, non-public ones included.</summary>
    Usual NoIvarGetSelf(string cName);

    /// <summary>Writes a property.</summary>
    void NoIvarPut(string cName, Usual uValue);

    /// <summary>Writes a property, non-public ones included.</summary>
    void NoIvarPutSelf(string cName, Usual uValue);

    /// <summary>Stands in for a method that the object lacks.</summary>
    Usual NoMethod(params Usual[] args);
}
