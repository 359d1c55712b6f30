using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Making, opening and choosing orders.
public static partial class DataFunctions
{
    /// <summary>Sets the condition and the scope of the orders that are made next in the selected area.</summary>
    /// <param name="cForCondition">The text of the FOR condition, which is stored with the order.</param>
    /// <param name="cbForCondition">The FOR condition that selects the records, with or without a text.</param>
    /// <param name="lAll">Whether the scope is all records.</param>
    /// <param name="cbWhileCondition">Building stops at the first record for which this is false.</param>
    /// <param name="cbEval">
    /// Called every <paramref name="nInterval"/> records; building stops when it returns FALSE.
    /// </param>
    /// <param name="nInterval">The number of records between calls of <paramref name="cbEval"/>.</param>
    /// <param name="nStart">The record at which a WHILE, NEXT or REST scope starts.</param>
    /// <param name="nNext">The number of records to process.</param>
    /// <param name="nRecord">The one record to process.</param>
    /// <param name="lRest">Whether the scope is the records from <paramref name="nStart"/> on.</param>
    /// <param name="lDescend">Whether the highest key comes first.</param>
    /// <param name="lAdditive">Asks that open orders stay open. As in X#, the driver decides that alone.</param>
    /// <param name="lCurrent">Whether the scope of a CDX tag follows the controlling order.</param>
    /// <param name="lCustom">Whether the program will add and remove the keys of a CDX tag itself.</param>
    /// <param name="lNoOptimize">Asks that the condition is not optimized, which it never is.</param>
    /// <param name="lBinary">Not used by DBFNTX and DBFCDX.</param>
    /// <param name="cCollation">Not used by DBFNTX and DBFCDX.</param>
    /// <param name="lCandidate">Not used by DBFNTX and DBFCDX.</param>
    /// <param name="lCompact">Not used by DBFNTX and DBFCDX.</param>
    public static bool OrdCondSet(
        Usual cForCondition = default,
        Usual cbForCondition = default,
        Usual lAll = default,
        Usual cbWhileCondition = default,
        Usual cbEval = default,
        Usual nInterval = default,
        Usual nStart = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lDescend = default,
        Usual lAdditive = default,
        Usual lCurrent = default,
        Usual lCustom = default,
        Usual lNoOptimize = default,
        Usual lBinary = default,
        Usual cCollation = default,
        Usual lCandidate = default,
        Usual lCompact = default
    )
    {
        static bool IsSet(Usual flag) => flag.IsLogic && (bool)flag;

        return OrRaise(
            nameof(OrdCondSet),
            VoDbOrdCondSet(
                new DbOrderCondInfo
                {
                    ForExpression = Clauses.Text(cForCondition),
                    ForBlock = Clauses.Block(cbForCondition),
                    All = IsSet(lAll),
                    WhileBlock = Clauses.Block(cbWhileCondition),
                    EvalBlock = Clauses.Block(cbEval),
                    StepSize = (int)Clauses.Count(nInterval),
                    StartRecNo = Clauses.Count(nStart),
                    NextCount = Clauses.Count(nNext),
                    RecNo = Clauses.Count(nRecord),
                    Rest = IsSet(lRest),
                    Descending = IsSet(lDescend),
                    Additive = IsSet(lAdditive),
                    UseCurrent = IsSet(lCurrent),
                    Custom = IsSet(lCustom),
                    NoOptimize = IsSet(lNoOptimize),
                }
            )
        );
    }

    /// <inheritdoc cref="OrdCondSet"/>
    public static bool DbSetOrderCondition(
        Usual cForCondition = default,
        Usual cbForCondition = default,
        Usual lAll = default,
        Usual cbWhileCondition = default,
        Usual cbEval = default,
        Usual nInterval = default,
        Usual nStart = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lDescend = default,
        Usual lAdditive = default,
        Usual lCurrent = default,
        Usual lCustom = default,
        Usual lNoOptimize = default,
        Usual lBinary = default,
        Usual cCollation = default,
        Usual lCandidate = default,
        Usual lCompact = default
    ) =>
        OrdCondSet(
            cForCondition,
            cbForCondition,
            lAll,
            cbWhileCondition,
            cbEval,
            nInterval,
            nStart,
            nNext,
            nRecord,
            lRest,
            lDescend,
            lAdditive,
            lCurrent,
            lCustom,
            lNoOptimize,
            lBinary,
            cCollation,
            lCandidate,
            lCompact
        );

    /// <summary>Sets the condition and the scope of the orders that are made next; false on failure.</summary>
    public static bool VoDbOrdCondSet(DbOrderCondInfo? ptrCondInfo) =>
        Try(nameof(VoDbOrdCondSet), area => area.Orders.Condition = ptrCondInfo ?? new DbOrderCondInfo());

    /// <summary>Removes the condition and the scope for new orders.</summary>
    public static bool DBClearOrderCondition() => OrdCondSet();

    /// <summary>Makes an order, gives it control and goes to its top.</summary>
    /// <param name="cIndexFile">The index file; for a CDX tag, by default the one named like the table.</param>
    /// <param name="cOrder">The name of the order; by default that of the file.</param>
    /// <param name="cKeyValue">The text of the key, which is stored with the order.</param>
    /// <param name="cbKeyValue">The key as a block.</param>
    /// <param name="lUnique">Whether only the first record of each key enters; by default <c>SetUnique()</c>.</param>
    public static bool OrdCreate(
        Usual cIndexFile = default,
        Usual cOrder = default,
        Usual cKeyValue = default,
        Usual cbKeyValue = default,
        Usual lUnique = default
    )
    {
        if ((cIndexFile.IsNil && cOrder.IsNil) || (cKeyValue.IsNil && cbKeyValue.IsNil))
        {
            throw DataErrors.Argument(
                Subcodes.EDB_CREATEINDEX,
                "An order needs a key, and a name or a file",
                nameof(OrdCreate)
            );
        }

        var key = cKeyValue.IsNil ? Clauses.SourceOf(Clauses.Block(cbKeyValue)) : Clauses.Text(cKeyValue);
        return OrRaise(
            nameof(OrdCreate),
            VoDbOrdCreate(
                Clauses.Text(cIndexFile),
                cOrder,
                key,
                cbKeyValue,
                Clauses.Flag(lUnique, RuntimeState.Unique),
                null
            )
        );
    }

    /// <summary>
    /// Makes an order; false on failure. As in X#, the condition is that of <see cref="VoDbOrdCondSet"/> whatever is
    /// passed.
    /// </summary>
    public static bool VoDbOrdCreate(
        string cIndexFile,
        Usual cOrder,
        string cKeyValue,
        Usual cbKeyValue,
        bool lUnique,
        DbOrderCondInfo? ptrCondInfo
    ) =>
        Try(nameof(VoDbOrdCreate), area =>
            area.Orders.Create(
                Clauses.Text(cIndexFile),
                Clauses.Text(cOrder),
                cKeyValue,
                Clauses.Block(cbKeyValue),
                lUnique
            )
        );

    /// <summary>Makes an order that is named like its file; see <see cref="OrdCreate"/>.</summary>
    public static bool DbCreateIndex(
        Usual cIndexFile = default,
        Usual cKeyValue = default,
        Usual cbKeyValue = default,
        Usual lUnique = default
    ) => OrdCreate(cIndexFile, Usual.Nil, cKeyValue, cbKeyValue, lUnique);

    /// <inheritdoc cref="OrdCreate"/>
    public static bool DbCreateOrder(
        Usual cOrder = default,
        Usual cIndexFile = default,
        Usual cKeyValue = default,
        Usual cbKeyValue = default,
        Usual lUnique = default
    ) => OrdCreate(cIndexFile, cOrder, cKeyValue, cbKeyValue, lUnique);

    /// <summary>Removes a CDX tag by name, and the file with its last tag.</summary>
    public static bool OrdDestroy(Usual uOrder = default, Usual cIndexFile = default) =>
        uOrder.IsString
            ? OrRaise(nameof(OrdDestroy), VoDbOrdDestroy(Clauses.Text(cIndexFile), uOrder))
            : throw DataErrors.Argument(
                Subcodes.EDB_ORDDESTROY,
                "The name of the order is missing",
                nameof(OrdDestroy)
            );

    /// <summary>Removes a CDX tag by name or number.</summary>
    public static bool DbDeleteOrder(Usual uOrder = default, Usual cIndexFile = default) =>
        OrdDestroy(uOrder.IsNumeric ? OrdName(uOrder) : uOrder, cIndexFile);

    /// <summary>Removes a CDX tag; false on failure.</summary>
    public static bool VoDbOrdDestroy(string cIndexFile, Usual uOrder) =>
        Try(nameof(VoDbOrdDestroy), area =>
            area.Orders.Destroy(
                area.Orders.TryFind(uOrder, Clauses.Text(cIndexFile), out var order) && order is not null
                    ? order
                    : throw area.Failure(Gencode.EG_ARG, Subcodes.EDB_ORDDESTROY, $"it has no order {uOrder}")
            )
        );

    /// <summary>Opens an index file with all its orders; false if there is no such file.</summary>
    public static bool OrdListAdd(Usual cIndexFile = default, Usual cOrder = default) =>
        OrRaiseDamage(nameof(OrdListAdd), VoDbOrdListAdd(Clauses.Text(cIndexFile), cOrder));

    /// <summary>Opens an index file with all its orders; false on failure.</summary>
    public static bool VoDbOrdListAdd(string cIndexFile, Usual uOrder) =>
        Try(nameof(VoDbOrdListAdd), RequireFileName(cIndexFile, nameof(VoDbOrdListAdd)), static (area, name) =>
            area.Orders.Open(name)
        );

    /// <summary>Opens an index file; without one, closes the open ones.</summary>
    public static bool DbSetIndex(Usual cIndexFile = default, Usual uOrder = default) =>
        cIndexFile.IsNil ? OrdListClear() : OrdListAdd(cIndexFile, uOrder);

    /// <summary>Closes index files: a given CDX, or all but the CDX named like the table.</summary>
    public static bool OrdListClear(Usual cIndexFile = default, Usual uOrder = default) =>
        OrRaiseDamage(nameof(OrdListClear), VoDbOrdListClear(Clauses.Text(cIndexFile), uOrder));

    /// <inheritdoc cref="OrdListClear"/>
    public static bool DbClearIndex(Usual uOrder = default, Usual cIndexFile = default) =>
        OrdListClear(cIndexFile, uOrder);

    /// <inheritdoc cref="OrdListClear"/>
    public static bool VoDbOrdListClear(string cIndexFile, Usual uOrder) =>
        !Used() || Try(nameof(VoDbOrdListClear), area => area.Orders.Close(Clauses.Text(cIndexFile), uOrder));

    /// <summary>Closes all index files, the CDX named like the table included.</summary>
    public static bool __OrdListClear() => Try(nameof(__OrdListClear), static area =>
        {
            area.WriteRecord();
            area.Orders.CloseAll();
            area.GoTop();
        });

    /// <summary>Builds the open orders of an exclusive table again, and goes to the top.</summary>
    public static bool OrdListRebuild() => OrRaise(nameof(OrdListRebuild), VoDbOrdListRebuild());

    /// <inheritdoc cref="OrdListRebuild"/>
    public static bool DbReindex() => OrdListRebuild();

    /// <inheritdoc cref="OrdListRebuild"/>
    public static bool VoDbOrdListRebuild() => Try(nameof(VoDbOrdListRebuild), static area => area.Orders.Rebuild());

    /// <summary>
    /// Gives control to an order, by name or number (0 for none), and returns the name of the previous one.
    /// </summary>
    public static Usual OrdSetFocus(Usual uOrder = default, Usual cIndexFile = default)
    {
        OrRaiseDamage(nameof(OrdSetFocus), VoDbOrdSetFocus(Clauses.Text(cIndexFile), uOrder, out var previous));
        return previous;
    }

    /// <summary>
    /// Gives control to an order. If there is no such order, none has control and the result is false.
    /// </summary>
    public static bool DbSetOrder(Usual uOrder = default, Usual cIndexFile = default) =>
        OrRaiseDamage(nameof(DbSetOrder), VoDbOrdSetFocus(Clauses.Text(cIndexFile), uOrder, out _));

    /// <summary>
    /// Gives control to an order, and gives the name of the previous one; false if there is no such order.
    /// </summary>
    public static bool VoDbOrdSetFocus(string cIndexFile, Usual uOrder, out string cOrder)
    {
        cOrder = Selected?.Orders.Controlling?.Definition.Name ?? "";
        return Try(nameof(VoDbOrdSetFocus), area =>
        {
            var exists = area.Orders.TryFind(uOrder, Clauses.Text(cIndexFile), out var order);
            if (order != area.Orders.Controlling)
            {
                area.Orders.Focus(order);
            }

            if (!exists)
            {
                throw area.Failure(Gencode.EG_NOORDER, Subcodes.ERDD_INVALID_ORDER, $"it has no order {uOrder}");
            }
        });
    }
}
