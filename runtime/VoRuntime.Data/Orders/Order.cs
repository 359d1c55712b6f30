using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Orders;

/// <summary>An open order: a tree, kept in step with the records of a work area.</summary>
internal sealed partial class Order
{
    private readonly WorkArea area;
    private readonly KeyFormat format;
    private readonly byte[] oldKey;
    private readonly byte[] newKey;
    private bool wasAdmitted;

    public Order(WorkArea area, IndexTree tree, OrderKeys keys)
    {
        this.area = area;
        Tree = tree;
        Keys = keys;
        Descending = tree.Definition.Descending;
        format = keys.FormatFor(tree.Definition);
        tree.HasTextKeys = keys.BlankValue.IsString;
        tree.Collation = keys.CollationFor(tree.Definition);
        (oldKey, newKey) = (new byte[tree.KeyLength], new byte[tree.KeyLength]);
        (anchorKey, soughtKey) = (new byte[tree.KeyLength], new byte[tree.KeyLength]);
    }

    public IndexTree Tree { get; }

    public OrderKeys Keys { get; }

    public OrderDefinition Definition => Tree.Definition;

    public IndexFile Bag => Tree.Owner;

    /// <summary>The direction of the order, which for a CDX tag can be turned while it is open.</summary>
    public bool Descending { get; set; }

    /// <summary>Opens a stored order.</summary>
    public static Order Open(WorkArea area, IndexTree tree)
    {
        var definition = tree.Definition;
        try
        {
            var keys = new OrderKeys(area, definition.KeyExpression);
            keys.Condition = definition.Condition.Length > 0 ? area.Compile(definition.Condition) : null;
            if (area.Driver.IsVisualFoxPro && area.Table.Header.IsVisualFoxPro)
            {
                VisualFoxProTags.Interpret(tree, keys);
            }
            else
            {
                definition.NullMark = NullMark.None;
            }

            return new Order(area, tree, keys);
        }
        catch (RDD.RddError error) when (error.Gencode != (uint)Gencode.EG_LOCK_TIMEOUT)
        {
            throw DataErrors.InFile(
                Gencode.EG_CORRUPTION,
                Subcodes.EDB_EXPRESSION,
                tree.Owner.File.Path,
                $"order {definition.Name} on {definition.KeyExpression} does not fit the table ({error.Description})"
            );
        }
    }

    /// <summary>Notes the key of the current record, which is about to change.</summary>
    public void BeforeChange()
    {
        wasAdmitted = Keys.AdmitsCurrentRecord();
        Keys.Write(format, oldKey);
    }

    /// <summary>Moves the current record to the place of its new key.</summary>
    public void AfterChange(uint record, bool isNew)
    {
        var (leaves, enters) = (!isNew && wasAdmitted, Keys.AdmitsCurrentRecord());
        if (enters)
        {
            Keys.Write(format, newKey);
        }

        if ((!leaves && !enters) || (leaves && enters && oldKey.AsSpan().SequenceEqual(newKey)))
        {
            return;
        }

        using var lease = Bag.Lock(forWriting: true);
        if (leaves && Locate(oldKey, record))
        {
            Tree.RemoveCurrent();
            Anchor(oldKey, record);
        }

        if (enters && !Definition.Custom && !(Definition.Unique && Contains(newKey)))
        {
            Tree.Insert(newKey, record);
            Anchor(newKey, record);
        }

        isOnAnchor = false;
    }

    /// <summary>Adds the current record to a custom order, or takes it out.</summary>
    public bool SetMembership(bool member)
    {
        area.WriteRecord();
        if (!Definition.Custom || area.Eof)
        {
            return false;
        }

        area.RequireWritable();
        Keys.Write(format, newKey);
        using var lease = Bag.Lock(forWriting: true);
        isOnAnchor = false;
        var present = Tree.Find(newKey, area.RecNo);
        if (member && !present)
        {
            Tree.Insert(newKey, area.RecNo);
        }
        else if (!member && present)
        {
            Tree.RemoveCurrent();
        }

        return member || present;
    }

    private bool ShouldHoldEveryKey => !(Definition.Unique || Definition.Custom || Definition.Partial);

    private bool Contains(ReadOnlySpan<byte> key) => Tree.Seek(KeyProbe.First(key)) && Tree.Compare(Tree.Key, key) == 0;

    // A key that must be there and is not where it belongs was stored under another collation or spelling.
    private bool Locate(byte[] key, uint record) => Tree.Find(key, record) || (ShouldHoldEveryKey && Tree.Scan(record));
}
