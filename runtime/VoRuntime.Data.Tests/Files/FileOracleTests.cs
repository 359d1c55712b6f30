using System.Reflection;
using VoRuntime.Data.Tests.Official;
using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>Gives the official runtime and this one the same seeded operations, each on a file of its own.</summary>
public sealed class FileOracleTests : TableTest
{
    [OfficialTheory]
    [InlineData(1)]
    public void ReadsWritesAndSeeksAgree(int seed)
    {
        var official = Assembly
            .LoadFrom(Path.Combine(GetEnv("XSHARP_DIR"), "XSharp.Core.dll"))
            .GetType("XSharp.Core.Functions");
        Assert.Equal(Run(official, "official", seed), Run(typeof(DataFunctions), "ours", seed));
    }

    private List<string> Run(Type functions, string name, int seed)
    {
        var log = new List<string>();
        var random = new Random(seed);
        var path = Path.Combine(Folder, name);
        object Call(string function, params object[] arguments) =>
            functions
                .GetMethod(function, [.. arguments.Select(argument => argument.GetType())])
                .Invoke(null, arguments);

        for (var session = 0; session < 40; session++)
        {
            var handle =
                session % 4 == 0
                    ? Call("FCreate", path)
                    : Call("FOpen", path, (uint)(FO_READWRITE | (session % 2 == 0 ? FO_EXCLUSIVE : FO_SHARED)));
            for (var step = 0; step < 100; step++)
            {
                var text = string.Concat(
                    Enumerable
                        .Range(0, random.Next(6))
                        .Select(_ => random.GetItems(["ab", "ä€", "\r\n", "\n", "\r", "\0"], 1)[0])
                );
                var count = (uint)random.Next(12);
                object[] call = random.Next(10) switch
                {
                    0 => ["FWrite", text],
                    1 => ["FWrite", text, count],
                    2 => ["FWriteLine", text],
                    3 => ["FPutS", text, count],
                    4 => ["FReadStr", count],
                    5 or 6 => ["FReadLine", count],
                    7 => ["FSeek3", random.Next((int)(long)Call("FSize", handle) + 1), (uint)FS_SET],
                    8 => ["FSeek3", 0, (uint)FS_END],
                    _ => ["FRewind"],
                };
                var result = Call((string)call[0], [handle, .. call[1..]]);

                // The official FReadStr does not report the end of the file.
                var error = call[0] is "FReadStr" ? null : Call("FError");
                log.Add(
                    $"{string.Join(' ', call)}: {result} error {error} at {Call("FTell", handle)} {Call("FEof", handle)}"
                );
            }

            log.Add($"{Call("FClose", handle)} {Convert.ToHexString(System.IO.File.ReadAllBytes(path))}");
        }

        return log;
    }
}
