using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.RDD;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// The fields of the current record.
public static partial class DataFunctions
{
    /// <summary>The number of fields; 0 if no table is open.</summary>
    public static uint FCount() => (uint)(Selected?.Fields.Length ?? 0);

    /// <summary>The number of fields in an area.</summary>
    public static uint FCount(Usual uArea) => DataLanguage.InArea(uArea, FCount);

    /// <summary>The name of the field at a position; "" if there is none.</summary>
    public static string FieldName(uint dwFieldPos) =>
        dwFieldPos - 1 < FCount() ? Selected!.FieldAt(dwFieldPos).Name : "";

    /// <summary>The name of the field at a position in an area.</summary>
    public static string FieldName(uint dwFieldPos, Usual uArea) =>
        DataLanguage.InArea(uArea, () => FieldName(dwFieldPos));

    /// <summary>The name of the field at a position, as a symbol.</summary>
    public static VoSymbol FieldSym(uint dwFieldPos) =>
        dwFieldPos - 1 < FCount() ? new VoSymbol(FieldName(dwFieldPos)) : default;

    /// <summary>The name of the field at a position in an area, as a symbol.</summary>
    public static VoSymbol FieldSym(uint dwFieldPos, Usual uArea) =>
        DataLanguage.InArea(uArea, () => FieldSym(dwFieldPos));

    /// <summary>The position of a field, from 1; 0 if there is none of that name.</summary>
    public static uint FieldPos(string cFieldName) => (uint)(Selected?.PositionOf(cFieldName) ?? 0);

    /// <summary>The position of a field in an area.</summary>
    public static uint FieldPos(string cFieldName, uint nArea) =>
        (uint)(WorkAreas.OfThread[nArea]?.PositionOf(cFieldName) ?? 0);

    /// <inheritdoc cref="FieldPos(string)"/>
    public static uint FieldPosSym(VoSymbol sFieldName) => FieldPos(sFieldName.ToString());

    /// <summary>The value of the field at a position.</summary>
    public static Usual FieldGet(Usual nFieldPos = default)
    {
        var value = Usual.Nil;
        if (!VoDbFieldGet(RequirePosition(nFieldPos, nameof(FieldGet)), ref value) && !IsQuietFailure())
        {
            Raise(nameof(FieldGet));
        }

        return value;
    }

    /// <summary>Gives the value of the field at a position; false on failure.</summary>
    public static bool VoDbFieldGet(uint wFieldPos, ref Usual ptrRetVal)
    {
        var areas = WorkAreas.OfThread;
        try
        {
            var area = areas.Selected ?? throw DataErrors.NoTable(nameof(VoDbFieldGet));
            ptrRetVal = area.Get(area.FieldAt(wFieldPos));
            return true;
        }
        catch (RddError error)
        {
            areas.LastError = error;
            return false;
        }
    }

    /// <summary>Changes the field at a position, and returns the value.</summary>
    public static Usual FieldPut(Usual nFieldPos, Usual uNewValue)
    {
        bool isStored = VoDbFieldPut(RequirePosition(nFieldPos, nameof(FieldPut)), uNewValue);
        if (!isStored && IsQuietFailure())
        {
            return Usual.Nil;
        }

        OrRaise(nameof(FieldPut), isStored);
        return uNewValue;
    }

    // In Xbase++ a field that cannot be read or written gives NIL. Damage to a file is still an error.
    private static bool IsQuietFailure() =>
        RuntimeState.IsXpp && !(WorkAreas.OfThread.LastError is Error error && DataErrors.IsDamage(error));

    /// <summary>Changes the field at a position; false on failure.</summary>
    public static bool VoDbFieldPut(uint wFieldPos, Usual uNewValue) =>
        Try(nameof(VoDbFieldPut), (wFieldPos, uNewValue), static (area, put) =>
            area.Put(area.FieldAt(put.wFieldPos), put.uNewValue)
        );

    /// <summary>The value of a field, by name.</summary>
    public static Usual FieldGetSym(VoSymbol symField) => DataLanguage.Field[symField.ToString()];

    /// <summary>Changes a field, by name, and returns the value.</summary>
    public static Usual FieldPutSym(VoSymbol symField, Usual uNewValue) =>
        DataLanguage.Field[symField.ToString()] = uNewValue;

    /// <summary>The value of a field in the area with an alias.</summary>
    public static Usual FieldGetAlias(VoSymbol symAlias, VoSymbol symFieldName) =>
        FieldGetSelect(symAlias, symFieldName);

    /// <summary>Changes a field in the area with an alias, and returns the value.</summary>
    public static Usual FieldPutAlias(VoSymbol symAlias, VoSymbol symField, Usual uNewValue) =>
        FieldPutSelect(symAlias, symField, uNewValue);

    /// <summary>The value of a field in the area with a number.</summary>
    public static Usual FieldGetArea(uint dwWorkArea, VoSymbol symFieldName) =>
        FieldGetSelect(dwWorkArea, symFieldName);

    /// <summary>Changes a field in the area with a number, and returns the value.</summary>
    public static Usual FieldPutArea(uint dwWorkArea, VoSymbol symField, Usual uNewValue) =>
        FieldPutSelect(dwWorkArea, symField, uNewValue);

    /// <summary>The value of a field in an area given by alias or number.</summary>
    public static Usual FieldGetSelect(Usual symAlias, VoSymbol symFieldName) =>
        DataLanguage.Field[symAlias, symFieldName.ToString()];

    /// <summary>Changes a field in an area given by alias or number, and returns the value.</summary>
    public static Usual FieldPutSelect(Usual symAlias, VoSymbol symField, Usual uNewValue) =>
        DataLanguage.Field[symAlias, symField.ToString()] = uNewValue;

    /// <summary>The value of a field, by name.</summary>
    public static Usual __FieldGet(string fieldName) => DataLanguage.Field[fieldName];

    /// <summary>Changes a field, by name, and returns the value. The REPLACE command calls this.</summary>
    public static Usual __FieldSet(string fieldName, Usual uValue) => DataLanguage.Field[fieldName] = uValue;

    /// <summary>The value of a field in an area.</summary>
    public static Usual __FieldGetWa(Usual area, string fieldName) => DataLanguage.Field[area, fieldName];

    /// <summary>Changes a field in an area, and returns the value.</summary>
    public static Usual __FieldSetWa(Usual area, string fieldName, Usual uValue) =>
        DataLanguage.Field[area, fieldName] = uValue;

    /// <summary>
    /// A block that reads the field at this name's position or, given an argument, changes it; null if there is no such
    /// field.
    /// </summary>
    public static Codeblock? FieldBlock(string cFieldName) =>
        FieldPos(cFieldName) is > 0 and var position
            ? new Block(value =>
                value.IsNil ? FieldGet(position) : OrRaise(nameof(FieldPut), VoDbFieldPut(position, value))
            )
            : null;

    /// <inheritdoc cref="FieldBlock"/>
    public static Codeblock? FieldBlockSym(VoSymbol symFieldName) => FieldBlock(symFieldName.ToString());

    /// <summary>A block that reads a field in an area or, given an argument, changes it.</summary>
    public static Codeblock FieldWBlock(string cFieldName, Usual dwWorkArea) =>
        new Block(value =>
            value.IsNil ? __FieldGetWa(dwWorkArea, cFieldName) : __FieldSetWa(dwWorkArea, cFieldName, value)
        );

    /// <inheritdoc cref="FieldWBlock"/>
    public static Codeblock FieldWBlockSym(VoSymbol symFieldname, uint dwWorkArea) =>
        FieldWBlock(symFieldname.ToString(), dwWorkArea);

    /// <summary>The stored bytes of the field at a position.</summary>
    public static byte[]? FieldGetBytes(Usual nFieldPos = default)
    {
        byte[]? bytes = null;
        OrRaise(nameof(FieldGetBytes), VoDbFieldGetBytes(RequirePosition(nFieldPos, nameof(FieldGetBytes)), ref bytes));
        return bytes;
    }

    /// <summary>Gives the stored bytes of the field at a position; false on failure.</summary>
    public static bool VoDbFieldGetBytes(uint wFieldPos, ref byte[]? ptrRetVal)
    {
        var bytes = ptrRetVal;
        var succeeded = Try(nameof(VoDbFieldGetBytes), area => bytes = area.GetBytes(area.FieldAt(wFieldPos)));
        ptrRetVal = bytes;
        return succeeded;
    }

    /// <summary>Stores bytes in the field at a position, and returns them.</summary>
    public static Usual FieldPutBytes(Usual nFieldPos, byte[] aBytes)
    {
        OrRaise(nameof(FieldPutBytes), VoDbFieldPutBytes(RequirePosition(nFieldPos, nameof(FieldPutBytes)), aBytes));
        return new Usual(aBytes);
    }

    /// <summary>Stores bytes in the field at a position; false on failure.</summary>
    public static bool VoDbFieldPutBytes(uint wFieldPos, byte[] uNewValue) =>
        Try(nameof(VoDbFieldPutBytes), area => area.PutBytes(area.FieldAt(wFieldPos), uNewValue));

    /// <summary>The content of a memo field given by position or name; by default that of the first one.</summary>
    public static Usual DbMemoField(Usual uField) =>
        DbInfo(
            DBI_MEMOFIELD,
            uField.IsNumeric ? uField
                : uField.IsNil ? Array.FindIndex(Selected?.Fields ?? [], field => field.IsMemo) + 1
                : (int)FieldPos(Clauses.Text(uField))
        );

    /// <summary>Whether the field at a position is all spaces.</summary>
    public static bool EmptyField(uint n) =>
        n - 1 < FCount()
        && Ask(
            nameof(EmptyField),
            area => area.FieldAt(n).In(area.Record).ToArray().All(content => content == ' '),
            false
        );

    private static uint RequirePosition(Usual position, string function) =>
        position.IsNumeric
            ? Clauses.Count(position)
            : throw DataErrors.Argument(Subcodes.EDB_FIELDINDEX, "The position of a field must be a number", function);
}
