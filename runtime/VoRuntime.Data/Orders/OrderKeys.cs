using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Orders;

/// <summary>The key and the condition of an order, compiled for the records of a work area.</summary>
internal sealed class OrderKeys
{
    private readonly WorkArea area;
    private readonly string expression;
    private readonly Func<Usual> key;
    private readonly DbfField? field;

    public OrderKeys(WorkArea area, string expression, ICodeblock? block = null)
    {
        this.area = area;
        this.expression = expression;
        field = area.FindField(expression.Trim());
        key = field is not null || block is null ? area.Compile(expression) : WorkArea.AsFunction(block);
        BlankValue = area.EvaluateOnBlank(key);
        if (
            !(
                BlankValue.IsString
                || BlankValue.IsNumeric
                || BlankValue.IsDate
                || BlankValue.IsDateTime
                || BlankValue.IsLogic
            )
        )
        {
            throw Unfit(BlankValue);
        }
    }

    /// <summary>The key of a blank record, which fixes the type and the length of all keys.</summary>
    public Usual BlankValue { get; }

    public Func<Usual>? Condition { get; set; }

    public Usual CurrentValue => area.Evaluate(key);

    public bool AdmitsCurrentRecord() => Condition is null || area.Test(Condition);

    public void Write(KeyFormat format, Span<byte> target)
    {
        if (
            (field is null || !format.TryCopy(field, area.Record, target))
            && CurrentValue is var value
            && format.Encode(value, target) < 0
        )
        {
            throw Unfit(value);
        }
    }

    private RDD.RddError Unfit(Usual value) =>
        DataErrors.InFile(
            Gencode.EG_DATATYPE,
            Subcodes.ERDD_KEY_EVAL,
            area.Path,
            $"the key {expression} gives {value}, which the index cannot hold"
        );
}
