using System.Globalization;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Areas;

// The FOR, WHILE, NEXT, RECORD and REST clauses of commands.
internal sealed partial class WorkArea
{
    /// <summary>The search that <c>CONTINUE</c> takes up.</summary>
    public DbScopeInfo? Search { get; set; }

    /// <summary>Calls <paramref name="visit"/> on each record of a scope, until it returns false.</summary>
    /// <returns>Whether the scope was finished.</returns>
    public bool ForEach(DbScopeInfo scope, Func<bool> visit)
    {
        var (proceed, condition) = (AsOptionalFunction(scope.WhileBlock), AsOptionalFunction(scope.ForBlock));
        var remaining =
            scope.RecId is not null ? 1
            : scope.NextCount > 0 ? scope.NextCount
            : long.MaxValue;
        if (scope.RecId is not null)
        {
            GoToRecordOf(scope);
        }
        else if (scope.NextCount == 0 && proceed is null && !scope.Rest)
        {
            GoTop();
        }

        for (; !Eof && (proceed is null || Test(proceed)); Skip(1))
        {
            if ((condition is null || Test(condition)) && !visit())
            {
                return false;
            }

            if (--remaining == 0)
            {
                break;
            }
        }

        return true;
    }

    /// <summary>Goes to the first record of a scope that meets its condition, and sets <see cref="Found"/>.</summary>
    public void Locate(DbScopeInfo scope)
    {
        Search = scope;
        var (proceed, condition) = (AsOptionalFunction(scope.WhileBlock), AsOptionalFunction(scope.ForBlock));
        if (scope.RecId is not null || (scope.NextCount == 0 && !scope.Rest))
        {
            Found = !ForEach(new DbScopeInfo { ForBlock = scope.ForBlock, RecId = scope.RecId }, () => false);
            return;
        }

        // As in X#, NEXT, REST and WHILE start after the current record, and WHILE ends on the last record that met it.
        var isMatch = false;
        for (
            var remaining = scope.NextCount > 0 ? scope.NextCount : long.MaxValue;
            remaining > 0 && !isMatch && !Eof;
            remaining--
        )
        {
            Skip(1);
            if (proceed is not null && !Test(proceed))
            {
                Skip(-1);
                break;
            }

            isMatch = !eof && (condition is null || Test(condition));
        }

        Found = isMatch;
    }

    private void GoToRecordOf(DbScopeInfo scope) =>
        GoTo((uint)Math.Max(0, Convert.ToInt64(scope.RecId, CultureInfo.InvariantCulture)));
}
