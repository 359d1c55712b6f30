namespace VoRuntime.Data;

// Compiled only while the Macros folder is missing.
internal static class MacroCompiler
{
    public static Codeblock Compile(string text) => throw new Error($"Cannot compile {text}");

    public static Func<Usual> Bind(string text, Func<string, Func<Usual>?> fieldReader) => throw new Error($"Cannot compile {text}");
}
