using System.Text;
using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Transfer;

/// <summary>Copies records to text files, and appends them from there.</summary>
internal static class TextTransfer
{
    private const string Extension = ".TXT";
    private const char EndOfFile = '\x1A';

    private static Encoding FileEncoding => RuntimeState.GetEncoding(TextCodec.CurrentCodePage);

    public static void Export(WorkArea source, string fileName, TextFormat format, DbScopeInfo scope)
    {
        var path = FileNames.ForCreation(TableNames.WithExtension(fileName, Extension));
        Guard(path, Gencode.EG_CREATE, Subcodes.ERDD_CREATE_FILE, () =>
        {
            using var writer = new StreamWriter(path, append: false, FileEncoding);
            source.ForEach(scope, () =>
            {
                writer.Write(format.Join(format.Fields.Select(field => TextCells.Of(source, field))));
                writer.Write(RuntimeState.Eol);
                return true;
            });
            writer.Write(RuntimeState.Eof ? EndOfFile.ToString() : "");
        });
    }

    /// <summary>
    /// Reads the lines into a temporary table, so that the scope sees them as records, and a bad line adds none.
    /// </summary>
    public static void Import(WorkArea target, string fileName, TextFormat format, DbScopeInfo scope)
    {
        var name = TableNames.WithExtension(fileName, Extension);
        var path = FileNames.Find(name) ?? FileNames.ForCreation(name);
        var temporary = Path.Combine(Path.GetTempPath(), Guid.NewGuid().ToString("N") + Driver.TableExtension);
        var stored = format.Fields.Where(field => !field.IsMemo).ToList();
        try
        {
            using var lines = ScratchArea.Create(target.Driver, temporary, stored, aliasSource: fileName);
            Guard(path, Gencode.EG_OPEN, Subcodes.ERDD_OPEN_FILE, () => Load(lines.Area, path, format));
            lines.Area.GoTop();
            lines.Area.ForEach(scope, new RecordCopier(lines.Area, target, stored.Select(field => field.Name)).Copy);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static void Load(WorkArea area, string path, TextFormat format)
    {
        foreach (
            var line in File.ReadLines(path, FileEncoding)
                .Select(line => line.TrimEnd(EndOfFile))
                .Where(line => line.Length > 0)
        )
        {
            area.Append(releaseLocks: true);
            foreach (var (field, cell) in format.Fields.Zip(format.Split(line), (field, cell) => (field, cell)))
            {
                try
                {
                    if (area.FindField(field.Name) is { } column)
                    {
                        area.Put(column, TextCells.Parse(column, cell));
                    }
                }
                catch (RDD.RddError error) when (error.Gencode == (uint)Gencode.EG_DATAWIDTH)
                {
                    throw DataErrors.InFile(
                        Gencode.EG_DATAWIDTH,
                        Subcodes.ERDD_DATAWIDTH,
                        path,
                        $"{cell} in record {area.RecNo} is too large for field {field}"
                    );
                }
            }
        }
    }

    private static void Guard(string path, Gencode gencode, Subcodes subcode, Action access)
    {
        try
        {
            access();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw DataErrors.FromSystem(e, gencode, subcode, path);
        }
    }
}
