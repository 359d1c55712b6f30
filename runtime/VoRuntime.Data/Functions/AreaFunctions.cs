using System.Runtime.CompilerServices;
using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

/// <summary>The X# runtime functions for files, tables and macros, with their constants.</summary>
public static partial class DataFunctions
{
    /// <summary>Opens a table. With no arguments, closes the selected one.</summary>
    /// <param name="lNewArea">Whether to take the lowest free area instead of the selected one.</param>
    /// <param name="cDriver">"DBFNTX", "DBFCDX" or "DBFVFP"; by default that of <see cref="RddSetDefault()"/>.</param>
    /// <param name="cDataFile">The file; ".DBF" is added if it has no extension.</param>
    /// <param name="cAlias">The alias; by default the file's name.</param>
    /// <param name="lShared">
    /// Whether other programs may use the table; by default the opposite of <c>SetExclusive()</c>.
    /// </param>
    /// <param name="lReadOnly">Whether changes are refused.</param>
    /// <param name="aStruct">Not used for tables, which hold their own structure.</param>
    /// <param name="cDelim">Not used for tables.</param>
    /// <param name="acRDDs">Further drivers, of which the last is used.</param>
    public static bool DbUseArea(
        Usual lNewArea = default,
        Usual cDriver = default,
        Usual cDataFile = default,
        Usual cAlias = default,
        Usual lShared = default,
        Usual lReadOnly = default,
        Usual aStruct = default,
        Usual cDelim = default,
        Usual acRDDs = default
    )
    {
        if (lNewArea.IsNil && cDriver.IsNil && cDataFile.IsNil)
        {
            return DbCloseArea();
        }

        var driver = Clauses.DriverOf(cDriver, acRDDs).Name;
        var shared = Clauses.Flag(lShared, !RuntimeState.Exclusive);
        for (
            var tries = 1;
            !VoDbUseArea(
                Clauses.Flag(lNewArea),
                driver,
                Clauses.Text(cDataFile),
                Clauses.Text(cAlias),
                shared,
                Clauses.Flag(lReadOnly)
            );
            tries++
        )
        {
            if (Raise(nameof(DbUseArea), tries) is not { IsNumeric: true } answer || (int)answer != VoFunctions.E_RETRY)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Opens a table; false on failure.</summary>
    public static bool VoDbUseArea(
        bool lNewArea,
        string rddName,
        string cDataFile,
        string cAlias,
        bool lShared,
        bool lReadOnly
    )
    {
        var (driver, file) = (Driver.Named(rddName), RequireFileName(cDataFile, nameof(VoDbUseArea)));
        RuntimeState.NetErr = false;
        return TryWithoutTable(nameof(VoDbUseArea), driver, areas =>
        {
            areas.SelectedNumber = lNewArea ? areas.FreeNumber() : areas.SelectedNumber;
            WorkArea.Open(
                areas,
                driver,
                file,
                string.IsNullOrEmpty(cAlias) ? TableNames.Alias(file) : cAlias,
                new OpenMode(lShared, lReadOnly)
            );
        });
    }

    /// <summary>Opens a table with the last driver of a chain; false on failure.</summary>
    public static bool VoDbUseArea(
        bool lNewArea,
        _RddList rddlist,
        string cDataFile,
        string cAlias,
        bool lShared,
        bool lReadOnly
    ) => VoDbUseArea(lNewArea, rddlist.atomRddName.Last(), cDataFile, cAlias, lShared, lReadOnly);

    /// <summary>Opens a table with the driver of a class such as DBFCDX; false on failure.</summary>
    [OverloadResolutionPriority(-1)]
    public static bool VoDbUseArea(
        bool lNewArea,
        Type rddType,
        string cDataFile,
        string cAlias,
        bool lShared,
        bool lReadOnly
    ) => VoDbUseArea(lNewArea, rddType.Name, cDataFile, cAlias, lShared, lReadOnly);

    /// <summary>Makes a table.</summary>
    /// <param name="cTargetFile">The file; ".DBF" is added if it has no extension.</param>
    /// <param name="aStruct">A row of name, type, length and decimals for each field.</param>
    /// <param name="cDriver">"DBFNTX", "DBFCDX" or "DBFVFP"; by default that of <see cref="RddSetDefault()"/>.</param>
    /// <param name="lNew">TRUE leaves the table open in a new area, FALSE in the selected one; NIL closes it.</param>
    /// <param name="cAlias">The alias under which it is left open.</param>
    /// <param name="cDelim">Not used for tables.</param>
    /// <param name="lOpen">Opens the existing file instead of making one.</param>
    /// <param name="acRDDs">Further drivers, of which the last is used.</param>
    public static bool DbCreate(
        Usual cTargetFile = default,
        Usual aStruct = default,
        Usual cDriver = default,
        Usual lNew = default,
        Usual cAlias = default,
        Usual cDelim = default,
        Usual lOpen = default,
        Usual acRDDs = default
    ) =>
        Clauses.Items(aStruct).Any()
        && (
            VoDbCreate(
                Clauses.Text(cTargetFile),
                (VoArray)aStruct,
                Clauses.DriverOf(cDriver, acRDDs).Name,
                Clauses.Flag(lNew, true),
                Clauses.Text(cAlias),
                "",
                !lNew.IsNil,
                Clauses.Flag(lOpen)
            )
                ? true
                : throw WorkAreas.OfThread.LastError!
        );

    /// <summary>Makes a table, and leaves it open if <paramref name="lKeep"/>; false on failure.</summary>
    public static bool VoDbCreate(
        string cName,
        VoArray aStruct,
        string cRddName,
        bool lNew,
        string cAlias,
        string cDelim,
        bool lKeep,
        bool lJustOpen
    )
    {
        var (driver, file) = (Driver.Named(cRddName), RequireFileName(cName, nameof(VoDbCreate)));
        return TryWithoutTable(nameof(VoDbCreate), driver, areas =>
        {
            var previous = areas.SelectedNumber;
            var stem = string.Concat(TableNames.Alias(file).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
            var alias =
                !string.IsNullOrEmpty(cAlias) ? cAlias
                : lKeep ? stem
                : areas.UnusedAlias(stem);
            areas.SelectedNumber = lNew ? areas.FreeNumber() : previous;
            try
            {
                var area = lJustOpen
                    ? WorkArea.Open(areas, driver, file, alias, OpenMode.Exclusive)
                    : WorkArea.Create(areas, driver, file, alias, Clauses.Structure(aStruct));
                if (lKeep)
                {
                    previous = area.Number;
                }
                else
                {
                    areas.Close(area);
                }
            }
            finally
            {
                areas.SelectedNumber = previous;
            }
        });
    }

    /// <summary>Makes a table with the last driver of a chain; false on failure.</summary>
    public static bool VoDbCreate(
        string cName,
        VoArray aStruct,
        _RddList aList,
        bool lNew,
        string cAlias,
        string cDelim,
        bool lKeep,
        bool lJustOpen
    ) => VoDbCreate(cName, aStruct, aList.atomRddName.Last(), lNew, cAlias, cDelim, lKeep, lJustOpen);

    /// <summary>Makes a table with the driver of a class such as DBFCDX; false on failure.</summary>
    [OverloadResolutionPriority(-1)]
    public static bool VoDbCreate(
        string cName,
        VoArray aStruct,
        Type oRddType,
        bool lNew,
        string cAlias,
        string cDelim,
        bool lKeep,
        bool lJustOpen
    ) => VoDbCreate(cName, aStruct, oRddType.Name, lNew, cAlias, cDelim, lKeep, lJustOpen);

    /// <summary>Closes the selected table; false if there is none.</summary>
    public static bool DbCloseArea() => OrRaiseDamage(nameof(DbCloseArea), VoDbCloseArea());

    /// <summary>Closes the table of an area.</summary>
    public static bool DbCloseArea(Usual uArea) => DataLanguage.InArea(uArea, DbCloseArea);

    /// <inheritdoc cref="DbCloseArea()"/>
    public static bool VoDbCloseArea() => Try(nameof(VoDbCloseArea), WorkAreas.OfThread.Close);

    /// <summary>Closes all tables and selects area 1.</summary>
    public static bool DbCloseAll() => OrRaiseDamage(nameof(DbCloseAll), VoDbCloseAll());

    /// <inheritdoc cref="DbCloseAll"/>
    public static bool VoDbCloseAll() => TryWithoutTable(nameof(VoDbCloseAll), null, areas =>
        {
            areas.SelectedNumber = 1;
            areas.ForAll(areas.Close);
        });

    /// <summary>Writes the changes of the selected area through to the disk.</summary>
    public static bool DbCommit() => OrRaiseDamage(nameof(DbCommit), VoDbCommit());

    /// <inheritdoc cref="DbCommit"/>
    public static bool VoDbCommit() => Try(nameof(VoDbCommit), static area =>
        {
            area.Commit();
            area.Reread();
        });

    /// <summary>Writes the changes of all areas through to the disk.</summary>
    public static bool DbCommitAll() => OrRaiseDamage(nameof(DbCommitAll), VoDbCommitAll());

    /// <inheritdoc cref="DbCommitAll"/>
    public static bool VoDbCommitAll() =>
        TryWithoutTable(nameof(VoDbCommitAll), null, static areas => areas.ForAll(area => area.Commit()));

    /// <summary>The name of the default driver.</summary>
    public static string RddSetDefault() => RuntimeState.DefaultRDD;

    /// <summary>Sets the default driver, and returns the name of the previous one.</summary>
    public static string RddSetDefault(string cNewSetting) =>
        string.IsNullOrEmpty(cNewSetting)
            ? RuntimeState.DefaultRDD
            : RuntimeState.SetValue(Set.DefaultRdd, cNewSetting);

    /// <inheritdoc cref="RddSetDefault(string)"/>
    public static string VoDbRddSetDefault(string cNewSetting) => RddSetDefault(cNewSetting);

    /// <inheritdoc cref="RddSetDefault(string)"/>
    public static string DbSetDriver(Usual cNewSetting = default) => RddSetDefault(Clauses.Text(cNewSetting));

    /// <summary>The driver of the selected area, or else the default driver.</summary>
    public static string RddName() => Selected?.Driver.Name ?? RuntimeState.DefaultRDD;

    /// <inheritdoc cref="RddName"/>
    public static string DbDriver() => RddName();

    /// <summary>The driver of the selected area.</summary>
    public static string? VoDbRddName() => Ask<string?>(nameof(VoDbRddName), static area => area.Driver.Name, null);

    /// <summary>The drivers of the open tables.</summary>
    public static VoArray RddList() => ToArray(VoDbRddList().Select(name => (Usual)name));

    /// <inheritdoc cref="RddList"/>
    public static string[] VoDbRddList() => [.. WorkAreas.OfThread.Open.Select(area => area.Driver.Name).Distinct()];

    /// <summary>The number of drivers that open tables use.</summary>
    public static uint RddCount() => VoDbRddCount();

    /// <inheritdoc cref="RddCount"/>
    public static uint VoDbRddCount() => (uint)VoDbRddList().Length;

    /// <summary>The version of the selected area's driver.</summary>
    public static Usual RddVersion(Usual nParm = default) => DbInfo(DBI_RDD_VERSION, nParm);

    /// <summary>
    /// Returns a setting of the drivers, such as <c>_SET_AUTOOPEN</c>, and changes it if a value is given.
    /// </summary>
    public static Usual RddInfo(Usual kInfoType = default, Usual uNewSetting = default)
    {
        VoDbRddInfo((uint)kInfoType, ref uNewSetting);
        return uNewSetting;
    }

    /// <summary>Exchanges <paramref name="uRet"/> with a setting of the drivers; NIL only reads it.</summary>
    public static bool VoDbRddInfo(uint nOrdinal, ref Usual uRet)
    {
        var previous = RuntimeState.GetValue<object?>((Set)nOrdinal);
        if (!uRet.IsNil)
        {
            VoDbRddInfo(nOrdinal, uRet);
        }

        uRet = previous is null ? Usual.Nil : new Usual(previous);
        return previous is not null;
    }

    /// <summary>Changes a setting of the drivers.</summary>
    public static bool VoDbRddInfo(uint nOrdinal, Usual uValue)
    {
        RuntimeState.SetValue((Set)nOrdinal, Usual.ToObject(uValue));
        return true;
    }

    /// <summary>The chain of drivers for a driver's name.</summary>
    public static VoArray __RDDList(string cRddName) => __RDDList(cRddName, []);

    /// <summary>The chain of drivers for a driver's name, followed by further drivers.</summary>
    public static VoArray __RDDList(string cRddName, VoArray aHidden) =>
        ToArray(["DBF", Driver.Named(cRddName).Name, .. Clauses.Items(aHidden)]);

    /// <summary>Makes a chain of drivers from their names.</summary>
    public static _RddList __AllocRddList(VoArray aRDDs) => new([.. Clauses.Names(aRDDs)]);

    /// <summary>The error of the last database function that failed.</summary>
    public static Exception _VoDbErrInfoPtr() =>
        WorkAreas.OfThread.LastError ?? new Error("No database function has failed");

    /// <summary>Hands the error of the last database function to the error block, and returns its answer.</summary>
    public static object? DoError(string cSymFunc, int nTries = 0) => Usual.ToObject(Raise(cSymFunc, nTries));

    /// <summary>Hands the last error to the error block unless <paramref name="resultToCheck"/> is true.</summary>
    public static bool _DbThrowErrorOnFailure(string funcName, bool resultToCheck) => OrRaise(funcName, resultToCheck);

    private static string RequireFileName(string? name, string function) =>
        string.IsNullOrWhiteSpace(name)
            ? throw DataErrors.Argument(Subcodes.EDB_USE, "The name of the file is missing", function)
            : name!.Trim();

    private static VoArray ToArray(IEnumerable<Usual> items)
    {
        var array = new VoArray();
        foreach (var item in items)
        {
            array.Add(item);
        }

        return array;
    }
}
