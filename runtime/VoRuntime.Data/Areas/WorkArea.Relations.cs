using System.Runtime.CompilerServices;
using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Areas;

// Relations. A child moves only when it is next used, so a scan of the parent does not pay for it.
internal sealed partial class WorkArea
{
    private Action? pendingMove;
    private bool pendingMoveSetsScope;

    public List<Relation> Relations { get; } = [];

    public void AddRelation(Relation relation)
    {
        if (relation.Child.Leads(this))
        {
            throw DataErrors.Argument(
                Subcodes.EDB_CYCLICREL,
                $"A relation from {Alias} into {relation.Child.Alias} would be circular"
            );
        }

        Relations.Add(relation);
        NotifyChildren();
    }

    public void ClearRelations()
    {
        var ended = Relations.ToArray();
        Relations.Clear();
        foreach (var relation in ended)
        {
            relation.Child.CatchUp();
            relation.Release();
        }
    }

    /// <summary>Makes a move that was put off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WorkArea CatchUp()
    {
        if (pendingMove is not null)
        {
            MakePendingMove(pendingMove);
        }

        return this;
    }

    // A move of the area's own makes a pending one needless, but not the scope that comes with it.
    private void PrepareOwnMove()
    {
        if (pendingMoveSetsScope)
        {
            CatchUp();
        }

        WriteRecord();
        Table.ForgetReadAhead();
    }

    // A move that fails stays pending: the area must not seem to be on some other record.
    private void MakePendingMove(Action move)
    {
        pendingMove = null;
        try
        {
            move();
        }
        catch
        {
            pendingMove = move;
            throw;
        }
    }

    private bool Leads(WorkArea other) => this == other || Relations.Exists(relation => relation.Child.Leads(other));

    private void NotifyChildren()
    {
        foreach (var relation in Relations)
        {
            relation.Child.WriteRecord();
            (relation.Child.pendingMove, relation.Child.pendingMoveSetsScope) = (relation.Follow, relation.IsScoped);
            relation.Child.NotifyChildren();
        }
    }
}
