namespace VoRuntime.Fox;

/// <summary>FoxPro's array: one list of values, which two indexes read as rows. Indexers count from 0.</summary>
public class FoxArray : VoArray
{
    /// <summary>An array without elements.</summary>
    public FoxArray() => IsFlat = true;

    /// <summary>An array of one dimension.</summary>
    public FoxArray(uint capacity) : this(capacity, 0) { }

    /// <summary>An array of two dimensions, or of one if there are no columns.</summary>
    public FoxArray(uint nRows, uint nCols) : this() => ReDim(nRows, nCols);

    /// <summary>An array of one dimension with the given elements.</summary>
    public FoxArray(object?[] elements) : base(elements.AsEnumerable()) => IsFlat = true;

    /// <summary>The number of columns; 0 if there is one dimension.</summary>
    public int Columns { get; private set; }

    /// <summary>The number of rows, or of elements if there is one dimension.</summary>
    public int Rows => Count / Width;

    /// <summary>Whether there are two dimensions.</summary>
    public bool MultiDimensional => Columns > 0;

    internal override int Dimensions => MultiDimensional ? 2 : 1;

    private int Width => Math.Max(1, Columns);

    /// <summary>Changes the shape. The elements keep their order, so other columns make other rows of them.</summary>
    public FoxArray ReDim(uint nRows, uint nCols = 0)
    {
        base.Resize(checked((int)(nRows * Math.Max(1, nCols))));
        Columns = (int)nCols;
        return this;
    }

    /// <summary>Changes the number of elements, in whole rows.</summary>
    public new void Resize(int newSize) => ReDim((uint)((newSize + Width - 1) / Width), (uint)Columns);

    /// <summary>Removes a row, counted from 1, and adds an empty one at the end.</summary>
    public FoxArray DeleteRow(int nRow) => Shift((nRow - 1) * Width, Count, -Width);

    /// <summary>Inserts an empty row, counted from 1. The last one is lost.</summary>
    public FoxArray InsertRow(int nRow) => Shift((nRow - 1) * Width, Count, Width);

    /// <summary>Removes a column, counted from 1, and adds an empty one at the end.</summary>
    public FoxArray DeleteColumn(int nColumn) => ShiftColumns(nColumn, -1);

    /// <summary>Inserts an empty column, counted from 1. The last one is lost.</summary>
    public FoxArray InsertColumn(int nColumn) => ShiftColumns(nColumn, 1);

    /// <summary>Takes the given elements, and as many rows as they need.</summary>
    internal FoxArray Hold(IReadOnlyList<Usual> elements, int columns = 0)
    {
        ReDim((uint)(elements.Count / Math.Max(1, columns)), (uint)columns);
        for (int i = 0; i < Count; i++)
        {
            this[i] = elements[i];
        }
        return this;
    }

    // As in X#, a column past the last one runs on into the next row.
    internal override int FlatIndex(int[] indexes) =>
        indexes.Length == 1 ? indexes[0]
        : indexes.Length == 2 && MultiDimensional ? (indexes[0] * Columns) + indexes[1]
        : throw Error.BoundError(nameof(FoxArray), nameof(indexes), (uint)indexes.Length, indexes.Length);

    internal override Usual Assigned(Usual value)
    {
        switch (value.Reference)
        {
            case FoxArray:
                return value;
            case VoArray { Count: > 0 } rows when rows.All(row => row.IsArray):
                return Hold([.. rows.SelectMany(row => (VoArray)row)], ((VoArray)rows[0]).Count);
            case VoArray elements:
                return Hold(elements.Snapshot());
            default:
                return Hold([.. Enumerable.Repeat(value, Count)], Columns);
        }
    }

    private FoxArray ShiftColumns(int column, int distance)
    {
        for (int row = 0; column >= 1 && row < Rows; row++)
        {
            Shift((row * Width) + column - 1, (row + 1) * Width, distance);
        }
        return this;
    }

    /// <summary>Moves the elements of a range within it, and empties the places that they leave.</summary>
    private FoxArray Shift(int start, int end, int distance)
    {
        EnsureWritable();
        int gap = Math.Abs(distance);
        if (start >= 0 && start + gap <= end)
        {
            (int from, int to) = distance > 0 ? (start, start + gap) : (start + gap, start);
            Array.Copy(Items, from, Items, to, end - start - gap);
            Array.Clear(Items, distance > 0 ? start : end - gap, gap);
        }
        return this;
    }
}
