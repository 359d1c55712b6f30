using BenchmarkDotNet.Attributes;
using XSharp;
using Rt = XSharp.RT.Functions;
using Shim = VoRuntime.VoFunctions;

namespace VoRuntime.Benchmarks;

/// <summary>Codeblocks and late binding.</summary>
public class CallBenchmarks
{
    private readonly XSharp.ICodeblock _officialSum = new OfficialSum();
    private readonly ICodeblock _shimSum = new Block((x, y) => x + y);
    private readonly Account _account = new();

    [Benchmark(Baseline = true), BenchmarkCategory("Eval")]
    public __Usual OfficialEval() => Rt.Eval(_officialSum, 1, 2);

    [Benchmark, BenchmarkCategory("Eval")]
    public Usual ShimEval() => Shim.Eval(_shimSum, 1, 2);

    [Benchmark(Baseline = true), BenchmarkCategory("Send")]
    public __Usual OfficialSend() => Rt.Send(new __Usual(_account), "deposit", 5);

    [Benchmark, BenchmarkCategory("Send")]
    public Usual ShimSend() => Shim.Send(new Usual(_account), "deposit", 5);

    [Benchmark(Baseline = true), BenchmarkCategory("IVarGet")]
    public __Usual OfficialIVarGet() => Rt.IVarGet(_account, "balance");

    [Benchmark, BenchmarkCategory("IVarGet")]
    public Usual ShimIVarGet() => Shim.IVarGet(_account, "balance");

    [Benchmark(Baseline = true), BenchmarkCategory("IVarPut")]
    public __Usual OfficialIVarPut() => Rt.IVarPut(_account, "balance", 5);

    [Benchmark, BenchmarkCategory("IVarPut")]
    public Usual ShimIVarPut() => Shim.IVarPut(_account, "balance", 5);

    public sealed class Account
    {
        public int Balance { get; set; }

        public int Deposit(int amount) => Balance + amount;
    }

    // The X# compiler makes such a class of each codeblock literal.
    private sealed class OfficialSum() : XSharp.Codeblock(2)
    {
        public override __Usual Eval(params __Usual[] args) => _BlockArg(args, 0) + _BlockArg(args, 1);
    }
}
