using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace VoRuntime;

/// <summary>The dynamically scoped variables: PRIVATE ones of one thread, and the PUBLIC ones that all share.</summary>
internal sealed class MemVars
{
    private static readonly ConcurrentDictionary<string, StrongBox<Usual>> Publics = new(
        StringComparer.OrdinalIgnoreCase
    );

    [ThreadStatic]
    private static MemVars? t_current;

    // Each name leads to its newest private, which leads to those that it hides.
    private readonly Dictionary<string, Private> _visible = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Private> _inOrderOfCreation = [];
    private Locals? _locals;
    private int _depth;

    public static MemVars Current => t_current ??= new MemVars();

    public static IEnumerable<string> PublicNames => Publics.Keys.OrderBy(name => name, StringComparer.Ordinal);

    /// <summary>Where _PrivateNext goes on.</summary>
    public IEnumerator<string>? PrivateCursor { get; set; }

    /// <summary>Where _PublicNext goes on.</summary>
    public IEnumerator<string>? PublicCursor { get; set; }

    public static void DeclarePublic(string name) => Publics.TryAdd(name.ToUpperInvariant(), new(false));

    public int Enter() => ++_depth;

    public void Leave(int depth)
    {
        while (_inOrderOfCreation.Count > 0 && _inOrderOfCreation[_inOrderOfCreation.Count - 1].Depth >= depth)
        {
            Remove(_inOrderOfCreation[_inOrderOfCreation.Count - 1]);
        }
        while (_locals?.Depth >= depth)
        {
            HideLocals();
        }
        _depth = depth - 1;
    }

    /// <summary>Makes copies of a routine's locals visible by name, as FoxPro's are to a macro.</summary>
    public void ShowLocals((string Name, Usual Value)[] locals)
    {
        _locals = new Locals(_depth, _locals);
        foreach ((string name, Usual value) in locals)
        {
            _locals[name] = new(value);
        }
    }

    public void HideLocals() => _locals = _locals?.Outer;

    /// <summary>A shown local, unless a routine that was called since has a private of that name.</summary>
    public StrongBox<Usual>? FindLocal(string name) =>
        _locals is not null
        && _locals.TryGetValue(name, out StrongBox<Usual>? local)
        && !(_visible.TryGetValue(name, out Private? own) && own.Depth > _locals.Depth)
            ? local
            : null;

    public StrongBox<Usual> DeclarePrivate(string name)
    {
        if (_visible.TryGetValue(name, out Private? existing) && existing.Depth == _depth)
        {
            return existing;
        }
        var created = new Private(name, _depth, existing);
        if (RuntimeState.IsFoxPro)
        {
            created.Value = false;
        }
        _visible[name] = created;
        _inOrderOfCreation.Add(created);
        return created;
    }

    public StrongBox<Usual>? Find(string name) =>
        _locals is not null && FindLocal(name) is { } local ? local
        : _visible.TryGetValue(name, out Private? own) ? own
        : Publics.TryGetValue(name, out StrongBox<Usual>? shared) ? shared
        : null;

    public bool Release(string name)
    {
        if (FindLocal(name) is { } local)
        {
            local.Value = Usual.Nil;
            return true;
        }
        if (!_visible.TryGetValue(name, out Private? variable))
        {
            return Publics.TryRemove(name, out _);
        }
        Remove(variable);
        return true;
    }

    public void ReleaseAll()
    {
        Publics.Clear();
        _visible.Clear();
        _inOrderOfCreation.Clear();
    }

    public List<string> PrivateNames(bool ofCurrentRoutineOnly) =>
        [
            .. _inOrderOfCreation
                .Where(variable =>
                    _visible[variable.Name] == variable && (!ofCurrentRoutineOnly || variable.Depth == _depth)
                )
                .Select(variable => variable.Name.ToUpperInvariant()),
        ];

    private void Remove(Private variable)
    {
        _inOrderOfCreation.RemoveAt(_inOrderOfCreation.LastIndexOf(variable));
        if (variable.Hidden is null)
        {
            _visible.Remove(variable.Name);
        }
        else
        {
            _visible[variable.Name] = variable.Hidden;
        }
    }

    private sealed class Locals(int depth, Locals? outer)
        : Dictionary<string, StrongBox<Usual>>(StringComparer.OrdinalIgnoreCase)
    {
        public int Depth => depth;
        public Locals? Outer => outer;
    }

    private sealed class Private(string name, int depth, Private? hidden) : StrongBox<Usual>
    {
        public string Name => name;
        public int Depth => depth;
        public Private? Hidden => hidden;
    }
}
