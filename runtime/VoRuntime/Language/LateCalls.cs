namespace VoRuntime.Calls;

/// <summary>Members that are found by name at run time, written as calls on their object.</summary>
public static class LateCalls
{
    /// <summary>Calls a method of the object that a USUAL holds.</summary>
    public static Usual Call(this Usual target, string method, params Usual[] args) =>
        VoLanguage.LateCall(target, method, args);

    /// <summary>Calls a method of an object.</summary>
    public static Usual Call(this object? target, string method, params Usual[] args) =>
        VoLanguage.LateCall(target, method, args);

    /// <summary>Reads a property or field of the object that a USUAL holds.</summary>
    public static Usual Get(this Usual target, string name) => VoLanguage.LateGet(target, name);

    /// <summary>Reads a property or field of an object.</summary>
    public static Usual Get(this object? target, string name) => VoFunctions.IVarGet(target, name);

    /// <summary>Assigns a property or field of the object that a USUAL holds, and gives the value.</summary>
    public static Usual Set(this Usual target, string name, Usual value) => VoLanguage.LateSet(target, name, value);

    /// <summary>Assigns a property or field of an object, and gives the value.</summary>
    public static Usual Set(this object? target, string name, Usual value) => VoFunctions.IVarPut(target, name, value);
}
