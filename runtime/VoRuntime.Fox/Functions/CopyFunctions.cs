using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

// COPY TO, APPEND FROM and SORT. Spreadsheet formats are not supported, in X# either.
public static partial class FoxFunctions
{
    /// <summary>COPY TO a table, or to an SDF or CSV file.</summary>
    public static bool DbCopyFox(
        Usual cTargetFile = default,
        Usual cType = default,
        Usual aFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual nCodePage = default,
        Usual cDbName = default,
        Usual cLongTableName = default,
        Usual lCdx = default,
        Usual lNoOptimize = default
    )
    {
        string format = FormatNamed(cType), file = WithExtensionOf(format, cTargetFile);
        if (format == "SDF")
        {
            return DbCopySDF(file, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest);
        }
        if (format != "CSV")
        {
            string driver = format == "DBF" ? Driver : "DBFCDX";
            return DbCopy(
                file, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest, driver, lIndexes: lCdx
            );
        }
        string names = string.Join(",", FieldList(aFields, true)).ToLowerInvariant();
        return DbCopyDelim(file, ",", aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
            && StrToFile(names + LineEnd + FileToStr(file), file) > 0;
    }

    /// <summary>APPEND FROM a table, or from an SDF or CSV file.</summary>
    public static Usual DbAppFox(
        Usual cSourceFile = default,
        Usual cType = default,
        Usual aFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual cSheet = default,
        Usual nCodePage = default,
        Usual lNoOptimize = default
    )
    {
        string format = FormatNamed(cType), file = WithExtensionOf(format, cSourceFile);
        if (format != "CSV")
        {
            return format == "SDF"
                ? DbAppSdf(file, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
                : DbApp(file, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest, Driver);
        }
        string records = Path.GetTempFileName(), content = FileToStr(file);
        try
        {
            StrToFile(content.IndexOf('\n') is >= 0 and int end ? content.Substring(end + 1) : "", records);
            return DbAppDelim(records, ",", aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest);
        }
        finally
        {
            System.IO.File.Delete(records);
        }
    }

    /// <summary>COPY TO with DELIMITED: a quote for strings, or TAB or BLANK, and a separator.</summary>
    public static bool DbCopyDelimFox(
        Usual cTargetFile = default,
        Usual cDelim = default,
        Usual cChar = default,
        Usual aFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual nCodePage = default,
        Usual lNoOptimize = default
    ) =>
        Delimited(cDelim, cChar, separator =>
            DbCopyDelim(cTargetFile, separator, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>APPEND FROM with DELIMITED: a quote for strings, or TAB or BLANK, and a separator.</summary>
    public static bool DbAppDelimFox(
        Usual cTargetFile = default,
        Usual cDelim = default,
        Usual cChar = default,
        Usual aFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual nCodePage = default,
        Usual lNoOptimize = default
    ) =>
        Delimited(cDelim, cChar, separator =>
            DbAppDelim(cTargetFile, separator, aFields, cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>SORT TO. DESCENDING applies to the keys that have no direction of their own.</summary>
    public static bool DbSortFox(
        Usual cTargetFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default,
        Usual lDesc = default,
        Usual acOutPutFields = default
    )
    {
        var keys = new VoArray(
            ((VoArray)acFields).Select(key => (bool)lDesc && !((string)key).Contains('/') ? key + "/D" : key)
        );
        return DbSort(
            cTargetFile, keys, cbForCondition, cbWhileCondition, nNext, nRecord, lRest, lNoOpt, acOutPutFields
        );
    }

    /// <summary>COPY STRUCTURE.</summary>
    public static bool DbCopyStructFox(Usual cTargetFile = default, Usual aFields = default, Usual lCdx = default) =>
        (bool)lCdx
            ? DbCopy(cTargetFile, aFields, default, new Block(() => false), lIndexes: true)
            : DbCopyStruct(cTargetFile, aFields);

    /// <summary>COPY STRUCTURE EXTENDED.</summary>
    public static bool DbCopyXStructFox(string cTargetFile) => DbCopyXStruct(cTargetFile);

    private static string FormatNamed(string type) =>
        type.Trim().ToUpperInvariant() switch
        {
            "" => "DBF",
            ("DBF" or "FOXPLUS" or "FOX2X" or "SDF" or "CSV") and var format => format,
            _ => throw new NotSupportedException($"X# cannot read or write the format {type}."),
        };

    private static string WithExtensionOf(string format, string file) =>
        format switch { "CSV" => DefaultExt(file, "csv"), "SDF" => DefaultExt(file, "txt"), _ => file };

    private static bool Delimited(string mark, string separator, Func<string, bool> transfer)
    {
        string? blank = mark.ToUpperInvariant() switch { "\\TAB" => "\t", "\\BLANK" => " ", _ => null };
        string quote = RuntimeState.StringDelimiter;
        try
        {
            RuntimeState.StringDelimiter = blank is null && mark.Length > 0 ? mark : quote;
            return transfer(separator.Length > 0 ? separator : blank ?? ",");
        }
        finally
        {
            RuntimeState.StringDelimiter = quote;
        }
    }
}
