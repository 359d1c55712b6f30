using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Indexes.Cdx;
using VoRuntime.Data.Storage;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Orders;

/// <summary>The open index files of a work area, their orders, and the one that controls movement.</summary>
internal sealed partial class OrderList(WorkArea area)
{
    public List<IndexFile> Bags { get; } = [];

    /// <summary>The orders, numbered as the program knows them: by file, and within a file by age.</summary>
    public List<Order> All { get; } = [];

    public Order? Controlling { get; private set; }

    /// <summary>The last condition that was set. As in X#, it stays until it is replaced.</summary>
    public DbOrderCondInfo Condition { get; set; } = new();

    /// <summary>The index file that has the table's name; null if there is none.</summary>
    public string? StructuralPath =>
        FileNames.Find(Path.ChangeExtension(area.Path, area.Driver.IndexExtensionOf(area.Path)));

    public void Focus(Order? order)
    {
        area.WriteRecord();
        order?.Detach();
        Controlling = order;
    }

    /// <summary>Finds an order by name or number. NIL and "" mean the controlling order, 0 means none.</summary>
    public bool TryFind(Usual which, string bagName, out Order? order)
    {
        order = null;
        if (which.IsNumeric)
        {
            var number = (int)which;
            order = number >= 1 && number <= All.Count ? All[number - 1] : null;
            return order is not null || number == 0;
        }

        var name = which.IsString || which.IsSymbol ? ((string)which ?? "").Trim() : "";
        if (name.Length == 0)
        {
            order =
                bagName.Length == 0 || (Controlling is not null && IsNamed(Controlling.Bag, bagName))
                    ? Controlling
                    : null;
            return bagName.Length == 0 || order is not null;
        }

        var candidates = All.Where(candidate =>
            bagName.Length == 0 || !area.Driver.IsCompound || IsNamed(candidate.Bag, bagName)
        );
        var stored = area.Driver.StoredOrderName(name);
        order = candidates.FirstOrDefault(candidate =>
            SameName(candidate.Definition.Name, name) || SameName(candidate.Definition.Name, stored)
        );
        return order is not null;
    }

    public IndexFile? FindBag(string bagName) => Bags.Find(bag => IsNamed(bag, bagName));

    /// <summary>Opens the CDX that has the table's name, if there is one.</summary>
    public void OpenStructural()
    {
        var path = StructuralPath;
        if (path is not null)
        {
            Attach(area.Driver.OpenIndex(path, area.Mode, area.Table.Header.Text.Encoding));
            Controlling = RuntimeState.AutoOrder != 0 ? All.FirstOrDefault() : null;
        }

        area.Table.MarkStructuralIndex(path is not null);
    }

    /// <summary>Opens an index file, and gives control to the first order if none has it.</summary>
    public void Open(string bagName)
    {
        area.WriteRecord();
        var isNew = FindBag(bagName) is null;
        if (isNew)
        {
            Attach(
                area.Driver.OpenIndex(
                    FindFile(bagName) ?? PathForNew(bagName),
                    area.Mode,
                    area.Table.Header.Text.Encoding
                )
            );
        }

        if (Controlling is null && (area.Driver.IsCompound || All.Count == 1))
        {
            Focus(All.FirstOrDefault());
        }

        if (isNew)
        {
            area.GoTopAfterOpening();
        }
    }

    /// <summary>
    /// Closes the named file or the file of the named order; with neither, all but the structural one.
    /// </summary>
    public void Close(string bagName, Usual which)
    {
        area.WriteRecord();
        var closing =
            !area.Driver.IsCompound ? Bags.ToList()
            : bagName.Length > 0 ? Bags.FindAll(bag => IsNamed(bag, bagName))
            : which.IsNil ? Bags.FindAll(bag => !IsStructural(bag))
            : Bags.FindAll(bag => TryFind(which, "", out var order) && order?.Bag == bag);
        Controlling = null;
        closing.ForEach(Close);
    }

    public void CloseAll()
    {
        try
        {
            Bags.ForEach(bag => bag.Flush());
        }
        finally
        {
            Bags.ForEach(bag => bag.File.Dispose());
            Bags.Clear();
            All.Clear();
            Controlling = null;
        }
    }

    /// <summary>Removes a tag, and the file with its last one.</summary>
    public void Destroy(Order order)
    {
        if (order.Bag is not CdxFile bag)
        {
            throw DataErrors.InFile(
                Gencode.EG_UNSUPPORTED,
                Subcodes.ERDD_UNSUPPORTED,
                order.Bag.File.Path,
                "an NTX order goes only with its file"
            );
        }

        area.WriteRecord();
        area.RequireWritable();
        RemoveTag(bag, order);
        if (bag.Trees.Count == 0)
        {
            var (path, wasStructural) = (bag.File.Path, IsStructural(bag));
            Close(bag);
            File.Delete(path);
            if (wasStructural)
            {
                area.Table.MarkStructuralIndex(false);
            }
        }
    }

    private static bool SameName(string left, string right) =>
        string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    private bool IsStructural(IndexFile bag) =>
        SameName(Path.GetFileNameWithoutExtension(bag.File.Path), Path.GetFileNameWithoutExtension(area.Path));

    private string WithExtension(string bagName) => TableNames.WithExtension(bagName, area.Driver.IndexExtension);

    private bool IsNamed(IndexFile bag, string bagName) =>
        TableNames.HasFolder(bagName)
            ? SameName(bag.File.Path, FindFile(bagName) ?? "")
            : SameName(Path.GetFileName(bag.File.Path), WithExtension(bagName));

    // A name without a folder means a file beside the table.
    private string PathForNew(string bagName) =>
        FileNames.ForCreation(
            TableNames.HasFolder(bagName)
                ? WithExtension(bagName)
                : Path.Combine(Path.GetDirectoryName(area.Path)!, WithExtension(bagName))
        );

    private string? FindFile(string bagName) =>
        FileNames.Find(PathForNew(bagName)) ?? FileNames.Find(WithExtension(bagName));

    private void Attach(IndexFile bag)
    {
        All.AddRange(bag.File.HandTo(_ => bag.Trees.ConvertAll(tree => Order.Open(area, tree))));
        Bags.Add(bag);
    }

    private void Close(IndexFile bag)
    {
        Controlling = Controlling?.Bag == bag ? null : Controlling;
        All.RemoveAll(order => order.Bag == bag);
        Bags.Remove(bag);
        bag.Dispose();
    }

    private void RemoveTag(CdxFile bag, Order order)
    {
        bag.RemoveTag((CdxTree)order.Tree);
        All.Remove(order);
        Controlling = Controlling == order ? null : Controlling;
    }
}
