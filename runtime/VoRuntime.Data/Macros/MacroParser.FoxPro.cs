namespace VoRuntime.Data;

// What FoxPro adds: = as an assignment, the dot, THIS, and arrays with rows.
internal sealed partial class MacroParser
{
    /// <summary>
    /// The body of a macro or codeblock. As in X#, FoxPro's name = value assigns there; in a key or filter it compares.
    /// </summary>
    private MacroExpression ParseStatements()
    {
        if (RuntimeState.IsFoxPro && _fieldReader is null && Current.Kind == MacroTokenKind.Name && Ahead(1).Is("="))
        {
            _tokens[_index + 1] = Ahead(1) with { Text = ":=" };
        }
        return MacroExpression.Sequence(ParseList());
    }

    private static bool IsFoxLibrary(OverloadSet overloads) =>
        overloads.Methods[0].Method.DeclaringType?.Namespace == "VoRuntime.Fox";

    /// <summary>What starts with a name that has been read, if FoxPro takes it otherwise than VO; else null.</summary>
    private MacroExpression? ParseFoxName(string name)
    {
        if (name.ToUpperInvariant() is "THIS" or "SELF")
        {
            return new(_ => VoFunctions.MemVarGet("_THIS"));
        }
        if (Current.Is("(") && IsFoxArray(name))
        {
            _index++;
            return Elements(Undeclared(MacroExpression.Constant(name)), ParseListUpTo(")"));
        }
        if (!Current.Is(".") || Ahead(1).Kind != MacroTokenKind.Name)
        {
            return null;
        }
        if (name is "m" or "M")
        {
            _index++;
            return ParseAfterAlias(name);
        }
        if (Parameter(name) is { } parameter)
        {
            return parameter;
        }
        if (!IsVariable(name) && !DataFunctions.Used(name) && StartsTypeName(name))
        {
            return null;
        }
        return Ahead(2).Is("(") ? Undeclared(MacroExpression.Constant(name)) : ParseFieldOrProperty(name);
    }

    private static bool IsVariable(string name) => MemVars.Current.Find(name) is not null;

    private static bool IsFoxArray(string name) =>
        MemVars.Current.Find(name)?.Value.Reference is VoArray { IsFlat: true }
        && ProgramNames.FindFunction(name) is null;

    /// <summary>Beside a function of the program, an array of that name wins while it exists and takes the indexes.</summary>
    private static Func<Usual[], Usual> ElementOrCall(string name, OverloadSet overloads, Func<Usual[], Usual> call)
    {
        string? space = overloads.Methods[0].Method.DeclaringType?.Namespace;
        if (!RuntimeState.IsFoxPro || space?.StartsWith(nameof(VoRuntime), StringComparison.Ordinal) == true)
        {
            return call;
        }
        return args =>
            MemVars.Current.Find(name)?.Value is { Reference: VoArray { IsFlat: true } array } variable
            && args.Length > 0
            && args.Length <= array.Dimensions
            && args.All(arg => arg.IsNumeric)
                ? variable[args.Select(Offset).ToArray()]
                : call(args);
    }

    private bool StartsTypeName(string name)
    {
        for (int next = 0; Ahead(next).Is(".") || Ahead(next).Is("{"); next += 2)
        {
            if (MacroNames.FindType(name) is not null)
            {
                return true;
            }
            name += "." + Ahead(next + 1).Text;
        }
        return false;
    }

    // Each run decides anew whether the name before the dot is an open alias.
    private MacroExpression ParseFieldOrProperty(string owner)
    {
        _index++;
        return ByName(
            MacroExpression.Constant(ExpectName()),
            name => DataFunctions.Used(owner)
                ? DataLanguage.Field[owner, name]
                : VoLanguage.LateGet(VoFunctions.VarGet(owner), name),
            (name, value) => _ = DataFunctions.Used(owner)
                ? DataLanguage.Field[owner, name] = value
                : VoLanguage.LateSet(VoFunctions.VarGet(owner), name, value)
        );
    }

    private static MacroExpression Elements(MacroExpression array, MacroExpression[] indexes)
    {
        if (!RuntimeState.IsFoxPro || indexes.Length < 2)
        {
            return indexes.Aggregate(array, Element);
        }

        static int[] Offsets(Usual keys) => [.. ((VoArray)keys).Select(Offset)];

        return MacroExpression.Keyed(
            array.Code,
            MacroExpression.Call(indexes, keys => new VoArray(keys.AsEnumerable())).Code,
            (owner, keys) => owner[Offsets(keys)],
            (owner, keys, value) => owner[Offsets(keys)] = value
        );
    }
}
