namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>The upper-case symbol of a string.</summary>
    public static VoSymbol String2Symbol(string c) => new(c, true);

    /// <summary>The symbol of a string, in its own letter case.</summary>
    public static VoSymbol String2Atom(string c) => new(c, false);

    /// <summary>The name of a symbol.</summary>
    public static string Symbol2String(VoSymbol s) => s.ToString();

    /// <summary>A symbol as it is, or the upper-case symbol of a string.</summary>
    public static VoSymbol AsSymbol(Usual uValue) => uValue.IsSymbol ? (VoSymbol)uValue : String2Symbol((string)uValue);

    /// <inheritdoc cref="String2Atom"/>
    public static VoSymbol SysAddAtom(string s) => String2Atom(s);

    /// <inheritdoc cref="String2Atom"/>
    public static VoSymbol SysAddAtom(Psz p) => String2Atom(Psz2String(p));

    /// <inheritdoc cref="String2Symbol"/>
    public static VoSymbol SysAddAtomUpperA(string s) => String2Symbol(s);

    /// <inheritdoc cref="String2Symbol"/>
    public static VoSymbol SysAddAtomUpperA(Psz p) => String2Symbol(Psz2String(p));

    /// <summary>The symbol with a name if it exists already, else the null symbol.</summary>
    public static VoSymbol SysFindAtom(string s) => VoSymbol.Find(s);

    /// <inheritdoc cref="SysFindAtom(string)"/>
    public static VoSymbol SysFindAtom(Psz p) => VoSymbol.Find(Psz2String(p));

    /// <summary>The name of a symbol as a PSZ, which must not be freed.</summary>
    public static Psz SysGetAtomName(VoSymbol s) => s.SysGetAtomName();

    /// <summary>The number of symbols that exist.</summary>
    public static uint MaxAtom() => (uint)SymbolTable.Count;

    /// <summary>Orders two symbols by name.</summary>
    public static int SysCompAtom(VoSymbol s1, VoSymbol s2) => RuntimeState.StringCompare(s1.ToString(), s2.ToString());

    /// <summary>The symbol whose name joins those of others.</summary>
    public static VoSymbol ConcatAtom(VoSymbol s1, VoSymbol s2) => new($"{s1}{s2}");

    /// <inheritdoc cref="ConcatAtom"/>
    public static VoSymbol ConcatAtom3(VoSymbol s1, VoSymbol s2, VoSymbol s3) => new($"{s1}{s2}{s3}");

    /// <inheritdoc cref="ConcatAtom"/>
    public static VoSymbol ConcatAtom4(VoSymbol s1, VoSymbol s2, VoSymbol s3, VoSymbol s4) => new($"{s1}{s2}{s3}{s4}");

    /// <inheritdoc cref="ConcatAtom"/>
    public static VoSymbol ConcatAtom5(VoSymbol s1, VoSymbol s2, VoSymbol s3, VoSymbol s4, VoSymbol s5) =>
        new($"{s1}{s2}{s3}{s4}{s5}");
}
