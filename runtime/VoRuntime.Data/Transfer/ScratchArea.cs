using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Transfer;

/// <summary>A table that a command opens for its own use, without disturbing the selected area.</summary>
internal sealed class ScratchArea : IDisposable
{
    private readonly WorkAreas areas = WorkAreas.OfThread;

    private ScratchArea(Func<WorkAreas, WorkArea> open)
    {
        var previous = areas.SelectedNumber;
        try
        {
            areas.SelectedNumber = areas.FreeNumber();
            Area = open(areas);
        }
        finally
        {
            areas.SelectedNumber = previous;
        }
    }

    public WorkArea Area { get; }

    public static ScratchArea Create(
        Driver driver,
        string fileName,
        IEnumerable<DbfField> fields,
        string? aliasSource = null
    ) =>
        new(areas =>
        {
            var alias = areas.UnusedAlias(aliasSource ?? fileName);
            var area = WorkArea.Create(areas, driver, fileName, alias, [.. fields.Select(field => field.Copy())]);
            area.KeepsGivenNumbers = true;
            return area;
        });

    public static ScratchArea OpenForReading(Driver driver, string fileName) =>
        new(areas =>
            WorkArea.Open(
                areas,
                driver,
                fileName,
                areas.UnusedAlias(fileName),
                new OpenMode(shared: true, readOnly: true)
            )
        );

    public void Dispose() => areas.Close(Area);
}
