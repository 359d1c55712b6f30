using System.Globalization;
using System.Text;

namespace VoRuntime;

// Code pages and the ordering of strings.
public sealed partial class RuntimeState
{
    private Encoding? winEncoding;
    private Encoding? dosEncoding;

    /// <summary>The ANSI code page.</summary>
    public static int WinCodePage
    {
        get => GetValue<int>(Set.WinCodepage);
        set => SetValue(Set.WinCodepage, value);
    }

    /// <summary>The OEM code page.</summary>
    public static int DosCodePage
    {
        get => GetValue<int>(Set.DosCodepage);
        set => SetValue(Set.DosCodepage, value);
    }

    /// <summary>The encoding of <see cref="WinCodePage"/>.</summary>
    public static Encoding WinEncoding => Refreshed(ref GetInstance().winEncoding, WinCodePage);

    /// <summary>The encoding of <see cref="DosCodePage"/>.</summary>
    public static Encoding DosEncoding => Refreshed(ref GetInstance().dosEncoding, DosCodePage);

    /// <summary>How strings are ordered.</summary>
    public static CollationMode CollationMode
    {
        get => GetValue<CollationMode>(Set.CollationMode);
        set => SetValue(Set.CollationMode, value);
    }

    /// <summary>The weight of each OEM byte in the Clipper collation.</summary>
    public static byte[] CollationTable
    {
        get => GetValue<byte[]?>(Set.CollationTable) is { Length: >= 256 } table ? table : NationCollations.Generic;
        set => SetValue(Set.CollationTable, value);
    }

    /// <summary>The encoding of a code page, including those that .NET loads only on request.</summary>
    public static Encoding GetEncoding(int codePage) => CodePages.Get(codePage);

    /// <summary>Orders two strings. With <see cref="Exact"/> off, a string ties with any prefix of itself.</summary>
    public static int StringCompare(string? strLHS, string? strRHS)
    {
        var exact = Exact;
        if (exact && !CompilerOptionVO13)
        {
            return CompareByCulture(strLHS, strRHS);
        }

        if (strLHS is null || strRHS is null)
        {
            return string.CompareOrdinal(strLHS, strRHS);
        }

        return !exact && strLHS.StartsWith(strRHS, StringComparison.Ordinal)
            ? 0
            : StringCompareCollation(strLHS, strRHS);
    }

    /// <summary>Orders two whole strings by the current collation.</summary>
    public static int StringCompareCollation(string strLHS, string strRHS)
    {
        switch (CollationMode)
        {
            case CollationMode.Clipper or CollationMode.Xpp:
                return CompareEncoded(strLHS, strRHS, DosEncoding);
            case CollationMode.Windows when RunningOnWindows:
                return CompareEncoded(strLHS, strRHS, WinEncoding);
            case CollationMode.Windows or CollationMode.Unicode:
                return CompareByCulture(strLHS, strRHS);
            default:
                return string.CompareOrdinal(strLHS, strRHS);
        }
    }

    /// <summary>Orders the first <paramref name="nLen"/> bytes of two index keys by the current collation.</summary>
    public static int StringCompare(byte[] aLHS, byte[] aRHS, int nLen)
    {
        switch (CollationMode)
        {
            case CollationMode.Clipper or CollationMode.Xpp:
                return CompareBytes(aLHS, aRHS, nLen, CollationTable);
            case CollationMode.Windows when RunningOnWindows:
                var order = Kernel32.CompareStringA(
                    CultureInfo.CurrentCulture.LCID,
                    Kernel32.StringSort,
                    aLHS,
                    nLen,
                    aRHS,
                    nLen
                );
                return order == 0 ? 0 : order - 2;
            case CollationMode.Windows or CollationMode.Unicode:
                var encoding = WinEncoding;
                return CompareByCulture(encoding.GetString(aLHS, 0, nLen), encoding.GetString(aRHS, 0, nLen));
            default:
                return CompareBytes(aLHS, aRHS, nLen, weights: null);
        }
    }

    private static Encoding Refreshed(ref Encoding? cached, int codePage) =>
        cached?.CodePage == codePage ? cached : cached = CodePages.Get(codePage);

    private static int CompareByCulture(string? left, string? right) =>
        CultureInfo.CurrentCulture.CompareInfo.Compare(left, right);

    // Only the common length is collated; after that the shorter string comes first.
    private static int CompareEncoded(string left, string right, Encoding encoding)
    {
        var common = Math.Min(left.Length, right.Length);
        var order = StringCompare(encoding.GetBytes(left), encoding.GetBytes(right), common);
        return order != 0 ? order : left.Length.CompareTo(right.Length);
    }

    private static int CompareBytes(byte[] left, byte[] right, int length, byte[]? weights)
    {
        length = Math.Min(length, Math.Min(left.Length, right.Length));
        for (var i = 0; i < length; i++)
        {
            var difference = weights is null ? left[i] - right[i] : weights[left[i]] - weights[right[i]];
            if (difference != 0)
            {
                return Math.Sign(difference);
            }
        }

        return 0;
    }
}
