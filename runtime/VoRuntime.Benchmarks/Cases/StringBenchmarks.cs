using BenchmarkDotNet.Attributes;
using XSharp;
using Core = XSharp.Core.Functions;
using Rt = XSharp.RT.Functions;
using Shim = VoRuntime.VoFunctions;

namespace VoRuntime.Benchmarks;

/// <summary>The string functions that VO code calls most.</summary>
public class StringBenchmarks
{
    private readonly string _text = "  The quick brown fox jumps over the lazy dog  ";
    private readonly string _number = "  1234.50";

    [Benchmark(Baseline = true), BenchmarkCategory("AllTrim")]
    public string OfficialAllTrim() => Core.AllTrim(_text);

    [Benchmark, BenchmarkCategory("AllTrim")]
    public string ShimAllTrim() => Shim.AllTrim(_text);

    [Benchmark(Baseline = true), BenchmarkCategory("Upper")]
    public string OfficialUpper() => Core.Upper(_text);

    [Benchmark, BenchmarkCategory("Upper")]
    public string ShimUpper() => Shim.Upper(_text);

    [Benchmark(Baseline = true), BenchmarkCategory("Left")]
    public string OfficialLeft() => Core.Left(_text, 9);

    [Benchmark, BenchmarkCategory("Left")]
    public string ShimLeft() => Shim.Left(_text, 9);

    [Benchmark(Baseline = true), BenchmarkCategory("At")]
    public uint OfficialAt() => Core.At("lazy", _text);

    [Benchmark, BenchmarkCategory("At")]
    public uint ShimAt() => Shim.At("lazy", _text);

    [Benchmark(Baseline = true), BenchmarkCategory("SubStr")]
    public string OfficialSubStr() => Rt.SubStr(_text, 7, 5);

    [Benchmark, BenchmarkCategory("SubStr")]
    public string ShimSubStr() => Shim.SubStr(_text, 7, 5);

    [Benchmark(Baseline = true), BenchmarkCategory("StrTran")]
    public string OfficialStrTran() => Rt.StrTran(_text, "o", "0");

    [Benchmark, BenchmarkCategory("StrTran")]
    public string ShimStrTran() => Shim.StrTran(_text, "o", "0");

    [Benchmark(Baseline = true), BenchmarkCategory("PadR")]
    public string OfficialPadR() => Rt.PadR((__Usual)_text, 60, " ");

    [Benchmark, BenchmarkCategory("PadR")]
    public string ShimPadR() => Shim.PadR((Usual)_text, 60, " ");

    [Benchmark(Baseline = true), BenchmarkCategory("Str")]
    public string OfficialStr() => Rt.Str(1234.5, 10, 2);

    [Benchmark, BenchmarkCategory("Str")]
    public string ShimStr() => Shim.Str(1234.5, 10, 2);

    [Benchmark(Baseline = true), BenchmarkCategory("NTrim")]
    public string OfficialNTrim() => Rt.NTrim(1234);

    [Benchmark, BenchmarkCategory("NTrim")]
    public string ShimNTrim() => Shim.NTrim(1234);

    [Benchmark(Baseline = true), BenchmarkCategory("Val")]
    public __Usual OfficialVal() => Rt.Val(_number);

    [Benchmark, BenchmarkCategory("Val")]
    public Usual ShimVal() => Shim.Val(_number);
}
