using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes.Cdx;
using VoRuntime.Data.Indexes.Ntx;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Data.Orders;

/// <summary>
/// Answers the questions of <c>DbOrderInfo()</c>. Where the two drivers of X# answer differently, so do these.
/// </summary>
internal static class OrderInfo
{
    public static Usual Answer(WorkArea area, int question, string bagName, Usual which, Usual argument)
    {
        var (orders, isCompound) = (area.Orders, area.Driver.IsCompound);
        orders.TryFind(which, bagName, out var order);
        return question switch
        {
            DBOI_DEFBAGEXT => area.Driver.IndexExtension,
            DBOI_BAGCOUNT => orders.Bags.Count,
            DBOI_ORDERCOUNT => isCompound && bagName.Length > 0
                ? orders.FindBag(bagName)?.Trees.Count ?? 0
                : orders.All.Count,
            DBOI_NUMBER => order is null ? 0 : orders.All.IndexOf(order) + 1,

            // For DBFCDX, a number here counts files, not orders.
            DBOI_BAGNAME when isCompound && which.IsNumeric => Clauses.Count(which) - 1 < orders.Bags.Count
                ? orders.Bags[(int)which - 1].File.Path
                : "",
            _ => order is null ? AnswerWithoutOrder(area, question) : Answer(area, order, question, argument),
        };
    }

    private static Usual AnswerWithoutOrder(WorkArea area, int question)
    {
        var isCompound = area.Driver.IsCompound;
        return question switch
        {
            DBOI_CONDITION or DBOI_EXPRESSION or DBOI_NAME or DBOI_BAGNAME or DBOI_FULLPATH when isCompound => "",
            DBOI_KEYTYPE or DBOI_KEYSIZE when isCompound => 0,
            DBOI_ISCOND when isCompound => false,
            DBOI_POSITION or DBOI_RECNO when isCompound => area.RecNo,
            DBOI_POSITION or DBOI_KEYCOUNT or DBOI_KEYDEC or DBOI_LOCKOFFSET => 0,
            DBOI_BAGEXT => area.Driver.IndexExtension,
            DBOI_FILEHANDLE => IntPtr.Zero,
            DBOI_ISDESC or DBOI_UNIQUE or DBOI_CUSTOM or DBOI_HPLOCKING or DBOI_KEYADD or DBOI_KEYDELETE => false,
            _ => Usual.Nil,
        };
    }

    private static Usual Answer(WorkArea area, Order order, int question, Usual argument)
    {
        var (definition, path) = (order.Definition, order.Bag.File.Path);
        return question switch
        {
            DBOI_NAME => definition.Name,
            DBOI_EXPRESSION => definition.KeyExpression,
            DBOI_CONDITION => definition.Condition,
            DBOI_ISCOND => definition.Condition.Length > 0,
            DBOI_UNIQUE => definition.Unique,
            DBOI_KEYSIZE => definition.KeyLength,
            DBOI_KEYDEC => definition.KeyDecimals,
            DBOI_KEYTYPE => (int)VoFunctions.UsualType(order.Keys.BlankValue),
            DBOI_KEYVAL => order.Keys.CurrentValue,
            DBOI_SETCODEBLOCK => new Block(() => order.Keys.CurrentValue, $"{{||{definition.KeyExpression}}}"),
            DBOI_FULLPATH => path,
            DBOI_FILEHANDLE => area.Saved(order.Bag.File).ProgramHandle,
            DBOI_FILESTREAM => new Usual(area.Saved(order.Bag.File).Stream),
            DBOI_BAGNAME => area.Driver.IsCompound ? path : Path.GetFileName(path),
            DBOI_BAGEXT => Path.GetExtension(path),
            DBOI_HPLOCKING => order.Bag is NtxFile { UsesHighPerformanceLocks: true },
            DBOI_LOCKOFFSET => order.Bag is NtxFile file ? file.LockOffset : 0,
            DBOI_KEYCOUNT => area.CountKeys(order, 0),
            DBOI_POSITION or DBOI_RECNO => area.Eof ? 0 : area.CountKeys(order, area.RecNo),
            DBOI_KEYADD or DBOI_KEYDELETE => order.SetMembership(question == DBOI_KEYADD),
            DBOI_ISDESC => ExchangeDirection(order, argument),
            DBOI_CUSTOM => ExchangeCustom(area, order, argument),
            DBOI_SCOPETOP or DBOI_SCOPEBOTTOM => ExchangeScope(order, question == DBOI_SCOPETOP ? 1 : -1, argument),
            DBOI_SCOPETOPCLEAR or DBOI_SCOPEBOTTOMCLEAR => ClearScope(order, question == DBOI_SCOPETOPCLEAR ? 1 : -1),
            DBOI_SKIPUNIQUE when order == area.Orders.Controlling => SkipUnique(area, order, argument),
            _ => Usual.Nil,
        };
    }

    private static bool ExchangeDirection(Order order, Usual descending)
    {
        var previous = order.Descending;
        order.Descending = descending.IsLogic && order.Bag is CdxFile ? (bool)descending : previous;
        return previous;
    }

    private static bool ExchangeCustom(WorkArea area, Order order, Usual custom)
    {
        var previous = order.Definition.Custom;
        if (custom.IsLogic && (bool)custom && !previous && order.Bag is CdxFile { File.Mode.ReadOnly: false } bag)
        {
            (order.Definition.Custom, order.Definition.IsSurelyCustom) = (true, area.Driver.IsVisualFoxPro);
            bag.WriteOptions((CdxTree)order.Tree);
        }

        return previous;
    }

    private static Usual ExchangeScope(Order order, int direction, Usual value)
    {
        var previous = order.GetScope(direction);
        if (!value.IsNil)
        {
            order.SetScope(direction, value);
        }

        return previous;
    }

    private static Usual ClearScope(Order order, int direction)
    {
        order.SetScope(direction, Usual.Nil);
        return Usual.Nil;
    }

    private static uint SkipUnique(WorkArea area, Order order, Usual direction)
    {
        area.SkipUnique(order, direction.IsNumeric && (int)direction < 0 ? -1 : 1);
        return area.RecNo;
    }
}
