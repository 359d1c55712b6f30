namespace VoRuntime.Data;

/// <summary>The errors of the macro compiler. Each quotes the macro and gives the column.</summary>
internal static class MacroErrors
{
    public static Error Syntax(string macro, int position, string problem) =>
        At(Gencode.EG_SYNTAX, macro, position, problem);

    public static Error At(Gencode code, string macro, int position, string problem) =>
        new((uint)code, macro, $"{problem} at column {position + 1} of macro: {macro}")
        {
            SubSystem = "MACRO",
            FuncSym = nameof(DataFunctions.MCompile),
        };
}
