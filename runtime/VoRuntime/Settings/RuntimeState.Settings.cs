namespace VoRuntime;

public sealed partial class RuntimeState
{
    /// <summary>Whether output is copied to the alternate file.</summary>
    public static bool Alternate
    {
        get => GetValue<bool>(Set.Alternate);
        set => SetValue(Set.Alternate, value);
    }

    /// <summary>The name of the alternate file.</summary>
    public static string AltFile
    {
        get => GetValue<string>(Set.AltFile);
        set => SetValue(Set.AltFile, value);
    }

    /// <summary>Whether new tables and text use the ANSI code page instead of the OEM one.</summary>
    public static bool Ansi
    {
        get => GetValue<bool>(Set.Ansi);
        set => SetValue(Set.Ansi, value);
    }

    /// <summary>Whether a structural index opens with its table.</summary>
    public static bool AutoOpen
    {
        get => GetValue<bool>(Set.AutoOpen);
        set => SetValue(Set.AutoOpen, value);
    }

    /// <summary>Whether the first order of a structural index gets the focus.</summary>
    public static int AutoOrder
    {
        get => GetValue<int>(Set.AutoOrder);
        set => SetValue(Set.AutoOrder, value);
    }

    /// <summary>Whether dates show four-digit years.</summary>
    public static bool Century
    {
        get => GetValue<bool>(Set.Century);
        set => SetValue(Set.Century, value);
    }

    /// <summary>FoxPro's <c>COMPATIBLE</c> setting.</summary>
    public static bool Compatible
    {
        get => GetValue<bool>(Set.Compatible);
        set => SetValue(Set.Compatible, value);
    }

    /// <summary>Whether output reaches the console.</summary>
    public static bool Console
    {
        get => GetValue<bool>(Set.Console);
        set => SetValue(Set.Console, value);
    }

    /// <summary>The default number of decimals.</summary>
    public static uint Decimals
    {
        get => GetValue<uint>(Set.Decimals);
        set => SetValue(Set.Decimals, value);
    }

    /// <summary>The code of the decimal separator.</summary>
    public static uint DecimalSep
    {
        get => GetValue<uint>(Set.DecimalSep);
        set => SetValue(Set.DecimalSep, value);
    }

    /// <summary>The default table driver.</summary>
    public static string DefaultRDD
    {
        get => GetValue<string>(Set.DefaultRdd);
        set => SetValue(Set.DefaultRdd, value);
    }

    /// <summary>Whether deleted records are hidden.</summary>
    public static bool Deleted
    {
        get => GetValue<bool>(Set.Deleted);
        set => SetValue(Set.Deleted, value);
    }

    /// <summary>The driver of delimited files.</summary>
    public static string DelimRDD
    {
        get => GetValue<string>(Set.DelimRDD);
        set => SetValue(Set.DelimRDD, value);
    }

    /// <summary>The default number of digits before the decimal separator.</summary>
    public static uint Digits
    {
        get => GetValue<uint>(Set.Digits);
        set => SetValue(Set.Digits, value);
    }

    /// <summary>Whether numbers always show the configured digits.</summary>
    public static bool DigitsFixed
    {
        get => GetValue<bool>(Set.DigitFixed);
        set => SetValue(Set.DigitFixed, value);
    }

    /// <summary>Harbour's <c>EOF</c> setting.</summary>
    public static bool Eof
    {
        get => GetValue<bool>(Set.Eof);
        set => SetValue(Set.Eof, value);
    }

    /// <summary>Harbour's <c>EOL</c> setting.</summary>
    public static string Eol
    {
        get => GetValue<string>(Set.Eol);
        set => SetValue(Set.Eol, value);
    }

    /// <summary>The first year of the century that two-digit years fall in.</summary>
    public static uint Epoch
    {
        get => GetValue<uint>(Set.Epoch);
        set => SetValue(Set.Epoch, value);
    }

    /// <summary>Whether <c>=</c> compares whole strings instead of a prefix.</summary>
    public static bool Exact
    {
        get => GetValue<bool>(Set.Exact);
        set => SetValue(Set.Exact, value);
    }

    /// <summary>Whether tables open exclusively by default.</summary>
    public static bool Exclusive
    {
        get => GetValue<bool>(Set.Exclusive);
        set => SetValue(Set.Exclusive, value);
    }

    /// <summary>The field separator of delimited files.</summary>
    public static string FieldDelimiter
    {
        get => GetValue<string>(Set.FieldDelimiter);
        set => SetValue(Set.FieldDelimiter, value);
    }

    /// <summary>Whether numbers always show the configured decimals.</summary>
    public static bool Fixed
    {
        get => GetValue<bool>(Set.Fixed);
        set => SetValue(Set.Fixed, value);
    }

    /// <summary>The largest difference at which two FLOATs are equal.</summary>
    public static double FloatDelta
    {
        get => GetValue<double>(Set.Floatdelta);
        set => SetValue(Set.Floatdelta, value);
    }

    /// <summary>Whether NTX files use high-performance locking.</summary>
    public static bool HPLocking
    {
        get => GetValue<bool>(Set.HpLocking);
        set => SetValue(Set.HpLocking, value);
    }

    /// <summary>The international mode.</summary>
    public static CollationMode International
    {
        get => GetValue<CollationMode>(Set.Intl);
        set => SetValue(Set.Intl, value);
    }

    /// <summary>The full name of the file found last.</summary>
    public static string LastFound
    {
        get => GetValue<string>(Set.LastFound);
        set => SetValue(Set.LastFound, value);
    }

    /// <summary>How often a lock is attempted.</summary>
    public static uint LockTries
    {
        get => GetValue<uint>(Set.Locktries);
        set => SetValue(Set.Locktries, value);
    }

    /// <summary>The block size of new memo files.</summary>
    public static ushort MemoBlockSize
    {
        get => GetValue<ushort>(Set.MemoBlockSize);
        set => SetValue(Set.MemoBlockSize, value);
    }

    /// <summary>FoxPro's <c>MEMOWIDTH</c> setting.</summary>
    public static int MemoWidth
    {
        get => GetValue<int>(Set.MemoWidth);
        set => SetValue(Set.MemoWidth, value);
    }

    /// <summary>Whether the last shared open or append failed.</summary>
    public static bool NetErr
    {
        get => GetValue<bool>(Set.Neterr);
        set => SetValue(Set.Neterr, value);
    }

    /// <summary>Whether NTX files use the newer lock offset.</summary>
    public static bool NewIndexLock
    {
        get => GetValue<bool>(Set.NewIndexLock);
        set => SetValue(Set.NewIndexLock, value);
    }

    /// <summary>The name of the method that a late-bound call did not find.</summary>
    public static string NoMethod
    {
        get => GetValue<string>(Set.NoMethod);
        set => SetValue(Set.NoMethod, value);
    }

    /// <summary>Whether filters are optimised.</summary>
    public static bool Optimize
    {
        get => GetValue<bool>(Set.Optimize);
        set => SetValue(Set.Optimize, value);
    }

    /// <summary>FoxPro's <c>REFRESH</c> setting.</summary>
    public static double Refresh
    {
        get => GetValue<double>(Set.Refresh);
        set => SetValue(Set.Refresh, value);
    }

    /// <summary>FoxPro's <c>SAFETY</c> setting.</summary>
    public static bool Safety
    {
        get => GetValue<bool>(Set.Safety);
        set => SetValue(Set.Safety, value);
    }

    /// <summary>Whether a failed seek stops at the next key.</summary>
    public static bool SoftSeek
    {
        get => GetValue<bool>(Set.Softseek);
        set => SetValue(Set.Softseek, value);
    }

    /// <summary>The quote around strings in delimited files.</summary>
    public static string StringDelimiter
    {
        get => GetValue<string>(Set.Delimiters);
        set => SetValue(Set.Delimiters, value);
    }

    /// <summary>The code of the thousands separator.</summary>
    public static uint ThousandSep
    {
        get => GetValue<uint>(Set.ThousandSep);
        set => SetValue(Set.ThousandSep, value);
    }

    /// <summary>Whether new orders are unique by default.</summary>
    public static bool Unique
    {
        get => GetValue<bool>(Set.Unique);
        set => SetValue(Set.Unique, value);
    }

    /// <summary>The last two digits of the epoch.</summary>
    public static uint EpochYear => GetValue<uint>(Set.EpochYear);

    /// <summary>The century after the epoch.</summary>
    public static uint EpochCent => GetValue<uint>(Set.EpochCent);

    /// <summary>How the sharing mode of tables is adjusted: a value of <see cref="VoRuntime.AutoShareMode"/>.</summary>
    public static int AutoShareMode
    {
        get => (int)GetValue<AutoShareMode>(Set.Autoshare);
        set => SetValue(Set.Autoshare, (AutoShareMode)value);
    }
}
