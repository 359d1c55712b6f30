namespace VoRuntime.Data.Areas;

/// <summary>Makes a child area follow the current record of its parent.</summary>
internal sealed class Relation
{
    private readonly WorkArea parent;
    private readonly Func<Usual> key;

    public Relation(WorkArea parent, WorkArea child, Func<Usual> key, string text, bool isScoped)
    {
        this.parent = parent;
        this.key = key;
        IsScoped = isScoped;
        Child = child;
        Text = text;
        Follow = MoveChild;
    }

    public WorkArea Child { get; }

    public string Text { get; }

    /// <summary>Whether the child shows only the records that have the parent's key.</summary>
    public bool IsScoped { get; }

    /// <summary>
    /// Seeks the parent's key in the child or, if the child has no order, goes to that record number.
    /// </summary>
    public Action Follow { get; }

    /// <summary>Takes away the scope that the relation has put on the child.</summary>
    public void Release()
    {
        if (IsScoped)
        {
            SetScope(Usual.Nil);
        }
    }

    private void MoveChild()
    {
        var value = parent.Evaluate(key);
        if (IsScoped)
        {
            SetScope(value);
        }

        if (parent.Eof)
        {
            Child.GoTo(0);
        }
        else if (Child.Orders.Controlling is null && value.IsNumeric)
        {
            Child.GoTo((uint)Math.Max(0, (long)value));
            Child.Found = !Child.Eof;
        }
        else
        {
            Child.Seek(value, soft: false, last: false);
        }
    }

    private void SetScope(Usual value)
    {
        Child.Orders.Controlling?.SetScope(1, value);
        Child.Orders.Controlling?.SetScope(-1, value);
    }
}
