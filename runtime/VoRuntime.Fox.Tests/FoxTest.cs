using System.Globalization;

namespace VoRuntime.Fox.Tests;

/// <summary>Runs each test as a FoxPro program that has just started, in a folder of its own.</summary>
public abstract class FoxTest : IDisposable
{
    private readonly string _home = Environment.CurrentDirectory;
    private readonly DirectoryInfo _folder = System.IO.Directory.CreateTempSubdirectory("fox");
    private readonly PrivateScope _privates = MemVarScope();

    protected FoxTest()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Environment.CurrentDirectory = _folder.FullName;
        RuntimeState.Dialect = XSharpDialect.FoxPro;
        RuntimeState.CompilerOptionFox2 = false;
        RuntimeState.Reset();
        FoxFunctions.RunInit1Procedures();
    }

    protected static Usual Null => new(DBNull.Value);

    public void Dispose()
    {
        DbCloseAll();
        _privates.Dispose();
        Environment.CurrentDirectory = _home;
        _folder.Delete(true);
        GC.SuppressFinalize(this);
    }

    protected static string Show(VoArray array) => string.Join("|", array.Select(item => AsString(item).Trim()));

    protected static VoArray List(params Usual[] items) => new(items.AsEnumerable());

    protected static FoxArray Counting(uint rows, uint columns)
    {
        FoxArray array = NewFoxArray(rows, columns);
        for (int i = 0; i < array.Count; i++)
        {
            array[i] = i + 1;
        }
        return array;
    }
}
