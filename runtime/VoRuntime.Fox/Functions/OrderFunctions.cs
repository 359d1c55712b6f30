using VoRuntime.Data.Areas;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

// Indexes. An order is given by its number or name, and is otherwise the controlling one.
public static partial class FoxFunctions
{
    /// <summary>The name of the controlling order, or with a second argument the path of its file.</summary>
    public static string Order(Usual uArea = default, Usual nPath = default) =>
        OrderInfo(uArea, default, nPath.IsNil ? DBOI_NAME : DBOI_FULLPATH);

    /// <summary>The name of an order. The name of its file may be left out.</summary>
    public static string Tag(Usual CDXFileName = default, Usual nTagNumber = default, Usual uArea = default) =>
        CDXFileName.IsNumeric
            ? OrderInfo(nTagNumber, CDXFileName, DBOI_NAME)
            : OrderInfo(uArea, nTagNumber, DBOI_NAME, CDXFileName);

    /// <summary>The number of orders, or of those in one file.</summary>
    public static int TagCount(Usual CDXFileName = default, Usual uArea = default) =>
        Ask(
            uArea,
            area => area.Orders.All.Count(tag => CDXFileName.IsEmpty || tag.Bag == area.Orders.FindBag(CDXFileName)),
            0
        );

    /// <summary>The number of an order; 0 if there is none.</summary>
    public static int TagNo(Usual IndexName = default, Usual CDXFileName = default, Usual uArea = default) =>
        (int)OrderInfo(uArea, IndexName, DBOI_NUMBER, CDXFileName);

    /// <summary>The key expression of an order.</summary>
    public static string Key(Usual uIndex = default, Usual uArea = default) =>
        OrderInfo(uArea, uIndex, DBOI_EXPRESSION);

    /// <summary>The condition of an order.</summary>
    public static string For(Usual nIndexNumber = default, Usual uArea = default) =>
        OrderInfo(uArea, nIndexNumber, DBOI_CONDITION);

    /// <summary>Whether an order descends.</summary>
    public static Usual Descending(Usual uIndex = default, Usual uArea = default) =>
        (bool)OrderInfo(uArea, uIndex, DBOI_ISDESC);

    /// <summary>Whether the controlling order holds each key once.</summary>
    public static bool Unique(Usual uArea = default) => (bool)OrderInfo(uArea, default, DBOI_UNIQUE);

    /// <summary>The number of open index files.</summary>
    public static int BagCount(Usual uArea = default) => Ask(uArea, area => area.Orders.Bags.Count, 0);

    /// <summary>The path of an open index file, counted from 1.</summary>
    public static Usual Cdx(Usual nIndexNumber = default, Usual uArea = default) => Ndx(nIndexNumber, uArea);

    /// <inheritdoc cref="Cdx"/>
    public static string Mdx(Usual nIndexNumber = default, Usual uArea = default) => Ndx(nIndexNumber, uArea);

    /// <inheritdoc cref="Cdx"/>
    public static string Ndx(Usual nIndexNumber = default, Usual uArea = default) =>
        Ask(uArea, area => area.Orders.Bags.ElementAtOrDefault((int)nIndexNumber - 1)?.File.Path ?? "", "");

    /// <summary>Seeks a key in an area and order. The controlling order stays.</summary>
    public static bool Seek(Usual uExpression = default, Usual uWorkarea = default, Usual uOrder = default) =>
        DataLanguage.InArea(uWorkarea, () => DbSeekFox(uExpression, uOrder));

    /// <summary>SEEK. The controlling order, and its direction, stay.</summary>
    public static bool DbSeekFox(
        Usual uExpr = default,
        Usual uOrder = default,
        Usual cBagName = default,
        Usual lDescend = default
    )
    {
        if (AreaCall.Selected is not { } area || (uOrder.IsEmpty && lDescend.IsEmpty))
        {
            return DbSeek(uExpr);
        }
        var controlling = area.Orders.Controlling;
        var order = (uOrder.IsEmpty ? controlling : FindOrder(area, uOrder, cBagName))
            ?? throw Error.ArgumentError(nameof(Seek), nameof(uOrder), $"There is no order {uOrder}");
        bool descends = order.Descending;
        try
        {
            area.Orders.Focus(order);
            order.Descending |= (bool)lDescend;
            return DbSeek(uExpr);
        }
        finally
        {
            order.Descending = descends;
            area.Orders.Focus(controlling);
        }
    }

    /// <summary>Whether a key exists. The record stays unless it is to move.</summary>
    public static bool IndexSeek(
        Usual eExpression = default,
        Usual lMovePointer = default,
        Usual uArea = default,
        Usual uIndex = default
    ) =>
        Used(uArea)
        && DataLanguage.InArea(uArea, () =>
        {
            uint record = RecNo();
            bool found = DbSeekFox(eExpression, uIndex);
            if (!(bool)lMovePointer)
            {
                DbGoto(record);
            }
            return found;
        });

    /// <summary>Whether a key exists. The record stays.</summary>
    public static bool KeyMatch(Usual eIndexKey = default, Usual nIndexNumber = default, Usual uArea = default) =>
        IndexSeek(eIndexKey, false, uArea, nIndexNumber);

    /// <summary>
    /// Goes to the first record in which a field has a value, and gives another of its fields. Fields are given by
    /// name.
    /// </summary>
    public static Usual Lookup(
        Usual ReturnField = default,
        Usual eSearchExpression = default,
        Usual SearchedField = default,
        Usual cTagName = default
    )
    {
        _ = cTagName.IsEmpty
            ? DbLocate(new Block(() => Usual.InexactEquals(Evaluate(SearchedField), eSearchExpression)))
            : DbSeekFox(eSearchExpression, cTagName);
        return Evaluate(ReturnField);
    }

    private static Data.Orders.Order? FindOrder(WorkArea area, Usual which, Usual file) =>
        which.IsNil ? area.Orders.Controlling : area.Orders.TryFind(which, file, out var order) ? order : null;

    /// <summary>NIL, which converts to any empty value, if there is no such order.</summary>
    private static Usual OrderInfo(Usual area, Usual which, int question, Usual file = default) =>
        Ask(
            area,
            open => FindOrder(open, which, file) is null ? Usual.Nil : DbOrderInfo(question, file, which),
            Usual.Nil
        );
}
