using VoRuntime.Data.Areas;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data;

// The answers of DbFieldInfo() and DbStruct().
public static partial class DataFunctions
{
    private static int ColumnsOfStructure(WorkArea area) => area.Driver.IsVisualFoxPro ? DBS_FLAGS : DBS_ALIAS;

    private static Usual Describe(WorkArea area, DbfField field) =>
        ToArray(
            Enumerable.Range(1, ColumnsOfStructure(area)).Select(column => FieldInfo(area, column, field, default))
        );

    private static Usual FieldInfo(WorkArea area, int question, DbfField field, Usual argument)
    {
        if (question == DBS_ALIAS && argument.IsString)
        {
            area.RenameField(field, Clauses.Text(argument));
        }

        var isVisual = area.Driver.IsVisualFoxPro;
        return question switch
        {
            DBS_NAME => field.Name,
            DBS_TYPE => FieldTypeText.Of(field.Type, isVisual ? field.Flags : default),
            DBS_LEN => field.Length,
            DBS_DEC => isVisual && field.Type is 'B' or 'Y' ? 0 : field.Decimals,
            DBS_ALIAS => field.Alias,
            DBS_PROPERTIES => ColumnsOfStructure(area),
            DBS_BLOB_TYPE or DBS_BLOB_LEN or DBS_BLOB_POINTER when field.IsMemo && area.Memo is FptFile =>
                BlobInfo(area, question, FieldValues.ReadBlockNumber(field, area.Record)),
            DBS_BLANK => field.IsMemo || field.Type == 'C'
                ? ""
                : FieldValues.Read(field, area.Table.Header.BlankRecord(), area.Table.Header.Text),
            _ => VisualFieldInfo(area, question, field, argument),
        };
    }

    private static Usual VisualFieldInfo(WorkArea area, int question, DbfField field, Usual argument)
    {
        var number = argument.IsNumeric ? (long)argument : (long?)null;
        Usual answer = question switch
        {
            DBS_FLAGS => (int)field.Flags,
            DBS_ISNULL => area.IsNull(field),
            DBS_COUNTER when area.Numbers(field) => area.ExchangeCounter(field, number, null).Next,
            DBS_STEP when area.Numbers(field) => (int)area.ExchangeCounter(field, null, number).Step,
            DBS_CAPTION => field.Caption ?? field.Alias,
            DBS_DESCRIPTION => field.Description,
            _ => Usual.Nil,
        };
        if (argument.IsString && question == DBS_CAPTION)
        {
            field.Caption = (string)argument;
        }
        else if (argument.IsString && question == DBS_DESCRIPTION)
        {
            field.Description = (string)argument ?? "";
        }

        return answer;
    }
}
