using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

// FoxPro arrays. Positions count from 1.
public static partial class FoxFunctions
{
    /// <summary>With 0 the number of elements, with 1 of rows, with 2 of columns.</summary>
    public static uint ALen(VoArray a, int nArrayAttribute) =>
        nArrayAttribute switch
        {
            0 => a.Length,
            1 => (uint)((a as FoxArray)?.Rows ?? a.Count),
            2 => (uint)((a as FoxArray)?.Columns ?? 0),
            _ => throw new ArgumentOutOfRangeException(nameof(nArrayAttribute)),
        };

    /// <summary>The row number itself, checked to exist.</summary>
    public static Usual AElement(VoArray ArrayName, uint nRowSubscript) =>
        InRange(nRowSubscript, ALen(ArrayName, 1), nameof(nRowSubscript));

    /// <summary>The number of the element in a row and column.</summary>
    public static Usual AElement(VoArray ArrayName, uint nRowSubscript, uint nColumnSubscript)
    {
        uint columns = ColumnsOf(ArrayName);
        uint row = InRange(nRowSubscript, ALen(ArrayName, 1), nameof(nRowSubscript));
        return ((row - 1) * columns) + InRange(nColumnSubscript, columns, nameof(nColumnSubscript));
    }

    /// <summary>With 1 the row of an element, with 2 its column.</summary>
    public static uint ASubScript(VoArray ArrayName, uint nElementNumber, uint nSubscript = 1)
    {
        uint offset = InRange(nElementNumber, ArrayName.Length, nameof(nElementNumber)) - 1;
        return InRange(nSubscript, 2, nameof(nSubscript)) == 1
            ? (offset / Math.Max(1, ALen(ArrayName, 2))) + 1
            : (offset % ColumnsOf(ArrayName)) + 1;
    }

    /// <summary>
    /// Deletes an element, a row or, with 2, a column. As in X#, and unlike FoxPro, 2 is the default.
    /// </summary>
    public static uint ADel(FoxArray foxArray, int nElementNumber, int nDeleteType = 2) =>
        ADel((VoArray)foxArray, nElementNumber, nDeleteType);

    /// <summary>Deletes an element, a row or, with 2, a column. The size stays. Returns 1.</summary>
    public static uint ADel(VoArray ArrayName, int nElementNumber, int nDeleteType)
    {
        _ = ArrayName is not FoxArray array ? VoFunctions.ADel(ArrayName, (uint)nElementNumber)
            : nDeleteType == 2 && array.MultiDimensional ? array.DeleteColumn(nElementNumber)
            : array.DeleteRow(nElementNumber);
        return 1;
    }

    /// <inheritdoc cref="AIns(VoArray, uint, uint)"/>
    public static uint AIns(FoxArray ArrayName, uint nElementNumber, uint nInsertType = 1) =>
        AIns((VoArray)ArrayName, nElementNumber, nInsertType);

    /// <summary>Inserts an empty element, row or, with 2, column. The size stays. Returns 1.</summary>
    public static uint AIns(VoArray ArrayName, uint nElementNumber, uint nInsertType)
    {
        bool isColumn = InRange(Math.Max(1, nInsertType), 2, nameof(nInsertType)) == 2;
        InRange(nElementNumber, isColumn ? ColumnsOf(ArrayName) : ALen(ArrayName, 1), nameof(nElementNumber));
        _ = ArrayName is not FoxArray array ? VoFunctions.AIns(ArrayName, nElementNumber)
            : isColumn ? array.InsertColumn((int)nElementNumber)
            : array.InsertRow((int)nElementNumber);
        return 1;
    }

    /// <summary>Changes the number of elements; that of a FoxPro array in whole rows.</summary>
    public static VoArray ASize(VoArray ArrayName, uint nSize)
    {
        (ArrayName as FoxArray)?.Resize((int)nSize);
        return ArrayName is FoxArray ? ArrayName : VoFunctions.ASize(ArrayName, nSize);
    }

    /// <summary>
    /// Copies elements to an array, which grows if it must, and counts them. A count of -1 means all.
    /// </summary>
    [FoxArrayInputParameter(2)]
    public static uint ACopy(
        Usual aSource,
        Usual aTarget,
        Usual nStart = default,
        Usual nCount = default,
        Usual nTargetPos = default
    )
    {
        VoArray source = aSource, target = aTarget;
        int count = nCount.IsNumeric && (int)nCount >= 0 ? (int)nCount : int.MaxValue;
        Usual[] copied = [.. source.Skip(Math.Max(1, (int)nStart) - 1).Take(count)];
        int first = Math.Max(1, (int)nTargetPos) - 1;
        if (target is FoxArray { Count: 0 } fresh)
        {
            fresh.ReDim(0, ALen(source, 2));
        }
        if (first + copied.Length > target.Count)
        {
            ASize(target, (uint)(first + copied.Length));
        }
        for (int i = 0; i < copied.Length; i++)
        {
            target[first + i] = copied[i];
        }
        return (uint)copied.Length;
    }

    /// <summary>
    /// Fills an array with the lines of a text, or its parts between separators, and counts them. The flags are the
    /// ALINES constants.
    /// </summary>
    [FoxArrayInputParameter(1)]
    public static uint ALines(Usual ArrayName, string? cExpression, int nFlags = 0, params string[] cParseChars)
    {
        IEnumerable<string> separators = cParseChars is { Length: > 0 } ? cParseChars : ["\r\n", "\r", "\n"];
        string pattern = string.Join("|", separators.Select(Regex.Escape));
        bool keepsSeparators = (nFlags & ALINES_INCLUDE_SEP) != 0;
        IEnumerable<string> split = Regex.Split(
            cExpression ?? "",
            keepsSeparators ? $"({pattern})" : pattern,
            (nFlags & ALINES_CASE_IGNORE) != 0 ? RegexOptions.IgnoreCase | RegexOptions.CultureInvariant : default
        );
        bool IsTrimmed(int index) => (nFlags & ALINES_TRIM) != 0 && !(keepsSeparators && index % 2 == 1);

        List<string> parts = [.. split.Select((part, index) => IsTrimmed(index) ? part.Trim() : part)];
        bool keepsLast = (nFlags & ALINES_INCLUDE_LAST) != 0 || parts.Count == 1;
        if ((nFlags & ALINES_NO_EMPTY) != 0)
        {
            parts.RemoveAll(part => part.Length == 0);
        }
        else if (!keepsLast && parts[parts.Count - 1].Length == 0)
        {
            parts.RemoveAt(parts.Count - 1);
        }
        return ArrayToFill(ArrayName).Hold([.. parts.Select(part => (Usual)part)]).Length;
    }

    /// <summary>Fills a FoxPro array with a single value, and gives the array.</summary>
    public static Usual __FoxFillArray(Usual uArray, Usual uValue) =>
        uArray.Reference is FoxArray array && !uValue.IsArray ? array.Assigned(uValue) : uArray;

    private static FoxArray ArrayToFill(Usual array) =>
        array.Reference as FoxArray ?? throw Error.ArgumentError("FoxArray", "ArrayName", "A FoxPro array is needed");

    // With nothing to report, the array stays as it is.
    private static uint FillList(Usual array, IEnumerable<string> items)
    {
        Usual[] all = [.. items.Select(item => (Usual)item)];
        return all.Length == 0 ? 0 : ArrayToFill(array).Hold(all).Length;
    }

    private static uint FillRows(Usual array, IEnumerable<Usual[]> rows)
    {
        Usual[][] all = [.. rows];
        return all.Length == 0 ? 0 : (uint)ArrayToFill(array).Hold([.. all.SelectMany(row => row)], all[0].Length).Rows;
    }

    private static uint ColumnsOf(VoArray array) =>
        ALen(array, 2) is > 0 and uint columns ? columns : throw new ArgumentException("The array has no columns.");

    private static uint InRange(uint number, uint last, string name) =>
        number >= 1 && number <= last ? number : throw new ArgumentOutOfRangeException(name, $"Not from 1 to {last}.");
}
