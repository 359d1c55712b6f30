using VoRuntime.Data.Tests.Support;
using Macro = VoRuntime.Data.Tests.Official.TableRuntime.Macro;

namespace VoRuntime.Data.Tests.Official;

/// <summary>Both runtimes get the same calls, and must give the same answers and end on the same record.</summary>
public sealed class SameBehaviourTests : TableTest
{
    private static readonly object[][] Structure =
    [
        ["K", "C", 3, 0],
        ["N", "N", 6, 1],
        ["D", "D", 8, 0],
        ["L", "L", 1, 0],
    ];

    public static TheoryData<string, string> Settings
    {
        get
        {
            var settings = new TheoryData<string, string>();
            foreach (
                var setting in "none,text,number,descending,condition,filter,deleted,none filter,none deleted,scope,scope filter,descending filter".Split(
                    ','
                )
            )
            {
                settings.Add("DBFNTX", setting);
                settings.Add("DBFCDX", setting);
            }

            return settings;
        }
    }

    [OfficialTheory]
    [MemberData(nameof(Settings))]
    public void MovesEndOnTheSameRecord(string driver, string setting) => Compare(driver, call =>
        {
            var random = new Random(1);
            var isOrdered = !setting.Contains("none");
            if (isOrdered)
            {
                call(
                    "OrdCondSet",
                    [
                        setting == "condition" ? "N > 5" : null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        setting.Contains("descending"),
                    ]
                );
                call("OrdCreate", ["@t", "t", setting == "number" ? "N" : "K"]);
            }

            call("SetDeleted", [setting.Contains("deleted")]);
            if (setting.Contains("filter"))
            {
                call("DbSetFilter", [new Macro("N % 3 != 1"), "N % 3 != 1"]);
            }

            if (setting.Contains("scope"))
            {
                call("OrdScope", [0, "D"]);
                call("OrdScope", [1, "FD"]);
            }

            // The moves left out are those in which the official runtime leaves the order or its scope; see
            // docs/data.md.
            var isFragile = setting.Contains("scope") || (setting.Contains("descending") && driver == "DBFCDX");
            var seeksLast =
                !setting.Contains("scope")
                && (driver == "DBFCDX" || !(setting.Contains("filter") || setting.Contains("deleted")));
            for (var i = 0; i < 150; i++)
            {
                object key = setting == "number" ? random.Next(-1, 23) : Word(random, "ABCDEFGHI", random.Next(1, 4));
                var isAtEnd = random.Next(isOrdered ? 6 : 3) switch
                {
                    0 => call("DbGoTop", []),
                    1 => call("DbGoBottom", []),
                    2 when !setting.Contains("scope") => call("DbGoto", [random.Next(42)]),
                    2 => call("DbGoTop", []),
                    _ => call("DbSeek", [key, random.Next(2) == 0, random.Next(3) == 0 && seeksLast]),
                };
                for (var skips = random.Next(3); skips > 0 && !(isFragile && isAtEnd); skips--)
                {
                    isAtEnd = call(
                        "DbSkip",
                        [
                            isFragile ? 1
                            : random.Next(4) == 0 ? random.Next(-9, 10)
                            : random.Next(-1, 2),
                        ]
                    );
                }
            }
        });

    [OfficialTheory]
    [MemberData(nameof(Drivers))]
    public void KeysAreCountedAlikeAmongHiddenRecords(string driver) => Compare(driver, call =>
        {
            call("OrdCreate", ["@t", "t", "K"]);
            foreach (var function in (string[])["OrdKeyCount", "OrdKeyNo"])
            {
                call("DbSeek", ["D"]);
                call(function, []);
            }

            foreach (var isFiltered in (bool[])[false, true])
            {
                call("SetDeleted", [!isFiltered]);
                call(isFiltered ? "DbSetFilter" : "DbClearFilter", isFiltered ? [new Macro("N % 3 != 1")] : []);
                foreach (var top in (string[])[null, "B", "BF", "D", "DF", "F"])
                {
                    foreach (var bottom in (string[])[null, "FF", "F", "HD"])
                    {
                        call("OrdScope", [0, top]);
                        call("OrdScope", [1, bottom]);
                        call("DbGoTop", []);
                        call("OrdKeyCount", []);
                        call("DbGoTop", []);
                        call("DbSkip", [1]);
                        call("DbSkip", [1]);
                        call("OrdKeyNo", []);
                    }
                }
            }
        });

    [OfficialTheory]
    [MemberData(nameof(Drivers))]
    public void QuestionsGetTheSameAnswers(string driver) => Compare(driver, call =>
        {
            int[] aboutTable =
            [
                DBI_ISDBF,
                DBI_CANPUTREC,
                DBI_GETHEADERSIZE,
                DBI_GETRECSIZE,
                DBI_TABLEEXT,
                DBI_READONLY,
                DBI_ISFLOCK,
                DBI_CHILDCOUNT,
                DBI_ISANSI,
                DBI_DBFILTER,
                DBI_FCOUNT,
                DBI_LOCKCOUNT,
                DBI_ALIAS,
                DBI_LOCKOFFSET,
                DBI_SHARED,
                DBI_MEMOEXT,
                DBI_MEMOTYPE,
                DBI_CODEPAGE,
                DBI_GETLOCKARRAY,
            ];
            int[] aboutOrder =
            [
                DBOI_CONDITION,
                DBOI_EXPRESSION,
                DBOI_POSITION,
                DBOI_NAME,
                DBOI_NUMBER,
                DBOI_BAGNAME,
                DBOI_BAGEXT,
                DBOI_ORDERCOUNT,
                DBOI_BAGCOUNT,
                DBOI_ISCOND,
                DBOI_ISDESC,
                DBOI_UNIQUE,
                DBOI_FULLPATH,
                DBOI_KEYTYPE,
                DBOI_KEYSIZE,
                DBOI_KEYDEC,
                DBOI_KEYCOUNT,
                DBOI_KEYVAL,
                DBOI_SCOPETOP,
                DBOI_CUSTOM,
            ];
            aboutTable.ToList().ForEach(question => call("DbInfo", [question]));
            foreach (var key in new[] { null, "K", "N", "N * 2", "D", "L", "K + Str(N, 6, 1)", "RecNo()" })
            {
                if (key is not null)
                {
                    call("OrdCreate", ["@t", "LongOrderName", key, null, key == "K"]);
                    call("DbSkip", [1]);
                }

                aboutOrder.ToList().ForEach(question => call("DbOrderInfo", [question]));
                foreach (
                    var function in "OrdName OrdKey OrdFor OrdKeyNo OrdKeyCount OrdBagName OrdBagExt OrdSetFocus IndexOrd OrdCount OrdList".Split(
                        ' '
                    )
                )
                {
                    call(function, []);
                }
            }

            foreach (
                var function in "DbStruct FCount Header RecSize LUpdate Alias Select Used RddName DbFilter DBF RLock Flock DbMemoExt DbRLockList NetErr".Split(
                    ' '
                )
            )
            {
                call(function, []);
            }
        });

    [OfficialTheory]
    [MemberData(nameof(Drivers))]
    public void CommandsVisitTheSameRecords(string driver) => Compare(driver, call =>
        {
            object[][] scopes =
            [
                [new Macro("N > 9")],
                [new Macro("N > 99")],
                [null, new Macro("N < 19")],
                [new Macro("L"), new Macro("N < 19")],
                [new Macro("L"), null, 6],
                [null, null, null, 7],
                [new Macro("N < 4"), null, null, null, true],
            ];
            call("DbEval", [new Macro("DbRecall()")]);
            foreach (var scope in scopes)
            {
                call("DbGoto", [3]);
                call("DbLocate", scope);
                call("DbGoto", [3]);
                call("DbEval", [new Macro("_FIELD->D := D + 1"), .. scope]);
                foreach (
                    var (function, argument) in new (string, object[])[]
                    {
                        ("DbCopy", [null]),
                        ("DbSort", [new object[] { "L/D", "K" }]),
                        ("DbTotal", [new Macro("Left(K, 1)"), new object[] { "N" }]),
                    }
                )
                {
                    // The official runtime miscounts these scopes; see docs/data.md.
                    if (
                        (function == "DbCopy" && scope.Length == 4)
                        || (function == "DbTotal" && scope.Length is > 1 and < 5)
                    )
                    {
                        continue;
                    }

                    call("DbGoto", [3]);
                    call(function, ["@out", .. argument, .. scope]);
                    call("DbUseArea", [true, driver, "@out.DBF", "out"]);
                    call("DbCopyDelim", ["@out.txt"]);
                    call("DbCloseArea", []);
                    call("DbSelectArea", ["t"]);
                    call("MemoRead", ["@out.txt"]);
                }
            }

            call("DbSetFilter", [new Macro("L"), "L"]);
            call("DbCopy", ["@out"]);
            call("DbClearFilter", []);
            call("DbApp", ["@out.DBF"]);
            call("DbCopySDF", ["@out.txt"]);
            call("MemoRead", ["@out.txt"]);
            call("DbAppSdf", ["@out.txt"]);
            call("DbCopyDelim", ["@out.txt", ";", new object[] { "N", "K" }]);
            call("MemoRead", ["@out.txt"]);
            call("DbAppDelim", ["@out.txt", ";", new object[] { "N", "K" }]);
            call("LastRec", []);
        });

    private static string Word(Random random, string letters, int length) =>
        string.Concat(Enumerable.Range(0, length).Select(_ => letters[random.Next(letters.Length)]));

    // In the arguments of a call, "@name" stands for a file in the runtime's own folder. A call returns Eof().
    private void Compare(string driver, Action<Func<string, object[], bool>> script)
    {
        List<string> Transcript(TableRuntime runtime, string subfolder)
        {
            var folder = System.IO.Directory.CreateDirectory(PathOf(subfolder)).FullName + Path.DirectorySeparatorChar;
            var (lines, random) = (new List<string>(), new Random(2));
            runtime.Call("RddSetDefault", driver);
            runtime.Call("DbCreate", folder + "t", Structure, driver, true, "t");
            try
            {
                for (var i = 1; i <= 40; i++)
                {
                    object[] values =
                    [
                        Word(random, "BDFH", 3),
                        random.Next(21),
                        new DateOnly(2024, 1, 1).AddDays(i % 7),
                        random.Next(2) == 0,
                    ];
                    runtime.Call("DbAppend");
                    values.Index().ToList().ForEach(value => runtime.Call("FieldPut", value.Index + 1, value.Item));
                    runtime.Call(i % 4 == 0 ? "DbDelete" : "DbRecall");
                }

                script(
                    (function, arguments) =>
                    {
                        var result = runtime.Call(
                            function,
                            [
                                .. arguments.Select(a =>
                                    a is string name && name.StartsWith('@') ? folder + name[1..] : a
                                ),
                            ]
                        );
                        var state = string.Join(
                            ' ',
                            "RecNo Bof Eof Found".Split(' ').Select(question => runtime.Call(question))
                        );
                        lines.Add(
                            $"{function}({string.Join(", ", arguments)}) = {result} at {state}".Replace(folder, "@")
                        );
                        return runtime.Test("Eof");
                    }
                );
                return lines;
            }
            finally
            {
                runtime.Call("DbCloseAll");
                runtime.Call("SetDeleted", false);
            }
        }

        var (official, ours) = (Transcript(TableRuntime.Official, "official"), Transcript(TableRuntime.Ours, "ours"));
        var differences = official
            .Zip(ours)
            .Index()
            .Where(call => call.Item.First != call.Item.Second)
            .Select(call => $"Call {call.Index}: X# {call.Item.First}, ours {call.Item.Second}");
        Assert.True(official.SequenceEqual(ours), string.Join('\n', differences.Take(20)));
    }
}
