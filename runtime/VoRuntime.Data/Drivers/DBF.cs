using VoRuntime.Data;
using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.RDD.Support;

namespace VoRuntime.RDD.Drivers;

/// <summary>
/// A table as an object. One that the program makes is in no work area until <see cref="Workareas.SetArea"/>.
/// </summary>
public partial class DBF : IRdd, IPlaceable
{
    private readonly string driver;
    private WorkAreas areas;
    private uint number = 1;
    private WorkArea? area;

    /// <summary>A table that has yet to be opened or made.</summary>
    public DBF()
        : this(nameof(DBF)) { }

    private protected DBF(string driver) => (this.driver, areas) = (driver, WorkAreas.Detached());

    private delegate bool Question(ref Usual value);

    /// <inheritdoc/>
    public string Alias => area?.Alias ?? "";

    /// <inheritdoc/>
    public uint Area => number;

    /// <inheritdoc/>
    public string Driver => area?.Driver.Name ?? driver;

    /// <inheritdoc/>
    public bool BoF => area?.Bof ?? true;

    /// <inheritdoc/>
    public bool EoF => area?.Eof ?? true;

    /// <inheritdoc/>
    public bool Deleted => IsOpen && area!.IsDeleted;

    /// <inheritdoc/>
    public bool Found
    {
        get => area?.Found ?? false;
        set => OpenArea.Found = value;
    }

    /// <inheritdoc/>
    public bool Exclusive => !Shared;

    /// <inheritdoc/>
    public bool Shared => area?.Mode.Shared ?? false;

    /// <inheritdoc/>
    public string FilterText => area?.FilterText ?? "";

    /// <inheritdoc/>
    public uint RecCount => IsOpen ? area!.Table.CurrentCount() : 0;

    /// <inheritdoc/>
    public uint RecNo => area?.RecNo ?? 0;

    /// <inheritdoc/>
    public object RecId => RecNo;

    private bool IsOpen => area is { IsClosed: false };

    private WorkArea OpenArea => IsOpen ? area! : throw DataErrors.NoTable(Driver);

    /// <inheritdoc/>
    public bool Open(DbOpenInfo info) =>
        Connect(() =>
            DataFunctions.VoDbUseArea(false, driver, info.FullName, info.Alias ?? "", info.Shared, info.ReadOnly)
        );

    /// <inheritdoc/>
    public bool Create(DbOpenInfo info)
    {
        var rows = new VoArray(Structure.Select(field => (Usual)RowOf(field)));
        return Connect(() =>
            DataFunctions.VoDbCreate(info.FullName, rows, driver, false, info.Alias ?? "", "", true, false)
        );
    }

    /// <inheritdoc/>
    public bool Close()
    {
        var wasOpen = IsOpen;
        if (wasOpen)
        {
            areas.CloseFromAnyThread(area!);
        }

        return wasOpen;
    }

    internal static DBF For(WorkAreas areas, WorkArea area)
    {
        DBF table = area.Driver.IsVisualFoxPro ? new DBFVFP() : area.Driver.IsCompound ? new DBFCDX() : new DBFNTX();
        (table.areas, table.number, table.area) = (areas, area.Number, area);
        return table;
    }

    void IPlaceable.PlaceInArea(uint targetNumber)
    {
        var target = WorkAreas.OfThread;
        if (IsOpen)
        {
            target.TakeOver(areas, area!, targetNumber);
        }

        (areas, number) = (target, targetNumber);
    }

    private static object? Boxed(Usual value) =>
        Usual.ToObject(value) switch
        {
            VoFloat amount => new DbFloat(amount.Value, amount.Digits, amount.Decimals),
            VoDate day => new DbDate(day.Year, day.Month, day.Day),
            var other => other,
        };

    private static uint? RecordNumber(object? id) => Clauses.Count(new Usual(id)) is > 0 and var given ? given : null;

    private bool LockOnly(uint? record)
    {
        OpenArea.Unlock(0);
        return OpenArea.LockRecord(record);
    }

    private bool Connect(Func<bool> connect) =>
        areas.WithSelected(number, () =>
        {
            area = connect() ? areas[number]! : throw areas.LastError!;
            area.Rdd = this;
            return true;
        });

    private T Ask<T>(Func<T> function) => areas.WithSelected(OpenArea.Number, function);

    private bool Run(Func<bool> function) =>
        Ask(() => function() || (areas.LastError is { } error ? throw error : false));

    private object? Answer(object? argument, Question question)
    {
        var value = argument is null ? Usual.Nil : new Usual(argument);
        Run(() => question(ref value));
        return Boxed(value);
    }
}

/// <summary>A table with DBT memos.</summary>
public class DBFDBT : DBF
{
    /// <inheritdoc cref="DBF()"/>
    public DBFDBT()
        : base(nameof(DBFDBT)) { }

    private protected DBFDBT(string driver)
        : base(driver) { }
}

/// <summary>A table with FPT memos.</summary>
public class DBFFPT : DBF
{
    /// <inheritdoc cref="DBF()"/>
    public DBFFPT()
        : base(nameof(DBFFPT)) { }

    private protected DBFFPT(string driver)
        : base(driver) { }
}

/// <summary>A table with DBT memos and NTX indexes.</summary>
public class DBFNTX() : DBFDBT(nameof(DBFNTX));

/// <summary>A table with FPT memos and CDX indexes.</summary>
public class DBFCDX : DBFFPT
{
    /// <inheritdoc cref="DBF()"/>
    public DBFCDX()
        : base(nameof(DBFCDX)) { }

    private protected DBFCDX(string driver)
        : base(driver) { }
}

/// <summary>A Visual FoxPro table.</summary>
public class DBFVFP() : DBFCDX(nameof(DBFVFP));
