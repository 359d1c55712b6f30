namespace VoRuntime;

/// <summary>Finds at run time what a name stands for that the program never declared.</summary>
public sealed class UndeclaredNames
{
    internal UndeclaredNames() { }

    /// <summary>The fields of the current work area; null until a table is used.</summary>
    public static IFieldSource? Fields { get; set; }

    /// <summary>A field of the current work area, else a global, else a memvar.</summary>
    public Usual this[string name]
    {
        get => Fields is { } fields && fields.TryGet(name, out Usual value) ? value
            : ProgramNames.FindGlobal(name) is { IsLiteral: false, IsInitOnly: false } global
                ? new Usual(global.GetValue(null))
            : VoFunctions.MemVarGet(name);
        set
        {
            if (Fields?.TrySet(name, value) == true)
            {
                return;
            }
            if (ProgramNames.FindGlobal(name) is { IsLiteral: false, IsInitOnly: false } global)
            {
                global.SetValue(null, LateConversion.ToType(value, global.FieldType));
            }
            else
            {
                VoFunctions.MemVarPut(name, value);
            }
        }
    }
}
