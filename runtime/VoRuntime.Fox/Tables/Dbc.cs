using VoRuntime.Data.Databases;

namespace VoRuntime.RDD;

/// <summary>The commands that open and choose a database container.</summary>
public static class Dbc
{
    /// <summary>OPEN DATABASE. It is only read, whatever the options, and becomes the current one.</summary>
    public static bool Open(string cFileName, bool lShared, bool lReadOnly, bool lValidate)
    {
        Database.Current = Database.Open(cFileName);
        return true;
    }

    /// <summary>SET DATABASE TO, without a name.</summary>
    public static void Select() => Database.Current = null;

    /// <summary>SET DATABASE TO. Gives the database, or null if none of that name is open.</summary>
    public static Database? Select(string? cName) =>
        Database.Current = string.IsNullOrEmpty(cName) ? null : Database.Find(cName!);

    /// <summary>Whether a database is open.</summary>
    public static bool IsUsed(string cName) => Database.Find(cName) is not null;
}
