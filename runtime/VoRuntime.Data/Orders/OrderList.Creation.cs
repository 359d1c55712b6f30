using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Indexes.Cdx;
using VoRuntime.Data.Indexes.Ntx;
using VoRuntime.Data.Storage;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Orders;

// Making orders, and making them again.
internal sealed partial class OrderList
{
    /// <summary>Builds an order under <see cref="Condition"/>, gives it control and goes to its top.</summary>
    /// <remarks>
    /// All keys are read before any file is touched, so a failing expression costs no existing order.
    /// </remarks>
    public void Create(string bagName, string orderName, string expression, ICodeblock? keyBlock, bool unique)
    {
        area.WriteRecord();
        var (scope, isCompound) = (Condition, area.Driver.IsCompound);
        if (bagName.Length == 0 && !isCompound)
        {
            throw DataErrors.InFile(
                Gencode.EG_ARG,
                Subcodes.EDB_CREATEINDEX,
                area.Path,
                "an NTX order needs the name of its file"
            );
        }

        var path =
            bagName.Length == 0 ? Path.ChangeExtension(area.Path, area.Driver.IndexExtension) : PathForNew(bagName);
        path = (
            isCompound && bagName.Length > 0 ? FindBag(bagName)?.File.Path ?? FindFile(bagName) : FileNames.Find(path)
        ) ?? path;
        path = SameName(path, area.Path) ? Path.ChangeExtension(path, area.Driver.IndexExtension) : path;
        var name =
            orderName.Length > 0
                ? orderName
                : Path.GetFileNameWithoutExtension(bagName.Length > 0 ? bagName.Replace('\\', '/') : path);
        var definition = new OrderDefinition
        {
            Name = isCompound ? area.Driver.StoredOrderName(name).ToUpperInvariant() : name,
            KeyExpression = expression,
            Condition = scope.ForExpression?.Trim() ?? "",
            Unique = unique,
            Descending = scope.Descending,
            Custom = scope.Custom && isCompound,
            IsSurelyCustom = scope.Custom && area.Driver.IsVisualFoxPro,
        };

        // A CDX tag always goes by the text of its key and, once it is built, by that of its condition.
        var keys = new OrderKeys(area, expression, isCompound ? null : keyBlock);
        var storedCondition =
            definition.Condition.Length > 0 && (isCompound || scope.ForBlock is null)
                ? area.Compile(definition.Condition)
                : null;
        keys.Condition = WorkArea.AsOptionalFunction(scope.ForBlock) ?? storedCondition;
        definition.Partial =
            scope.Scoped || (scope.ForBlock is not null && (isCompound || definition.Condition.Length == 0));
        definition.NullMark = keys.NullMark;
        area.Driver.Measure(definition, keys.BlankValue, area);

        var leading = scope.Scoped && (scope.UseCurrent || !isCompound) ? Controlling : null;
        var entries = new KeyCollector(area, keys, definition).Collect(scope, leading);
        keys.Condition = storedCondition ?? keys.Condition;
        Controlling = isCompound ? AddTag(path, definition, keys, entries) : AddFile(path, definition, keys, entries);
        area.GoTop();
    }

    /// <summary>Builds every open order again from all records, under its own condition.</summary>
    public void Rebuild()
    {
        area.RequireExclusive();
        area.WriteRecord();
        var everything = new DbOrderCondInfo { EvalBlock = Condition.EvalBlock, StepSize = Condition.StepSize };
        foreach (var bag in Bags)
        {
            bag.Clear();
            foreach (var order in All.Where(order => order.Bag == bag))
            {
                order.Detach();
                order.Tree.Build(new KeyCollector(area, order.Keys, order.Definition).Collect(everything, null));
                bag.Flush();
            }
        }

        area.GoTop();
    }

    private Order AddFile(string path, OrderDefinition definition, OrderKeys keys, KeyList entries)
    {
        Bags.FindAll(bag => !Condition.Scoped || SameName(bag.File.Path, path)).ForEach(Close);
        var encoding = area.Table.Header.Text.Encoding;
        using (var created = NtxFile.Create(path, definition, encoding))
        {
            created.Trees[0].Build(entries);
        }

        var file = NtxFile.Open(path, area.Mode, encoding);
        file.Trees[0].Definition.Name = definition.Name;
        var order = new Order(area, file.Trees[0], keys);
        Bags.Add(file);
        All.Add(order);
        return order;
    }

    private Order AddTag(string path, OrderDefinition definition, OrderKeys keys, KeyList entries)
    {
        var bag = (CdxFile?)Bags.Find(open => SameName(open.File.Path, path)) ?? OpenForNewTag(path);
        if (bag.File.Mode.ReadOnly)
        {
            throw DataErrors.InFile(Gencode.EG_READONLY, Subcodes.ERDD_READONLY, path, "it is open for reading only");
        }

        if (All.Find(old => old.Bag == bag && SameName(old.Definition.Name, definition.Name)) is { } replaced)
        {
            RemoveTag(bag, replaced);
        }

        if (bag.Trees.Count == 0 && !area.Mode.Shared)
        {
            bag.Clear();
        }

        var tree = new CdxTree(bag, definition, 0);
        var order = new Order(area, tree, keys);
        bag.AddTag(tree, entries);
        All.Insert(All.FindLastIndex(other => Bags.IndexOf(other.Bag) <= Bags.IndexOf(bag)) + 1, order);
        if (IsStructural(bag))
        {
            area.Table.MarkStructuralIndex(true);
        }

        return order;
    }

    private CdxFile OpenForNewTag(string path)
    {
        var encoding = area.Table.Header.Text.Encoding;
        if (!File.Exists(path))
        {
            CdxFile.Create(path, encoding).Dispose();
        }

        var bag = CdxFile.Open(path, new OpenMode(area.Mode.Shared, readOnly: false), encoding);
        Attach(bag);
        return bag;
    }
}
