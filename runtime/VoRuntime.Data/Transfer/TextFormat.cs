using System.Text;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Transfer;

/// <summary>
/// The lines of a text file of records: fields of fixed width (SDF) or, given a separator, delimited fields.
/// </summary>
internal sealed class TextFormat(IReadOnlyList<DbfField> fields, string? separator)
{
    private readonly string quote = RuntimeState.StringDelimiter ?? "";

    public IReadOnlyList<DbfField> Fields => fields;

    /// <summary>Makes a line from the stored text of each field.</summary>
    public string Join(IEnumerable<string> cells) =>
        separator is null
            ? string.Concat(
                cells.Select(
                    (cell, i) =>
                        TextCells.IsNumber(fields[i])
                            ? cell.PadLeft(TextCells.Width(fields[i]))
                            : cell.PadRight(TextCells.Width(fields[i]))
                )
            )
            : string.Join(
                separator,
                cells.Select(
                    (cell, i) =>
                        fields[i].Type switch
                        {
                            'C' or 'V' or 'Q' => quote.Length == 0
                                ? cell.TrimEnd()
                                : quote + cell.TrimEnd().Replace(quote, "") + quote,
                            _ when TextCells.IsNumber(fields[i]) => cell.Trim(),
                            _ => cell,
                        }
                )
            );

    /// <summary>The text of each field in a line. A short line gives fewer.</summary>
    public IEnumerable<string> Split(string line) =>
        separator is null ? SplitByWidth(line) : SplitAt(separator[0], line);

    private IEnumerable<string> SplitByWidth(string line)
    {
        for (int i = 0, start = 0; i < fields.Count && start < line.Length; start += TextCells.Width(fields[i++]))
        {
            yield return line.Substring(start, Math.Min(TextCells.Width(fields[i]), line.Length - start));
        }
    }

    private IEnumerable<string> SplitAt(char mark, string line)
    {
        var (cell, isQuoted) = (new StringBuilder(), false);
        foreach (var character in line)
        {
            if (quote.Length > 0 && character == quote[0])
            {
                isQuoted = !isQuoted;
            }
            else if (character == mark && !isQuoted)
            {
                yield return cell.ToString();
                cell.Clear();
            }
            else
            {
                cell.Append(character);
            }
        }

        yield return cell.ToString();
    }
}
