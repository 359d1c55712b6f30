namespace VoRuntime.Data;

// Compiling and running text.
public static partial class DataFunctions
{
    /// <summary>X#'s &amp;: the value of an expression, or the codeblock that the text spells.</summary>
    public static Usual Evaluate(string cString) => Evaluate(cString, true);

    /// <summary>The value of an expression, in which single quotes mark either strings or characters.</summary>
    public static Usual Evaluate(string cString, bool lAllowSingleQuotes)
    {
        Usual result = MExec(MCompile(cString, lAllowSingleQuotes));
        // X# hands the result over as an object, so NIL arrives as NULL_OBJECT.
        return result.IsNil && !result.IsPtr ? new Usual(null) : result;
    }

    /// <summary>Compiles an expression or codeblock for MExec.</summary>
    public static _Codeblock MCompile(string cString) => MCompile(cString, true);

    /// <summary>
    /// Compiles an expression or codeblock, in which single quotes mark either strings or characters.
    /// </summary>
    public static _Codeblock MCompile(string cString, bool lAllowSingleQuotes) =>
        MacroCompiler.Compile(cString ?? "", lAllowSingleQuotes);

    /// <summary>Runs a compiled expression. A compiled codeblock is returned, not run.</summary>
    public static Usual MExec(Codeblock oBlock) =>
        oBlock is _Codeblock { IsBlock: true } ? oBlock : VoFunctions.Eval(oBlock);

    /// <summary>The letter for the type of an expression's value; "UE" if it cannot be evaluated.</summary>
    public static string Type(string cString)
    {
        if (string.IsNullOrEmpty(cString))
        {
            return "UE";
        }
        try
        {
            return VoFunctions.ValType(VoFunctions.MemVarTryGet(cString, out Usual value) ? value : Evaluate(cString));
        }
        catch (Exception)
        {
            return "UE";
        }
    }

    /// <inheritdoc cref="Type(string)"/>
    public static string Type(string cString, int nArray) => Type(cString);
}
