using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoLanguage;

namespace VoRuntime.Fox;

// SCATTER, GATHER and arrays of records. Without a list they take all fields, but memos only if asked to.
public static partial class FoxFunctions
{
    /// <summary>The names of the fields that match some masks and do not match others.</summary>
    public static VoArray __DbFieldWild(
        Usual includedFields = default,
        Usual excludedFields = default,
        Usual lIncludeMemo = default
    )
    {
        static bool Matches(string name, string masks) =>
            masks.Split(',').Any(mask => VoFunctions._Like(mask.Trim().ToUpperInvariant(), name));

        return new(
            FieldList(default, lIncludeMemo)
                .Where(name => includedFields.IsEmpty || Matches(name, includedFields))
                .Where(name => !Matches(name, excludedFields))
                .Select(name => (Usual)name)
        );
    }

    /// <summary>SCATTER MEMVAR.</summary>
    public static bool __ScatterMemVar(Usual aFieldList = default, Usual lBlank = default, Usual lMemo = default)
    {
        Array.ForEach(FieldList(aFieldList, lMemo), name => VoFunctions.MemVarPut(name, Scattered(name, lBlank)));
        return true;
    }

    /// <summary>SCATTER TO. As in X#, an array that has elements does not grow.</summary>
    [FoxArrayInputParameter(1)]
    public static VoArray __ScatterArray(
        Usual uSource = default,
        Usual aFieldList = default,
        Usual lBlank = default,
        Usual lMemo = default
    )
    {
        string[] names = FieldList(aFieldList, lMemo);
        FoxArray array = uSource.Reference as FoxArray is { Count: > 0 } given ? given : new((uint)names.Length);
        for (int i = 0; i < Math.Min(names.Length, array.Count); i++)
        {
            array[i] = Scattered(names[i], lBlank);
        }
        return array;
    }

    /// <summary>SCATTER NAME: a new object or, with ADDITIVE, the one that the named variable holds.</summary>
    [NeedsAccessToLocals(false)]
    public static object __ScatterObject(
        Usual aFieldList = default,
        Usual lBlank = default,
        Usual cObject = default,
        Usual lAdditive = default,
        Usual lMemo = default
    )
    {
        bool adds = (bool)lAdditive && DataFunctions.Type(cObject) == "O";
        object target = adds ? Evaluate(cObject).Reference! : new Empty();
        foreach (string name in FieldList(aFieldList, lMemo))
        {
            _ = target is Empty extensible
                ? (Usual)extensible._AddProperty(name, Scattered(name, lBlank))
                : VoFunctions.IVarPut(target, name, Scattered(name, lBlank));
        }
        return target;
    }

    /// <summary>GATHER MEMVAR. A field without a variable stays.</summary>
    public static bool __GatherMemVar(Usual aFieldList = default, Usual lMemo = default) =>
        Gather(FromMemVars(FieldList(aFieldList, lMemo)));

    /// <summary>GATHER FROM.</summary>
    public static bool __GatherArray(Usual uSource = default, Usual aFieldList = default, Usual lMemo = default) =>
        Gather(Paired(FieldList(aFieldList, lMemo), (VoArray)uSource));

    /// <summary>GATHER NAME. A field without a property stays.</summary>
    public static bool __GatherObject(Usual oObject = default, Usual aFieldList = default, Usual lMemo = default) =>
        Gather(FromObject(FieldList(aFieldList, lMemo), oObject.Reference));

    /// <summary>COPY TO ARRAY: as many records and fields as the array has room for, or a new array of all.</summary>
    [FoxArrayInputParameter(1)]
    public static VoArray DbCopyToArray(
        Usual uSource,
        Usual aFieldList = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOptimize = default
    )
    {
        string[] names = FieldList(aFieldList, true);
        FoxArray array = uSource.Reference as FoxArray ?? [];
        int room = array.Count == 0 ? int.MaxValue : array.MultiDimensional ? array.Rows : 1;
        List<Usual[]> rows = [];
        uint last = 0;
        var collect = new Block(() =>
        {
            rows.Add(Array.ConvertAll(names, name => DataLanguage.Field[name]));
            return last = RecNo();
        });
        if (cbWhileCondition.IsNil && nNext.IsEmpty && nRecord.IsEmpty && lRest.IsEmpty)
        {
            DbGoTop();
        }
        var goesOn = new Block(() =>
            rows.Count < room && (cbWhileCondition.IsNil || (bool)VoFunctions.Eval(cbWhileCondition))
        );
        DbEval(collect, cbForCondition, goesOn, nNext, nRecord, nNext.IsEmpty && nRecord.IsEmpty);
        if (rows.Count == room)
        {
            DbGoto(last);
        }
        return array.Count == 0 ? array.Hold([.. rows.SelectMany(row => row)], names.Length) : Overlay(array, rows);
    }

    /// <summary>APPEND FROM ARRAY: a record for each row, kept if it meets the condition.</summary>
    public static bool DbAppendFromArray(
        Usual aValues = default,
        Usual aFieldList = default,
        Usual cbForCondition = default
    )
    {
        string[] names = FieldList(aFieldList, true);
        foreach (IEnumerable<Usual> row in RowsOf(aValues))
        {
            Insert(Paired(names, row), cbForCondition);
        }
        return true;
    }

    private static string[] FieldList(Usual given, Usual withMemos)
    {
        WorkArea area = AreaCall.Selected ?? throw DataErrors.NoTable(nameof(FieldList));
        IEnumerable<DbfField> fields = given.Reference is VoArray { Count: > 0 } names
            ? names.Select(name => area.FindField(((string)name).Trim()) ?? throw Arguments.Wrong(name, 1, "aFields"))
            : area.Fields.Take((int)FCount()).Where(field => (bool)withMemos || !field.IsMemo);
        return [.. fields.Select(field => field.Alias)];
    }

    private static Usual Scattered(string name, Usual isBlank) =>
        !(bool)isBlank
            ? DataLanguage.Field[name]
            : AreaCall.Selected!.FindField(name)!.Type switch
            {
                'C' or 'V' or 'M' => (Usual)"",
                'D' => (Usual)default(VoDate),
                'T' => (Usual)default(DateTime),
                'L' => (Usual)false,
                'N' or 'F' or 'B' => (Usual)0.0,
                'Y' => (Usual)0m,
                'Q' or 'W' or 'G' or 'P' => (Usual)new VoBinary(""),
                _ => (Usual)0,
            };

    private static (string, Usual)[] Paired(string[] names, IEnumerable<Usual> values) =>
        [.. names.Zip(values, (name, value) => (name, value))];

    private static (string, Usual)[] FromMemVars(string[] names) =>
        [.. names.Where(name => VoFunctions.MemVarTryGet(name, out _)).Select(name => (name, MemVar[name]))];

    private static (string, Usual)[] FromObject(string[] names, object? source)
    {
        var known = ObjectMembers.Properties(source ?? throw Error.NullArgumentError("GATHER", "oObject", 1));
        return [.. names.Where(known.Contains).Select(name => (name, VoFunctions.IVarGet(source, name)))];
    }

    private static IEnumerable<IEnumerable<Usual>> RowsOf(VoArray array) =>
        array is FoxArray { MultiDimensional: true } table
            ? Enumerable.Range(0, table.Rows).Select(row => table.Items.Skip(row * table.Columns).Take(table.Columns))
        : array.Count > 0 && array[0].IsArray ? array.Select(row => (VoArray)row)
        : [array];

    private static FoxArray Overlay(FoxArray array, List<Usual[]> rows)
    {
        int width = array.MultiDimensional ? array.Columns : array.Count;
        for (int row = 0; row < rows.Count; row++)
        {
            Array.Copy(rows[row], 0, array.Items, row * width, Math.Min(width, rows[row].Length));
        }
        return array;
    }

    private static bool Gather((string Name, Usual Value)[] values)
    {
        AutoLocks.While(() => Store(values));
        return true;
    }

    // A counter keeps its own number, so that a record can be scattered and gathered whole.
    private static void Store((string Name, Usual Value)[] values)
    {
        foreach ((string name, Usual value) in values)
        {
            if (AreaCall.Selected!.FindField(name) is not { IsAutoIncrement: true })
            {
                DataLanguage.Field[name] = value is { IsNil: true, IsObject: true } ? Usual.Null : value;
            }
        }
    }

    // The condition can only be tested on a record that has been added, so one that fails it is marked as deleted.
    private static bool Insert((string Name, Usual Value)[] values, Usual condition = default)
    {
        if (!DbAppend(false))
        {
            return false;
        }
        try
        {
            Store(values);
            return condition.IsNil || (bool)VoFunctions.Eval(condition) || !DbDelete();
        }
        finally
        {
            DbRUnLock(RecNo());
        }
    }
}
