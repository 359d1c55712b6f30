namespace VoRuntime;

// The array functions for ARRAY OF. Positions count from 1.
public static partial class VoFunctions
{
    /// <summary>The number of elements; 0 for a null array.</summary>
    public static uint ALen<T>(VoArray<T>? aTarget) => aTarget?.Length ?? 0;

    /// <summary>An array of default values.</summary>
    public static VoArray<T> ArrayCreate<T>(uint dwElements) => new(dwElements, true);

    /// <summary>An empty array with room for some elements.</summary>
    public static VoArray<T> ArrayNew<T>(uint wElementList) => new(wElementList);

    /// <summary>An empty array with room for some elements.</summary>
    public static VoArray<T> ArrayNew<T>(int wElementList) => new((uint)wElementList);

    /// <summary>Appends an element, and returns it.</summary>
    public static T AAdd<T>(VoArray<T> aTarget, T uNewElement)
    {
        RequiredArray(aTarget).Add(uNewElement);
        return uNewElement;
    }

    /// <summary>Inserts an element, making the array longer, and returns it.</summary>
    public static T AAdd<T>(VoArray<T> aTarget, T uNewElement, uint nElement)
    {
        RequiredArray(aTarget).Add(default!);
        aTarget.Insert((int)nElement, uNewElement);
        return uNewElement;
    }

    /// <summary>Removes an element and appends a default value, so the length stays.</summary>
    public static VoArray<T> ADel<T>(VoArray<T> aTarget, uint dwPosition) =>
        RequiredArray(aTarget).Delete((int)dwPosition);

    /// <summary>Removes an element, making the array shorter.</summary>
    public static VoArray<T> ATrueDel<T>(VoArray<T> aTarget, uint dwPosition)
    {
        RequiredArray(aTarget).RemoveAt((int)dwPosition);
        return aTarget;
    }

    /// <summary>Inserts a default value. The last element is lost, so the length stays.</summary>
    public static VoArray<T> AIns<T>(VoArray<T> aTarget, uint dwPosition) =>
        RequiredArray(aTarget).Insert((int)dwPosition);

    /// <summary>Cuts an array off, or fills it up with default values.</summary>
    public static VoArray<T> ASize<T>(VoArray<T> aTarget, uint dwLength)
    {
        RequiredArray(aTarget).Resize((int)dwLength);
        return aTarget;
    }

    /// <summary>The last element; the default value if there is none.</summary>
    public static T ATail<T>(VoArray<T> aTarget) =>
        RequiredArray(aTarget).IsEmpty ? default! : aTarget[aTarget.Count - 1];

    /// <summary>Reads an element.</summary>
    public static T ArrayGet<T>(VoArray<T> aTarget, uint dwElement) => RequiredArray(aTarget)[(int)dwElement - 1];

    /// <summary>Assigns an element, and returns the new value.</summary>
    public static T ArrayPut<T>(VoArray<T> aTarget, uint dwElement, T uValue) =>
        RequiredArray(aTarget)[(int)dwElement - 1] = uValue;

    /// <summary>Assigns an element, even of a protected array, and returns the old value.</summary>
    public static T ArraySwap<T>(VoArray<T> aTarget, uint dwElement, T uNewValue)
    {
        RequiredArray(aTarget).EnsurePosition((int)dwElement);
        (T old, aTarget.Items[dwElement - 1]) = (aTarget.Items[dwElement - 1], uNewValue);
        return old;
    }

    /// <summary>Makes an array read-only. Returns whether it was so before.</summary>
    public static bool ArrayProtect<T>(VoArray<T> aTarget) => SetProtection(RequiredArray(aTarget), true);

    /// <summary>Makes an array writable. Returns whether it was read-only before.</summary>
    public static bool ArrayDeProtect<T>(VoArray<T> aTarget) => SetProtection(RequiredArray(aTarget), false);

    /// <summary>A copy of an array that shares its elements.</summary>
    public static VoArray<T> AClone<T>(VoArray<T>? aSource) =>
        aSource is null ? null! : new VoArray<T>(aSource.Snapshot());

    /// <summary>A copy of an array that shares its elements.</summary>
    public static VoArray<T> ACloneShallow<T>(VoArray<T>? aSource) => AClone(aSource);

    /// <summary>The position of the first equal element; 0 if there is none.</summary>
    public static uint AScan<T>(VoArray<T> aTarget, T uSearch) => AScan(RequiredArray(aTarget), uSearch, 1);

    /// <summary>The position of the first equal element from a position on; 0 if there is none.</summary>
    public static uint AScan<T>(VoArray<T> aTarget, T uSearch, int nStart) =>
        AScan(aTarget, uSearch, nStart, (int)ALen(aTarget) - nStart + 1);

    /// <summary>
    /// The position of the first equal element in a range; 0 if there is none. A negative count goes backwards.
    /// </summary>
    public static uint AScan<T>(VoArray<T> aTarget, T uSearch, int nStart, int nCount) =>
        AScan(aTarget, element => EqualityComparer<T>.Default.Equals(element, uSearch), nStart, nCount);

    /// <summary>The position of the first element that meets a condition; 0 if there is none.</summary>
    public static uint AScan<T>(VoArray<T> aTarget, Func<T, bool> act) => AScan(aTarget, act, 1);

    /// <summary>
    /// The position of the first element from a position on that meets a condition; 0 if there is none.
    /// </summary>
    public static uint AScan<T>(VoArray<T> aTarget, Func<T, bool> act, int nStart) =>
        AScan(aTarget, act, nStart, (int)ALen(aTarget) - nStart + 1);

    /// <summary>
    /// The position of the first element in a range that meets a condition. A negative count goes backwards.
    /// </summary>
    public static uint AScan<T>(VoArray<T> aTarget, Func<T, bool> act, int nStart, int nCount)
    {
        int length = (int)ALen(aTarget),
            step = nCount < 0 ? -1 : 1;
        // Going forwards, a count of 0 sets no limit, unless the scan starts on the last element.
        long remaining = nCount == 0 && nStart < length ? length : Math.Abs((long)nCount);
        for (
            int position = nStart;
            length > 0 && remaining-- > 0 && (step > 0 ? position <= length : position >= 1);
            position += step
        )
        {
            if (act(aTarget[position - 1]))
            {
                return (uint)position;
            }
        }
        return 0;
    }

    /// <summary>Sorts an array by a function that says whether its first argument may come before its second.</summary>
    public static VoArray<T> ASort<T>(VoArray<T> aTarget, Func<T, T, bool> cbOrder) => ASort(aTarget, 1, -1, cbOrder);

    /// <summary>Sorts a range by a function that says whether its first argument may come before its second.</summary>
    public static VoArray<T> ASort<T>(VoArray<T> aTarget, int nStart, int nCount, Func<T, T, bool> cbOrder)
    {
        if (aTarget is not null)
        {
            SortRange(
                aTarget,
                nStart,
                nCount,
                Comparer<T>.Create(
                    (x, y) =>
                        EqualityComparer<T>.Default.Equals(x, y) ? 0
                        : !cbOrder(x, y) ? 1
                        : cbOrder(y, x) ? 0
                        : -1
                )
            );
        }
        return aTarget!;
    }

    /// <summary>Runs an action for each element.</summary>
    public static VoArray<T> AEval<T>(VoArray<T> aArray, Action<T> cbBlock) => AEval(aArray, cbBlock, 1);

    /// <summary>Runs an action for each element from a position on.</summary>
    public static VoArray<T> AEval<T>(VoArray<T> aArray, Action<T> cbBlock, uint nStart) =>
        AEval(aArray, cbBlock, nStart, ALen(aArray) - nStart + 1);

    /// <summary>Runs an action for each element in a range.</summary>
    public static VoArray<T> AEval<T>(VoArray<T> aArray, Action<T> cbBlock, uint nStart, uint nCount)
    {
        for (uint position = nStart; aArray is not null && position <= nStart + nCount - 1; position++)
        {
            cbBlock(aArray[(int)position - 1]);
        }
        return aArray!;
    }

    /// <summary>Replaces each element with a function's result for it.</summary>
    public static VoArray<T> AEvalA<T>(VoArray<T> aArray, Func<T, T> cbBlock) => AEvalA(aArray, cbBlock, 1);

    /// <summary>Replaces each element from a position on with a function's result for it.</summary>
    public static VoArray<T> AEvalA<T>(VoArray<T> aArray, Func<T, T> cbBlock, uint nStart) =>
        AEvalA(aArray, cbBlock, nStart, ALen(aArray) - nStart + 1);

    /// <summary>Replaces each element in a range with a function's result for it.</summary>
    public static VoArray<T> AEvalA<T>(VoArray<T> aArray, Func<T, T> cbBlock, uint nStart, uint nCount)
    {
        for (uint position = nStart; aArray is not null && position <= nStart + nCount - 1; position++)
        {
            aArray[(int)position - 1] = cbBlock(aArray[(int)position - 1]);
        }
        return aArray!;
    }

    private static bool SetProtection<T>(VoArray<T> array, bool locked)
    {
        (bool old, array.Locked) = (array.Locked, locked);
        return old;
    }
}
