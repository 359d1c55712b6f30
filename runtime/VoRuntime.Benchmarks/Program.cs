#if OFFICIAL_RUNTIME
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
XSharp.RuntimeState.Dialect = XSharp.XSharpDialect.VO;
VoRuntime.RuntimeState.Dialect = VoRuntime.XSharpDialect.VO;

// The warm-up is long enough for the JIT to reach its optimised tier.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithEvaluateOverhead(false)
    .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(10).WithIterationCount(12);
IConfig config = DefaultConfig.Instance.AddJob(job)
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .AddColumn(CategoriesColumn.Default, StatisticColumn.Min)
    .WithOptions(ConfigOptions.JoinSummary | ConfigOptions.DisableOptimizationsValidator);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config);
return 0;
#else
Console.Error.WriteLine("Set XSHARP_DIR to the folder of the official X# runtime for .NET 8, and build again.");
return 2;
#endif
