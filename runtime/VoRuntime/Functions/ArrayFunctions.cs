using System.Runtime.CompilerServices;

namespace VoRuntime;

// Creating arrays and changing their shape. Positions count from 1.
public static partial class VoFunctions
{
    /// <summary>The number of elements; 0 for NULL_ARRAY.</summary>
    public static uint ALen(VoArray? aTarget) => aTarget?.Length ?? 0;

    /// <summary>An array of NIL elements.</summary>
    public static VoArray ArrayCreate(uint dwElements) => new(dwElements, true);

    /// <summary>An empty array.</summary>
    public static VoArray ArrayBuild() => [];

    /// <summary>An empty array.</summary>
    public static VoArray ArrayNew() => [];

    /// <summary>Nested arrays of NIL with the given lengths.</summary>
    public static VoArray ArrayNew(params Usual[] wElementList) =>
        wElementList.Length > 0
            ? VoArray.Create([.. wElementList.Select(length => (int)length)])
            : throw Error.ArgumentError(nameof(ArrayNew), nameof(wElementList), "Give at least one length");

    /// <summary>An empty array.</summary>
    public static VoArray Array() => [];

    /// <summary>Nested arrays of NIL with the given lengths.</summary>
    public static VoArray Array(params Usual[] wElementList) => ArrayNew(wElementList);

    /// <summary>An array of all the given values, of which there must be at least as many as stated.</summary>
    public static VoArray ArrayInit(uint wElements, ref Usual[] avalues) =>
        wElements <= avalues.Length
            ? new VoArray(avalues.AsEnumerable())
            : throw Error.ArgumentError(nameof(ArrayInit), nameof(wElements), "Fewer values than stated");

    /// <summary>An array that holds one value several times.</summary>
    public static VoArray AReplicate(Usual xFill, uint nElements) => new(Enumerable.Repeat(xFill, (int)nElements));

    /// <summary>Appends an element, and returns it.</summary>
    public static Usual AAdd(VoArray aTarget, Usual uNewElement)
    {
        if (aTarget is { IsFlat: true })
        {
            throw new Error("A FoxPro array grows with DIMENSION, not with AAdd");
        }

        RequiredArray(aTarget).Add(uNewElement);
        return uNewElement;
    }

    /// <summary>Inserts an element, making the array longer, and returns it.</summary>
    public static Usual AAdd(VoArray aTarget, Usual uNewElement, uint nElement) =>
        AAdd<Usual>(aTarget, uNewElement, nElement);

    /// <summary>Removes an element and appends NIL, so the length stays.</summary>
    public static VoArray ADel(VoArray aTarget, uint dwPosition) => (VoArray)ADel<Usual>(aTarget, dwPosition);

    /// <summary>Removes an element, making the array shorter.</summary>
    public static VoArray ATrueDel(VoArray aTarget, uint dwPosition) => (VoArray)ATrueDel<Usual>(aTarget, dwPosition);

    /// <summary>Inserts NIL. The last element is lost, so the length stays.</summary>
    public static VoArray AIns(VoArray aTarget, uint dwPosition) => (VoArray)AIns<Usual>(aTarget, dwPosition);

    /// <summary>Cuts an array off, or fills it up with NIL.</summary>
    public static VoArray ASize(VoArray aTarget, uint dwLength) => (VoArray)ASize<Usual>(aTarget, dwLength);

    /// <summary>The last element; NIL if there is none.</summary>
    public static Usual ATail(VoArray aTarget) => ATail<Usual>(aTarget);

    /// <summary>Reads an element.</summary>
    public static Usual ArrayGet(VoArray aTarget, uint dwElement) => RequiredArray(aTarget)[(int)dwElement - 1];

    /// <summary>Assigns an element, and returns the new value.</summary>
    public static Usual ArrayPut(VoArray aTarget, uint dwElement, Usual uValue) =>
        RequiredArray(aTarget)[(int)dwElement - 1] = uValue;

    /// <summary>Assigns an element, and returns the old value.</summary>
    public static Usual ArraySwap(VoArray aTarget, uint dwElement, Usual uNewValue) =>
        ArraySwap<Usual>(aTarget, dwElement, uNewValue);

    /// <summary>Makes an array read-only. Returns whether it was so before.</summary>
    public static bool ArrayProtect(VoArray aTarget) => ArrayProtect<Usual>(aTarget);

    /// <summary>Makes an array writable. Returns whether it was read-only before.</summary>
    public static bool ArrayDeProtect(VoArray aTarget) => ArrayDeProtect<Usual>(aTarget);

    /// <summary>A copy of an array and of all arrays in it.</summary>
    public static VoArray AClone(VoArray? aSource)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        VoArray copy = ACloneShallow(aSource);
        for (int i = 0; i < copy?.Count; i++)
        {
            if (copy.Items[i].Reference is VoArray nested)
            {
                copy.Items[i] = AClone(nested);
            }
        }
        return copy!;
    }

    /// <summary>A copy of an array that shares the arrays in it.</summary>
    public static VoArray ACloneShallow(VoArray? aSource) =>
        aSource is null ? null! : new VoArray(aSource.Snapshot().AsEnumerable());

    /// <summary>How deeply the first elements nest.</summary>
    public static uint ADim(VoArray? a)
    {
        uint depth = 1;
        for (; a is { Count: > 0 } && a[0].IsArray; a = a[0])
        {
            depth++;
        }
        return depth;
    }

    /// <summary>A pair of brackets for each level that <see cref="ADim"/> finds.</summary>
    public static string ADimPic(VoArray? a) => string.Concat(Enumerable.Repeat("[]", (int)ADim(a)));

    /// <summary>Assigns one value to a range of elements, by default all.</summary>
    public static VoArray AFill(VoArray aTarget, Usual uValue = default, Usual nStart = default, Usual nCount = default)
    {
        int length = (int)ALen(aTarget);
        if (length == 0)
        {
            return aTarget;
        }
        int start = Arguments.Integer(nStart, 1, 3, nameof(nStart));
        if (start < 1 || start > length)
        {
            throw Error.BoundError(nameof(AFill), nameof(nStart), 3, start);
        }
        // As in X#, fractions of the two add up, and a count without a start fills at least one element.
        double last =
            nCount.IsNil ? length
            : !nCount.IsNumeric ? throw Arguments.Wrong(nCount, 4, nameof(nCount))
            : nStart.IsNil ? Math.Max((double)nCount, 1)
            : (double)nStart + (double)nCount - 1;
        for (int position = start; position <= Math.Min(last, length); position++)
        {
            aTarget[position - 1] = uValue;
        }
        return aTarget;
    }

    /// <summary>
    /// Copies elements into an existing array, as far as they fit. A negative count copies backwards.
    /// </summary>
    public static VoArray ACopy(
        Usual aSource = default,
        Usual aTarget = default,
        Usual nStart = default,
        Usual nCount = default,
        Usual nTargetPos = default
    )
    {
        VoArray source = aSource.IsArray ? (VoArray)aSource : throw Arguments.Wrong(aSource, 1, nameof(aSource));
        VoArray target = aTarget.IsArray ? (VoArray)aTarget : throw Arguments.Wrong(aTarget, 2, nameof(aTarget));
        int start = Arguments.Integer(nStart, 1, 3, nameof(nStart));
        int count = Arguments.Integer(nCount, int.MaxValue, 4, nameof(nCount));
        int position = Arguments.Integer(nTargetPos, 1, 5, nameof(nTargetPos));
        (int sourceLength, int targetLength) = ((int)ALen(source), (int)ALen(target));
        if (start == 0 || sourceLength == 0 || targetLength == 0)
        {
            return target;
        }

        // As in X#, a start outside the source means its last element. A count of 0 or less goes backwards, takes two
        // elements more than it says, and by default starts at the last but one.
        int step = count > 0 ? 1 : -1;
        long wanted = count > 0 ? count : 2L - count;
        int from = (start < 0 || start > sourceLength ? sourceLength : start) - 1;
        int to = Math.Min(Math.Max(position, 1), targetLength) - 1;
        if (count < 0 && nStart.IsNil)
        {
            from = sourceLength - 2;
        }
        for (; wanted > 0 && from >= 0 && from < sourceLength && to < targetLength; wanted--, from += step, to++)
        {
            target[to] = source[from];
        }
        return target;
    }

    /// <summary>
    /// Sets whether a read beyond a nested array is an error, or gives NIL as in VO. Returns the old setting.
    /// </summary>
    public static bool EnableArrayIndexCheck(bool lCheck)
    {
        (bool old, VoArray.ChecksNestedIndexes) = (VoArray.ChecksNestedIndexes, lCheck);
        return old;
    }

    /// <summary>Prints the elements of an array and of the arrays in it, one to a line.</summary>
    public static void ShowArray(VoArray aTest, string cPrefix = "")
    {
        for (int i = 0; i < ALen(aTest); i++)
        {
            string label = $"{(cPrefix.Length == 0 ? "a" : cPrefix)}[{i + 1}]";
            QOut($"{label} = {AsString(aTest[i])} ({ValType(aTest[i])})");
            if (aTest[i].IsArray)
            {
                ShowArray(aTest[i], label);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T RequiredArray<T>(T? array, [CallerMemberName] string function = "")
        where T : class => array ?? throw Error.NullArgumentError(function, "aTarget", 1);
}
