using VoRuntime.Data.Areas;
using VoRuntime.Data.Orders;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Questions about orders, and their scopes. An order is given by name or number; by default it is the controlling one.
public static partial class DataFunctions
{
    /// <summary>Answers a DBOI_ question about an order.</summary>
    public static Usual DbOrderInfo(
        Usual kInfoType = default,
        Usual cIndexFile = default,
        Usual uOrder = default,
        Usual uNewSetting = default
    )
    {
        OrRaiseDamage(
            nameof(DbOrderInfo),
            VoDbOrderInfo((uint)kInfoType, Clauses.Text(cIndexFile), uOrder, ref uNewSetting)
        );
        return uNewSetting;
    }

    /// <summary>Answers a DBOI_ question in <paramref name="ptrRetVal"/>; false on failure.</summary>
    public static bool VoDbOrderInfo(uint kInfoType, string cIndexFile, Usual uOrder, ref Usual ptrRetVal) =>
        TryAnswer(nameof(VoDbOrderInfo), ref ptrRetVal, (area, argument) =>
            OrderInfo.Answer(area, (int)kInfoType, Clauses.Text(cIndexFile), uOrder, argument)
        );

    /// <summary>Puts a DBOI_ request whose answer is not needed.</summary>
    public static bool VoDbOrderInfo(uint kInfoType, string cIndexFile, Usual uOrder, Usual uValue) =>
        VoDbOrderInfo(kInfoType, cIndexFile, uOrder, ref uValue);

    /// <summary>The name of an order.</summary>
    public static Usual OrdName(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_NAME, cIndexFile, uOrder);

    /// <summary>The position of an order among those that are open; 0 if it is not open.</summary>
    public static Usual OrdNumber(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_NUMBER, cIndexFile, uOrder);

    /// <summary>The position of the controlling order; 0 if there is none.</summary>
    public static int IndexOrd() => Used() ? (int)OrdNumber() : 0;

    /// <summary>The text of an order's key.</summary>
    public static Usual OrdKey(Usual uOrder = default, Usual cIndexFile = default) =>
        Used() ? DbOrderInfo(DBOI_EXPRESSION, cIndexFile, uOrder) : "";

    /// <summary>The text of the key of the order at a position; 0 means the controlling order.</summary>
    public static string IndexKey(Usual nPosition = default) =>
        Clauses.Text(OrdKey(nPosition.IsNumeric && (int)nPosition == 0 ? Usual.Nil : nPosition));

    /// <summary>The text of an order's FOR condition.</summary>
    public static Usual OrdFor(Usual uOrder = default, Usual cIndexFile = default, Usual cFor = default) =>
        DbOrderInfo(DBOI_CONDITION, cIndexFile, uOrder);

    /// <summary>Whether an order holds each key once.</summary>
    public static Usual OrdIsUnique(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_UNIQUE, cIndexFile, uOrder);

    /// <summary>Whether an order is descending. A logical value turns a CDX order until it is closed.</summary>
    public static bool OrdDescend(Usual uOrder = default, Usual cIndexFile = default, Usual lNewDescend = default) =>
        Used() && (bool)DbOrderInfo(DBOI_ISDESC, cIndexFile, uOrder, lNewDescend);

    /// <summary>The name of an order's file.</summary>
    public static string OrdBagName(Usual uOrder = default) => Clauses.Text(DbOrderInfo(DBOI_BAGNAME, "", uOrder));

    /// <summary>The extension that the driver gives index files.</summary>
    public static string OrdBagExt() => Driver.Named(RddName()).IndexExtension;

    /// <inheritdoc cref="OrdBagExt"/>
    public static string IndexExt() => OrdBagExt();

    /// <inheritdoc cref="OrdBagExt"/>
    public static string VoDbOrdBagExt() => OrdBagExt();

    /// <summary>The number of open orders.</summary>
    public static uint OrdCount() => (uint)(Selected?.Orders.All.Count ?? 0);

    /// <inheritdoc cref="OrdCount"/>
    public static uint IndexCount() => OrdCount();

    /// <summary>The names of the open orders.</summary>
    public static VoArray OrdList() =>
        ToArray(Selected?.Orders.All.Select(order => (Usual)order.Definition.Name) ?? []);

    /// <summary>The key of the current record.</summary>
    public static Usual OrdKeyVal(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_KEYVAL, cIndexFile, uOrder);

    /// <summary>The number of visible records in an order's scope.</summary>
    public static Usual OrdKeyCount(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_KEYCOUNT, cIndexFile, uOrder);

    /// <summary>The position of the current record in an order's scope; 0 if it is not there.</summary>
    public static Usual OrdKeyNo(Usual uOrder = default, Usual cIndexFile = default) =>
        DbOrderInfo(DBOI_POSITION, cIndexFile, uOrder);

    /// <summary>Goes to the record at a position in the controlling order.</summary>
    public static bool OrdKeyGoto(Usual nKeyNo = default) => nKeyNo.IsNumeric && DbGoTop() && DbSkip((int)nKeyNo - 1);

    /// <summary>
    /// Adds the current record, under the order's own key, to a custom order. As in X#, the result only says that it
    /// was tried.
    /// </summary>
    public static Usual OrdKeyAdd(Usual uOrder = default, Usual cIndexFile = default, Usual uKeyValue = default) =>
        OrRaiseDamage(nameof(OrdKeyAdd), VoDbOrderInfo(DBOI_KEYADD, Clauses.Text(cIndexFile), uOrder, uKeyValue));

    /// <summary>
    /// Takes the current record out of a custom order. As in X#, the result only says that it was tried.
    /// </summary>
    public static Usual OrdKeyDel(Usual uOrder = default, Usual cIndexFile = default, Usual xVal = default) =>
        OrRaiseDamage(nameof(OrdKeyDel), VoDbOrderInfo(DBOI_KEYDELETE, Clauses.Text(cIndexFile), uOrder, xVal));

    /// <summary>
    /// Goes to the nearest record with another key: the next or, if the direction is negative, the previous.
    /// </summary>
    public static Usual OrdSkipUnique(Usual nDirection = default) =>
        OrRaiseDamage(nameof(OrdSkipUnique), VoDbOrderInfo(DBOI_SKIPUNIQUE, "", Usual.Nil, nDirection));

    /// <summary>
    /// <c>OrdScope(kScope [, uNewValue])</c>: returns the top (0) or bottom (1) of the controlling order's scope, and
    /// sets it if
    /// there is a second argument. NIL removes it.
    /// </summary>
    public static Usual OrdScope(params Usual[] args)
    {
        var isBottom = args.Length > 0 && Clauses.Count(args[0]) > 0;
        return args.Length > 1 && args[1].IsNil
            ? DbOrderInfo(isBottom ? DBOI_SCOPEBOTTOMCLEAR : DBOI_SCOPETOPCLEAR)
            : DbOrderInfo(
                isBottom ? DBOI_SCOPEBOTTOM : DBOI_SCOPETOP,
                uNewSetting: args.Length > 1 ? args[1] : Usual.Nil
            );
    }

    /// <summary>One end of the scope, or an array of both; without an argument, whether there is a scope.</summary>
    public static Usual DbScope(Usual uScope = default) =>
        uScope.IsNil ? !(OrdScope(TOPSCOPE).IsNil && OrdScope(BOTTOMSCOPE).IsNil)
        : Clauses.Count(uScope) == SCOPE_TOP ? OrdScope(TOPSCOPE)
        : Clauses.Count(uScope) == SCOPE_BOTTOM ? OrdScope(BOTTOMSCOPE)
        : ToArray([OrdScope(TOPSCOPE), OrdScope(BOTTOMSCOPE)]);

    /// <summary>Sets one end of the scope or both, and goes to the top.</summary>
    public static bool DbSetScope(int nScope, Usual uValue) => SetScopeEnds(nScope, uValue) && DbGoTop();

    /// <summary>Removes one end of the scope or, by default, both.</summary>
    public static bool DbClearScope(Usual uScope = default) => SetScopeEnds((int)Clauses.Count(uScope), Usual.Nil);

    private static bool SetScopeEnds(int ends, Usual value) => Try(nameof(DbSetScope), area =>
        {
            if (ends != SCOPE_BOTTOM)
            {
                area.Orders.Controlling?.SetScope(1, value);
            }

            if (ends != SCOPE_TOP)
            {
                area.Orders.Controlling?.SetScope(-1, value);
            }
        });
}
