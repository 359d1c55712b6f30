namespace VoRuntime.Data;

internal enum MacroTokenKind
{
    Name,
    Literal,
    Operator,
    End,
}

/// <summary>A word of a macro. Dotted operators are in upper case; a literal has its value.</summary>
internal readonly record struct MacroToken(MacroTokenKind Kind, string Text, int Start, Usual Value = default)
{
    public bool EndsOperand => Kind != MacroTokenKind.Operator || Text is ")" or "]" or "}";

    public bool Is(string symbol) => Kind == MacroTokenKind.Operator && Text == symbol;
}
