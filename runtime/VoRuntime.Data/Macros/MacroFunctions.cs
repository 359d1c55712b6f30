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
        return result.IsNil && !result.IsPtr && !RuntimeState.IsFoxPro ? new Usual(null) : result;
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

    /// <summary>
    /// The letter for the type of an expression's value; "UE" if it cannot be evaluated. FoxPro has "U" for that, and
    /// gives the type of an array's first element.
    /// </summary>
    public static string Type(string cString) => Type(cString, 0);

    /// <summary>
    /// The letter for the type of an expression's value. In FoxPro, 1 asks for "A" if it is an array, else "U".
    /// </summary>
    public static string Type(string cString, int nArray)
    {
        Usual? value = ValueIfAny(cString);
        if (!RuntimeState.IsFoxPro)
        {
            return value is { } known ? VoFunctions.ValType(known) : "UE";
        }
        while (nArray != 1 && value is { Reference: VoArray { Count: > 0 } array })
        {
            value = array[0];
        }
        return value switch
        {
            { IsArray: true } when nArray == 1 => "A",
            { } found when nArray != 1 => found.IsNil ? "L" : VoFunctions.ValType(found),
            _ => "U",
        };
    }

    private static Usual? ValueIfAny(string text)
    {
        try
        {
            return string.IsNullOrEmpty(text) ? default(Usual?)
                : VoFunctions.MemVarTryGet(text, out Usual value) ? value
                : Evaluate(text);
        }
        catch (Exception)
        {
            return default;
        }
    }
}
