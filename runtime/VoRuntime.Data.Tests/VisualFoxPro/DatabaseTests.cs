using System.Text;
using VoRuntime.Data.Databases;

namespace VoRuntime.Data.Tests.VisualFoxPro;

/// <summary>Tables that belong to a database, and cursors.</summary>
public sealed class DatabaseTests : VisualFoxProTest
{
    private const int BacklinkAt = (3 * 32) + 1;

    [Fact]
    public void ATableHasTheNamesAndPropertiesOfItsDatabase()
    {
        CreateShop();
        Reopen(@"data\t");
        Assert.Equal((2u, 2u, "CUSTOMERNA"), (FieldPos("CustomerName"), FieldPos("customerna"), FieldName(2)));
        Assert.Equal("Name", (string)DbFieldInfo(DBS_CAPTION, 2));
        Assert.Equal("Who pays", (string)DbFieldInfo(DBS_DESCRIPTION, 2));
        Assert.Same(Database.Find("SHOP"), Database.OfSelectedTable);
        Assert.Null(Database.Current);
        Add(1, "b");
        Add(2, "a");
        OrdCreate("", "name", "Upper(customername)");
        DbCopy("free");
        DbApp("free");
        DbPack();
        Reopen(@"data\t");
        Assert.Equal("a a b b", Column("customername"));
        Assert.Equal(@"..\shop.dbc"u8.ToArray(), BytesOf("data/t.DBF")[BacklinkAt..][..11]);
    }

    [Fact]
    public void ADatabaseAnswersAndRefusesChanges()
    {
        CreateShop();
        var shop = Database.Current = Database.Open("shop");
        Assert.Equal(["customers"], shop.Names("TABLE"));
        Assert.Equal(PathOf("data/t.DBF"), shop.PathOfTable("Customers"));
        Assert.Equal("Name", (string)shop.GetProperty("customers.customername", "FIELD", "caption"));
        Assert.Equal("", (string)shop.GetProperty("customers", "TABLE", "Comment"));
        Assert.Equal(10, (int)shop.GetProperty("shop", "DATABASE", "Version"));
        Assert.False(shop.Contains("customers.gone", "FIELD"));
        Fails(Gencode.EG_ARG, () => shop.GetProperty("orders", "TABLE", "Path"));
        Fails(Gencode.EG_ARG, () => shop.GetProperty("customers", "TABLE", "Colour"));
        Reopen("shop.DBC");
        Assert.Contains("official X# assemblies", Fails(Gencode.EG_UNSUPPORTED, () => DbDelete()).Description);
        shop.Close();
        Assert.Equal((null, null), (Database.Current, Database.Find("shop")));
    }

    [Fact]
    public void ADamagedDatabaseIsAnErrorAndAMissingOneIsNot()
    {
        CreateShop();
        Patch("shop.DCT", 1024 + 8, 0xFF);
        Assert.Equal(PathOf("shop.DCT"), Fails(Gencode.EG_CORRUPTION, () => Reopen(@"data\t")).FileName);
        Assert.False(Used());
        System.IO.File.Delete(PathOf("shop.DBC"));
        Reopen(@"data\t");
        Assert.Equal((0u, 2u), (FieldPos("customername"), FieldPos("customerna")));
    }

    [Fact]
    public void ACursorLeavesNoFiles()
    {
        VoArray structure = [new VoArray { "customername1", "C", 3, 0 }, new VoArray { "customername2", "M", 4, 0 }];
        string[] FilesOf(string table) =>
            System.IO.Directory.GetFiles(Path.GetDirectoryName(table), Path.GetFileNameWithoutExtension(table) + ".*");

        Cursors.Create("work", structure);
        Add("a", "memo");
        OrdCreate("", "name", "customername1");
        var first = (string)DbInfo(DBI_FULLPATH);
        Assert.True(Cursors.IsCursor());
        Assert.Equal(("memo", 3), ((string)Field["work", "CustomerName2"], FilesOf(first).Length));

        Cursors.Create("work", structure);
        var second = (string)DbInfo(DBI_FULLPATH);
        Assert.Equal(("WORK", 0u), (Alias(), LastRec()));
        DbCloseAll();
        Assert.Empty(FilesOf(first).Concat(FilesOf(second)));
    }

    private static byte[] Bytes(string text) => Encoding.ASCII.GetBytes(text);

    private static Usual Properties(params (byte Id, string Text)[] properties) =>
        new(
            properties
                .SelectMany(IEnumerable<byte> (each) =>
                    [.. BitConverter.GetBytes(7 + each.Text.Length), 1, 0, each.Id, .. Bytes(each.Text)]
                )
                .ToArray()
        );

    private void CreateShop()
    {
        Database.CloseAll();
        string[] fields = ["OBJECTID I 4", "PARENTID I 4", "OBJECTTYPE C 10", "OBJECTNAME C 128", "PROPERTY M:B 4"];
        Create(Vfp, "shop.DBC", fields);
        Add(1, 1, "Database", "Database", Properties((24, "\0\0\0\n")));
        Add(2, 1, "Table", "customers", Properties((1, "data\\t.dbf\0")));
        Add(3, 2, "Field", "gone");
        DbDelete();
        Add(4, 2, "Field", "id");
        Add(5, 2, "Field", "customername", Properties((56, "Name\0"), (7, "Who pays\0")));
        Patch("shop.DBC", 28, 6);
        System.IO.Directory.CreateDirectory(PathOf("data"));
        Create(Vfp, @"data\t", "ID I 4", "CUSTOMERNA C 5");
        Patch("data/t.DBF", BacklinkAt, @"..\shop.dbc"u8.ToArray());
    }
}
