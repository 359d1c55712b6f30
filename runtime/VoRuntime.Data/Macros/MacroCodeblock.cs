using VoRuntime.Data;

namespace VoRuntime;

/// <summary>A codeblock that was compiled from text at run time.</summary>
public sealed class _Codeblock : Codeblock
{
    private readonly MacroCode _body;
    private readonly string _source;
    private readonly MacroFrame? _outer;
    private readonly bool _assigns;

    /// <summary>A parameter count of -1 marks a plain expression.</summary>
    internal _Codeblock(MacroCode body, string source, int parameterCount, MacroFrame? outer, bool assigns)
        : base(parameterCount)
    {
        _body = body;
        _source = source;
        _outer = outer;
        _assigns = assigns;
    }

    /// <summary>Wraps what another macro compiler has made of a text.</summary>
    public _Codeblock(ICodeblock innerBlock, string cMacro, bool lIsBlock, bool lAddsMemvars)
        : this(
            frame => new Usual(
                innerBlock.EvalBlock([.. frame?.Arguments.Take(frame.Count).Select(Usual.ToObject) ?? []])
            ),
            cMacro,
            lIsBlock ? Math.Max(0, innerBlock.PCount()) : -1,
            null,
            lAddsMemvars
        )
    { }

    /// <summary>Whether the text was a codeblock literal rather than an expression.</summary>
    public bool IsBlock => PCount() >= 0;

    /// <inheritdoc/>
    public override Usual Eval(params Usual[] args)
    {
        MacroFrame? frame = null;
        if (IsBlock)
        {
            var slots = new Usual[Math.Max(args.Length, PCount())];
            args.CopyTo(slots, 0);
            frame = new MacroFrame(slots, args.Length, _outer);
        }
        if (!_assigns)
        {
            return _body(frame);
        }
        // A variable that the macro creates by assigning to it ends with the macro.
        using (VoLanguage.MemVarScope())
        {
            return _body(frame);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => IsBlock ? _source : $"{{|| {_source} }}";
}
