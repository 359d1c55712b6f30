using System.Globalization;
using System.Text;
using VoRuntime.Data.Areas;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Transfer;

/// <summary>The value of a field as it stands in a text file. A memo or a null is blank.</summary>
internal static class TextCells
{
    private const string TimeFormat = "yyyyMMddHHmmss";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static bool IsNumber(DbfField field) => field.Type is 'N' or 'F' or 'I' or 'B' or 'Y';

    /// <summary>The room that a field takes in a line of fixed width.</summary>
    public static int Width(DbfField field) =>
        field.Type switch
        {
            'I' or 'Y' => 20,
            'B' => 24,
            'T' => TimeFormat.Length,
            _ => field.Length,
        };

    public static string Of(WorkArea area, DbfField field)
    {
        if (field.IsMemo || area.IsNull(field))
        {
            return "";
        }

        var value = area.Get(field);
        return field.Type switch
        {
            'N' or 'F' or 'D' => Digits(field, value),
            'L' => (bool)value ? "T" : "F",
            'I' or 'B' => ((double)value).ToString("R", Invariant),
            'Y' => ((decimal)value).ToString("F4", Invariant),
            'T' => (DateTime)value == default ? "" : ((DateTime)value).ToString(TimeFormat, Invariant),
            _ => (string)value ?? "",
        };
    }

    public static Usual Parse(DbfField field, string cell) =>
        field.Type switch
        {
            'N' or 'F' or 'I' => FieldText.ParseNumber(Encoding.ASCII.GetBytes(cell)),
            'B' => double.TryParse(cell, NumberStyles.Float, Invariant, out var number) ? number : 0,
            'Y' => decimal.TryParse(cell, NumberStyles.Float, Invariant, out var amount) ? amount : 0,
            'T' when DateTime.TryParseExact(cell.Trim(), TimeFormat, Invariant, DateTimeStyles.None, out var time) =>
                time,
            'D' or 'T' => FieldText.ParseDate(Encoding.ASCII.GetBytes(cell.Trim().PadRight(8).Substring(0, 8))),
            'L' => cell.TrimStart().FirstOrDefault() is 'T' or 't' or 'Y' or 'y',
            'V' => cell.TrimEnd(),
            _ => (Usual)cell,
        };

    private static string Digits(DbfField field, Usual value)
    {
        var digits = new byte[field.Length];
        if (field.Type == 'D')
        {
            FieldText.FormatDate((VoDate)value, digits);
        }
        else
        {
            FieldText.FormatNumber((double)value, field.Decimals, digits);
        }

        return Encoding.ASCII.GetString(digits);
    }
}
