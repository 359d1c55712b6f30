using System.Reflection;

namespace VoRuntime;

/// <summary>
/// The choice that X# makes among overloads in a late call. It is not the compiler's: the first parameter in which two
/// methods differ decides between them, and where neither gives way the one declared later wins.
/// </summary>
internal static class OverloadContest
{
    /// <summary>The method that X# calls; null where it reports an ambiguity.</summary>
    public static LateMethod? Winner(LateMethod[] methods, Usual[] args)
    {
        LateMethod[] entrants = [.. methods.Where(method => Admits(method, args.Length))];
        if (entrants.Length == 1)
        {
            return entrants[0];
        }
        HashSet<LateMethod> standing = [];
        foreach (LateMethod challenger in entrants)
        {
            foreach (LateMethod rival in entrants.Where(rival => rival != challenger))
            {
                if (Beats(challenger, rival, args) is { } challengerWins)
                {
                    standing.Add(challengerWins ? challenger : rival);
                    standing.Remove(challengerWins ? rival : challenger);
                }
            }
        }
        return standing.Count == 1 ? standing.First() : null;
    }

    private static bool Admits(LateMethod method, int count) =>
        method.Parameters.Length == 0 ? count == 0 : count >= Required(method);

    private static int Required(LateMethod method) => method.Parameters.TakeWhile(item => !item.IsOptional).Count();

    private static bool? Beats(LateMethod challenger, LateMethod rival, Usual[] args)
    {
        (Type ours, Type theirs) = (challenger.Method.DeclaringType!, rival.Method.DeclaringType!);
        Type? target = challenger.Method.ReflectedType;
        if (ours != theirs && Either(ours == target, theirs == target) is { } isOwn)
        {
            return isOwn;
        }
        if (Required(challenger) != Required(rival))
        {
            return Either(Required(challenger) == args.Length, Required(rival) == args.Length);
        }
        return ByParameters(challenger.Method.GetParameters(), rival.Method.GetParameters(), args)
            ?? Either(ours.IsSubclassOf(theirs), theirs.IsSubclassOf(ours));
    }

    private static bool? ByParameters(ParameterInfo[] ours, ParameterInfo[] theirs, Usual[] args)
    {
        for (int i = 0; i < Math.Min(args.Length, Math.Min(ours.Length, theirs.Length)); i++)
        {
            // Every object counts as System.Object here, and NIL as USUAL.
            (Type our, Type their, Type given) = (ours[i].ParameterType, theirs[i].ParameterType, args[i].SystemType);
            bool? wins = Either(our.IsAssignableFrom(given), their.IsAssignableFrom(given))
                ?? Either(our == typeof(Usual), their == typeof(Usual));
            if (our != their && wins is not null)
            {
                return wins;
            }
        }
        return null;
    }

    private static bool? Either(bool challenger, bool rival) => challenger || rival ? challenger : null;
}
