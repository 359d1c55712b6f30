using System.Runtime.CompilerServices;

namespace VoRuntime;

// Searching, sorting and walking arrays. Positions count from 1.
// An ARRAY is also an ARRAY OF USUAL; the priorities keep C# from finding a call ambiguous between the two.
public static partial class VoFunctions
{
    /// <summary>
    /// The position of the first element that equals a value, by the rule of SetExact, or for which a codeblock is
    /// true; 0 if there is none. A negative count goes backwards.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static uint AScan(VoArray? aTarget, Usual uSearch, Usual nStart = default, Usual nCount = default) =>
        ScanArray(aTarget, uSearch, nStart, nCount, uSearch.IsString && RuntimeState.Exact);

    /// <inheritdoc cref="AScan(VoArray, Usual, Usual, Usual)"/>
    [OverloadResolutionPriority(1)]
    public static uint AScan(VoArray? aTarget, Usual uSearch, Usual nStart) =>
        AScan(aTarget, uSearch, nStart, Usual.Nil);

    /// <inheritdoc cref="AScan(VoArray, Usual, Usual, Usual)"/>
    [OverloadResolutionPriority(1)]
    public static uint AScan(VoArray? aTarget, Usual uSearch) => AScan(aTarget, uSearch, Usual.Nil, Usual.Nil);

    /// <summary>Like AScan, but strings must be equal in full.</summary>
    public static uint AScanExact(VoArray? aTarget, Usual uSearch, Usual nStart = default, Usual nCount = default) =>
        ScanArray(aTarget, uSearch, nStart, nCount, true);

    /// <summary>
    /// Searches a sorted array by halves, for a value or with a codeblock that gives a negative number when the element
    /// lies beyond the one sought. Returns the first position that matches, or 0.
    /// </summary>
    public static uint AScanBin(VoArray aTarget, Usual uSearch) => BisectArray(RequiredArray(aTarget), uSearch, false);

    /// <summary>Like AScanBin, but strings must be equal in full.</summary>
    public static uint AScanBinExact(VoArray aTarget, Usual uSearch) =>
        BisectArray(RequiredArray(aTarget), uSearch, true);

    /// <summary>
    /// Sorts a range, by default all: ascending, or by a codeblock that says whether its first argument may come before
    /// its second. Equal elements can change places.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static VoArray ASort(
        VoArray aTarget,
        Usual nStart = default,
        Usual nCount = default,
        Usual cbOrder = default
    )
    {
        if (Empty(aTarget))
        {
            return aTarget;
        }
        EnforceNumeric(ref nStart);
        EnforceNumeric(ref nCount);
        if (nStart > aTarget.Count)
        {
            return aTarget;
        }
        Usual start = nStart <= 0 ? 1 : nStart,
            rest = aTarget.Count - start + 1;
        int count = nCount <= 0 || nCount > rest ? rest : nCount;
        SortRange(aTarget, start, count, cbOrder.IsNil ? null : new BlockOrder(OrderBlock(cbOrder)));
        return aTarget;
    }

    /// <summary>Sorts a range by a function that gives a negative number when its first argument comes first.</summary>
    public static VoArray ASortFunc(VoArray aTarget, Usual nStart, Usual nCount, Func<Usual, Usual, int> compFunction)
    {
        SortRange(aTarget, nStart, nCount, Comparer<Usual>.Create(compFunction.Invoke));
        return aTarget;
    }

    /// <summary>
    /// Sorts a range by a codeblock that gives a negative number when its first argument comes first.
    /// </summary>
    public static VoArray ASortEx(VoArray aTarget, Usual nStart, Usual nCount, Codeblock compBlock) =>
        ASortFunc(aTarget, nStart, nCount, (x, y) =>
            compBlock.Call(x, y) is { IsNumeric: true } order
                ? (int)order
                : throw new InvalidOperationException("The codeblock must return a number.")
        );

    /// <summary>Runs a codeblock with each element of a range, by default all, and its position.</summary>
    public static VoArray AEval(VoArray aArray, ICodeblock cbBlock, Usual nStart = default, Usual nCount = default) =>
        WalkArray(aArray, cbBlock, nStart, nCount, nameof(AEval));

    /// <summary>The same as AEval.</summary>
    public static VoArray AEvalOld(
        VoArray aArray,
        ICodeblock cbBlock,
        Usual nStart = default,
        Usual nCount = default
    ) => WalkArray(aArray, cbBlock, nStart, nCount, nameof(AEvalOld));

    /// <summary>Like AEval, but each element is replaced with the codeblock's result.</summary>
    public static VoArray AEvalA(VoArray aArray, ICodeblock cbBlock, Usual nStart = default, Usual nCount = default) =>
        WalkArray(aArray, cbBlock, nStart, nCount, nameof(AEvalA));

    private static uint ScanArray(VoArray? array, Usual sought, Usual start, Usual count, bool exact)
    {
        if (array is not { Count: > 0 })
        {
            return 0;
        }
        bool backwards = count.IsNumeric && count < 0;
        if (!start.IsNumeric)
        {
            start = backwards ? array.Count : 1;
        }
        if (count.IsNumeric && (backwards ? start < 1 : start > array.Count))
        {
            return 0;
        }
        // A start outside the array is left for the indexer to report.
        uint remaining =
            !count.IsNumeric ? array.Count - start + 1
            : backwards ? -count
            : count;
        int position = start,
            last = backwards ? 1 : array.Count,
            step = backwards ? -1 : 1;
        var condition = sought.Reference as Codeblock;
        for (; remaining > 0; remaining--, position += step)
        {
            Usual element = array[position - 1];
            if (
                condition is not null ? (bool)condition.Call(element)
                : exact ? element == sought
                : Usual.InexactEquals(element, sought)
            )
            {
                return (uint)position;
            }
            if (position == last)
            {
                break;
            }
        }
        return 0;
    }

    private static uint BisectArray(VoArray array, Usual sought, bool exact)
    {
        int Direction(Usual element) =>
            sought.Reference is not Codeblock block
                ? (exact ? element == sought : Usual.InexactEquals(element, sought))
                    ? 0
                    : sought < element
                        ? -1
                        : 1
                : block.Call(element) is { IsNumeric: true } result
                    ? (int)result
                    : throw Error.DataTypeError(nameof(AScanBin), "A search block has to give a number", 0);

        int low = 0,
            high = array.Count - 1,
            found = -1;
        while (low <= high)
        {
            int middle = low + ((high - low) / 2),
                direction = Direction(array[middle]);
            found = direction == 0 ? middle : found;
            (low, high) = direction > 0 ? (middle + 1, high) : (low, middle - 1);
        }
        return (uint)(found + 1);
    }

    private static VoArray WalkArray(VoArray array, ICodeblock block, Usual start, Usual count, string function)
    {
        if (array is null)
        {
            return array!;
        }
        Codeblock body =
            block as Codeblock
            ?? (
                block is null
                    ? throw Error.NullArgumentError(function, "cb", 2)
                    : new Block((x, i) => Eval(block, x, i))
            );
        uint first =
            start.IsNil ? 1
            : start.IsNumeric ? (uint)start
            : throw Error.ArgumentError(function, "iStart", 3, start);
        uint length =
            count.IsNil ? array.Length
            : count.IsNumeric ? (uint)count
            : throw Error.ArgumentError(function, "iCount", 4, count);
        if (first == 0 && !array.IsEmpty)
        {
            throw Error.ArgumentError(nameof(AEval), "nStart", 3, "Elements count from 1, not from 0", first);
        }
        uint last = length == 0 ? 0 : Math.Min(first + length - 1, array.Length);
        bool replaces = function == nameof(AEvalA);
        for (uint position = Math.Max(first, 1); position <= last; position++)
        {
            Usual result = body.Call(array[(int)position - 1], position);
            if (replaces)
            {
                array[(int)position - 1] = result;
            }
        }
        return array;
    }

    private static Codeblock OrderBlock(Usual order) =>
        order.Reference switch
        {
            Codeblock block when block.PCount() >= 2 => block,
            Codeblock => throw Error.ArgumentError(
                nameof(ASort),
                "cbOrder",
                "A sort block needs two parameters, for the elements that it compares"
            ),
            _ when IsMethodUsual(order, nameof(Eval)) => new Block((x, y) => Send(order, nameof(Eval), x, y)),
            _ when order.IsObject => throw Error.ArgumentError(
                nameof(ASort),
                "cbOrder",
                "An object can order elements only through an Eval method"
            ),
            _ => throw Error.ArgumentError(nameof(ASort), "cbOrder", 4, order),
        };

    // The same .NET sort as X#'s, so that ties end up in the same order.
    private static void SortRange<T>(VoArray<T> array, int start, int count, IComparer<T>? order)
    {
        int index = Math.Max(start, 1) - 1;
        int length = count < 0 ? array.Count - index : count;
        if (length > array.Count - index)
        {
            throw new ArgumentException("The range reaches beyond the end of the array.", nameof(count));
        }
        System.Array.Sort(array.Items, index, length, order);
    }

    private sealed class BlockOrder(Codeblock mayPrecede) : IComparer<Usual>
    {
        public int Compare(Usual x, Usual y) =>
            x == y ? 0
            : !mayPrecede.Call(x, y) ? 1
            : (bool)mayPrecede.Call(y, x) ? 0
            : -1;
    }
}
