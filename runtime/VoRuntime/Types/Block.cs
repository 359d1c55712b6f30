namespace VoRuntime;

/// <summary>
/// A codeblock literal: <c>{|a, b| a + b}</c> is <c>new Block((a, b) => a + b)</c>. The optional source text is what
/// <see cref="ToString"/> gives.
/// </summary>
public sealed class Block : Codeblock
{
    private readonly Delegate _body;
    private readonly string? _source;

    /// <summary>A block that runs a function of no parameters.</summary>
    public Block(Func<Usual> body, string? source = null)
        : this(0, body, source) { }

    /// <summary>A block that runs a function of one parameter.</summary>
    public Block(Func<Usual, Usual> body, string? source = null)
        : this(1, body, source) { }

    /// <summary>A block that runs a function of 2 parameters.</summary>
    public Block(Func<Usual, Usual, Usual> body, string? source = null)
        : this(2, body, source) { }

    /// <summary>A block that runs a function of 3 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual> body, string? source = null)
        : this(3, body, source) { }

    /// <summary>A block that runs a function of 4 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual, Usual> body, string? source = null)
        : this(4, body, source) { }

    /// <summary>A block that runs a function of 5 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual, Usual, Usual> body, string? source = null)
        : this(5, body, source) { }

    /// <summary>A block that runs a function of 6 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual> body, string? source = null)
        : this(6, body, source) { }

    /// <summary>A block that runs a function of 7 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual> body, string? source = null)
        : this(7, body, source) { }

    /// <summary>A block that runs a function of 8 parameters.</summary>
    public Block(Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual> body, string? source = null)
        : this(8, body, source) { }

    private Block(int parameterCount, Delegate body, string? source)
        : base(parameterCount)
    {
        _body = body;
        _source = source;
    }

    /// <summary>A block whose body takes the arguments as an array, filled up with NIL to the declared count.</summary>
    public static Block Variadic(int parameterCount, Func<Usual[], Usual> body, string? source = null) =>
        new(parameterCount, body, source);

    /// <inheritdoc/>
    public override Usual Eval(params Usual[] args) =>
        _body switch
        {
            Func<Usual> body => body(),
            Func<Usual, Usual> body => body(At(args, 0)),
            Func<Usual, Usual, Usual> body => body(At(args, 0), At(args, 1)),
            Func<Usual, Usual, Usual, Usual> body => body(At(args, 0), At(args, 1), At(args, 2)),
            Func<Usual, Usual, Usual, Usual, Usual> body => body(At(args, 0), At(args, 1), At(args, 2), At(args, 3)),
            Func<Usual, Usual, Usual, Usual, Usual, Usual> body => body(
                At(args, 0),
                At(args, 1),
                At(args, 2),
                At(args, 3),
                At(args, 4)
            ),
            Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual> body => body(
                At(args, 0),
                At(args, 1),
                At(args, 2),
                At(args, 3),
                At(args, 4),
                At(args, 5)
            ),
            Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual> body => body(
                At(args, 0),
                At(args, 1),
                At(args, 2),
                At(args, 3),
                At(args, 4),
                At(args, 5),
                At(args, 6)
            ),
            Func<Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual, Usual> body => body(
                At(args, 0),
                At(args, 1),
                At(args, 2),
                At(args, 3),
                At(args, 4),
                At(args, 5),
                At(args, 6),
                At(args, 7)
            ),
            _ => ((Func<Usual[], Usual>)_body)(FilledUp(args)),
        };

    /// <inheritdoc/>
    public override string ToString() => _source ?? base.ToString();

    internal override Usual Call() => _body is Func<Usual> body ? body() : Call(default, default);

    internal override Usual Call(Usual first) => _body is Func<Usual, Usual> body ? body(first) : Call(first, default);

    internal override Usual Call(Usual first, Usual second) =>
        _body switch
        {
            Func<Usual, Usual, Usual> body => body(first, second),
            Func<Usual, Usual> body => body(first),
            Func<Usual> body => body(),
            _ => Eval(first, second),
        };

    private static Usual At(Usual[] args, int index) => index < args.Length ? args[index] : default;

    private Usual[] FilledUp(Usual[] args)
    {
        if (args.Length < PCount())
        {
            Array.Resize(ref args, PCount());
        }
        return args;
    }
}
