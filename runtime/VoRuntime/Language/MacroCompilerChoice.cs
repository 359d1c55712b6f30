using System.Reflection;

namespace VoRuntime;

/// <summary>A macro compiler of the program's own, which takes the place of the shim's.</summary>
public interface IMacroCompiler
{
    /// <summary>Compiles a text, and tells whether it was a codeblock and whether it may create memvars.</summary>
    ICodeblock Compile(
        string macro,
        bool lAllowSingleQuotes,
        Module? module,
        out bool isCodeblock,
        out bool addsMemVars
    );
}

public sealed partial class RuntimeState
{
    /// <summary>The program's own macro compiler; null for the shim's.</summary>
    public static IMacroCompiler? MacroCompiler { get; set; }
}

public static partial class VoFunctions
{
    /// <summary>The class of the program's own macro compiler; null for the shim's.</summary>
    public static Type? GetMacroCompiler() => RuntimeState.MacroCompiler?.GetType();

    /// <summary>Chooses the macro compiler by its class, and returns the class of the previous one.</summary>
    public static Type? SetMacroCompiler(Type? oCompiler) =>
        SetMacroCompiler(oCompiler is null ? null : (IMacroCompiler?)Activator.CreateInstance(oCompiler))?.GetType();

    /// <summary>Chooses the macro compiler, and returns the previous one.</summary>
    public static IMacroCompiler? SetMacroCompiler(IMacroCompiler? oCompiler)
    {
        var previous = RuntimeState.MacroCompiler;
        RuntimeState.MacroCompiler = oCompiler;
        return previous;
    }
}
