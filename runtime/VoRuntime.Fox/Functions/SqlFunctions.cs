using VoRuntime.Data.Areas;
using VoRuntime.Data.Databases;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

// CREATE TABLE, CREATE CURSOR and INSERT. The first two arrive as text.
public static partial class FoxFunctions
{
    /// <summary>CREATE CURSOR: a temporary table, selected in a free area or in place of one with that alias.</summary>
    [NeedsAccessToLocals(false)]
    public static bool __SqlCreateCursor(string sCommand)
    {
        var table = TableDefinition.Parse(sCommand);
        Cursors.Create(table.Name, table.Structure);
        table.StartCounters();
        return true;
    }

    /// <summary>CREATE TABLE: makes the file, and opens it in a free area. As in X#, it is shared.</summary>
    [NeedsAccessToLocals(false)]
    public static bool __SqlCreateTable(string sCommand)
    {
        var table = TableDefinition.Parse(sCommand);
        string alias = TableNames.Alias(table.Name);
        if (Used(alias))
        {
            DbCloseArea(alias);
        }
        if (!DbCreate(table.Name, table.Structure, Driver) || !DbUseArea(true, Driver, table.Name, alias, true))
        {
            return false;
        }
        table.StartCounters();
        return true;
    }

    /// <summary>INSERT with VALUES. Without a list of fields, the values go to the first ones.</summary>
    public static bool __SqlInsertValues(string sTable, VoArray? aFields, VoArray aValues) =>
        InTable(sTable, () =>
        {
            string[] names = FieldList(aFields, true);
            return aValues.Count <= names.Length
                ? Insert(Paired(names, aValues))
                : throw Error.ArgumentError("INSERT", nameof(aValues), "There are more values than fields");
        });

    /// <summary>INSERT FROM MEMVAR.</summary>
    [NeedsAccessToLocals(false)]
    public static bool __SqlInsertMemVar(string sTable) =>
        InTable(sTable, () => Insert(FromMemVars(FieldList(default, true))));

    /// <summary>INSERT FROM NAME.</summary>
    public static bool __SqlInsertFromObject(string sTable, object oValues) =>
        InTable(sTable, () => Insert(FromObject(FieldList(default, true), LateBinder.Unwrap(oValues))));

    /// <summary>INSERT FROM ARRAY: a record for each row.</summary>
    public static bool __SqlInsertFromArray(string sTable, VoArray aValues) =>
        InTable(sTable, () => DbAppendFromArray(aValues));

    // A table that is not open is opened, and stays so. The selected area stays too.
    private static bool InTable(string table, Func<bool> insert)
    {
        string alias = TableNames.Alias(table);
        bool isOpen = Used(alias) || DataLanguage.InArea(Usual.Nil, () => DbUseArea(true, Driver, table, alias));
        return isOpen && DataLanguage.InArea(alias, insert);
    }
}
