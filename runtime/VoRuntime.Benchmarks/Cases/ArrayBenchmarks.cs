using BenchmarkDotNet.Attributes;
using XSharp;
using Rt = XSharp.RT.Functions;
using Shim = VoRuntime.VoFunctions;

namespace VoRuntime.Benchmarks;

/// <summary>The array functions on 1,000 elements.</summary>
public class ArrayBenchmarks
{
    private static readonly int[] Numbers = [.. Enumerable.Range(0, 1000).Select(n => n * 7919 % 1000)];
    private readonly __Array _officialNumbers = new(Numbers.Select(n => (__Usual)n));
    private readonly VoArray _shimNumbers = new(Numbers.Select(n => (Usual)n));
    private readonly __Array _officialWords = new(Numbers.Select(n => (__Usual)$"word {n:D4}"));
    private readonly VoArray _shimWords = new(Numbers.Select(n => (Usual)$"word {n:D4}"));
    private readonly __Usual _officialOrder = new(new OfficialDescending());
    private readonly Usual _shimOrder = new Block((x, y) => x >= y);

    [Benchmark(Baseline = true), BenchmarkCategory("AAdd")]
    public __Array OfficialAAdd()
    {
        var array = new __Array();
        foreach (int n in Numbers)
        {
            Rt.AAdd(array, (__Usual)n);
        }
        return array;
    }

    [Benchmark, BenchmarkCategory("AAdd")]
    public VoArray ShimAAdd()
    {
        var array = new VoArray();
        foreach (int n in Numbers)
        {
            Shim.AAdd(array, (Usual)n);
        }
        return array;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("AScan")]
    public uint OfficialAScan() => Rt.AScan(_officialNumbers, (__Usual)Numbers[900]);

    [Benchmark, BenchmarkCategory("AScan")]
    public uint ShimAScan() => Shim.AScan(_shimNumbers, (Usual)Numbers[900]);

    [Benchmark(Baseline = true), BenchmarkCategory("AScan Strings")]
    public uint OfficialAScanStrings() => Rt.AScan(_officialWords, _officialWords[900]);

    [Benchmark, BenchmarkCategory("AScan Strings")]
    public uint ShimAScanStrings() => Shim.AScan(_shimWords, _shimWords[900]);

    [Benchmark(Baseline = true), BenchmarkCategory("ASort")]
    public object OfficialASort() => Rt.ASort(Rt.AClone(_officialNumbers), __Usual._NIL, __Usual._NIL, __Usual._NIL);

    [Benchmark, BenchmarkCategory("ASort")]
    public object ShimASort() => Shim.ASort(Shim.AClone(_shimNumbers), default, default, default);

    [Benchmark(Baseline = true), BenchmarkCategory("ASort Block")]
    public object OfficialASortBlock() => Rt.ASort(Rt.AClone(_officialNumbers), default, default, _officialOrder);

    [Benchmark, BenchmarkCategory("ASort Block")]
    public object ShimASortBlock() => Shim.ASort(Shim.AClone(_shimNumbers), default, default, _shimOrder);

    // The X# compiler makes such a class of each codeblock literal.
    private sealed class OfficialDescending() : XSharp.Codeblock(2)
    {
        public override __Usual Eval(params __Usual[] args) => _BlockArg(args, 0) >= _BlockArg(args, 1);
    }
}
