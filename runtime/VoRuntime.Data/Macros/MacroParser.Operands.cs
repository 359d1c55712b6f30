namespace VoRuntime.Data;

// Literals, variables, fields, calls and codeblocks.
internal sealed partial class MacroParser
{
    private MacroExpression ParsePrimary()
    {
        if (Current.Kind == MacroTokenKind.Literal)
        {
            return MacroExpression.Constant(_tokens[_index++].Value);
        }
        if (Current.Kind == MacroTokenKind.Name)
        {
            return ParseNamed();
        }
        if (IsBlock)
        {
            return ParseBlock();
        }
        if (Current.Is("&"))
        {
            return ParseNestedMacro();
        }
        if (Accept("{"))
        {
            return MacroExpression.Call(ParseListUpTo("}"), elements => new VoArray(elements.AsEnumerable()));
        }
        return Accept("(") && !Current.Is(")") && Current.Kind != MacroTokenKind.End
            ? MacroExpression.Sequence(ParseListUpTo(")"))
            : throw Unexpected();
    }

    private MacroExpression ParseNamed()
    {
        int start = Current.Start;
        string name = ExpectName();
        if (Accept("->"))
        {
            return ParseAfterAlias(name);
        }
        if (RuntimeState.IsFoxPro && ParseFoxName(name) is { } foxName)
        {
            return foxName;
        }
        while (Current.Is(".") && Ahead(1).Kind == MacroTokenKind.Name)
        {
            _index++;
            name += "." + ExpectName();
        }
        if (Accept("{"))
        {
            Type type = RequireType(name, start);
            return MacroExpression.Call(ParseListUpTo("}"), args => new Usual(VoFunctions._CreateInstance(type, args)));
        }
        if (name.LastIndexOf('.') is >= 0 and int dot)
        {
            return ParseStaticMember(RequireType(name.Substring(0, dot), start), name.Substring(dot + 1), start);
        }
        return Accept("(") ? ParseCall(name, start)
            : MacroNames.Constant(name) is { } constant ? MacroExpression.Constant(constant)
            : Parameter(name) ?? BoundField(name) ?? Undeclared(MacroExpression.Constant(name));
    }

    private Type RequireType(string name, int start) =>
        MacroNames.FindType(name) ?? throw MacroErrors.At(Gencode.EG_NOCLASS, _text, start, $"Unknown class '{name}'");

    private MacroExpression ParseStaticMember(Type type, string name, int start)
    {
        if (!Accept("("))
        {
            return MacroNames.StaticVariable(type, name)
                ?? throw MacroErrors.At(Gencode.EG_NOVARMETHOD, _text, start, $"{type.Name} has no static '{name}'");
        }
        MacroExpression[] args = ParseListUpTo(")");
        return MacroExpression.Call(
            args,
            MacroNames.StaticMethod(type, name, args.Length)
                ?? throw MacroErrors.At(Gencode.EG_NOMETHOD, _text, start, $"{type.Name} has no such static '{name}'")
        );
    }

    private MacroExpression ParseCall(string name, int start)
    {
        if (Current.Text.Equals("_CAST", StringComparison.OrdinalIgnoreCase) && Ahead(1).Is(","))
        {
            _index += 2;
        }
        MacroExpression[] args = ParseListUpTo(")");
        if (BuiltIn(name.ToUpperInvariant(), args) is { } builtIn)
        {
            return builtIn;
        }
        if (args.Length == 0 && XppClassCalled(name) is { } type)
        {
            return MacroExpression.Call(args, _ => new Usual(Xpp.XppClasses.ClassObjectOf(type)));
        }
        if (ProgramNames.FindFunction(name) is { } overloads)
        {
            if (MacroNames.Function(name, overloads, args.Length) is null && IsFoxLibrary(overloads))
            {
                overloads = ProgramNames.FindBaseFunction(name) ?? overloads;
            }
            Func<Usual[], Usual> function = MacroNames.Function(name, overloads, args.Length)
                ?? throw MacroErrors.At(Gencode.EG_ARG, _text, start, $"{name} does not take {args.Length} arguments");
            bool isDWord = overloads.Methods.All(method => method.ResultType == typeof(uint));
            return MacroExpression.Call(args, ElementOrCall(name, overloads, function)) with { IsDWord = isDWord };
        }
        return args.Length == 1 && MacroNames.Conversion(name) is { } conversion
            ? Apply(conversion, args[0])
            : throw MacroErrors.At(Gencode.EG_NOFUNC, _text, start, $"Unknown function '{name}'");
    }

    /// <summary>In Xbase++ a class is also a function, which goes before one of the runtime's.</summary>
    private static Type? XppClassCalled(string name) =>
        RuntimeState.IsXpp
        && ProgramNames.FindClass(name) is { } type
        && (
            ProgramNames.FindFunction(name) is not { } function
            || (!IsOfRuntime(type) && IsOfRuntime(function.Methods[0].Method.DeclaringType!))
        )
            ? type
            : null;

    private static bool IsOfRuntime(Type type) => type.Namespace?.Split('.')[0] == nameof(VoRuntime);

    private static MacroExpression? BuiltIn(string name, MacroExpression[] args)
    {
        MacroExpression Chain(string symbol) =>
            args.Aggregate((left, right) => MacroOperators.Binary(symbol, left, right));

        return (name, args.Length) switch
        {
            ("IIF" or "IF", 2) => BuiltIn(name, [.. args, MacroExpression.Nil]),
            ("IIF" or "IF", 3) => new(frame => args[(bool)args[0].Code(frame) ? 1 : 2].Code(frame))
            {
                IsDWord = args[1].IsDWord && args[2].IsDWord,
            },
            ("_AND", >= 2) => Chain("&"),
            ("_OR", >= 2) => Chain("|"),
            ("_XOR", >= 2) => Chain("~"),
            ("_NOT", 1) => Apply(value => ~value, args[0]),
            ("DATETIME", 0 or (>= 3 and <= 6)) when ProgramNames.FindFunction(name) is null =>
                MacroExpression.Call(args, MakeDateTime),
            ("PCOUNT", 0) => new(frame => frame?.Count ?? 0),
            ("_GETMPARAM" or "_GETFPARAM", 1) => new(frame =>
                VoLanguage.Argument(frame?.Arguments, (int)args[0].Code(frame) - 1)
            ),
            _ => null,
        };
    }

    private static Usual MakeDateTime(Usual[] parts)
    {
        int Part(int index) => (int)VoLanguage.Argument(parts, index);

        return parts.Length == 0 ? DateTime.Now : new DateTime(Part(0), Part(1), Part(2), Part(3), Part(4), Part(5));
    }

    private MacroExpression? Parameter(string name)
    {
        for (int hops = 0; hops < _parameterScopes.Count; hops++)
        {
            int slot = _parameterScopes[_parameterScopes.Count - 1 - hops]
                .FindIndex(parameter => parameter.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (slot >= 0)
            {
                int distance = hops;
                return new(
                    frame => ArgumentsOf(frame, distance)[slot],
                    frame =>
                    {
                        Usual[] args = ArgumentsOf(frame, distance);
                        return new MacroPlace(() => args[slot], value => args[slot] = value);
                    }
                );
            }
        }
        return null;

        static Usual[] ArgumentsOf(MacroFrame? frame, int distance) =>
            distance == 0 ? frame!.Arguments : ArgumentsOf(frame!.Outer, distance - 1);
    }

    private MacroExpression? BoundField(string name) =>
        _fieldReader?.Invoke(name) is { } read
            ? CurrentField(MacroExpression.Constant(name)) with
            {
                Code = _ => read(),
            }
            : null;

    private static MacroExpression ByName(
        MacroExpression name,
        Func<string, Usual> read,
        Action<string, Usual> write
    ) =>
        MacroExpression.Keyed(
            MacroExpression.Nil.Code,
            name.Code,
            (_, key) => read(key),
            (_, key, value) => write(key, value)
        );

    private static MacroExpression Undeclared(MacroExpression name) =>
        ByName(name, VoFunctions.VarGet, (key, value) => VoFunctions.VarPut(key, value));

    private static MacroExpression CurrentField(MacroExpression name) =>
        ByName(name, key => DataLanguage.Field[key], (key, value) => DataLanguage.Field[key] = value);

    /// <summary>A name, or &amp; and an operand that holds one.</summary>
    private MacroExpression ParseNameOrMacro()
    {
        if (!Accept("&"))
        {
            return MacroExpression.Constant(ExpectName());
        }
        if (Current.Is("("))
        {
            return ParsePrimary();
        }
        string variable = ExpectName();
        Accept(".");
        return Parameter(variable) ?? BoundField(variable) ?? Undeclared(MacroExpression.Constant(variable));
    }

    private MacroExpression ParseNestedMacro()
    {
        MacroExpression text = ParseNameOrMacro();
        return Accept("->")
            ? ParseAliased(text.Code)
            : Undeclared(text) with
            {
                Code = frame => DataFunctions.Evaluate(text.Code(frame)),
            };
    }

    private MacroExpression ParseAfterAlias(string alias)
    {
        switch (alias.ToUpperInvariant())
        {
            case "M" or "MEMVAR" or "_MEMVAR":
                return ByName(ParseNameOrMacro(), VoFunctions.MemVarGet, (key, value) =>
                    VoFunctions.MemVarPut(key, value)
                );
            case "FIELD" or "_FIELD" when Ahead(1).Is("->"):
                return ParseNamed();
            case "FIELD" or "_FIELD":
                MacroExpression? bound = Current.Kind == MacroTokenKind.Name ? BoundField(Current.Text) : null;
                MacroExpression name = ParseNameOrMacro();
                return bound ?? CurrentField(name);
            default:
                return ParseAliased(MacroExpression.Constant(new VoSymbol(alias)).Code);
        }
    }

    private MacroExpression ParseAliased(MacroCode area)
    {
        if (Current.Is("(") || (Current.Kind == MacroTokenKind.Name && Ahead(1).Is("(")))
        {
            MacroCode inner = WithoutBoundFields(ParsePrimary).Code;
            return new(frame => DataLanguage.InArea(area(frame), () => inner(frame)));
        }
        return MacroExpression.Keyed(
            area,
            ParseNameOrMacro().Code,
            (owner, name) => DataLanguage.Field[owner, name],
            (owner, name, value) => DataLanguage.Field[owner, name] = value
        );
    }

    /// <summary>Parses code that may run with another work area selected.</summary>
    private MacroExpression WithoutBoundFields(Func<MacroExpression> parse)
    {
        Func<string, Func<Usual>?>? reader = _fieldReader;
        _fieldReader = null;
        MacroExpression parsed = parse();
        _fieldReader = reader;
        return parsed;
    }

    private MacroExpression ParseBlock()
    {
        int start = _tokens[_index++].Start;
        List<string> parameters = Accept("||") ? [] : ParseParameters();
        _parameterScopes.Add(parameters);
        MacroCode body = WithoutBoundFields(ParseStatements).Code;
        _parameterScopes.RemoveAt(_parameterScopes.Count - 1);
        SkipSurplusParentheses();
        string source = _text.Substring(start, Current.Start + Current.Text.Length - start);
        Close("}");
        return new(frame => new _Codeblock(body, source, parameters.Count, frame, Assigns));
    }

    private List<string> ParseParameters()
    {
        List<string> names = [];
        Expect("|");
        for (bool more = !Current.Is("|"); more; more = Accept(","))
        {
            names.Add(ExpectName());
            if (Current.Text.Equals("AS", StringComparison.OrdinalIgnoreCase))
            {
                _index++;
                ExpectName();
            }
        }
        Expect("|");
        return names;
    }
}
