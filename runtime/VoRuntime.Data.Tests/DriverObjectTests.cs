using VoRuntime.Data.Tests.Support;
using VoRuntime.RDD;
using VoRuntime.RDD.Drivers;
using VoRuntime.RDD.Support;
using DBF = VoRuntime.RDD.Drivers.DBF;

namespace VoRuntime.Data.Tests;

/// <summary>Tables that a program holds as objects.</summary>
public sealed class DriverObjectTests : TableTest
{
    [Fact]
    public void AnObjectMakesFillsAndOrdersATableWithoutAnArea()
    {
        var table = Stock(new DBFCDX());
        Assert.True(table.OrderCreate(new DbOrderCreateInfo { BagName = "stock", Order = "N", Expression = "NAME" }));
        Assert.True(table.Seek(new DbSeekInfo { Value = "nut" }) && table.Found);

        Assert.Equal((1u, 2.5), (table.RecNo, ((DbFloat)table.GetValue(table.FieldIndex("price"))).Value));
        Assert.Equal(2, table.OrderInfo(DBOI_KEYCOUNT, new DbOrderInfo()));
        Assert.False(Used());
        Assert.True(table.Close());
        Assert.False(table.Close());
        Fails(Gencode.EG_NOTABLE, () => table.GoTop());
    }

    [Fact]
    public void AnObjectInAnAreaIsSharedWithTheFunctions()
    {
        var table = Stock(new DBFNTX());
        Assert.True(RuntimeState.Workareas.SetArea(3, table));
        DbSelectArea("stock");

        Assert.Equal("nut bolt", Column("NAME"));
        Assert.True(table.EoF && table.Area == 3);
        Assert.Same(table, Usual.ToObject(DbInfo(DBI_RDD_OBJECT)));
    }

    [Fact]
    public void AFailureIsThrownByAnObjectAndKeptByAFunction()
    {
        Fails(Gencode.EG_OPEN, () => new DBFNTX().Open(new DbOpenInfo("missing", "", 1, false, false)));
        Assert.False(VoDbUseArea(true, typeof(DBFCDX), "missing", "", false, false));
        Assert.Equal((uint)Gencode.EG_OPEN, Assert.IsType<RddError>(RuntimeState.LastRddError).Gencode);
    }

    private static DBF Stock(DBF table)
    {
        table.CreateFields([new RddFieldInfo("NAME", "C", 10, 0), new RddFieldInfo("PRICE", "N", 6, 2)]);
        table.Create(new DbOpenInfo("stock", "", 1, false, false));
        foreach (var (name, price) in new[] { ("nut", 2.5), ("bolt", 4) })
        {
            Assert.True(table.Append(true) && table.PutValue(1, name) && table.PutValue(2, price));
        }

        return table;
    }
}
