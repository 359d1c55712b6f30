using System.Text.RegularExpressions;
using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Orders;

/// <summary>The key and the condition of an order, compiled for the records of a work area.</summary>
internal sealed class OrderKeys
{
    // Strings and the names of functions are matched only to be passed over.
    private const string NamePattern = """  "[^"]*" | '[^']*' | \w+\s*\( | (?<name>\w+)  """;
    private const string NullTestPattern = @"\b(NVL|ISNULL)\s*\(";

    private readonly WorkArea area;
    private readonly string expression;
    private readonly Func<Usual> key;
    private readonly DbfField? field;
    private readonly DbfField[] nullableFields;
    private readonly bool testsForNull;

    public OrderKeys(WorkArea area, string expression, ICodeblock? block = null)
    {
        this.area = area;
        this.expression = expression;
        field = area.FindField(expression.Trim());
        key = field is not null || block is null ? area.Compile(expression) : WorkArea.AsFunction(block);
        nullableFields = NullableFieldsIn(area, expression);
        testsForNull = nullableFields.Length > 0 && Regex.IsMatch(expression, NullTestPattern, RegexOptions.IgnoreCase);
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

    /// <summary>The mark that X# gives the keys of a new order.</summary>
    public NullMark NullMark =>
        nullableFields.Length == 0 ? NullMark.None
        : this.field is not null || BlankValue.IsString ? NullMark.Leading
        : NullMark.Trailing;

    public KeyFormat FormatFor(OrderDefinition definition) =>
        area.Driver.CreateKeyFormat(area.KeyText(definition.KeyExpression), definition, BlankValue);

    public KeyCollation CollationFor(OrderDefinition definition)
    {
        var collation = BlankValue.IsString && !definition.SortsBytes ? KeyCollation.ForText() : KeyCollation.Ordinal;
        return BlankValue.IsString && area.Driver.IsVisualFoxPro && definition.NullMark == NullMark.Leading
            ? collation.AfterNulls()
            : collation;
    }

    public bool AdmitsCurrentRecord() => Condition is null || area.Test(Condition);

    public void Write(KeyFormat format, Span<byte> target)
    {
        if (ReadsNull())
        {
            target.Clear();
        }
        else if (
            (field is null || !format.TryCopy(field, area.Record, target))
            && CurrentValue is var value
            && format.Encode(value, target) < 0
        )
        {
            throw Unfit(value);
        }
    }

    /// <summary>The fields that an expression names, each as often as it does.</summary>
    public static IEnumerable<DbfField> FieldsIn(WorkArea area, string expression) =>
        Regex
            .Matches(expression, NamePattern, RegexOptions.IgnorePatternWhitespace)
            .Cast<Match>()
            .Select(match => area.FindField(match.Groups["name"].Value))
            .OfType<DbfField>();

    private static DbfField[] NullableFieldsIn(WorkArea area, string expression) =>
        area.Driver.IsVisualFoxPro && Array.Exists(area.Fields, each => each.NullBit.Exists)
            ? [.. FieldsIn(area, expression).Where(each => each.NullBit.Exists)]
            : [];

    // A key is null if one of its fields is, in every dialect, unless it deals with nulls itself.
    private bool ReadsNull()
    {
        foreach (var each in nullableFields)
        {
            if (!testsForNull && area.IsNull(each))
            {
                return true;
            }
        }

        return false;
    }

    private RDD.RddError Unfit(Usual value) =>
        DataErrors.InFile(
            Gencode.EG_DATATYPE,
            Subcodes.ERDD_KEY_EVAL,
            area.Path,
            $"the key {expression} gives {value}, which the index cannot hold"
        );
}
