using VoRuntime.Data.Databases;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Orders;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Areas;

/// <summary>An open table with its memo file, its orders and a current record.</summary>
internal sealed partial class WorkArea : IDisposable
{
    private WorkAreas areas;

    private WorkArea(WorkAreas areas, string alias, Driver driver, DbfFile table)
    {
        this.areas = areas;
        Number = areas.SelectedNumber;
        Alias = alias;
        Driver = driver;
        Table = table;
        Locks = new TableLocks(table, driver.IsVisualFoxPro);
        Fields = Array.FindAll(table.Header.Fields, field => !driver.IsVisualFoxPro || field.Type != DbfField.BitsType);
        countedFields = Array.FindAll(Fields, Numbers);
        counters = new FieldCounters(table);
        Orders = new OrderList(this);
        blank = table.Header.BlankRecord();
        record = table.Header.BlankRecord();
        IndexFieldNames();
    }

    public uint Number { get; private set; }

    public string Alias { get; }

    public Driver Driver { get; }

    public DbfFile Table { get; }

    public MemoFile? Memo { get; private set; }

    public Database? Database { get; private set; }

    /// <summary>Whether the table's files go when it is closed.</summary>
    public bool IsTemporary { get; set; }

    /// <summary>Whether a memo that is written to a file goes after what the file holds.</summary>
    public bool ExportsAppend { get; set; } = true;

    public TableLocks Locks { get; }

    public OrderList Orders { get; }

    /// <summary>The area as programs see it, through <c>DbInfo(DBI_RDD_OBJECT)</c>.</summary>
    public RDD.Drivers.DBF Rdd
    {
        get => field ??= RDD.Drivers.DBF.For(areas, this);
        set;
    }

    public bool IsClosed { get; private set; }

    public string Path => Table.File.Path;

    public OpenMode Mode => Table.File.Mode;

    /// <summary>Opens a table in the selected area, closing what was there.</summary>
    public static WorkArea Open(WorkAreas areas, Driver driver, string fileName, string alias, OpenMode mode)
    {
        var name = TableNames.WithExtension(fileName, Driver.TableExtension);
        return Occupy(
            areas,
            alias,
            driver,
            () => DbfFile.Open(FileNames.Find(name) ?? FileNames.ForCreation(name), mode),
            area =>
            {
                if (area.Fields.Any(field => field.IsMemo))
                {
                    area.Memo = DataFile
                        .Open(area.MemoPath(), mode, Subcodes.ERDD_OPEN_MEMO)
                        .HandTo(file => driver.OpenMemo(file, area.Table.Header.Text));
                }

                if (driver.IsVisualFoxPro)
                {
                    area.Database = Database.Describe(area.Table, area.Fields);
                    area.IndexFieldNames();
                }

                area.MoveTo(0);
                if (driver.OpensStructuralIndex)
                {
                    area.Orders.OpenStructural();
                }
            }
        );
    }

    /// <summary>Makes a table and leaves it open in the selected area, closing what was there.</summary>
    public static WorkArea Create(
        WorkAreas areas,
        Driver driver,
        string fileName,
        string alias,
        IReadOnlyList<DbfField> fields
    )
    {
        var name = TableNames.WithExtension(fileName, Driver.TableExtension);
        CheckStructure(driver, fields, name);
        var hasMemo = fields.Any(field => field.IsMemo);
        return Occupy(
            areas,
            alias,
            driver,
            () => DbfFile.Create(FileNames.ForCreation(name), fields, driver.TableVersion(fields)),
            area =>
            {
                if (hasMemo)
                {
                    area.Memo = DataFile
                        .Create(area.MemoPath(), Subcodes.ERDD_CREATE_MEMO)
                        .HandTo(file => driver.CreateMemo(file, area.Table.Header.Text));
                }
            }
        );
    }

    public void Renumber(WorkAreas owner, uint number) => (areas, Number) = (owner, number);

    public void RequireWritable()
    {
        if (Mode.ReadOnly)
        {
            throw Failure(Gencode.EG_READONLY, Subcodes.ERDD_READONLY, "it is open for reading only");
        }

        if (Table.Header.IsDatabase)
        {
            throw Failure(Gencode.EG_UNSUPPORTED, Subcodes.ERDD_UNSUPPORTED, Database.CannotChange);
        }
    }

    public void RequireExclusive()
    {
        RequireWritable();
        if (Mode.Shared)
        {
            throw Failure(Gencode.EG_SHARED, Subcodes.ERDD_SHARED, "the operation needs exclusive use of the table");
        }
    }

    /// <summary>
    /// Writes all changes through to the disk: memos before the records that point to them, indexes last.
    /// </summary>
    public void Commit()
    {
        WriteRecord();
        Table.WriteCount();
        Harden(Memo?.File);
        Harden(Table.File);
        foreach (var bag in Orders.Bags)
        {
            bag.Flush();
            Harden(bag.File);
        }
    }

    /// <summary>One of the area's files, with all changes in it, for the program to read by itself.</summary>
    public DataFile Saved(DataFile file)
    {
        Commit();
        return file;
    }

    public void Dispose()
    {
        using (IsTemporary ? new TemporaryFiles([Path, Memo?.File.Path, Orders.StructuralPath]) : null)
        using (Table)
        using (Memo)
        {
            try
            {
                Commit();
                Locks.UnlockAll();
                ClearRelations();
            }
            finally
            {
                IsClosed = true;
                Orders.CloseAll();
            }
        }
    }

    public RDD.RddError Failure(Gencode gencode, Subcodes subcode, string cause) =>
        DataErrors.InFile(gencode, subcode, Path, cause);

    private static WorkArea Occupy(
        WorkAreas areas,
        string alias,
        Driver driver,
        Func<DbfFile> connect,
        Action<WorkArea> prepare
    )
    {
        areas.CloseAbandoned();
        if (areas.Selected is { } previous)
        {
            areas.Close(previous);
        }

        if (areas.Find(alias) is not null)
        {
            throw DataErrors.Argument(Subcodes.EDB_DUPALIAS, $"The alias {alias} is already in use");
        }

        var area = new WorkArea(areas, alias.ToUpperInvariant(), driver, connect());
        areas.Add(area);
        try
        {
            prepare(area);
            area.GoTopAfterOpening();
            return area;
        }
        catch
        {
            areas.Close(area);
            throw;
        }
    }

    private static void CheckStructure(Driver driver, IReadOnlyList<DbfField> fields, string name)
    {
        var problem =
            fields.Count == 0 ? "a table needs at least one field"
            : fields.FirstOrDefault(field => !field.IsValid || !driver.CanCreate(field))
                is { } wrong
                ? $"field {wrong} is not valid"
            : null;
        if (problem is not null)
        {
            throw DataErrors.InFile(Gencode.EG_ARG, Subcodes.ERDD_CORRUPT_HEADER, name, problem);
        }

        if (fields.GroupBy(field => field.Name).FirstOrDefault(group => group.Count() > 1) is { } repeated)
        {
            throw DataErrors.Argument(Subcodes.EDB_WRONGFIELDNAME, $"{name}: two fields are named {repeated.Key}");
        }
    }

    private void Harden(DataFile? file)
    {
        if (!IsTemporary)
        {
            file?.Commit();
        }
    }

    private string MemoPath() =>
        FileNames.ForCreation(System.IO.Path.ChangeExtension(Path, Driver.MemoExtensionOf(Path)));
}
