using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests.Official;

/// <summary>Tables that are marked with a DOS code page, under the default <c>SetAnsi(TRUE)</c>.</summary>
public sealed class OemTableTests : TableTest
{
    // The cent sign has different bytes in the code pages 437, 850 and 1252.
    private const string Name = "Müller ¢";

    private static readonly Lazy<bool> HasRecoding = new(SupplyRecoding);

    private string key = "NAME";

    public static TheoryData<string, byte, string> Tables =>
        new()
        {
            { "DBFNTX", 0x01, "NAME" },
            { "DBFNTX", 0x01, "_FIELD->name" },
            { "DBFNTX", 0x57, "name" },
            { "DBFNTX", 0x02, "NAME + 'x'" },
            { "DBFCDX", 0x02, "NAME" },
            { "DBFCDX", 0x57, "NAME + 'x'" },
        };

    [Theory]
    [InlineData(false, true, 0x81)]
    [InlineData(true, true, 0xFC)]
    [InlineData(true, false, 0x81)]
    public void TheSettingChoosesTheBytes(bool setting, bool ansi, byte umlaut)
    {
        Write(TableRuntime.Ours, "DBFCDX", 0x01, "Müller", setting, ansi);
        Assert.Equal([umlaut, umlaut, umlaut], Umlauts());
        Assert.Equal(["Müller", "Müller", "Müller"], Read(TableRuntime.Ours, "DBFCDX", setting));
    }

    [RecodingTheory]
    [MemberData(nameof(Tables))]
    public void WithTheSettingEachRuntimeReadsWhatTheOtherWrote(string driver, byte mark, string expression)
    {
        key = expression;
        Assert.True(HasRecoding.Value);
        Write(TableRuntime.Official, driver, mark, Name, true, true);
        Assert.Equal([Name, Name, Name], Read(TableRuntime.Ours, driver, true));
        Assert.DoesNotContain(Name, Read(TableRuntime.Ours, driver, false)[..2]);
        var officialBytes = Umlauts();

        Write(TableRuntime.Ours, driver, mark, Name, true, true);
        Assert.Equal(officialBytes, Umlauts());
        Assert.Equal([Name, Name], Read(TableRuntime.Official, driver, true)[..2]);
    }

    /// <summary>Outside Windows, gives the official runtime the two functions of USER32 that it recodes with.</summary>
    private static bool SupplyRecoding()
    {
        if (OperatingSystem.IsWindows())
        {
            return true;
        }

        static string Function(string name, int from, int to)
        {
            byte[] all = [.. Enumerable.Range(0, 256).Select(code => (byte)code)];
            var table = Encoding.Convert(RuntimeState.GetEncoding(from), RuntimeState.GetEncoding(to), all);
            return $"int {name}(unsigned char *s, unsigned char *d, int n) {{"
                + $" static const unsigned char t[] = {{{string.Join(',', table)}}};"
                + " while (n-- > 0) d[n] = t[s[n]]; return 1; }\n";
        }

        var library = Path.Combine(AppContext.BaseDirectory, "recoding.so");
        using var compiler = Process.Start(
            new ProcessStartInfo("cc", ["-shared", "-fPIC", "-xc", "-", "-o", library]) { RedirectStandardInput = true }
        );
        compiler.StandardInput.Write(Function("CharToOemBuffA", 1252, 437) + Function("OemToCharBuffA", 437, 1252));
        compiler.StandardInput.Close();
        compiler.WaitForExit();
        System.Runtime.Loader.AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, name) =>
            name == "USER32" ? NativeLibrary.Load(library) : IntPtr.Zero;
        return compiler.ExitCode == 0;
    }

    private void Write(TableRuntime runtime, string driver, byte mark, string name, bool setting, bool ansi)
    {
        System.Array.ForEach(System.IO.Directory.GetFiles(Folder), System.IO.File.Delete);
        Create(driver, "t", "NAME C 10", "NOTE M 10");
        DbCloseArea();
        using (var file = System.IO.File.OpenWrite(PathOf("t.DBF")))
        {
            file.Position = 29;
            file.WriteByte(mark);
        }

        SetAnsi(ansi);
        Open(runtime, driver, setting);
        foreach (var value in new[] { name, "Zorn" })
        {
            runtime.Call("DbAppend");
            runtime.Call("FieldPut", 1, value);
            runtime.Call("FieldPut", 2, value);
        }

        runtime.Call("DbCreateIndex", PathOf("k"), key);
        runtime.Call("DbCloseAll");
    }

    /// <summary>The byte of the umlaut in the table, the memo file and the index.</summary>
    private byte[] Umlauts() =>
        [
            .. System.IO.Directory.GetFiles(Folder).Order()
                .Select(System.IO.File.ReadAllBytes)
                .Select(bytes => bytes[bytes.AsSpan().IndexOf("ller"u8) - 1]),
        ];

    /// <summary>The field and the memo of the first key, and the field that a seek for the former finds.</summary>
    private string[] Read(TableRuntime runtime, string driver, bool setting)
    {
        Open(runtime, driver, setting);
        Assert.True(runtime.Test("DbSetIndex", PathOf("k")) && runtime.Test("DbGoTop"));
        string Value(int position) => ((string)runtime.Call("FieldGet", position)).TrimEnd();
        var (name, note) = (Value(1), Value(2));
        runtime.Call("DbSeek", name);
        var found = Value(1);
        runtime.Call("DbCloseAll");
        return [name, note, found];
    }

    private void Open(TableRuntime runtime, string driver, bool setting)
    {
        RuntimeState.AnsiInOemTables = setting;
        try
        {
            Assert.True(runtime.Test("DbUseArea", true, driver, PathOf("t.DBF")));
        }
        finally
        {
            RuntimeState.AnsiInOemTables = false;
        }
    }

    private sealed class RecodingTheoryAttribute : TheoryAttribute
    {
        public RecodingTheoryAttribute() =>
            Skip = TableRuntime.SkipReason
                ?? (OperatingSystem.IsWindows() || System.IO.File.Exists("/usr/bin/cc") ? null : "There is no cc.");
    }
}
