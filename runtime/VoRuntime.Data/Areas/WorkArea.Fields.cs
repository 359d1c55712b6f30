using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Areas;

// The fields of the current record, and expressions on them.
internal sealed partial class WorkArea
{
    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);

    public DbfField[] Fields => Table.Header.Fields;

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

    public Usual Get(DbfField field) =>
        !field.IsMemo ? FieldValues.Read(field, Record, Table.Header.Text)
        : FieldValues.ReadBlockNumber(field, Record) is not 0 and var block ? Memo!.Read(block)
        : (Usual)"";

    public byte[] GetBytes(DbfField field) =>
        !field.IsMemo ? field.In(Record).ToArray()
        : FieldValues.ReadBlockNumber(field, Record) is not 0 and var block ? Memo!.ReadBytes(block)
        : [];

    /// <summary>Changes a field. At the end of the file nothing happens.</summary>
    public void Put(DbfField field, Usual value)
    {
        if (!BeginChange())
        {
            return;
        }

        if (!field.IsMemo)
        {
            FieldValues.Write(field, record, value, Table);
        }
        else if (Usual.ToObject(value) is null or "")
        {
            FieldValues.WriteBlockNumber(field, record, 0);
        }
        else
        {
            var packed = Memo!.Pack(value) ?? throw FieldValues.WrongType(field, value, Table);
            FieldValues.WriteBlockNumber(field, record, Memo.Write(FieldValues.ReadBlockNumber(field, record), packed));
        }
    }

    public void PutBytes(DbfField field, byte[] bytes)
    {
        if (field.IsMemo)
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

    public bool Test(Func<Usual> condition) =>
        Evaluate(condition) is { IsLogic: true } result
            ? (bool)result
            : throw Failure(Gencode.EG_DATATYPE, Subcodes.ERDD_KEY_EVAL, "a condition did not give a logical value");

    /// <summary>Runs an expression on the blank record after the last, and returns to the current one.</summary>
    public Usual EvaluateOnBlank(Func<Usual> expression)
    {
        var (number, wasBof, wasFound) = (eof ? 0 : recNo, bof, found);
        MoveTo(0);
        try
        {
            return Evaluate(expression);
        }
        finally
        {
            MoveTo(number);
            (bof, found) = (wasBof, wasFound);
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
        for (var i = Fields.Length; i > 0; i--)
        {
            positions[Fields[i - 1].Alias] = i;
        }
    }
}
