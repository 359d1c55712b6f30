using Setting = VoRuntime.Set;

namespace VoRuntime;

// The numbers that Set() takes, for table drivers and other dialects.
public static partial class VoFunctions
{
    /// <inheritdoc cref="Setting.BlobCircref"/>
    public const int _SET_BLOB_CIRCULAR_ARRAY_REF = (int)Setting.BlobCircref;

    /// <inheritdoc cref="Setting.User"/>
    public const int _SET_USER = (int)Setting.User;

    /// <inheritdoc cref="Setting.CollationMode"/>
    public const int _SET_COLLATIONMODE = (int)Setting.CollationMode;

    /// <inheritdoc cref="Setting.RddInfo"/>
    public const int _SET_RDDINFO = (int)Setting.RddInfo;

    /// <inheritdoc cref="Setting.MemoBlockSize"/>
    public const int _SET_MEMOBLOCKSIZE = (int)Setting.MemoBlockSize;

    /// <inheritdoc cref="Setting.DefaultRdd"/>
    public const int _SET_DEFAULTRDD = (int)Setting.DefaultRdd;

    /// <inheritdoc cref="Setting.MemoExt"/>
    public const int _SET_MEMOEXT = (int)Setting.MemoExt;

    /// <inheritdoc cref="Setting.AutoOpen"/>
    public const int _SET_AUTOOPEN = (int)Setting.AutoOpen;

    /// <inheritdoc cref="Setting.AutoOrder"/>
    public const int _SET_AUTOORDER = (int)Setting.AutoOrder;

    /// <inheritdoc cref="Setting.HpLocking"/>
    public const int _SET_HPLOCKING = (int)Setting.HpLocking;

    /// <inheritdoc cref="Setting.HpLocking"/>
    public const int _SET_HPLOCK = (int)Setting.HpLocking;

    /// <inheritdoc cref="Setting.NewIndexLock"/>
    public const int _SET_NEWINDEXLOCK = (int)Setting.NewIndexLock;

    /// <inheritdoc cref="Setting.Autoshare"/>
    public const int _SET_AUTOSHARE = (int)Setting.Autoshare;

    /// <inheritdoc cref="Setting.StrictRead"/>
    public const int _SET_STRICTREAD = (int)Setting.StrictRead;

    /// <inheritdoc cref="Setting.BlobCircref"/>
    public const int _SET_BLOBCIRCREF = (int)Setting.BlobCircref;

    /// <inheritdoc cref="Setting.Optimize"/>
    public const int _SET_OPTIMIZE = (int)Setting.Optimize;

    /// <inheritdoc cref="Setting.FoxLock"/>
    public const int _SET_FOXLOCK = (int)Setting.FoxLock;

    /// <inheritdoc cref="Setting.WinCodepage"/>
    public const int _SET_WINCODEPAGE = (int)Setting.WinCodepage;

    /// <inheritdoc cref="Setting.DosCodepage"/>
    public const int _SET_DOSCODEPAGE = (int)Setting.DosCodepage;

    /// <inheritdoc cref="Setting.Language"/>
    public const int _SET_LANGUAGE = (int)Setting.Language;

    /// <inheritdoc cref="Setting.IdleRepeat"/>
    public const int _SET_IDLEREPEAT = (int)Setting.IdleRepeat;

    /// <inheritdoc cref="Setting.FileCase"/>
    public const int _SET_FILECASE = (int)Setting.FileCase;

    /// <inheritdoc cref="Setting.DirCase"/>
    public const int _SET_DIRCASE = (int)Setting.DirCase;

    /// <inheritdoc cref="Setting.DirSeparator"/>
    public const int _SET_DIRSEPARATOR = (int)Setting.DirSeparator;

    /// <inheritdoc cref="Setting.Eof"/>
    public const int _SET_EOF = (int)Setting.Eof;

    /// <inheritdoc cref="Setting.HardCommit"/>
    public const int _SET_HARDCOMMIT = (int)Setting.HardCommit;

    /// <inheritdoc cref="Setting.ForceOpt"/>
    public const int _SET_FORCEOPT = (int)Setting.ForceOpt;

    /// <inheritdoc cref="Setting.DbfLockscheme"/>
    public const int _SET_DBFLOCKSCHEME = (int)Setting.DbfLockscheme;

    /// <inheritdoc cref="Setting.Defextensions"/>
    public const int _SET_DEFEXTENSIONS = (int)Setting.Defextensions;

    /// <inheritdoc cref="Setting.Eol"/>
    public const int _SET_EOL = (int)Setting.Eol;

    /// <inheritdoc cref="Setting.Trimfilename"/>
    public const int _SET_TRIMFILENAME = (int)Setting.Trimfilename;

    /// <inheritdoc cref="Setting.Hboutlog"/>
    public const int _SET_HBOUTLOG = (int)Setting.Hboutlog;

    /// <inheritdoc cref="Setting.Hboutloginfo"/>
    public const int _SET_HBOUTLOGINFO = (int)Setting.Hboutloginfo;

    /// <inheritdoc cref="Setting.WinCodepage"/>
    public const int _SET_CODEPAGE = (int)Setting.WinCodepage;

    /// <inheritdoc cref="Setting.DosCodepage"/>
    public const int _SET_OSCODEPAGE = (int)Setting.DosCodepage;

    /// <inheritdoc cref="Setting.Timeformat"/>
    public const int _SET_TIMEFORMAT = (int)Setting.Timeformat;

    /// <inheritdoc cref="Setting.Dbcodepage"/>
    public const int _SET_DBCODEPAGE = (int)Setting.Dbcodepage;

    /// <inheritdoc cref="Setting.Axslocking"/>
    public const int _SET_AXSLOCKING = (int)Setting.Axslocking;

    /// <inheritdoc cref="Setting.Rightschecking"/>
    public const int _SET_RIGHTSCHECKING = (int)Setting.Rightschecking;

    /// <inheritdoc cref="Setting.Connection_handle"/>
    public const int _SET_CONNECTION_HANDLE = (int)Setting.Connection_handle;

    /// <inheritdoc cref="Setting.Exactkeypos"/>
    public const int _SET_EXACTKEYPOS = (int)Setting.Exactkeypos;

    /// <inheritdoc cref="Setting.Sql_query"/>
    public const int _SET_SQL_QUERY = (int)Setting.Sql_query;

    /// <inheritdoc cref="Setting.Sql_table_passwords"/>
    public const int _SET_SQL_TABLE_PASSWORDS = (int)Setting.Sql_table_passwords;

    /// <inheritdoc cref="Setting.Collation_name"/>
    public const int _SET_COLLATION_NAME = (int)Setting.Collation_name;

    /// <inheritdoc cref="Setting.Sql_parameters"/>
    public const int _SET_SQL_PARAMETERS = (int)Setting.Sql_parameters;

    /// <inheritdoc cref="Setting.Sql_timeout"/>
    public const int _SET_SQL_TIMEOUT = (int)Setting.Sql_timeout;

    /// <inheritdoc cref="Setting.CharSet"/>
    public const int _SET_CHARSET = (int)Setting.CharSet;

    /// <inheritdoc cref="Setting.HandleEvent"/>
    public const int _SET_HANDLEEVENT = (int)Setting.HandleEvent;

    /// <inheritdoc cref="Setting.DevTimeOut"/>
    public const int _SET_DEVTIMEOUT = (int)Setting.DevTimeOut;

    /// <inheritdoc cref="Setting.Accelerators"/>
    public const int _SET_ACCELERATORS = (int)Setting.Accelerators;

    /// <inheritdoc cref="Setting.Colormode"/>
    public const int _SET_COLORMODE = (int)Setting.Colormode;

    /// <inheritdoc cref="Setting.Rushmore"/>
    public const int _SET_RUSHMORE = (int)Setting.Rushmore;

    /// <inheritdoc cref="Setting.SmartFilter"/>
    public const int _SET_SMARTFILTER = (int)Setting.SmartFilter;

    /// <inheritdoc cref="Setting.NullValue"/>
    public const int _SET_NULLVALUE = (int)Setting.NullValue;

    /// <inheritdoc cref="Setting.Collation"/>
    public const int _SET_COLLATION = (int)Setting.Collation;

    /// <inheritdoc cref="Setting.Lexical"/>
    public const int _SET_LEXICAL = (int)Setting.Lexical;

    /// <inheritdoc cref="Setting.Asserts"/>
    public const int _SET_ASSERTS = (int)Setting.Asserts;

    /// <inheritdoc cref="Setting.AutoIncError"/>
    public const int _SET_AUTOINCERROR = (int)Setting.AutoIncError;

    /// <inheritdoc cref="Setting.CollateFox"/>
    public const int _SET_COLLATEFOX = (int)Setting.CollateFox;

    /// <inheritdoc cref="Setting.Database"/>
    public const int _SET_DATABASE = (int)Setting.Database;

    /// <inheritdoc cref="Setting.DataSession"/>
    public const int _SET_DATASESSION = (int)Setting.DataSession;

    /// <inheritdoc cref="Setting.DebugOut"/>
    public const int _SET_DEBUGOUT = (int)Setting.DebugOut;

    /// <inheritdoc cref="Setting.FullPath"/>
    public const int _SET_FULLPATH = (int)Setting.FullPath;

    /// <inheritdoc cref="Setting.Lock"/>
    public const int _SET_LOCK = (int)Setting.Lock;

    /// <inheritdoc cref="Setting.MemoWidth"/>
    public const int _SET_MEMOWIDTH = (int)Setting.MemoWidth;

    /// <inheritdoc cref="Setting.MultiLocks"/>
    public const int _SET_MULTILOCKS = (int)Setting.MultiLocks;

    /// <inheritdoc cref="Setting.NullValue"/>
    public const int _SET_NULL = (int)Setting.NullValue;

    /// <inheritdoc cref="Setting.Refresh"/>
    public const int _SET_REFRESH = (int)Setting.Refresh;

    /// <inheritdoc cref="Setting.Reprocess"/>
    public const int _SET_REPROCESS = (int)Setting.Reprocess;

    /// <inheritdoc cref="Setting.Safety"/>
    public const int _SET_SAFETY = (int)Setting.Safety;

    /// <inheritdoc cref="Setting.Space"/>
    public const int _SET_SPACE = (int)Setting.Space;

    /// <inheritdoc cref="Setting.SqlAnsi"/>
    public const int _SET_SQLANSI = (int)Setting.SqlAnsi;

    /// <inheritdoc cref="Setting.SqlBuffering"/>
    public const int _SET_SQLBUFFERING = (int)Setting.SqlBuffering;

    /// <inheritdoc cref="Setting.TextMerge"/>
    public const int _SET_TEXTMERGE = (int)Setting.TextMerge;

    /// <inheritdoc cref="Setting.VarCharMapping"/>
    public const int _SET_VARCHARMAPPING = (int)Setting.VarCharMapping;

    /// <inheritdoc cref="Setting.Hours"/>
    public const int _SET_HOURS = (int)Setting.Hours;

    /// <inheritdoc cref="Setting.Seconds"/>
    public const int _SET_SECONDS = (int)Setting.Seconds;
}
