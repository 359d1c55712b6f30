using System.Diagnostics;
using System.Globalization;

namespace VoRuntime.Data.Tests.Support;

/// <summary>This assembly, run as a second program that uses the table "log".</summary>
public sealed class OtherProcess : IDisposable
{
    private readonly Process process;

    public OtherProcess(string task, string driver, int count = 0)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] arguments = [typeof(OtherProcess).Assembly.Location, task, driver, $"{count}"];
        process = Process.Start(
            new ProcessStartInfo(host, arguments)
            {
                WorkingDirectory = GetDefault(),
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
    }

    public static void Main(string[] args)
    {
        var (task, driver, count) = (args[0], args[1], int.Parse(args[2], CultureInfo.InvariantCulture));
        RuntimeState.SetValue(VoRuntime.Set.HardCommit, false);
        DbUseArea(true, driver, "log", "log", !task.EndsWith("exclusive", StringComparison.Ordinal));
        DbSetIndex("log");
        switch (task)
        {
            case "append" or "append-exclusive":
                Console.WriteLine("ready");
                Console.ReadLine();
                Append(count);
                break;
            case "count":
                Console.WriteLine("ready");
                Console.ReadLine();
                CountUp(count);
                break;
            case "forget-exclusive":
                DbAppend();
                Field["ID"] = 7;
                return;
            default:
                Console.WriteLine(task == "lock-file" ? Flock() : count == 0 || (bool)DbRLock(count));
                Console.ReadLine();
                break;
        }

        DbCloseAll();
    }

    public string ReadLine() => process.StandardOutput.ReadLine();

    public void Proceed() => process.StandardInput.WriteLine();

    /// <summary>Waits for the end, and returns the rest of the output.</summary>
    public string[] Finish()
    {
        process.StandardInput.Close();
        var lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return lines;
    }

    public void Kill() => process.Kill();

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    // Prints the number of each record that it has committed.
    private static void Append(int count)
    {
        for (var i = 1; i <= count; i++)
        {
            while (!DbAppend())
            {
                Thread.Yield();
            }

            Field["ID"] = i * 7919 % 10007;
            Field["WHO"] = Environment.ProcessId;
            Field["NOTE"] = $"note {Environment.ProcessId} {i * 7919 % 10007}";
            if (i % 5 == 0)
            {
                DbCommit();
                Console.WriteLine(RecNo());
            }

            DbUnLock();
        }
    }

    private static void CountUp(int count)
    {
        for (var i = 0; i < count; i++)
        {
            DbGoto(1);
            while (!RLock())
            {
                Thread.Yield();
            }

            Field["ID"] += 1;
            DbUnLock();
        }
    }
}
