using System.Runtime.CompilerServices;

namespace VoRuntime.Data;

/// <summary>Compiles a macro to closures in one pass. This part has the operators.</summary>
internal sealed partial class MacroParser
{
    private readonly string _text;
    private readonly List<MacroToken> _tokens;
    private readonly List<List<string>> _parameterScopes = [];
    private Func<string, Func<Usual>?>? _fieldReader;
    private int _index;

    public MacroParser(string text, bool allowSingleQuotes, Func<string, Func<Usual>?>? fieldReader = null)
    {
        _text = text;
        _tokens = new MacroLexer(text, allowSingleQuotes).Read();
        _fieldReader = fieldReader;
    }

    /// <summary>Whether the whole macro is a codeblock literal.</summary>
    public bool IsBlock => Ahead(0).Is("{") && (Ahead(1).Is("|") || Ahead(1).Is("||"));

    /// <summary>Whether the code parsed so far assigns, and so may create PRIVATE variables.</summary>
    public bool Assigns { get; private set; }

    private MacroToken Current => _tokens[_index];

    public MacroCode Parse()
    {
        MacroExpression macro = ParseStatements();
        SkipSurplusParentheses();
        return Current.Kind == MacroTokenKind.End ? macro.Code : throw Unexpected();
    }

    private MacroToken Ahead(int distance) => _tokens[Math.Min(_index + distance, _tokens.Count - 1)];

    private bool Accept(string symbol)
    {
        bool found = Current.Is(symbol);
        _index += found ? 1 : 0;
        return found;
    }

    private void Expect(string symbol)
    {
        if (!Accept(symbol))
        {
            throw MacroErrors.Syntax(_text, Current.Start, $"Expected '{symbol}'");
        }
    }

    // VO forgave brackets left open or closed twice at the end, and stored index keys rely on it.
    private void Close(string bracket)
    {
        if (Current.Kind != MacroTokenKind.End)
        {
            Expect(bracket);
        }
    }

    private void SkipSurplusParentheses()
    {
        while (Current.Is(")"))
        {
            _index++;
        }
    }

    private string ExpectName() =>
        Current.Kind == MacroTokenKind.Name
            ? _tokens[_index++].Text
            : throw MacroErrors.Syntax(_text, Current.Start, "Expected a name");

    private Error Unexpected() =>
        MacroErrors.Syntax(
            _text,
            Current.Start,
            Current.Kind == MacroTokenKind.End ? "Unexpected end" : $"Unexpected '{Current.Text}'"
        );

    /// <summary>Expressions between commas, up to a closing bracket. A gap is NIL.</summary>
    private MacroExpression[] ParseList()
    {
        bool AtEnd() => Current.Kind == MacroTokenKind.End || Current.Is(")") || Current.Is("}") || Current.Is("]");

        List<MacroExpression> items = [];
        for (bool more = !AtEnd(); more; more = Accept(","))
        {
            items.Add(AtEnd() || Current.Is(",") ? MacroExpression.Nil : ParseArgument());
        }
        return [.. items];
    }

    private MacroExpression[] ParseListUpTo(string bracket)
    {
        MacroExpression[] items = ParseList();
        Close(bracket);
        return items;
    }

    private MacroExpression ParseArgument()
    {
        bool hasKeyword = Ahead(1).Kind == MacroTokenKind.Name && Current.Text.ToUpperInvariant() is "REF" or "OUT";
        if (!hasKeyword && !Current.Is("@"))
        {
            return ParseAssignment();
        }
        int start = _tokens[_index++].Start;
        MacroExpression target = ParsePostfix();
        PlaceOf(target, start);
        return target with { IsByRef = true };
    }

    private MacroExpression ParseAssignment()
    {
        MacroExpression target = ParseBinary(1);
        MacroToken token = Current;
        if (token.Kind != MacroTokenKind.Operator || !token.Text.EndsWith("=", StringComparison.Ordinal))
        {
            return target;
        }
        _index++;
        Func<MacroFrame?, MacroPlace> locate = PlaceOf(target, token.Start);
        MacroCode source = ParseAssignment().Code;
        string symbol = token.Text.Substring(0, token.Text.Length - 1);
        return new(frame =>
        {
            MacroPlace place = locate(frame);
            Usual value =
                symbol == ":" ? source(frame) : MacroOperators.Binary(symbol, _ => place.Get(), source)(frame);
            place.Set(value);
            return value;
        });
    }

    private MacroExpression ParseBinary(int lowestLevel)
    {
        MacroExpression left = ParsePrefix();
        while (
            Current.Kind == MacroTokenKind.Operator
            && MacroOperators.Level(Current.Text) is var level
            && level >= lowestLevel
        )
        {
            string symbol = _tokens[_index++].Text;
            left = MacroOperators.Binary(symbol, left, ParseBinary(level + 1));
        }
        return left;
    }

    private MacroExpression ParsePrefix()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        MacroToken token = Current;
        if (Accept("!") || Accept(".NOT."))
        {
            return Apply(value => !value, ParseBinary(MacroOperators.NotLevel));
        }
        if (Accept("++") || Accept("--"))
        {
            return Step(ParsePrefix(), token, yieldsOldValue: false);
        }
        if (
            token.Is("(")
            && Ahead(2).Is(")")
            && StartsOperand(Ahead(3))
            && MacroNames.Conversion(Ahead(1).Text) is { } cast
        )
        {
            _index += 3;
            return Apply(cast, ParsePrefix());
        }
        return Accept("-") ? Apply(value => -value, ParsePrefix())
            : Accept("+") ? Apply(value => +value, ParsePrefix())
            : Accept("~") ? Apply(value => ~value, ParsePrefix())
            : ParsePostfix();
    }

    private static bool StartsOperand(MacroToken token) =>
        token.Kind is MacroTokenKind.Name or MacroTokenKind.Literal || token.Is("(") || token.Is("-") || token.Is("+");

    private static MacroExpression Apply(Func<Usual, Usual> operation, MacroExpression operand)
    {
        MacroCode code = operand.Code;
        return new(frame => operation(code(frame)));
    }

    private MacroExpression Step(MacroExpression target, MacroToken token, bool yieldsOldValue)
    {
        Func<MacroFrame?, MacroPlace> locate = PlaceOf(target, token.Start);
        return new(frame =>
        {
            MacroPlace place = locate(frame);
            Usual old = place.Get(),
                stepped = old;
            place.Set(token.Text == "++" ? ++stepped : --stepped);
            return yieldsOldValue ? old : stepped;
        });
    }

    private Func<MacroFrame?, MacroPlace> PlaceOf(MacroExpression target, int position)
    {
        Assigns = true;
        return target.Locate ?? throw MacroErrors.Syntax(_text, position, "The expression cannot be assigned to");
    }

    private MacroExpression ParsePostfix()
    {
        MacroExpression value = ParsePrimary();
        while (true)
        {
            MacroToken token = Current;
            if (Accept("["))
            {
                value = Elements(value, ParseListUpTo("]"));
            }
            else if (Accept(":"))
            {
                value = ParseMember(value);
            }
            else if (RuntimeState.IsFoxPro && Accept("."))
            {
                value = ParseMember(value);
            }
            else if (Accept("->"))
            {
                value = ParseAliased(value.Code);
            }
            else if (Accept("++") || Accept("--"))
            {
                value = Step(value, token, yieldsOldValue: true);
            }
            else
            {
                return value;
            }
        }
    }

    private static MacroExpression Element(MacroExpression array, MacroExpression index) =>
        MacroExpression.Keyed(
            array.Code,
            index.Code,
            (owner, key) => key.IsString ? owner[(string)key] : Indexable(owner)[Offset(key)],
            (owner, key, value) => _ = key.IsString ? owner[(string)key] = value : Indexable(owner)[Offset(key)] = value
        );

    private static Usual Indexable(Usual owner) => owner.IsObject ? owner : (Usual)(VoArray)owner;

    private static int Offset(Usual index) => (int)index - (RuntimeState.CompilerOptionAZ ? 0 : 1);

    private MacroExpression ParseMember(MacroExpression owner)
    {
        MacroExpression name = ParseNameOrMacro();
        return Accept("(")
            ? MacroExpression.Call([owner, name, .. ParseListUpTo(")")], CallMethod)
            : MacroExpression.Keyed(
                owner.Code,
                name.Code,
                (target, member) => VoFunctions.IVarGet(Usual.ToObject(target), member),
                (target, member, value) => VoFunctions.IVarPut(Usual.ToObject(target), member, value)
            );
    }

    private static Usual CallMethod(Usual[] targetNameAndArgs)
    {
        Usual[] args = [.. targetNameAndArgs.Skip(2)];
        Usual result = VoLanguage.LateCall(targetNameAndArgs[0], targetNameAndArgs[1], args);
        args.CopyTo(targetNameAndArgs, 2);
        return result;
    }
}
