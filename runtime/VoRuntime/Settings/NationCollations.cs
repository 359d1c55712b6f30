using System.Linq;

namespace VoRuntime;

/// <summary>The weight tables of the Clipper collation.</summary>
internal static class NationCollations
{
    public static byte[] Generic { get; } = [.. Enumerable.Range(0, 256).Select(code => (byte)code)];
}
