using System.Diagnostics;
using System.Globalization;

namespace VoRuntime.Data.Benchmarks;

/// <summary>
/// Times the drivers beside the official runtime. Each task runs in a process of its own, on its own copy of the
/// table.
/// </summary>
/// <remarks>Usage: <c>dotnet run -c Release [records [driver]]</c>.</remarks>
internal static class Program
{
    private static readonly string[] Drivers = ["DBFNTX", "DBFCDX", "DBFVFP"];
    private static readonly Type? Official = Type.GetType("VoRuntime.Data.Benchmarks.OfficialEngine");

    private static void Main(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (args is [var runtime, var driver, var folder, var count, var task])
        {
            var engine = runtime == "official" ? (IEngine)Activator.CreateInstance(Official!)! : new ShimEngine();
            Measure(new Workloads(engine, driver, folder, int.Parse(count, null)).Prepare(task));
            return;
        }

        var records = args.Length > 0 ? int.Parse(args[0], null) : 1_000_000;
        var root = Directory.CreateTempSubdirectory("table-benchmark");
        try
        {
            Console.WriteLine($"{records} records. A ratio is the official runtime's time divided by ours.\n");
            Console.WriteLine(
                "| Driver | Task | Wall s | CPU s | Peak MB | Official wall s | CPU s | Peak MB | Wall ratio | CPU ratio |"
            );
            Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
            foreach (var name in args.Length > 1 ? [args[1].ToUpperInvariant()] : Drivers)
            {
                Compare(name, root, records);
            }
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    private static void Compare(string driver, DirectoryInfo root, int records)
    {
        var (ourFolder, theirFolder) = (
            root.CreateSubdirectory(driver).FullName,
            root.CreateSubdirectory($"{driver}-official").FullName
        );
        WriteTable(driver, Path.Combine(ourFolder, "t.DBF"), records);
        File.Copy(Path.Combine(ourFolder, "t.DBF"), Path.Combine(theirFolder, "t.DBF"));
        foreach (var task in Workloads.Names)
        {
            var ours = RunChild("shim", driver, ourFolder, $"{records}", task);
            var theirs = Official is null ? null : RunChild("official", driver, theirFolder, $"{records}", task);
            if (theirs is not null && theirs.Checksum != ours.Checksum)
            {
                throw new InvalidOperationException($"The runtimes disagree on the result of {driver} {task}.");
            }

            Console.WriteLine(
                $"| {driver} | {task} | {ours} | {theirs?.ToString() ?? "| |"} | {theirs?.Wall / ours.Wall:F1} | {theirs?.Cpu / ours.Cpu:F1} |"
            );
        }
    }

    private static void WriteTable(string driver, string path, int records)
    {
        // The name cannot be nullable: the official runtime does not find such keys reliably.
        var isVisual = driver == "DBFVFP";
        VoArray structure =
        [
            new VoArray { "NAME", "C", 20, 0 },
            new VoArray { "AMOUNT", isVisual ? "I:0" : "N", 8, 0 },
            new VoArray { "ADDRESS", isVisual ? "V:0" : "C", 71, 0 },
        ];
        DataFunctions.DbCreate(path, structure, driver, true);
        var engine = new ShimEngine();
        for (var record = 1; record <= records; record++)
        {
            engine.Append(Workloads.NameOf(record), Workloads.AmountOf(record));
        }

        engine.Close();
    }

    private static void Measure(Func<long> task)
    {
        var (cpuBefore, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var checksum = task();
        var (wall, cpu) = (clock.Elapsed, Environment.CpuUsage.TotalTime - cpuBefore);
        Console.WriteLine(
            $"{wall.TotalSeconds} {cpu.TotalSeconds} {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} {checksum}"
        );
    }

    private static Figures RunChild(params string[] arguments)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var child = Process.Start(
            new ProcessStartInfo(host, [typeof(Program).Assembly.Location, .. arguments])
            {
                RedirectStandardOutput = true,
            }
        )!;
        var numbers = Array.ConvertAll(child.StandardOutput.ReadToEnd().Split(' '), text => double.Parse(text, null));
        return new Figures(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    private sealed record Figures(double Wall, double Cpu, double PeakMegabytes, double Checksum)
    {
        public override string ToString() => $"{Wall:F2} | {Cpu:F2} | {PeakMegabytes}";
    }
}
