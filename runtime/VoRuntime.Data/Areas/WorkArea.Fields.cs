using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Areas;

// The fields of the current record, and expressions on them.
internal sealed partial class WorkArea
{
    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);

    // While a key is measured, a field of variable length counts as full.
    private bool isMeasuring;

    /// <summary>The fields that the program sees.</summary>
    public DbfField[] Fields { get; }

    public static Func<Usual> AsFunction(ICodeblock block) =>
        block is Codeblock native ? native.Call : () => new Usual(block.EvalBlock());

    public static Func<Usual>? AsOptionalFunction(ICodeblock? block) => block is null ? null : AsFunction(block);

    /// <summary>The position of a field, from 1; 0 if there is none of that name.</summary>
    public int PositionOf(string? name) =>
        name is not null && positions.TryGetValue(name, out var position) ? position : 0;

    public DbfField? FindField(string? name) => PositionOf(name) is > 0 and var position ? Fields[position - 1] : null;

    public DbfField FieldAt(uint position) =>
        position - 1 < (uint)Fields.Length
            ? Fields[position - 1]
            : throw Failure(
                Gencode.EG_ARG,
                Subcodes.EDB_FIELDINDEX,
                $"it has no field {position}, only {Fields.Length}"
            );

    public TextCodec KeyText(string expression) =>
        Driver.IsCompound || FindField(expression.Trim()) is not null
            ? Table.Header.Text
            : Table.Header.NtxExpressionText;

    public void RenameField(DbfField field, string alias)
    {
        field.Alias = alias.Trim().Length > 0 ? alias.Trim().ToUpperInvariant() : field.Name;
        IndexFieldNames();
    }

    public bool IsNull(DbfField field) => field.NullBit.Exists && Driver.IsVisualFoxPro && field.NullBit.IsSet(Record);

    public Usual Get(DbfField field) =>
        field.IsMemo ? GetMemo(field)
        : IsNull(field) ? new Usual(DBNull.Value)
        : isMeasuring && field.HasVariableLength ? (Usual)new string(' ', field.Length)
        : FieldValues.Read(field, Record, Table.Header.Text);

    public byte[] GetBytes(DbfField field) =>
        field.HasVariableLength ? field.In(Record).Slice(0, VariableFields.LengthOfValue(field, Record)).ToArray()
        : !field.IsMemo ? field.In(Record).ToArray()
        : FieldValues.ReadBlockNumber(field, Record) is not 0 and var block ? Memo!.ReadBytes(block)
        : [];

    /// <summary>Changes a field. At the end of the file nothing happens.</summary>
    public void Put(DbfField field, Usual value)
    {
        if (!BeginChange())
        {
            return;
        }

        if (Numbers(field))
        {
            RefuseNumber(field);
        }
        else if (field.NullBit.Exists && Driver.IsVisualFoxPro && FieldValues.IsNull(value))
        {
            // A reader that knows no nulls then sees a blank.
            field.In(blank).CopyTo(field.In(record));
            field.LengthBit.Set(record, true);
            field.NullBit.Set(record, true);
        }
        else
        {
            Store(field, value);
            field.NullBit.Set(record, false);
        }
    }

    public void PutBytes(DbfField field, byte[] bytes)
    {
        if (field.IsMemo || field.HasVariableLength || Numbers(field))
        {
            Put(field, new Usual(bytes));
        }
        else if (bytes.Length < field.Length)
        {
            throw Failure(
                Gencode.EG_DATAWIDTH,
                Subcodes.ERDD_DATAWIDTH,
                $"{bytes.Length} bytes are too few for field {field}"
            );
        }
        else if (BeginChange())
        {
            bytes.AsSpan(0, field.Length).CopyTo(field.In(record));
            field.NullBit.Set(record, false);
        }
    }

    /// <summary>Compiles an expression whose field names are bound to this area.</summary>
    public Func<Usual> Compile(string expression)
    {
        try
        {
            return Reader(expression.Trim()) ?? MacroCompiler.Bind(expression, Reader);
        }
        catch (Error error)
        {
            throw ExpressionFailure(error);
        }
    }

    /// <summary>Runs an expression with this area selected.</summary>
    public Usual Evaluate(Func<Usual> expression)
    {
        var previous = areas.SelectedNumber;
        try
        {
            if (previous != Number)
            {
                areas.SelectedNumber = Number;
            }

            return expression();
        }
        catch (Exception e) when (e is not (BreakException or RDD.RddError))
        {
            throw ExpressionFailure(e);
        }
        finally
        {
            if (areas.SelectedNumber != previous)
            {
                areas.SelectedNumber = previous;
            }
        }
    }

    /// <summary>Whether a condition holds. One that gives FoxPro's null does not.</summary>
    public bool Test(Func<Usual> condition) =>
        Evaluate(condition) switch
        {
            { IsLogic: true } result => (bool)result,
            var result when Usual.ToObject(result) is DBNull => false,
            _ => throw Failure(Gencode.EG_DATATYPE, Subcodes.ERDD_KEY_EVAL, "a condition did not give a logical value"),
        };

    /// <summary>Runs an expression on the blank record after the last, and returns to the current one.</summary>
    public Usual EvaluateOnBlank(Func<Usual> expression)
    {
        var (number, wasBof, wasFound) = (eof ? 0 : recNo, bof, found);
        MoveTo(0);
        isMeasuring = true;
        try
        {
            return Evaluate(expression);
        }
        finally
        {
            isMeasuring = false;
            MoveTo(number);
            (bof, found) = (wasBof, wasFound);
        }
    }

    // As in X#, a null memo reads as an empty one.
    private Usual GetMemo(DbfField field)
    {
        var block = IsNull(field) ? 0 : FieldValues.ReadBlockNumber(field, Record);
        return field.Type == 'W' ? (Usual)new VoBinary(block == 0 ? [] : Memo!.ReadBytes(block))
            : block != 0 ? Memo!.Read(block)
            : field.Type != 'M' && Driver.IsVisualFoxPro ? new Usual(Array.Empty<byte>())
            : (Usual)"";
    }

    private void Store(DbfField field, Usual value)
    {
        if (!field.IsMemo)
        {
            FieldValues.Write(field, record, value, Table);
            if (field.IsAutoIncrement && KeepsGivenNumbers)
            {
                counters.Pass(field, record);
            }
        }
        else if (Usual.ToObject(value) is null or DBNull or "" or VoBinary { Length: 0 })
        {
            FieldValues.WriteBlockNumber(field, record, 0);
        }
        else
        {
            var packed = Memo!.Pack(value) ?? throw FieldValues.WrongType(field, value, Table);
            FieldValues.WriteBlockNumber(field, record, Memo.Write(FieldValues.ReadBlockNumber(field, record), packed));
        }
    }

    private Func<Usual>? Reader(string name) =>
        (FindField(name) ?? Array.Find(Fields, stored => stored.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            is { } field
            ? () => Get(field)
            : null;

    private RDD.RddError ExpressionFailure(Exception cause) =>
        DataErrors.FromSystem(cause, Gencode.EG_SYNTAX, Subcodes.EDB_EXPRESSION, Path);

    private void IndexFieldNames()
    {
        positions.Clear();
        for (var i = Fields.Length; i > 0 && Driver.IsVisualFoxPro; i--)
        {
            positions[Fields[i - 1].Name] = i;
        }

        for (var i = Fields.Length; i > 0; i--)
        {
            positions[Fields[i - 1].Alias] = i;
        }
    }
}
