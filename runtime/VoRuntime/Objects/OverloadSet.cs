using System.Collections.Concurrent;
using System.Reflection;

namespace VoRuntime;

/// <summary>The methods of one name, and the choice among them by the arguments' run-time types.</summary>
internal sealed class OverloadSet
{
    private readonly ConcurrentDictionary<long, LateMethod> _byArgumentTypes = new();
    private readonly bool _isStrict;

    private OverloadSet(LateMethod[] methods, bool strict) => (Methods, _isStrict) = (methods, strict);

    public LateMethod[] Methods { get; }

    /// <summary>The set of those methods that can be called without type arguments; null if there are none.</summary>
    public static OverloadSet? Of(IEnumerable<MethodBase> methods, bool strict = false)
    {
        LateMethod[] callable =
        [
            .. methods
                .Where(method => !method.ContainsGenericParameters)
                .Select(method => new LateMethod(method, strict)),
        ];
        return callable.Length == 0 ? null : new OverloadSet(callable, strict);
    }

    public LateMethod Choose(Usual[] args)
    {
        if (Methods.Length == 1)
        {
            return Methods[0];
        }
        if (Signature(args) is not { } signature)
        {
            return Best(args);
        }
        return _byArgumentTypes.TryGetValue(signature, out LateMethod? known)
            ? known
            : _byArgumentTypes[signature] = Best(args);
    }

    /// <summary>The arguments' type numbers packed in one; null where the choice depends on more than these.</summary>
    private static long? Signature(Usual[] args)
    {
        long signature = 1;
        foreach (Usual argument in args)
        {
            if (argument.IsObject || args.Length > 10)
            {
                return null;
            }
            signature = (signature << 6) | (long)argument.Type | (argument.IsNil ? 32L : 0L);
        }
        return signature;
    }

    private LateMethod Best(Usual[] args) =>
        (_isStrict ? null : OverloadContest.Winner(Methods, args)) ?? Nearest(args);

    private LateMethod Nearest(Usual[] args)
    {
        // Of two that fit equally, the one in the more derived class hides the other.
        LateMethod[] best =
        [
            .. Methods
                .GroupBy(method => (method.Cost(args), -TypeMembers.Lineage(method.Method.DeclaringType).Count()))
                .OrderBy(group => group.Key)
                .First(),
        ];
        if (best.Length == 1)
        {
            return best[0];
        }
        MethodBase first = best[0].Method;
        Error error = Error.VOError(
            (uint)Gencode.EG_AMBIGUOUSMETHOD,
            first.Name,
            "MethodName",
            1,
            [$"{first.DeclaringType?.Name}:{first.Name}"]
        );
        error.Description += string.Concat(best.Select(method => Environment.NewLine + method.Method));
        throw error;
    }
}
