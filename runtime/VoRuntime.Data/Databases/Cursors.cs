using VoRuntime.Data.Areas;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Databases;

/// <summary>FoxPro's cursors: DBFVFP tables in temporary files, which go when the table is closed.</summary>
public static class Cursors
{
    /// <summary>
    /// Makes a cursor and selects it. It takes the area of a table of the same alias, or else a free one.
    /// </summary>
    /// <param name="alias">The name of the cursor.</param>
    /// <param name="structure">The rows that <c>DbCreate()</c> takes. Names may have more than ten letters.</param>
    public static void Create(string alias, VoArray structure)
    {
        var (areas, fields) = (WorkAreas.OfThread, WithDistinctStoredNames(Clauses.Structure(structure)));
        var previous = areas.SelectedNumber;
        var path = Path.Combine(Path.GetTempPath(), $"cursor{Guid.NewGuid():N}{Driver.TableExtension}");
        areas.SelectedNumber = areas.Find(alias)?.Number ?? areas.FreeNumber();
        try
        {
            var area = WorkArea.Create(areas, Driver.Named(Driver.VisualFoxProName), path, alias, fields);
            area.IsTemporary = true;
            for (var i = 0; i < fields.Count; i++)
            {
                area.RenameField(area.Fields[i], fields[i].Alias);
            }
        }
        catch
        {
            areas.SelectedNumber = previous;
            throw;
        }
    }

    /// <summary>Whether the selected table is a cursor.</summary>
    public static bool IsCursor() => AreaCall.Selected is { IsTemporary: true };

    // Long names that start alike end in a number, as in FoxPro.
    private static List<DbfField> WithDistinctStoredNames(List<DbfField> fields)
    {
        var taken = new HashSet<string>(fields.Select(field => field.Alias));
        return fields.ConvertAll(field =>
        {
            var name = field.Name;
            for (var number = 2; field.Alias != field.Name && !taken.Add(name); number++)
            {
                name = field.Name.Substring(0, DbfField.MaxNameLength - $"{number}".Length) + number;
            }

            return new DbfField(name, field.Type, field.Length, field.Decimals)
            {
                Alias = field.Alias,
                Flags = field.Flags,
            };
        });
    }
}
