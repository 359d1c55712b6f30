namespace VoRuntime.RDD.Support;

/// <summary>Which table to open or make, and how.</summary>
public class DbOpenInfo
{
    /// <summary>No file yet.</summary>
    public DbOpenInfo() { }

    /// <summary>A file, with or without its extension.</summary>
    public DbOpenInfo(string sFileName, string? sAlias, uint dwWorkarea, bool lShared, bool lReadOnly) =>
        (FullName, Alias, Workarea, Shared, ReadOnly) = (sFileName, sAlias, dwWorkarea, lShared, lReadOnly);

    /// <summary>The file, without its extension.</summary>
    public string FileName { get; set; } = "";

    /// <summary>The extension with its dot; the driver's own if it is empty.</summary>
    public string Extension { get; set; } = "";

    /// <summary>The alias; the file's name if it is empty.</summary>
    public string? Alias { get; set; }

    /// <summary>The area that the program means to put the table in.</summary>
    public uint Workarea { get; set; }

    /// <summary>Whether other programs may use the table.</summary>
    public bool Shared { get; set; }

    /// <summary>Whether changes are refused.</summary>
    public bool ReadOnly { get; set; }

    /// <summary>The file, with its extension.</summary>
    public string FullName
    {
        get => FileName + Extension;
        set
        {
            Extension = Path.GetExtension(value);
            FileName = value.Substring(0, value.Length - Extension.Length);
        }
    }

    /// <summary>The mode for <c>FOpen()</c>: FO_READ or FO_READWRITE, with FO_DENYNONE or FO_EXCLUSIVE.</summary>
    public uint FileMode => (ReadOnly ? 0u : 2u) | (Shared ? 0x40u : 0x10u);

    /// <summary>Returns a copy.</summary>
    public DbOpenInfo Clone() => (DbOpenInfo)MemberwiseClone();
}
