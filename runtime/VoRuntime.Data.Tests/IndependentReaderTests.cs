using System.Diagnostics;
using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>Python's dbfread and Perl's XBase, which share nothing with this runtime, read what it writes.</summary>
public sealed class IndependentReaderTests : TableTest
{
    private const string Python = "/usr/bin/python3";
    private const string Perl = "/usr/bin/perl";

    private static readonly string LongNote = new('x', 700);

    [ReaderTheory("python3-dbfread", Python, "-c", "import dbfread")]
    [InlineData("DBFNTX", true)]
    [InlineData("DBFNTX", false)]
    [InlineData("DBFCDX", true)]
    [InlineData("DBFCDX", false)]
    public void DbfReadSeesEveryValue(string driver, bool ansi)
    {
        const string Script = """
            import sys, dbfread
            table = dbfread.DBF(sys.argv[1])
            for mark, records in ((' ', table.records), ('*', table.deleted)):
                for record in records:
                    print(mark + '|'.join(ascii(str(value)) for value in record.values()))
            """;
        SetAnsi(ansi);
        WriteTable(driver);
        string[] expected =
        [
            $" 'M\\xfcller'|'-12.5'|'2024-02-29'|'True'|'{LongNote}'",
            " 'last'|'99999.99'|'1999-01-01'|'False'|'kept'",
            "*'gone'|'1.0'|'None'|'False'|'\\xe9'",
        ];
        Assert.Equal(expected, Run(Python, "-c", Script, PathOf("t.DBF")));
    }

    // dbfread shows the bits and the length of a varchar as they are stored.
    [ReaderTheory("python3-dbfread", Python, "-c", "import dbfread")]
    [InlineData(true)]
    [InlineData(false)]
    public void DbfReadSeesVisualFoxProsTypes(bool ansi)
    {
        const string Script = """
            import sys, dbfread
            for record in dbfread.DBF(sys.argv[1]):
                print('|'.join(ascii(str(value)) for value in record.values()))
            """;
        SetAnsi(ansi);
        Create("DBFVFP", "t", "B B 8", "F F 6 2", "Y Y 8", "T T:0 8", "V V 3", "M M 4", "G G 4", "N N:0 3", "ID I:+ 4");
        var moment = new DateTime(2024, 2, 29, 23, 59, 58);
        Add(-0.1, 2.25, -12.3456, moment, "äbc", LongNote, new Usual("ab"u8.ToArray()), 7);
        Add(0, 0, 0, new Usual(DBNull.Value), "a", "", Usual.Nil, new Usual(DBNull.Value));
        DbCloseAll();
        string[] expected =
        [
            $@"'-0.1'|'2.25'|'-12.3456'|'2024-02-29 23:59:58'|'\xe4bc'|'{LongNote}'|""b'ab'""|'7'|'1'|""b'\\x00'""",
            @"'0.0'|'0.0'|'0'|'None'|'a \x01'|'None'|'None'|'None'|'2'|""b'\\x07'""",
        ];
        Assert.Equal(expected, Run(Python, "-c", Script, PathOf("t.DBF")));
    }

    [ReaderTheory("libdbd-xbase-perl", Perl, "-e", "use XBase")]
    [MemberData(nameof(Drivers))]
    public void XBaseSeesEveryValue(string driver)
    {
        const string Script = """
            use XBase;
            binmode STDOUT, ':utf8';
            my $table = XBase->new($ARGV[0]) or die XBase->errstr;
            print join('|', $table->get_record($_)), "\n" for 0 .. $table->last_record;
            """;
        WriteTable(driver);
        string[] expected =
        [
            $"0|Müller|-12.5|20240229|1|{LongNote}",
            "1|gone|1||0|é",
            "0|last|99999.99|19990101|0|kept",
        ];
        Assert.Equal(expected, Run(Perl, "-e", Script, PathOf("t.DBF")));
    }

    [ReaderTheory("libdbd-xbase-perl", Perl, "-e", "use XBase")]
    [MemberData(nameof(Drivers))]
    public void XBaseWalksOurIndexes(string driver)
    {
        const string Script = """
            use XBase::Index;
            my $index = XBase::Index->new($ARGV[0], type => 'C', $ARGV[0] =~ /CDX$/ ? (tag => 'K') : ()) or die XBase::Index->errstr;
            $index->prepare_select;
            while (my ($key, $record) = $index->fetch) { print "$record\n" }
            """;
        CreateKeys(driver, "C 30");
        OrdCreate("t", "k", "K");
        Enumerable.Range(1, 2000).ToList().ForEach(i => Add($"KEY {i * 7919 % 1500}"));
        var (expected, index) = (Walk(() => $"{RecNo()}"), (string)DbOrderInfo(DBOI_FULLPATH));
        DbCloseAll();
        Assert.Equal(expected, Run(Perl, "-e", Script, index));
    }

    private static void WriteTable(string driver)
    {
        Create(driver, "t", "NAME C 12", "PRICE N 8 2", "DAY D 8", "PAID L 1", "NOTE M 10");
        Add("Müller", -12.5, new VoDate(2024, 2, 29), true, "short");
        Add("gone", 1, default(VoDate), false, "é");
        DbDelete();
        Add("last", 99999.99, new VoDate(1999, 1, 1), false, "kept");
        DbGoto(1);
        Field["NOTE"] = LongNote;
        DbCloseAll();
    }

    private static string[] Run(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        var errors = process.StandardError.ReadToEndAsync();
        return (process.StandardOutput.ReadToEnd() + errors.Result).Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>A theory that is skipped unless a probe of the reader runs in silence.</summary>
    private sealed class ReaderTheoryAttribute : TheoryAttribute
    {
        public ReaderTheoryAttribute(string package, string program, string option, string probe) =>
            Skip =
                System.IO.File.Exists(program) && Run(program, option, probe).Length == 0
                    ? null
                    : $"The package {package} is not installed.";
    }
}
