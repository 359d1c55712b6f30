using VoRuntime.Data.Orders;
using VoRuntime.Data.Storage;
using VoRuntime.RDD;

namespace VoRuntime.Data.Areas;

// The record pointer. A direction is 1 for forward and -1 for backward.
internal sealed partial class WorkArea
{
    private uint recNo;
    private bool bof;
    private bool eof;
    private bool found;
    private Func<Usual>? filter;

    public uint RecNo => CatchUp().recNo;

    public bool Bof => CatchUp().bof;

    public bool Eof => CatchUp().eof;

    public bool Found
    {
        get => CatchUp().found;
        set => CatchUp().found = value;
    }

    public string FilterText { get; private set; } = "";

    public bool HasFilter => filter is not null;

    /// <summary>Whether a filter or <c>SetDeleted()</c> may hide records.</summary>
    public bool HidesRecords => filter is not null || RuntimeState.Deleted;

    public void SetFilter(ICodeblock? block, string text)
    {
        CatchUp();
        filter = AsOptionalFunction(block) ?? (text.Trim().Length > 0 ? Compile(text) : null);
        FilterText = text;
    }

    /// <summary>Makes a record current, hidden or not. A number that no record has means the end of the file.</summary>
    public void MoveTo(uint number)
    {
        WriteRecord();
        pendingMove = null;
        var count = number - 1 < Table.Count ? Table.Count : Table.CurrentCount();
        eof = number == 0 || number > count;
        recNo = eof ? count + 1 : number;
        bof = count == 0;
        found = isLoaded = false;
        if (Relations.Count > 0)
        {
            NotifyChildren();
        }
    }

    public void GoTo(uint number)
    {
        PrepareOwnMove();
        MoveTo(number);
        Orders.Controlling?.Detach();
    }

    public void GoTop() => GoToEnd(1);

    public void GoBottom() => GoToEnd(-1);

    /// <summary>
    /// Goes to the top. Damage in the index is reported at the next access, so that it can still be rebuilt.
    /// </summary>
    public void GoTopAfterOpening()
    {
        try
        {
            GoTop();
        }
        catch (RddError error) when (DataErrors.IsDamage(error) && error.FileName == Orders.Controlling?.Bag.File.Path)
        {
            MoveTo(0);
            pendingMove = () => GoTop();
        }
    }

    public void Skip(int count)
    {
        CatchUp();
        WriteRecord();
        var order = Orders.Controlling;
        if (count == 0)
        {
            // As in X#, an NTX order does not keep Bof() over this.
            (found, bof) = (false, order is null || Driver.IsCompound ? bof : eof);
            Reread();
            NotifyChildren();
        }
        else if (order is null && !HidesRecords)
        {
            // As in X#, a skip that overshoots the top by more than one record ends at the end of the file.
            var target = recNo + (long)count;
            MoveTo(
                target == 0 ? 1
                : target is < 0 or > uint.MaxValue || (eof && count > 0) ? 0
                : (uint)target
            );
            bof |= target == 0;
        }
        else
        {
            SkipVisible(order, Math.Sign(count), Math.Abs((long)count));
        }
    }

    public bool Seek(Usual value, bool soft, bool last)
    {
        var order = Orders.Controlling
            ?? throw Failure(Gencode.EG_NOORDER, Subcodes.ERDD_DATATYPE, "a seek needs a controlling order");
        PrepareOwnMove();
        var key = order.EncodeSought(value);

        // Two habits of X#: a soft seek before the scope counts as finding its top,
        // and an NTX seek for the last key with some beginning is always soft.
        if (soft && order.IsBeforeScope(key))
        {
            GoTop();
            return found;
        }

        soft |= last && !Driver.IsCompound && key.Length < order.Tree.KeyLength;
        var (number, direction) = order.Seek(key, last);
        if (HidesRecords)
        {
            // The filter may seek too, and would overwrite the key.
            key = key.ToArray();
            while (number != 0 && (soft || order.IsAt(key)) && !IsVisibleAt(number))
            {
                number = order.Next(number, direction);
            }
        }

        var isMatch = number != 0 && order.IsAt(key);
        MoveTo(isMatch || soft ? number : 0);
        return found = isMatch;
    }

    /// <summary>Goes to the nearest record, in a direction, whose key differs from the current one.</summary>
    public void SkipUnique(Order order, int direction)
    {
        var key = order.CurrentKey();
        do
        {
            Skip(direction);
        } while (!eof && !bof && order.IsAt(key));
    }

    /// <summary>
    /// Counts the records of an order's scope up to and including <paramref name="last"/>; with 0, all of them.
    /// </summary>
    public uint CountKeys(Order order, uint last)
    {
        CatchUp();
        WriteRecord();

        // As in X#, hidden records between the visible ones of a scope count, except in the total of a filtered tag.
        var countsGaps = order.HasScope && !(last == 0 && HasFilter && Driver.IsCompound);
        var countsLead = countsGaps && order.GetScope(1).IsNil;
        var hides = HidesRecords;
        var (number, wasBof) = (eof ? 0 : recNo, bof);
        try
        {
            var (count, passed) = (0u, 0u);
            for (var next = order.First(1); next != 0; next = order.Next(next, 1))
            {
                var isVisible = !hides || IsVisibleAt(next);
                passed += isVisible || countsLead || (countsGaps && passed > 0) ? 1u : 0;
                count = isVisible ? passed : count;
                if (next == last)
                {
                    return passed;
                }
            }

            return last == 0 ? count : 0;
        }
        finally
        {
            // As in X#, Found() does not survive the count.
            MoveTo(number);
            order.Detach();
            bof = wasBof;
        }
    }

    private void GoToEnd(int direction)
    {
        PrepareOwnMove();
        var order = Orders.Controlling;
        var first = FirstRecord(order, direction);
        var isBounded = order is not null && !order.GetScope(direction).IsNil;
        if (!MoveToVisible(order, first, direction))
        {
            MoveTo(0);
            bof |= first != 0 || isBounded;
        }

        // X# reaches the bound of a scope by a seek, which shows in Found().
        found = isBounded && !eof;
    }

    private void SkipVisible(Order? order, int direction, long count)
    {
        for (; count > 0; count--)
        {
            var next =
                !eof ? NextRecord(order, recNo, direction)
                : direction < 0 ? FirstRecord(order, -1)
                : 0;
            if (MoveToVisible(order, next, direction))
            {
                continue;
            }

            if (direction > 0)
            {
                MoveTo(0);
            }
            else
            {
                GoTop();
                bof = true;
            }

            return;
        }
    }

    private uint FirstRecord(Order? order, int direction) =>
        order?.First(direction) ?? (direction > 0 ? Math.Min(1, Table.CurrentCount()) : Table.CurrentCount());

    private uint NextRecord(Order? order, uint number, int direction) =>
        order?.Next(number, direction)
        ?? (
            direction < 0 ? number - 1
            : number < Table.Count || number < Table.CurrentCount() ? number + 1
            : 0
        );

    private bool MoveToVisible(Order? order, uint number, int direction)
    {
        while (number != 0 && !IsVisibleAt(number))
        {
            number = NextRecord(order, number, direction);
        }

        return number != 0;
    }

    private bool IsVisibleAt(uint number)
    {
        MoveTo(number);
        return !(RuntimeState.Deleted && IsDeleted) && (filter is null || Test(filter));
    }
}
