using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Databases;

/// <summary>
/// A Visual FoxPro database (DBC) as it was when it was opened: the long names and the properties of its tables.
/// </summary>
/// <remarks>
/// Types are FoxPro's words DATABASE, TABLE, VIEW, FIELD and CONNECTION. A field is named <c>table.field</c>.
/// </remarks>
public sealed class Database
{
    internal const string CannotChange =
        "a database can be changed only by the official X# assemblies (--runtime xsharp) or by FoxPro";

    private const string Extension = ".DBC";

    private static readonly List<Database> Opened = [];

    private readonly List<DatabaseObject> objects;

    private Database(string path) => (Path, objects) = (path, DatabaseObject.ReadAll(path));

    /// <summary>
    /// The database of <c>SET DATABASE</c>. Opening a database or one of its tables does not change it.
    /// </summary>
    public static Database? Current { get; set; }

    /// <summary>The open databases, among them those whose tables have been opened.</summary>
    public static IReadOnlyList<Database> All
    {
        get
        {
            lock (Opened)
            {
                return [.. Opened];
            }
        }
    }

    /// <summary>The database to which the selected table belongs; null for a free table.</summary>
    public static Database? OfSelectedTable => AreaCall.Selected?.Database;

    /// <summary>The full name of the file.</summary>
    public string Path { get; }

    /// <summary>The name of the file without folder and extension, in capitals.</summary>
    public string Name => TableNames.Alias(Path);

    /// <summary>Opens a database, or returns it if it is open. A failure is thrown.</summary>
    public static Database Open(string fileName)
    {
        var name = TableNames.WithExtension(fileName.Trim(), Extension);
        var path = System.IO.Path.GetFullPath(FileNames.Find(name) ?? FileNames.ForCreation(name));
        lock (Opened)
        {
            if (Opened.Find(open => open.Path == path) is not { } database)
            {
                Opened.Add(database = new Database(path));
            }

            return database;
        }
    }

    /// <summary>The open database of a name, which may have a folder and an extension; null if there is none.</summary>
    public static Database? Find(string name)
    {
        var namesakes = All.Where(open => open.Name == TableNames.Alias(name.Trim()));
        if (!TableNames.HasFolder(name))
        {
            return namesakes.FirstOrDefault();
        }

        var path = FileNames.Find(TableNames.WithExtension(name.Trim(), Extension));
        return path is null ? null : namesakes.FirstOrDefault(open => open.Path == System.IO.Path.GetFullPath(path));
    }

    /// <summary>Closes all databases. Their tables stay open.</summary>
    public static void CloseAll()
    {
        lock (Opened)
        {
            Opened.Clear();
            Current = null;
        }
    }

    /// <summary>Closes the database. Its tables stay open.</summary>
    public void Close()
    {
        lock (Opened)
        {
            Opened.Remove(this);
            Current = Current == this ? null : Current;
        }
    }

    /// <summary>The names of the objects of a type.</summary>
    public IReadOnlyList<string> Names(string type) =>
        [.. objects.Where(item => item.Is(type)).Select(item => item.Name)];

    /// <summary>Whether the database has an object.</summary>
    public bool Contains(string name, string type) => FindObject(name.Trim(), type.Trim()) is not null;

    /// <summary>A property of an object, such as a field's Caption. An unknown object or property is thrown.</summary>
    public Usual GetProperty(string name, string type, string property) =>
        DatabaseProperties.Read(
            FindObject(name.Trim(), type.Trim()) ?? throw WrongArgument($"it has no {type} {name}"),
            property.Trim()
        ) ?? throw WrongArgument($"there is no property {property}");

    /// <summary>The file of a table of the database; null if it has no table of that name.</summary>
    public string? PathOfTable(string name) => FindObject(name.Trim(), "Table") is { } table ? FileOf(table) : null;

    /// <summary>
    /// Opens the database that a table names, and gives the fields their long names and properties. As in X#, a table
    /// whose database has gone opens as a free one.
    /// </summary>
    internal static Database? Describe(DbfFile table, DbfField[] fields)
    {
        if (
            table.Header.Backlink.Length == 0
            || FileNames.Find(Beside(table.File.Path, table.Header.Backlink)) is not { } path
        )
        {
            return null;
        }

        var database = Open(path);
        var columns = database.ColumnsOf(table.File.Path);
        for (var i = 0; i < fields.Length; i++)
        {
            var stored = fields[i].Name;
            var column =
                columns.Count == fields.Length
                    ? columns[i]
                    : columns.Find(each => DbfField.Define(each.Name, "C", 1, 0).Name == stored);
            if (column is not null)
            {
                fields[i].Alias = column.Name;
                fields[i].Caption = column.TextOf("Caption") is { Length: > 0 } caption ? caption : null;
                fields[i].Description = column.TextOf("Comment");
            }
        }

        return database;
    }

    private static string Beside(string file, string relative) =>
        FileNames.Native(System.IO.Path.Combine(System.IO.Path.GetDirectoryName(file)!, relative.Replace('\\', '/')));

    private string FileOf(DatabaseObject table) => Beside(Path, table.TextOf("Path"));

    // A table that has been moved is still known by the name of its file.
    private List<DatabaseObject> ColumnsOf(string tablePath)
    {
        var table = objects
            .Where(item => item.Is("Table") && TableNames.Alias(item.TextOf("Path")) == TableNames.Alias(tablePath))
            .OrderByDescending(item =>
                System.IO.Path.GetFullPath(FileOf(item)).Equals(tablePath, StringComparison.OrdinalIgnoreCase)
            )
            .FirstOrDefault();
        return objects.FindAll(item => item.Parent == table?.Id && item.Is("Field"));
    }

    private DatabaseObject? FindObject(string name, string type)
    {
        var dot = name.IndexOf('.');
        if (dot > 0 && type.Equals("Field", StringComparison.OrdinalIgnoreCase))
        {
            var owner = FindObject(name.Remove(dot), "Table") ?? FindObject(name.Remove(dot), "View");
            var field = name.Substring(dot + 1);
            return objects.Find(item => item.Parent == owner?.Id && item.Is(type) && item.IsNamed(field));
        }

        return objects.Find(item =>
            item.Is(type) && (item.Is("Database") ? TableNames.Alias(name) == Name : item.IsNamed(name))
        );
    }

    private RDD.RddError WrongArgument(string cause) =>
        DataErrors.InFile(Gencode.EG_ARG, Subcodes.EDB_PARAM, Path, cause);
}
