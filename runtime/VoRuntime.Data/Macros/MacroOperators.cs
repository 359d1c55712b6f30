namespace VoRuntime.Data;

/// <summary>The binary operators of macros: how tightly each binds, and its code.</summary>
internal static class MacroOperators
{
    /// <summary>The level of ! and .NOT., which are looser than comparisons.</summary>
    public const int NotLevel = 4;

    /// <summary>How tightly a binary operator binds; 0 if the text is none.</summary>
    public static int Level(string symbol) => symbol switch
    {
        ".OR." or "||" => 1,
        ".XOR." => 2,
        ".AND." or "&&" => 3,
        "|" => 5,
        "~" => 6,
        "&" => 7,
        "=" or "==" or "!=" or "<>" or "#" or "<" or "<=" or ">" or ">=" or "$" => 8,
        "<<" or ">>" => 9,
        "+" or "-" => 10,
        "*" or "/" or "%" => 11,
        "^" or "**" => 12,
        _ => 0,
    };

    /// <summary>As in X#, arithmetic on two DWORD operands stays a DWORD, and wraps below zero.</summary>
    public static MacroExpression Binary(string symbol, MacroExpression left, MacroExpression right)
    {
        MacroCode first = left.Code, second = right.Code;
        MacroCode? wrapping = !left.IsDWord || !right.IsDWord ? null : symbol switch
        {
            "+" => frame => (uint)first(frame) + (uint)second(frame),
            "-" => frame => (uint)first(frame) - (uint)second(frame),
            "*" => frame => (uint)first(frame) * (uint)second(frame),
            "%" => frame => (uint)first(frame) % (uint)second(frame),
            _ => null,
        };
        return new MacroExpression(wrapping ?? Binary(symbol, first, second)) { IsDWord = wrapping is not null };
    }

    public static MacroCode Binary(string symbol, MacroCode left, MacroCode right) => symbol switch
    {
        ".OR." or "||" => frame => (bool)left(frame) || (bool)right(frame),
        ".AND." or "&&" => frame => (bool)left(frame) && (bool)right(frame),
        ".XOR." => frame => (bool)left(frame) ^ (bool)right(frame),
        "|" => frame => Usual.BitOr(left(frame), right(frame)),
        "&" => frame => Usual.BitAnd(left(frame), right(frame)),
        "~" => frame => Xor(left(frame), right(frame)),
        "=" => frame => Usual.InexactEquals(left(frame), right(frame)),
        "==" => frame => left(frame) == right(frame),
        "!=" or "<>" or "#" => frame => Usual.InexactNotEquals(left(frame), right(frame)),
        "<" => frame => Ordered(left(frame)) < Ordered(right(frame)),
        "<=" => frame => Ordered(left(frame)) <= Ordered(right(frame)),
        ">" => frame => Ordered(left(frame)) > Ordered(right(frame)),
        ">=" => frame => Ordered(left(frame)) >= Ordered(right(frame)),
        "$" => frame => VoFunctions.Instr((string)left(frame), (string)right(frame)),
        "<<" => frame => left(frame) << (int)right(frame),
        ">>" => frame => left(frame) >> (int)right(frame),
        "+" => frame => left(frame) + right(frame),
        "-" => frame => left(frame) - right(frame),
        "*" => frame => left(frame) * right(frame),
        "/" => frame => left(frame) / right(frame),
        "%" => frame => left(frame) % right(frame),
        _ => frame => VoFunctions.Pow(left(frame), right(frame)),
    };

    private static Usual Xor(Usual left, Usual right) => Usual.BitOr(left, right) & ~(left & right);

    // FALSE sorts before TRUE.
    private static Usual Ordered(Usual value) => value.IsLogic ? (Usual)(int)value : value;
}
