using VoRuntime;

// In LINQ's own namespace, so that wherever LINQ's Sum is in scope these are too: it would take a FLOAT for an INT.
namespace System.Linq;

/// <summary>Sums of FLOAT and CURRENCY values.</summary>
public static class VoEnumerable
{
    /// <summary>The sum, with the most decimals that any of the values has.</summary>
    public static VoFloat Sum(this IEnumerable<VoFloat> source) =>
        source.Aggregate((VoFloat)0, (sum, value) => sum + value);

    /// <summary>The sum of one FLOAT from each item.</summary>
    public static VoFloat Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, VoFloat> selector) =>
        source.Select(selector).Sum();

    /// <summary>The sum of the amounts.</summary>
    public static VoCurrency Sum(this IEnumerable<VoCurrency> source) =>
        source.Aggregate(default(VoCurrency), (sum, value) => sum + value);

    /// <summary>The sum of one amount from each item.</summary>
    public static VoCurrency Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, VoCurrency> selector) =>
        source.Select(selector).Sum();
}
