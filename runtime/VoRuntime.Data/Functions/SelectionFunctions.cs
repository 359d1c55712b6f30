using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Aliases, the selected area, and relations between areas.
public static partial class DataFunctions
{
    /// <summary>The number of the area with an alias, or 0; without an argument, that of the selected area.</summary>
    public static Usual Select(Usual uWorkArea = default) =>
        (int)(RuntimeState.IsFoxPro && uWorkArea.IsNumeric
            ? SelectAsFoxPro((int)uWorkArea)
            : WorkAreas.OfThread.Resolve(uWorkArea));

    /// <summary>Selects an area by alias or number, and returns its number; 0 if there is none.</summary>
    public static Usual _Select(Usual uWorkArea = default) => (int)SelectNumber(WorkAreas.OfThread.Resolve(uWorkArea));

    /// <summary>Selects an area by alias or number; 0 selects the lowest free one.</summary>
    public static bool DbSelectArea(Usual uArea = default)
    {
        if (SelectNumber(WorkAreas.OfThread.Resolve(uArea)) != 0)
        {
            return true;
        }

        WorkAreas.OfThread.LastError = DataErrors.Argument(Subcodes.EDB_BADALIAS, $"The alias {uArea} does not exist");
        Raise(nameof(DbSelectArea));
        return false;
    }

    /// <summary>Selects an area, and returns the number of the previous one.</summary>
    public static uint DbSelect(Usual nNew = default)
    {
        VoDbSelect(Clauses.Count(nNew), out uint previous);
        return previous;
    }

    /// <summary>Selects an area, 0 meaning the lowest free one, and gives the number of the previous one.</summary>
    public static bool VoDbSelect(uint wNew, out uint wOld)
    {
        wOld = VoDbGetSelect();
        return wNew <= WorkAreas.MaxAreas
            ? VoDbSetSelect((int)wNew) != 0
            : throw DataErrors.Argument(Subcodes.EDB_SELECT, $"There is no work area {wNew}", nameof(VoDbSelect));
    }

    /// <inheritdoc cref="VoDbSelect(uint, out uint)"/>
    public static bool VoDbSelect(uint wNew, out Usual wOld)
    {
        var selected = VoDbSelect(wNew, out uint previous);
        wOld = previous;
        return selected;
    }

    /// <summary>Selects an area, 0 meaning the lowest free one and -1 the highest, and returns its number.</summary>
    public static uint VoDbSetSelect(int siNewArea) => SelectNumber(WorkAreas.OfThread.Resolve(siNewArea));

    /// <inheritdoc cref="VoDbSetSelect"/>
    public static uint DbSetSelect(Usual nNewArea = default) => VoDbSetSelect(nNewArea.IsNil ? 0 : (int)nNewArea);

    /// <summary>Selects the area with an alias, and returns its number; 0 if there is none.</summary>
    public static int VoDbSymSelect(VoSymbol symAlias) => (int)_Select(symAlias);

    /// <inheritdoc cref="VoDbSymSelect"/>
    public static uint DbSymSelect(Usual symAlias = default) => (uint)_Select(symAlias);

    /// <summary>The number of the selected area.</summary>
    public static uint VoDbGetSelect() => WorkAreas.OfThread.SelectedNumber;

    /// <summary>The number of the area with an alias, or 0.</summary>
    public static uint VoDbGetSelect(string sArea) => WorkAreas.OfThread.Find(sArea)?.Number ?? 0;

    /// <inheritdoc cref="VoDbGetSelect()"/>
    public static uint DbGetSelect() => VoDbGetSelect();

    /// <summary>The alias of an area, by default the selected one; "" if it is not in use.</summary>
    public static string Alias(Usual uWorkArea = default) =>
        uWorkArea.IsNumeric ? VoDbAlias(Clauses.Count(uWorkArea)) : DataLanguage.InArea(uWorkArea, Alias0);

    /// <summary>The alias of the selected area; "" if it is not in use.</summary>
    public static string Alias0() => Selected?.Alias ?? "";

    /// <summary>The alias of the selected area as a symbol.</summary>
    public static VoSymbol Alias0Sym() => new(Alias0());

    /// <summary>The alias of an area; "" if it is not in use.</summary>
    public static string VoDbAlias(uint wWorkArea) => WorkAreas.OfThread[wWorkArea]?.Alias ?? "";

    /// <summary>The alias of an area as a symbol.</summary>
    public static VoSymbol VoDbAliasSym(uint wWorkArea) => new(VoDbAlias(wWorkArea));

    /// <summary>The alias of the selected area; in the FoxPro dialect, its file.</summary>
    public static string DBF() => RuntimeState.Dialect == XSharpDialect.FoxPro ? Selected?.Path ?? "" : Alias0();

    /// <summary>The value of <see cref="DBF()"/> in an area.</summary>
    public static string DBF(Usual uArea) => DataLanguage.InArea(uArea, DBF);

    /// <summary>Whether the selected area holds a table.</summary>
    public static bool Used() => Selected is not null;

    /// <summary>Whether an area holds a table.</summary>
    public static bool Used(Usual uArea) =>
        uArea.IsString || uArea.IsSymbol ? VoDbGetSelect((string)uArea) != 0 : Alias(uArea).Length > 0;

    /// <summary>Makes another area follow the selected one, by seeking a key in it.</summary>
    public static bool DbSetRelation(
        Usual xAlias = default,
        Usual cbKey = default,
        Usual cKey = default,
        Usual cName = default
    ) => OrRaise(nameof(DbSetRelation), Relate(xAlias, cbKey, cKey, isScoped: false));

    /// <summary>Makes another area follow the selected one; false on failure.</summary>
    public static bool VoDbSetRelation(string cAlias, Usual cbRel, string cRel, string cName = "") =>
        Relate(cAlias, cbRel, cRel, isScoped: false);

    /// <summary>Makes another area follow the selected one, and show only the records with the key.</summary>
    public static Usual OrdSetRelation(Usual uArea = default, Usual cbKey = default, Usual cKey = default)
    {
        OrRaise(nameof(OrdSetRelation), Relate(uArea, cbKey, cKey, isScoped: true));
        return Usual.Nil;
    }

    /// <summary>Ends the relations of the selected area.</summary>
    public static bool DbClearRelation() => OrRaise(nameof(DbClearRelation), VoDbClearRelation());

    /// <inheritdoc cref="DbClearRelation"/>
    public static bool VoDbClearRelation() => Try(nameof(VoDbClearRelation), static area => area.ClearRelations());

    /// <summary>The key text of a relation. As in X#, relations are numbered from 0, and the default is 1.</summary>
    public static string DbRelation(Usual nRelation = default)
    {
        var text = "";
        OrRaise(nameof(DbRelation), VoDbRelation(nRelation.IsNil ? 1 : Clauses.Count(nRelation), ref text));
        return text;
    }

    /// <summary>Gives the key text of a relation, numbered from 0.</summary>
    public static bool VoDbRelation(uint wRelation, ref string pszRelation)
    {
        pszRelation = RelationAt(wRelation)?.Text ?? "";
        return Try(nameof(VoDbRelation), static _ => { });
    }

    /// <summary>The child area of a relation, numbered from 0.</summary>
    public static uint DbRSelect(Usual nRelation = default) => VoDbRSelect(Clauses.Count(nRelation));

    /// <inheritdoc cref="DbRSelect"/>
    public static uint VoDbRSelect(uint wRelation) => RelationAt(wRelation)?.Child.Number ?? 0;

    // FoxPro reads a number as a question: 0 asks for the selected area, and 1 for the highest free one.
    private static uint SelectAsFoxPro(int question) =>
        question switch
        {
            0 => WorkAreas.OfThread.SelectedNumber,
            1 => WorkAreas.OfThread.FreeNumber(highest: true),
            _ => 0,
        };

    private static uint SelectNumber(uint number) => number == 0 ? 0 : WorkAreas.OfThread.SelectedNumber = number;

    private static Relation? RelationAt(uint index) =>
        Selected is { } area && index < area.Relations.Count ? area.Relations[(int)index] : null;

    private static bool Relate(Usual target, Usual key, Usual keyText, bool isScoped) =>
        Try(nameof(DbSetRelation), area =>
        {
            var child = WorkAreas.OfThread[WorkAreas.OfThread.Resolve(target)]
                ?? throw DataErrors.Argument(
                    Subcodes.EDB_SETRELATION,
                    $"The alias {target} does not exist",
                    nameof(DbSetRelation)
                );
            var block = Clauses.Block(key);
            var text = keyText.IsString ? Clauses.Text(keyText) : Clauses.SourceOf(block);
            area.AddRelation(
                new Relation(area, child, WorkArea.AsOptionalFunction(block) ?? area.Compile(text), text, isScoped)
            );
        });
}
