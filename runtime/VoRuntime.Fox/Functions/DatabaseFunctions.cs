using System.Runtime.CompilerServices;
using VoRuntime.Data.Databases;

namespace VoRuntime.Fox;

// Reading a database container. Changing one needs the official runtime.
public static partial class FoxFunctions
{
    /// <summary>The path of the current database; empty if there is none.</summary>
    public static string Dbc() => Database.Current?.Path ?? "";

    /// <summary>The name of the current database; empty if there is none.</summary>
    public static string DbAlias() => Database.Current?.Name ?? "";

    /// <summary>Whether a database is open.</summary>
    public static bool DbUsed(string cDatabaseName) => Database.Find(cDatabaseName) is not null;

    /// <summary>Fills an array with the names and paths of the open databases, and counts them.</summary>
    [FoxArrayInputParameter(1)]
    public static uint ADatabases(Usual ArrayName) =>
        FillRows(ArrayName, Database.All.Select(open => new Usual[] { open.Name, open.Path }));

    /// <summary>Whether the current database has an object of a name and type.</summary>
    public static bool InDbc(Usual cDatabaseObjectName = default, Usual cType = default) =>
        CurrentDatabase().Contains(cDatabaseObjectName, cType);

    /// <summary>A property of the current database, or of an object in it.</summary>
    public static Usual DbGetProp(string cName, string cType, string cProperty) =>
        CurrentDatabase().GetProperty(cName, cType, cProperty);

    /// <summary>CLOSE DATABASES: closes the tables, and the current database or all.</summary>
    public static void __VFPCloseDatabases(bool lAll)
    {
        DataFunctions.DbCloseAll();
        Database.Current?.Close();
        if (lAll)
        {
            Database.CloseAll();
        }
    }

    private static Database CurrentDatabase([CallerMemberName] string function = "") =>
        Database.Current ?? throw new Error((uint)Gencode.EG_DB, function, "No database is open");
}
