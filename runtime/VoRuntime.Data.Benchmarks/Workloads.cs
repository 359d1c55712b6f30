namespace VoRuntime.Data.Benchmarks;

/// <summary>
/// The timed tasks, from opening the table to closing it. Each returns a checksum that both runtimes must share.
/// </summary>
internal sealed class Workloads(IEngine engine, string driver, string folder, int records)
{
    public static readonly string[] Names =
    [
        "scan",
        "scan shared",
        "build number",
        "build text",
        "ordered scan",
        "open and seek",
        "seek",
        "seek shared",
        "indexed append",
    ];

    private string TextIndex => Path.Combine(folder, driver == "DBFNTX" ? "name.NTX" : "name.CDX");

    // The official runtime takes tens of milliseconds to add a key to a CDX tag of a million.
    private int Appends => Math.Max(1, records / (driver == "DBFNTX" ? 20 : 1000));

    /// <summary>A name of twelve capitals. Names differ from each other, and come in no order.</summary>
    public static string NameOf(int record)
    {
        var bits = (ulong)record * 0x9E3779B97F4A7C15;
        return string.Concat(Enumerable.Range(0, 12).Select(i => (char)('A' + ((bits >> (4 * i)) & 15))));
    }

    public static int AmountOf(int record) => (int)(record * 7919L % 100_003) + 1;

    /// <summary>Makes the inputs of a task, and returns the part to be timed.</summary>
    public Func<long> Prepare(string task)
    {
        var random = new Random(1);
        var names = task switch
        {
            "open and seek" => [NameOf(records / 2)],
            "seek" or "seek shared" => Enumerable
                .Range(0, records / 5)
                .Select(_ => NameOf(random.Next(records) + 1))
                .ToArray(),
            "indexed append" => [.. Enumerable.Range(records + 1, Appends).Select(NameOf)],
            _ => [],
        };
        return () =>
        {
            engine.Open(driver, Path.Combine(folder, "t.DBF"), task.EndsWith("shared", StringComparison.Ordinal));
            var checksum = Run(task, names);
            engine.Close();
            return checksum;
        };
    }

    private long Run(string task, string[] names)
    {
        switch (task)
        {
            case "scan" or "scan shared":
                return engine.Scan();
            case "build number":
                engine.CreateIndex(Path.Combine(folder, "amount"), "AMOUNT");
                return 0;
            case "build text":
                engine.CreateIndex(TextIndex, "Upper(NAME)");
                return engine.Seek(NameOf(1));
            case "ordered scan":
                engine.OpenIndex(TextIndex);
                return engine.Scan();
            case "indexed append":
                engine.OpenIndex(TextIndex);
                Array.ForEach(names, name => engine.Append(name, 1));
                return engine.Seek(names[0]);
            default:
                engine.OpenIndex(TextIndex);
                return names.Sum(name => (long)engine.Seek(name));
        }
    }
}
