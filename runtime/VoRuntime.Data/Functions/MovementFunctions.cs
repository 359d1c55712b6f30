using VoRuntime.Data.Areas;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// The record pointer, filters and searches.
public static partial class DataFunctions
{
    /// <summary>Whether a skip has tried to go before the first record.</summary>
    public static bool Bof() => Ask(nameof(Bof), static area => area.Bof, false);

    /// <summary>The value of <see cref="Bof()"/> in an area.</summary>
    public static bool Bof(Usual uArea) => DataLanguage.InArea(uArea, Bof);

    /// <inheritdoc cref="Bof()"/>
    public static bool VoDbBof() => Bof();

    /// <summary>Whether the area is past the last record.</summary>
    public static bool Eof() => Ask(nameof(Eof), static area => area.Eof, false);

    /// <summary>The value of <see cref="Eof()"/> in an area.</summary>
    public static bool Eof(Usual uArea) => DataLanguage.InArea(uArea, Eof);

    /// <inheritdoc cref="Eof()"/>
    public static bool VoDbEof() => Eof();

    /// <summary>Whether the last seek or search found a record.</summary>
    public static bool Found() => Ask(nameof(Found), static area => area.Found, false);

    /// <summary>The value of <see cref="Found()"/> in an area.</summary>
    public static bool Found(Usual uArea) => DataLanguage.InArea(uArea, Found);

    /// <inheritdoc cref="Found()"/>
    public static bool VoDbFound() => Found();

    /// <summary>Sets the value of <see cref="Found()"/>.</summary>
    public static bool VoDbSetFound(bool lFound) =>
        Try(nameof(VoDbSetFound), lFound, static (area, found) => area.Found = found);

    /// <inheritdoc cref="VoDbSetFound"/>
    public static bool DbSetFound(bool lFnd) => VoDbSetFound(lFnd);

    /// <summary>The number of the current record.</summary>
    public static uint RecNo() => Ask(nameof(RecNo), static area => area.RecNo, 0u);

    /// <summary>The number of the current record in an area.</summary>
    public static uint RecNo(Usual uArea) => DataLanguage.InArea(uArea, RecNo);

    /// <inheritdoc cref="RecNo()"/>
    public static uint VoDbRecno() => RecNo();

    /// <summary>The number of records, deleted and hidden ones included.</summary>
    public static uint LastRec() => Ask(nameof(LastRec), static area => area.Table.CurrentCount(), 0u);

    /// <summary>The number of records in an area.</summary>
    public static uint LastRec(Usual uArea) => DataLanguage.InArea(uArea, LastRec);

    /// <inheritdoc cref="LastRec()"/>
    public static uint RecCount() => LastRec();

    /// <inheritdoc cref="LastRec(Usual)"/>
    public static uint RecCount(Usual uArea) => LastRec(uArea);

    /// <inheritdoc cref="LastRec()"/>
    public static uint VoDbLastRec() => LastRec();

    /// <summary>Goes to the first visible record.</summary>
    public static bool DbGoTop() => OrRaise(nameof(DbGoTop), VoDbGoTop());

    /// <inheritdoc cref="DbGoTop"/>
    public static bool VoDbGoTop() => Try(nameof(VoDbGoTop), static area => area.GoTop());

    /// <summary>Goes to the last visible record.</summary>
    public static bool DbGoBottom() => OrRaise(nameof(DbGoBottom), VoDbGoBottom());

    /// <inheritdoc cref="DbGoBottom"/>
    public static bool VoDbGoBottom() => Try(nameof(VoDbGoBottom), static area => area.GoBottom());

    /// <summary>Goes to a record by its number, visible or not; to the end of the file if there is none.</summary>
    public static bool DbGoto(Usual uRecID) => OrRaise(nameof(DbGoto), VoDbGoto(uRecID));

    /// <summary>Goes to a record in an area.</summary>
    public static bool DbGoto(Usual uRecID, Usual uArea) => DataLanguage.InArea(uArea, () => DbGoto(uRecID));

    /// <inheritdoc cref="DbGoto(Usual)"/>
    public static bool VoDbGoto(Usual uRecId) =>
        Try(nameof(VoDbGoto), uRecId, static (area, number) =>
            area.GoTo(
                number.IsNumeric || number.IsNil
                    ? Clauses.Count(number)
                    : throw area.Failure(Gencode.EG_DATATYPE, Subcodes.EDB_GOTO, $"{number} is not a record number")
            )
        );

    /// <inheritdoc cref="DbGoto(Usual)"/>
    public static bool VoDbGotoId(Usual uRecId) => VoDbGoto(uRecId);

    /// <summary>Moves over visible records: one forward by default, backward if the number is negative.</summary>
    public static bool DbSkip(Usual nRecords = default, Usual uArea = default) =>
        OrRaise(
            nameof(DbSkip),
            uArea.IsNil ? VoDbSkip(nRecords.IsNil ? 1 : (int)nRecords) : SkipInArea(nRecords, uArea)
        );

    /// <summary>Moves over visible records, backward if the number is negative.</summary>
    public static bool VoDbSkip(int liRecords) =>
        Try(nameof(VoDbSkip), liRecords, static (area, count) => area.Skip(count));

    /// <summary>Looks for a key, or the start of a text key, in the controlling order.</summary>
    /// <param name="uKey">The key.</param>
    /// <param name="lSoftSeek">
    /// Whether a miss ends on the next key instead of at the end; by default <c>SetSoftSeek()</c>.
    /// </param>
    /// <param name="lLast">Whether to find the last of equal keys.</param>
    /// <returns>Whether the key was found.</returns>
    public static bool DbSeek(Usual uKey = default, Usual lSoftSeek = default, Usual lLast = default)
    {
        Selected?.Search = null;
        return OrRaise(
                nameof(DbSeek),
                VoDbSeek(uKey.IsNil ? "" : uKey, Clauses.Flag(lSoftSeek, RuntimeState.SoftSeek), Clauses.Flag(lLast))
            ) && Found();
    }

    /// <summary>
    /// Looks for a key. The result tells whether that was possible, <see cref="Found()"/> whether it is there.
    /// </summary>
    public static bool VoDbSeek(Usual uKey, bool lSoftSeek, bool lLast) =>
        Try(nameof(VoDbSeek), (uKey, lSoftSeek, lLast), static (area, seek) =>
            area.Seek(seek.uKey, seek.lSoftSeek, seek.lLast)
        );

    /// <inheritdoc cref="VoDbSeek(Usual, bool, bool)"/>
    public static bool VoDbSeek(Usual uKey, bool lSoftSeek) =>
        VoDbSeek(uKey, lSoftSeek, Selected?.Search?.Last ?? false);

    /// <summary>Hides the records that do not meet a condition, given as a block, as text, or as both.</summary>
    public static bool DbSetFilter(Usual cbCondition = default, Usual cCondition = default)
    {
        var text =
            cbCondition.IsString ? Clauses.Text(cbCondition)
            : cCondition.IsNil ? Clauses.SourceOf(Clauses.Block(cbCondition))
            : (string)cCondition;
        var block =
            Clauses.Block(cbCondition) is null && text.TrimStart().StartsWith("{||", StringComparison.Ordinal)
                ? MacroCompiler.Compile(text).Eval()
                : cbCondition;
        return OrRaise(nameof(DbSetFilter), VoDbSetFilter(block, text));
    }

    /// <summary>Hides the records that do not meet a condition; its text is compiled if there is no block.</summary>
    public static bool VoDbSetFilter(Usual cbCondition, string cCondition) =>
        Try(nameof(VoDbSetFilter), area => area.SetFilter(Clauses.Block(cbCondition), cCondition ?? ""));

    /// <summary>Removes the filter.</summary>
    public static bool DbClearFilter() => OrRaise(nameof(DbClearFilter), VoDbClearFilter());

    /// <summary>Removes the filter of an area.</summary>
    public static bool DbClearFilter(Usual uArea) => DataLanguage.InArea(uArea, DbClearFilter);

    /// <inheritdoc cref="DbClearFilter()"/>
    public static bool VoDbClearFilter() => Try(nameof(VoDbClearFilter), static area => area.SetFilter(null, ""));

    /// <summary>The text of the filter.</summary>
    public static string DbFilter() => Selected?.FilterText ?? "";

    /// <inheritdoc cref="DbFilter"/>
    public static string VoDbFilter() => DbFilter();

    /// <summary>
    /// Evaluates a block on each record of a scope. As in X#, it stops, with the result false, when the block returns
    /// FALSE.
    /// </summary>
    public static bool DbEval(
        Usual cbExecute = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default
    )
    {
        var finished = VoDbEval(cbExecute, cbForCondition, cbWhileCondition, nNext, nRecord, Clauses.Flag(lRest));
        if (!finished && WorkAreas.OfThread.LastError is not null)
        {
            Raise(nameof(DbEval));
        }

        return finished;
    }

    /// <inheritdoc cref="DbEval"/>
    public static bool VoDbEval(
        Usual cbExecute,
        Usual cbForCondition,
        Usual cbWhileCondition,
        Usual nNext,
        Usual nRecord,
        bool lRest
    )
    {
        var finished = false;
        return Try(nameof(VoDbEval), area =>
            {
                var block = WorkArea.AsOptionalFunction(Clauses.Block(cbExecute));
                finished = area.ForEach(Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest), () =>
                    block is null || area.Evaluate(block) is not { IsLogic: true } result || (bool)result
                );

                // What the block's own calls left behind is no failure of this one.
                WorkAreas.OfThread.LastError = null;
            }) && finished;
    }

    /// <summary>Goes to the first record of a scope that meets a condition, and returns whether there is one.</summary>
    public static bool DbLocate(
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default
    ) =>
        OrRaise(
            nameof(DbLocate),
            VoDbLocate(
                cbForCondition,
                cbWhileCondition,
                Clauses.Count(nNext),
                nRecord,
                Clauses.Flag(lRest) || !cbWhileCondition.IsNil
            )
        ) && Found();

    /// <summary>Searches a scope for a condition; <see cref="Found()"/> tells the outcome.</summary>
    public static bool VoDbLocate(
        Usual cbForCondition,
        Usual cbWhileCondition,
        uint liNext,
        Usual uRecord,
        bool lRest
    ) =>
        Try(nameof(VoDbLocate), area =>
            area.Locate(Clauses.Scope(cbForCondition, cbWhileCondition, liNext, uRecord, lRest))
        );

    /// <summary>Takes up the last search from the next record; <see cref="Found()"/> tells the outcome.</summary>
    public static bool DbContinue() => OrRaise(nameof(DbContinue), VoDbContinue());

    /// <inheritdoc cref="DbContinue"/>
    public static bool VoDbContinue() => Try(nameof(VoDbContinue), static area => area.Locate(
                area.Search is { ForBlock: not null } search
                    ? new DbScopeInfo
                    {
                        ForBlock = search.ForBlock,
                        WhileBlock = search.WhileBlock,
                        Rest = true,
                    }
                    : throw area.Failure(Gencode.EG_ARG, Subcodes.EDB_PARAM, "there is no search to continue")
            ));

    /// <summary>Sets the condition that <see cref="DbContinue"/> looks for.</summary>
    public static bool VoDbSetLocate(Usual cbForCondition) =>
        Try(nameof(VoDbSetLocate), area =>
            (area.Search ??= new DbScopeInfo()).ForBlock = Clauses.Block(cbForCondition)
        );

    /// <summary>Forgets the last search.</summary>
    public static bool VoDbClearLocate() => Try(nameof(VoDbClearLocate), static area => area.Search = null);

    /// <inheritdoc cref="VoDbClearLocate"/>
    public static bool VoDbClearScope() => VoDbClearLocate();

    /// <summary>A copy of the scope of the last search.</summary>
    public static DbScopeInfo VoDbGetScope() => Selected?.Search?.Clone() ?? new DbScopeInfo();

    /// <summary>Replaces the scope of the last search.</summary>
    public static bool VoDbSetScope(DbScopeInfo? scope) =>
        Try(nameof(VoDbSetScope), area => area.Search = scope?.Clone());

    /// <summary>Replaces the scope of the last search, and skips.</summary>
    public static bool VoDbSkipScope(int nRecords, DbScopeInfo? scope) => VoDbSetScope(scope) && VoDbSkip(nRecords);

    // A method of its own, so that DbSkip() allocates no closure.
    private static bool SkipInArea(Usual count, Usual area) =>
        DataLanguage.InArea(area, () => VoDbSkip(count.IsNil ? 1 : (int)count));
}
