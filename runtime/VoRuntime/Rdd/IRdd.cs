using VoRuntime.RDD.Support;

namespace VoRuntime.RDD;

/// <summary>
/// A table, whichever area is selected. Fields count from 1. A failure throws an <see cref="Error"/>.
/// </summary>
public interface IRdd
{
    /// <summary>The alias.</summary>
    string Alias { get; }

    /// <summary>The number of the work area.</summary>
    uint Area { get; }

    /// <summary>The name of the driver.</summary>
    string Driver { get; }

    /// <summary>Whether a skip has tried to go before the first record.</summary>
    bool BoF { get; }

    /// <summary>Whether the area is past the last record.</summary>
    bool EoF { get; }

    /// <summary>Whether the current record is marked as deleted.</summary>
    bool Deleted { get; }

    /// <summary>Whether the last seek or search found a record.</summary>
    bool Found { get; set; }

    /// <summary>Whether other programs are kept out.</summary>
    bool Exclusive { get; }

    /// <summary>Whether other programs may use the table.</summary>
    bool Shared { get; }

    /// <summary>The number of fields.</summary>
    int FieldCount { get; }

    /// <summary>The text of the filter.</summary>
    string FilterText { get; }

    /// <summary>The number of records.</summary>
    uint RecCount { get; }

    /// <summary>The number of the current record.</summary>
    uint RecNo { get; }

    /// <summary>The number of the current record, boxed.</summary>
    object RecId { get; }

    /// <summary>Saves and closes the table.</summary>
    bool Close();

    /// <summary>Goes to the first visible record.</summary>
    bool GoTop();

    /// <summary>Goes to the last visible record.</summary>
    bool GoBottom();

    /// <summary>Goes to a record by its number.</summary>
    bool GoTo(uint nRec);

    /// <summary>Goes to a record by its boxed number.</summary>
    bool GoToId(object? oRec);

    /// <summary>Moves over visible records.</summary>
    bool Skip(int nToSkip);

    /// <summary>Looks for a key; <see cref="Found"/> tells whether it is there.</summary>
    bool Seek(DbSeekInfo info);

    /// <summary>Takes up the last search from the next record.</summary>
    bool Continue();

    /// <summary>Hides the records that do not meet a condition.</summary>
    bool SetFilter(DbFilterInfo info);

    /// <summary>Removes the filter.</summary>
    bool ClearFilter();

    /// <summary>A copy of the scope of the last search.</summary>
    DbScopeInfo GetScope();

    /// <summary>Replaces the scope of the last search.</summary>
    bool SetScope(DbScopeInfo? info);

    /// <summary>Forgets the last search.</summary>
    bool ClearScope();

    /// <summary>Adds a blank record.</summary>
    bool Append(bool lReleaseLock);

    /// <summary>Marks the current record as deleted.</summary>
    bool Delete();

    /// <summary>Takes that mark away.</summary>
    bool Recall();

    /// <summary>Removes the deleted records.</summary>
    bool Pack();

    /// <summary>Removes all records.</summary>
    bool Zap();

    /// <summary>The bytes of the current record.</summary>
    byte[] GetRec();

    /// <summary>Replaces the bytes of the current record.</summary>
    bool PutRec(byte[] aRec);

    /// <summary>A field. A number is a <see cref="DbFloat"/> and a date a <see cref="DbDate"/>.</summary>
    object? GetValue(int nFldPos);

    /// <summary>The number of bytes of a field or its memo.</summary>
    int GetValueLength(int nFldPos);

    /// <summary>Writes a memo to a file.</summary>
    bool GetValueFile(int nFldPos, string fileName);

    /// <summary>Changes a field.</summary>
    bool PutValue(int nFldPos, object? oValue);

    /// <summary>Stores the content of a file in a memo.</summary>
    bool PutValueFile(int nFldPos, string fileName);

    /// <summary>Writes the current record, if it has changed.</summary>
    bool GoCold();

    /// <summary>Writes all changes through to the disk.</summary>
    bool Flush();

    /// <summary>Drops the changes to the current record, and reads it again.</summary>
    bool Refresh();

    /// <summary>Locks a record or the table, and gives the outcome in the argument too.</summary>
    bool Lock(ref DbLockInfo uiMode);

    /// <summary>Releases the lock of a record; with null or 0, all locks.</summary>
    bool UnLock(object? oRecId);

    /// <summary>Sets the condition for the orders that are made next.</summary>
    bool OrderCondition(DbOrderCondInfo? info);

    /// <summary>Makes an order.</summary>
    bool OrderCreate(DbOrderCreateInfo info);

    /// <summary>Removes an order from its file.</summary>
    bool OrderDestroy(DbOrderInfo info);

    /// <summary>Opens an index file.</summary>
    bool OrderListAdd(DbOrderInfo info);

    /// <summary>Closes one index file, or all.</summary>
    bool OrderListDelete(DbOrderInfo info);

    /// <summary>Chooses the controlling order, and gives the name of the last as the result.</summary>
    bool OrderListFocus(DbOrderInfo info);

    /// <summary>Builds the open orders anew.</summary>
    bool OrderListRebuild();

    /// <summary>Answers a DBOI_ question.</summary>
    object? OrderInfo(uint nOrdinal, DbOrderInfo info);

    /// <summary>Answers a DBI_ question.</summary>
    object? Info(int nOrdinal, object? oValue);

    /// <summary>Answers a DBRI_ question.</summary>
    object? RecInfo(int nOrdinal, object? oRecID, object? oNewValue);

    /// <summary>Ends the table's relations.</summary>
    bool ClearRel();

    /// <summary>The child area of a relation, numbered from 0.</summary>
    uint RelArea(uint nRelNum);

    /// <summary>The key text of a relation, numbered from 0.</summary>
    string RelText(uint nRelNum);

    /// <summary>Compiles an expression.</summary>
    ICodeblock Compile(string sBlock);

    /// <summary>Runs a block with this table selected.</summary>
    object? EvalBlock(ICodeblock oBlock);

    /// <summary>Opens a table.</summary>
    bool Open(DbOpenInfo info);

    /// <summary>Makes a table with the fields that have been given, and leaves it open.</summary>
    bool Create(DbOpenInfo info);

    /// <summary>Starts a structure of so many fields.</summary>
    bool SetFieldExtent(int fieldCount);

    /// <summary>Adds a field to that structure; false if it is full.</summary>
    bool AddField(RddFieldInfo info);

    /// <summary>Gives the whole structure at once.</summary>
    bool CreateFields(RddFieldInfo[] aFields);

    /// <summary>The position of a field; 0 if there is none of that name.</summary>
    int FieldIndex(string fieldName);

    /// <summary>The name of a field; null if there is none at that position.</summary>
    string? FieldName(int nFldPos);

    /// <summary>The description of a field; null if there is none at that position.</summary>
    RddFieldInfo? GetField(int nFldPos);

    /// <summary>Answers a DBS_ question.</summary>
    object? FieldInfo(int nFldPos, int nOrdinal, object? oValue);
}
