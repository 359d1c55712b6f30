using BenchmarkDotNet.Attributes;
using XSharp;

namespace VoRuntime.Benchmarks;

/// <summary>Operators on 100 USUAL values.</summary>
public class ArithmeticBenchmarks
{
    private readonly __Usual[] _officialIntegers = [.. Enumerable.Range(1, 100).Select(n => (__Usual)n)];
    private readonly Usual[] _shimIntegers = [.. Enumerable.Range(1, 100).Select(n => (Usual)n)];
    private readonly __Usual[] _officialFloats = [.. Enumerable.Range(1, 100).Select(n => (__Usual)(n / 4.0))];
    private readonly Usual[] _shimFloats = [.. Enumerable.Range(1, 100).Select(n => (Usual)(n / 4.0))];

    [Benchmark(Baseline = true), BenchmarkCategory("Integers")]
    public __Usual OfficialIntegers()
    {
        __Usual sum = 0, limit = 50;
        foreach (__Usual n in _officialIntegers)
        {
            sum = n > limit ? sum + (n * n) : sum - n;
        }
        return sum;
    }

    [Benchmark, BenchmarkCategory("Integers")]
    public Usual ShimIntegers()
    {
        Usual sum = 0, limit = 50;
        foreach (Usual n in _shimIntegers)
        {
            sum = n > limit ? sum + (n * n) : sum - n;
        }
        return sum;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Floats")]
    public __Usual OfficialFloats()
    {
        __Usual sum = 0, limit = 12.5;
        foreach (__Usual x in _officialFloats)
        {
            sum = x > limit ? sum + (x * x) : sum - (x / limit);
        }
        return sum;
    }

    [Benchmark, BenchmarkCategory("Floats")]
    public Usual ShimFloats()
    {
        Usual sum = 0, limit = 12.5;
        foreach (Usual x in _shimFloats)
        {
            sum = x > limit ? sum + (x * x) : sum - (x / limit);
        }
        return sum;
    }
}
