namespace VoRuntime.Data.Tests.Support;

/// <summary>Gives each test fresh settings and an empty default folder.</summary>
public abstract class TableTest : IDisposable
{
    private readonly XSharpDialect dialect = RuntimeState.Dialect;

    protected TableTest()
    {
        RuntimeState.Reset();
        RuntimeState.SetValue(VoRuntime.Set.HardCommit, false);
        SetDefault(Folder);
    }

    public static TheoryData<string> Drivers => ["DBFNTX", "DBFCDX"];

    protected string Folder { get; } = System.IO.Directory.CreateTempSubdirectory("tables").FullName;

    public void Dispose()
    {
        VoDbCloseAll();
        RuntimeState.Dialect = dialect;
        RuntimeState.Reset();
        System.IO.Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Makes and opens a table from fields such as "NAME C 10" and "PRICE N 7 2".</summary>
    protected static void Create(string driver, string name, params string[] fields)
    {
        var structure = new VoArray();
        foreach (var parts in fields.Select(field => $"{field} 0".Split(' ')))
        {
            structure.Add(new VoArray { parts[0], parts[1], (int)Val(parts[2]), (int)Val(parts[3]) });
        }

        RddSetDefault(driver);
        Assert.True(DbCreate(name, structure, driver, true));
    }

    protected static void Add(params Usual[] values)
    {
        Assert.True(DbAppend());
        for (var i = 0; i < values.Length; i++)
        {
            FieldPut(i + 1, values[i]);
        }
    }

    /// <summary>Makes the table "t" with one field, K, and a record for each value.</summary>
    protected static void CreateKeys(string driver, string type, params Usual[] values)
    {
        Create(driver, "t", $"K {type}");
        System.Array.ForEach(values, value => Add(value));
    }

    protected static List<T> Walk<T>(Func<T> read)
    {
        var values = new List<T>();
        for (DbGoTop(); !Eof(); DbSkip())
        {
            values.Add(read());
        }

        return values;
    }

    protected static string Records() => string.Join(' ', Walk(RecNo));

    protected static string Column(string name) => string.Join(' ', Walk(() => AsString(Field[name]).Trim()));

    protected static string Position() =>
        $"{RecNo()}{(Bof() ? " bof" : "")}{(Eof() ? " eof" : "")}{(Found() ? " found" : "")}";

    protected static Error Fails(Gencode gencode, Action action)
    {
        var error = Assert.ThrowsAny<Error>(action);
        Assert.Equal(gencode, (Gencode)error.Gencode);
        return error;
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);
}
