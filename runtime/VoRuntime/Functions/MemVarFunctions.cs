namespace VoRuntime;

// PRIVATE and PUBLIC variables by name.
public static partial class VoFunctions
{
    /// <summary>Reads a memvar; a missing one is an error.</summary>
    public static Usual MemVarGet(string cVarName) =>
        MemVars.Current.Find(cVarName)?.Value
        ?? throw new Error((uint)EG_NOVAR, "cName", $"{ErrString((uint)EG_NOVAR)}: {cVarName}")
        {
            FuncSym = nameof(MemVarGet),
            ArgNum = 1,
            Args = [cVarName],
        };

    /// <summary>Reads a memvar; a missing one is an error.</summary>
    public static Usual MemVarGetSym(VoSymbol symVar) => MemVarGet(symVar);

    /// <summary>Reads a memvar if it exists.</summary>
    public static bool MemVarTryGet(string cVarName, out Usual uValue)
    {
        System.Runtime.CompilerServices.StrongBox<Usual>? variable = MemVars.Current.Find(cVarName);
        uValue = variable is null ? Usual.Nil : variable.Value;
        return variable is not null;
    }

    /// <summary>Assigns a memvar, creating a PRIVATE if there is none. Returns the value.</summary>
    public static Usual MemVarPut(string cVarName, Usual uValue)
    {
        var variable = MemVars.Current.Find(cVarName) ?? MemVars.Current.DeclarePrivate(cVarName);
        return variable.Value =
            RuntimeState.CompilerOptionFox2 && variable.Value.Reference is VoArray array
                ? array.Assigned(uValue)
                : uValue;
    }

    /// <summary>Assigns a memvar, creating a PRIVATE if there is none. Returns the value.</summary>
    public static Usual MemVarPutSym(VoSymbol symVar, Usual uValue) => MemVarPut(symVar, uValue);

    /// <summary>Assigns a memvar, creating a PRIVATE if there is none. Returns the value.</summary>
    public static Usual MAssign(string cExp, Usual uValue) => MemVarPut(cExp, uValue);

    /// <summary>Assigns NIL to a memvar.</summary>
    public static void MemVarClear(string symVar) => MemVarPut(symVar, Usual.Nil);

    /// <summary>Removes a memvar; a missing one is an error.</summary>
    public static void MemVarRelease(string symVar)
    {
        if (!MemVars.Current.Release(symVar))
        {
            throw new Error((uint)EG_NOVAR, nameof(symVar), $"No memvar is called {symVar}");
        }
    }

    /// <summary>A codeblock that reads a memvar, or assigns it when given a value.</summary>
    public static object MemVarBlock(string cMemvarName) =>
        new Block(value => value.IsNil ? MemVarGet(cMemvarName) : MemVarPut(cMemvarName, value));

    /// <summary>A codeblock that reads a memvar, or assigns it when given a value.</summary>
    public static object MemVarBlockSym(VoSymbol symMemvarName) => MemVarBlock(symMemvarName);

    /// <summary>Reads a field of the current work area, else a global, else a memvar.</summary>
    public static Usual VarGet(string cVarName) => VoLanguage.Undeclared[cVarName];

    /// <summary>Reads a field of the current work area, else a global, else a memvar.</summary>
    public static Usual VarGetSym(VoSymbol symVar) => VarGet(symVar);

    /// <summary>Assigns a field of the current work area, else a global, else a memvar. Returns the value.</summary>
    public static Usual VarPut(string cVarName, Usual uValue) => VoLanguage.Undeclared[cVarName] = uValue;

    /// <summary>Assigns a field of the current work area, else a global, else a memvar. Returns the value.</summary>
    public static Usual VarPutSym(VoSymbol symVar, Usual uValue) => VarPut(symVar, uValue);

    /// <summary>CLEAR MEMORY: removes all memvars.</summary>
    public static void _MClear() => MemVars.Current.ReleaseAll();

    /// <summary>RELEASE: removes the memvars with the given names.</summary>
    public static void _MxRelease(params Usual[] names)
    {
        foreach (Usual name in names.Where(name => name.IsString || name.IsSymbol))
        {
            MemVarRelease(name);
        }
    }

    /// <summary>
    /// RELEASE ALL LIKE or EXCEPT: assigns NIL to this routine's privates that match a mask, or do not.
    /// FoxPro removes them.
    /// </summary>
    public static void _MRelease(string cMask, bool lMatch)
    {
        string mask = cMask.Trim('"', '\'', '[', ']').ToUpperInvariant();
        foreach (string name in MemVars.Current.PrivateNames(true).Where(name => Like(mask, name) == lMatch))
        {
            Action<string> release = RuntimeState.IsFoxPro ? MemVarRelease : MemVarClear;
            release(name);
        }
    }

    /// <summary>The number of visible privates, or of this routine's own.</summary>
    public static int _PrivateCount(bool lCurrentOnly = false) => MemVars.Current.PrivateNames(lCurrentOnly).Count;

    /// <summary>The names of the visible privates, or of this routine's own.</summary>
    public static IEnumerator<string> _PrivateEnum(bool lCurrentOnly = false) =>
        MemVars.Current.PrivateNames(lCurrentOnly).GetEnumerator();

    /// <summary>Starts a walk over the names of the privates, and returns the first; null if there is none.</summary>
    public static string? _PrivateFirst(bool lCurrentOnly = false) =>
        NextName(MemVars.Current.PrivateCursor = _PrivateEnum(lCurrentOnly));

    /// <summary>The next private's name; null after the last.</summary>
    public static string? _PrivateNext() => NextName(MemVars.Current.PrivateCursor);

    /// <summary>The number of publics.</summary>
    public static int _PublicCount() => MemVars.PublicNames.Count();

    /// <summary>The names of the publics.</summary>
    public static IEnumerator<string> _PublicEnum() => MemVars.PublicNames.GetEnumerator();

    /// <summary>Starts a walk over the names of the publics, and returns the first; null if there is none.</summary>
    public static string? _PublicFirst() => NextName(MemVars.Current.PublicCursor = _PublicEnum());

    /// <summary>The next public's name; null after the last.</summary>
    public static string? _PublicNext() => NextName(MemVars.Current.PublicCursor);

    /// <summary>Prints the privates, one to a line.</summary>
    public static void ShowPrivates(bool lCurrentOnly = false) =>
        ShowNamedValues("", MemVars.Current.PrivateNames(lCurrentOnly), MemVarGet);

    /// <summary>Prints the publics, one to a line.</summary>
    public static void ShowPublics() => ShowNamedValues("", [.. MemVars.PublicNames], MemVarGet);

    /// <summary>
    /// Replaces each &amp;name in a text, and a full stop after it, with the string that the memvar holds.
    /// </summary>
    public static string StrEvaluate(string cString) =>
        cString.IndexOf('&') < 0
            ? cString
            : System.Text.RegularExpressions.Regex.Replace(cString, @"&((?:[\p{L}_]\w*)?)\.?", match =>
                MemVarTryGet(match.Groups[1].Value, out Usual value) && value.IsString
                    ? value.ToString()
                    : "&" + match.Groups[1].Value);

    private static string? NextName(IEnumerator<string>? names) => names?.MoveNext() == true ? names.Current : null;
}
