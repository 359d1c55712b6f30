using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests.VisualFoxPro;

/// <summary>The base of the tests of DBFVFP.</summary>
public abstract class VisualFoxProTest : TableTest
{
    protected const string Vfp = "DBFVFP";

    protected static Usual Null => new(DBNull.Value);

    protected static void Reopen(string name = "t", bool shared = false)
    {
        DbCloseAll();
        Assert.True(DbUseArea(true, Vfp, name, "t", shared));
    }

    protected static bool IsNull(int position) => (bool)DbFieldInfo(DBS_ISNULL, position);

    protected byte[] BytesOf(string name)
    {
        DbCloseAll();
        return System.IO.File.ReadAllBytes(PathOf(name));
    }

    protected void Patch(string name, int offset, params byte[] content)
    {
        var bytes = BytesOf(name);
        content.CopyTo(bytes, offset);
        System.IO.File.WriteAllBytes(PathOf(name), bytes);
    }
}
