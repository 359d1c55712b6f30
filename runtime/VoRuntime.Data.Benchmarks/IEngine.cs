namespace VoRuntime.Data.Benchmarks;

/// <summary>The calls that the workloads make, as a converted program would make them.</summary>
internal interface IEngine
{
    void Open(string driver, string table, bool isShared);

    void OpenIndex(string path);

    void CreateIndex(string path, string key);

    /// <summary>Reads the name and the amount of every record, and returns a checksum.</summary>
    long Scan();

    /// <summary>The amount of the record with a name; 0 if there is none.</summary>
    int Seek(string name);

    void Append(string name, int amount);

    void Close();
}
