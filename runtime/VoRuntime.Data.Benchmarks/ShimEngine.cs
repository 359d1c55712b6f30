using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Data.Benchmarks;

/// <summary>This runtime.</summary>
internal sealed class ShimEngine : IEngine
{
    public ShimEngine() => RuntimeState.Dialect = XSharpDialect.VO;

    public void Open(string driver, string table, bool isShared) => DbUseArea(true, driver, table, "t", isShared);

    public void OpenIndex(string path) => DbSetIndex(path);

    public void CreateIndex(string path, string key) => OrdCreate(path, "k", key);

    public long Scan()
    {
        var sum = 0L;
        for (DbGoTop(); !Eof(); DbSkip())
        {
            sum += ((string)FieldGet(1)!)[0] + (int)FieldGet(2);
        }

        return sum;
    }

    public int Seek(string name) => DbSeek(name) ? (int)FieldGet(2) : 0;

    public void Append(string name, int amount)
    {
        DbAppend();
        FieldPut(1, name);
        FieldPut(2, amount);
    }

    public void Close() => DbCloseAll();
}
