using System.Collections.Concurrent;

[assembly: VoRuntime.FunctionClass(typeof(VoRuntime.Data.DataFunctions))]

namespace VoRuntime.Data;

/// <summary>Compiles the VO expression language at run time.</summary>
internal static class MacroCompiler
{
    // A program that builds a new text for every record must not fill the memory.
    private const int CacheLimit = 10_000;

    private static readonly ConcurrentDictionary<(string, bool, XSharpDialect), _Codeblock> Cache = new();

    /// <summary>A macro whose names are looked up each time that it runs. Each text is compiled once.</summary>
    public static _Codeblock Compile(string text, bool allowSingleQuotes = true)
    {
        if (RuntimeState.MacroCompiler is { } own)
        {
            ICodeblock compiled =
                own.Compile(text, allowSingleQuotes, RuntimeState.AppModule, out bool isLiteral, out bool adds);
            return new _Codeblock(compiled, text, isLiteral, adds);
        }
        (string, bool, XSharpDialect) key = (text, allowSingleQuotes, RuntimeState.Dialect);
        if (Cache.TryGetValue(key, out _Codeblock? known))
        {
            return known;
        }
        var parser = new MacroParser(text, allowSingleQuotes);
        bool isBlock = parser.IsBlock;
        MacroCode code = parser.Parse();
        if (Cache.Count >= CacheLimit)
        {
            Cache.Clear();
        }
        return Cache[key] = isBlock && code(null).Reference is _Codeblock block
            ? block
            : new _Codeblock(code, text, -1, null, parser.Assigns);
    }

    /// <summary>
    /// An index key or filter whose fields are found now: the reader gives a function for each name that is a field,
    /// and null for any other.
    /// </summary>
    public static Func<Usual> Bind(string text, Func<string, Func<Usual>?> fieldReader)
    {
        if (RuntimeState.MacroCompiler is not null)
        {
            return Compile(text).Call;
        }
        var parser = new MacroParser(text, true, fieldReader);
        if (parser.IsBlock)
        {
            return Compile(text).Call;
        }
        MacroCode code = parser.Parse();
        return parser.Assigns ? new _Codeblock(code, text, -1, null, true).Call : () => code(null);
    }
}
