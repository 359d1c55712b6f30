using VoRuntime.Data.Areas;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.RDD.Drivers;

// Each operation is the database function of the same meaning, run with this table selected.
public partial class DBF
{
    /// <inheritdoc/>
    public bool GoTop() => Run(VoDbGoTop);

    /// <inheritdoc/>
    public bool GoBottom() => Run(VoDbGoBottom);

    /// <inheritdoc/>
    public bool GoTo(uint nRec) => Run(() => VoDbGoto(nRec));

    /// <inheritdoc/>
    public bool GoToId(object? oRec) => Run(() => VoDbGoto(new Usual(oRec)));

    /// <inheritdoc/>
    public bool Skip(int nToSkip) => Run(() => VoDbSkip(nToSkip));

    /// <inheritdoc/>
    public bool Seek(DbSeekInfo info) => Run(() => VoDbSeek(new Usual(info.Value), info.SoftSeek, info.Last));

    /// <inheritdoc/>
    public bool Continue() => Run(VoDbContinue);

    /// <inheritdoc/>
    public bool SetFilter(DbFilterInfo info) =>
        Run(() => VoDbSetFilter(new Usual(info.FilterBlock), info.FilterText ?? ""));

    /// <inheritdoc/>
    public bool ClearFilter() => Run(VoDbClearFilter);

    /// <inheritdoc/>
    public DbScopeInfo GetScope() => Ask(VoDbGetScope);

    /// <inheritdoc/>
    public bool SetScope(DbScopeInfo? info) => Run(() => VoDbSetScope(info));

    /// <inheritdoc/>
    public bool ClearScope() => Run(VoDbClearScope);

    /// <inheritdoc/>
    public bool Append(bool lReleaseLock) => Run(() => VoDbAppend(lReleaseLock));

    /// <inheritdoc/>
    public bool Delete() => Run(VoDbDelete);

    /// <inheritdoc/>
    public bool Recall() => Run(VoDbRecall);

    /// <inheritdoc/>
    public bool Pack() => Run(VoDbPack);

    /// <inheritdoc/>
    public bool Zap() => Run(VoDbZap);

    /// <inheritdoc/>
    public byte[] GetRec() => [.. OpenArea.Record];

    /// <inheritdoc/>
    public bool PutRec(byte[] aRec) => Run(() => VoDbRecordPut(aRec));

    /// <inheritdoc/>
    public object? GetValue(int nFldPos) => Boxed(OpenArea.Get(OpenArea.FieldAt((uint)nFldPos)));

    /// <inheritdoc/>
    public int GetValueLength(int nFldPos) => OpenArea.GetBytes(OpenArea.FieldAt((uint)nFldPos)).Length;

    /// <inheritdoc/>
    public bool GetValueFile(int nFldPos, string fileName) => Run(() => VoDbFileGet((uint)nFldPos, fileName));

    /// <inheritdoc/>
    public bool PutValue(int nFldPos, object? oValue) => Run(() => VoDbFieldPut((uint)nFldPos, new Usual(oValue)));

    /// <inheritdoc/>
    public bool PutValueFile(int nFldPos, string fileName) => Run(() => VoDbFilePut((uint)nFldPos, fileName));

    /// <inheritdoc/>
    public bool GoCold() => Run(() => AreaCall.Try(nameof(GoCold), static open => open.WriteRecord()));

    /// <inheritdoc/>
    public bool Flush() => Run(VoDbCommit);

    /// <inheritdoc/>
    public bool Refresh() => Run(() => VoDbInfo(DBI_ROLLBACK, Usual.Nil));

    /// <inheritdoc/>
    public bool Lock(ref DbLockInfo uiMode) =>
        uiMode.Result = uiMode.Method switch
        {
            DbLockInfo.LockMethod.File => OpenArea.LockFile(),
            DbLockInfo.LockMethod.Multiple => OpenArea.LockRecord(RecordNumber(uiMode.RecId) ?? RecNo),
            _ => LockOnly(RecordNumber(uiMode.RecId)),
        };

    /// <inheritdoc/>
    public bool UnLock(object? oRecId) => Run(() => VoDbUnlock(new Usual(oRecId)));

    /// <inheritdoc/>
    public bool OrderCondition(DbOrderCondInfo? info) => Run(() => VoDbOrdCondSet(info));

    /// <inheritdoc/>
    public bool OrderCreate(DbOrderCreateInfo info) =>
        (info.OrdCondInfo is null || OrderCondition(info.OrdCondInfo))
        && Run(() =>
            VoDbOrdCreate(
                info.BagName ?? "",
                new Usual(info.Order),
                info.Expression ?? "",
                new Usual(info.Block),
                info.Unique,
                null
            )
        );

    /// <inheritdoc/>
    public bool OrderDestroy(DbOrderInfo info) => Run(() => VoDbOrdDestroy(info.BagName ?? "", new Usual(info.Order)));

    /// <inheritdoc/>
    public bool OrderListAdd(DbOrderInfo info) => Run(() => VoDbOrdListAdd(info.BagName ?? "", new Usual(info.Order)));

    /// <inheritdoc/>
    public bool OrderListDelete(DbOrderInfo info) =>
        Run(() =>
            info.AllTags ? VoDbOrdListClear("", Usual.Nil) : VoDbOrdListClear(info.BagName ?? "", new Usual(info.Order))
        );

    /// <inheritdoc/>
    public bool OrderListFocus(DbOrderInfo info) =>
        Run(() =>
        {
            var exists = VoDbOrdSetFocus(info.BagName ?? "", new Usual(info.Order), out var previous);
            info.Result = previous;
            return exists;
        });

    /// <inheritdoc/>
    public bool OrderListRebuild() => Run(VoDbOrdListRebuild);

    /// <inheritdoc/>
    public object? OrderInfo(uint nOrdinal, DbOrderInfo info) =>
        info.Result = Answer(
            info.Result,
            (ref value) => VoDbOrderInfo(nOrdinal, info.BagName ?? "", new Usual(info.Order), ref value)
        );

    /// <inheritdoc/>
    public object? Info(int nOrdinal, object? oValue) =>
        Answer(oValue, (ref value) => VoDbInfo((uint)nOrdinal, ref value));

    /// <inheritdoc/>
    public object? RecInfo(int nOrdinal, object? oRecID, object? oNewValue) =>
        Answer(oNewValue, (ref value) => VoDbRecordInfo((uint)nOrdinal, new Usual(oRecID), ref value));

    /// <inheritdoc/>
    public bool ClearRel() => Run(VoDbClearRelation);

    /// <inheritdoc/>
    public uint RelArea(uint nRelNum) => Ask(() => VoDbRSelect(nRelNum));

    /// <inheritdoc/>
    public string RelText(uint nRelNum) => Ask(() => DbRelation(nRelNum));

    /// <inheritdoc/>
    public ICodeblock Compile(string sBlock) => MCompile(sBlock);

    /// <inheritdoc/>
    public object? EvalBlock(ICodeblock oBlock) => Ask(() => oBlock.EvalBlock());
}
