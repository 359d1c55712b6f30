namespace VoRuntime;

/// <summary>X#'s choice among overloads in a late call: by the number of arguments, then by their types.</summary>
internal static class OverloadContest
{
    /// <summary>The one overload that is preferred to another while none is preferred to it; else null.</summary>
    public static LateMethod? Winner(LateMethod[] methods, Usual[] args)
    {
        LateMethod[] entrants = Entrants(methods, args.Length);
        if (entrants.Length == 1)
        {
            return entrants[0];
        }
        HashSet<LateMethod> winners = [];
        HashSet<LateMethod> losers = [];
        for (int later = 1; later < entrants.Length; later++)
        {
            foreach (LateMethod earlier in entrants.Take(later))
            {
                if (Preferred(earlier, entrants[later], args) is { } preferred)
                {
                    winners.Add(preferred);
                    losers.Add(preferred == earlier ? entrants[later] : earlier);
                }
            }
        }
        winners.ExceptWith(losers);
        return winners.Count == 1 ? winners.First() : null;
    }

    /// <summary>Those that need just this many arguments; failing that, those that need fewer and take any.</summary>
    private static LateMethod[] Entrants(LateMethod[] methods, int count)
    {
        // X# does not count NULL as a default.
        static int Needed(LateMethod method) => method.Parameters.Count(item => !item.IsParams && item.Default.IsUnset);
        bool isMet = methods.Any(method => Needed(method) == count);
        return
        [
            .. methods.Where(method =>
                isMet && !method.IsVariadic
                    ? Needed(method) == count
                    : Needed(method) <= count && method.Parameters.Length > 0
            ),
        ];
    }

    /// <summary>The first argument that suits one of the two better decides.</summary>
    private static LateMethod? Preferred(LateMethod earlier, LateMethod later, Usual[] args)
    {
        int shared = Math.Min(args.Length, Math.Min(earlier.Parameters.Length, later.Parameters.Length));
        for (int i = 0; i < shared; i++)
        {
            (Type first, Type second) = (earlier.Parameters[i].Type, later.Parameters[i].Type);
            (Fit firstFit, Fit secondFit) = (FitOf(first, args[i]), FitOf(second, args[i]));
            if (firstFit != secondFit)
            {
                return firstFit > secondFit ? earlier : later;
            }
            if (firstFit == Fit.AsItIs && first != second)
            {
                // OBJECT is as good as the exact type: the derived class wins, and in one class the later declaration.
                return earlier.Method.DeclaringType!.IsSubclassOf(later.Method.DeclaringType!) ? earlier : later;
            }
        }
        return null;
    }

    private static Fit FitOf(Type parameter, Usual argument) =>
        parameter == typeof(object)
        || parameter == (argument.IsUnset ? typeof(Usual) : argument.SystemType) ? Fit.AsItIs
        : parameter == typeof(Usual) ? Fit.AsUsual
        : Fit.None;

    private enum Fit
    {
        None,
        AsUsual,
        AsItIs,
    }
}
