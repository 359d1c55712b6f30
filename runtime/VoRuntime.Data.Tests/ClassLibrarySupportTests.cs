using VoRuntime.Data.Tests.Support;
using VoRuntime.RDD;

namespace VoRuntime.Data.Tests;

/// <summary>What the VO class libraries ask of the runtime, beyond what programs usually do.</summary>
public sealed class ClassLibrarySupportTests : TableTest
{
    private static IRdd SelectedRdd => (IRdd)Usual.ToObject(DbInfo(DBI_RDD_OBJECT));

    [Fact]
    public void TheDriverObjectFollowsItsAreaWhicheverIsSelected()
    {
        CreateKeys("DBFCDX", "C 5", "a", "b");
        var rdd = SelectedRdd;
        DbDelete();
        DbSetFilter(cCondition: "K > ' '");
        Create("DBFNTX", "other", "K C 1");

        Assert.Equal(
            ("T", 2u, 2u, true, false, "K > ' '"),
            (rdd.Alias, rdd.RecNo, rdd.RecCount, rdd.Deleted, rdd.EoF, rdd.FilterText)
        );
        Assert.Same(rdd, RuntimeState.Workareas.GetRDD(RuntimeState.Workareas.FindAlias("t")));
        Assert.True(RuntimeState.Workareas.CloseArea(rdd));
        Assert.Equal((false, "OTHER"), (Used("t"), Alias()));
    }

    [Fact]
    public void ATableThatADestructorClosesIsSavedAndCanBeOpenedAgain()
    {
        CreateKeys("DBFNTX", "C 5", "kept");
        var rdd = SelectedRdd;
        var finalizer = new Thread(() => RuntimeState.Workareas.CloseArea(rdd));
        finalizer.Start();
        finalizer.Join();

        Assert.True(DbUseArea(true, cDataFile: "t", lShared: false));
        Assert.Equal("kept", Column("K"));

        // The area's number may be another table's by now.
        rdd.Close();
        Assert.True(Used());
    }

    [Fact]
    public void AFileHandleReadsTheTableAndDoesNotCloseIt()
    {
        CreateKeys("DBFNTX", "C 5", "hello");
        IntPtr handle = DbInfo(DBI_FILEHANDLE);
        FSeek3(handle, Header() + 1, FS_SET);
        Assert.Equal("hello", FReadStr(handle, 5));
        FClose(handle);

        Assert.Equal(IntPtr.Zero, (IntPtr)DbInfo(DBI_MEMOHANDLE));
        Assert.False(DbOrderInfo(DBOI_FILEHANDLE) > 0);
        Assert.True(DbCreateIndex("k", "K") && DbOrderInfo(DBOI_FILEHANDLE) > 0);
        Assert.Equal("hello", Column("K"));
    }

    [Fact]
    public void BlobsAreReachedThroughInfoRequests()
    {
        CreateKeys("DBFCDX", "M 10", "a memo");
        var pointer = DbInfo(BLOB_DIRECT_PUT, new VoArray { 0, "abcdef" });

        Assert.Equal("bcd", (string)DbInfo(BLOB_DIRECT_GET, new VoArray { pointer, 2, 3 }));
        Assert.Equal("memo", (string)DbInfo(BLOB_GET, new VoArray { 1, 3 }));
        Assert.Equal((6, "C"), ((int)DbFieldInfo(DBS_BLOB_DIRECT_LEN, pointer), (string)DbFieldInfo(DBS_BLOB_TYPE, 1)));
        Assert.True(DbInfo(BLOB_ROOT_PUT, 7));
        Assert.Equal(7, (int)DbInfo(BLOB_ROOT_GET));
    }

    [Fact]
    public void EveryByteSurvivesUuencoding()
    {
        Assert.Equal("#0V%T\r\n", UUEncLine("Cat"));
        byte[] content = [.. Enumerable.Range(0, 256).Select(code => (byte)code)];
        System.IO.File.WriteAllBytes(PathOf("in.bin"), content);
        var lines = UUEncFile(PathOf("in.bin")).Split("\r\n");
        Assert.Equal(("begin 644 in.bin", "end"), (lines[0], lines[^2]));

        var handle = FCreate(PathOf("out.bin"));
        Assert.Equal(256, lines[1..^2].Sum(line => UUDecodeLine(line + "\r\n", handle)));
        FClose(handle);
        Assert.Equal(content, System.IO.File.ReadAllBytes(PathOf("out.bin")));
    }

    [Fact]
    public void LibraryTextsTakeTheirArguments()
    {
        Assert.Equal(
            "Age must lie between 1 and 9",
            VO_Sprintf((int)VOErrors.__CAVOSTR_DBFCLASS_INVALIDRANGE, "Age", "1", "9")
        );
        Assert.Equal("Save", __CavoStr((uint)VOErrors.IDTT_SAVE));
        Assert.Equal("Internet timeout", __CavoStr((uint)VOErrors.ERROR_INTERNET_TIMEOUT));
        Assert.Equal(ErrString((uint)EG_ARG), __CavoStr((uint)VOErrors.RT_MSG_ERR_1));
    }
}
