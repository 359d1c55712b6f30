namespace VoRuntime;

/// <summary>The settings that <see cref="RuntimeState"/> holds for each thread.</summary>
public enum Set
{
    /// <summary>Whether <c>=</c> compares whole strings instead of a prefix.</summary>
    Exact = 1,
    /// <summary>Whether numbers always show the configured decimals.</summary>
    Fixed = 2,
    /// <summary>The default number of decimals.</summary>
    Decimals = 3,
    /// <summary>The date picture, such as <c>DD.MM.YYYY</c>.</summary>
    DateFormat = 4,
    /// <summary>The first year of the century that two-digit years fall in.</summary>
    Epoch = 5,
    /// <summary>The folders searched for existing files.</summary>
    Path = 6,
    /// <summary>The folder in which files are created and looked for first.</summary>
    Default = 7,
    /// <summary>Whether tables open exclusively by default.</summary>
    Exclusive = 8,
    /// <summary>Whether a failed seek stops at the next key.</summary>
    Softseek = 9,
    /// <summary>Whether new orders are unique by default.</summary>
    Unique = 10,
    /// <summary>Whether deleted records are hidden.</summary>
    Deleted = 11,
    /// <summary>Whether Alt+C ends the program.</summary>
    Cancel = 12,
    /// <summary>Whether Alt+D enters the debugger.</summary>
    Debug = 13,
    /// <summary>The size of the keyboard buffer.</summary>
    Typeahead = 14,
    /// <summary>The console colours.</summary>
    Color = 15,
    /// <summary>The cursor shape.</summary>
    Cursor = 16,
    /// <summary>Whether output reaches the console.</summary>
    Console = 17,
    /// <summary>Whether output is copied to the alternate file.</summary>
    Alternate = 18,
    /// <summary>The name of the alternate file.</summary>
    AltFile = 19,
    /// <summary>Where positioned output goes.</summary>
    Device = 20,
    /// <summary>Whether output is copied to the print file.</summary>
    Printer = 23,
    /// <summary>The name of the print file.</summary>
    PrintFile = 24,
    /// <summary>The left margin of printed output.</summary>
    Margin = 25,
    /// <summary>Whether input sounds the bell.</summary>
    Bell = 26,
    /// <summary>Whether leaving an input field needs Enter.</summary>
    Confirm = 27,
    /// <summary>Whether Esc ends input.</summary>
    Escape = 28,
    /// <summary>Whether input inserts.</summary>
    Insert = 29,
    /// <summary>Whether the arrow keys end input.</summary>
    Exit = 30,
    /// <summary>Whether input fields are highlighted.</summary>
    Intensity = 31,
    /// <summary>Whether the status line shows.</summary>
    Scoreboard = 32,
    /// <summary>The quote around strings in delimited files.</summary>
    Delimiters = 33,
    /// <summary>The characters around input fields.</summary>
    DelimChars = 34,
    /// <summary>Whether menus wrap around.</summary>
    Wrap = 35,
    /// <summary>The row of menu messages.</summary>
    Message = 36,
    /// <summary>Whether menu messages are centred.</summary>
    Mcenter = 37,
    /// <summary>Whether Ctrl+S pauses output.</summary>
    ScrollBreak = 38,
    /// <summary>Whether errors are logged.</summary>
    Errorlog = 39,
    /// <summary>Whether the last shared open or append failed.</summary>
    Neterr = 40,
    /// <summary>The default number of digits before the decimal separator.</summary>
    Digits = 41,
    /// <summary>The suffix of morning times.</summary>
    AmExt = 42,
    /// <summary>The suffix of afternoon times.</summary>
    PmExt = 43,
    /// <summary>Whether new tables and text use the ANSI code page instead of the OEM one.</summary>
    Ansi = 44,
    /// <summary>Whether long operations process window messages.</summary>
    Yield = 45,
    /// <summary>How often a lock is attempted.</summary>
    Locktries = 46,
    /// <summary>Whether times use the 12-hour clock.</summary>
    AmPm = 47,
    /// <summary>Whether dates show four-digit years.</summary>
    Century = 48,
    /// <summary>Whether numbers always show the configured digits.</summary>
    DigitFixed = 49,
    /// <summary>The code of the decimal separator.</summary>
    DecimalSep = 50,
    /// <summary>The code of the thousands separator.</summary>
    ThousandSep = 51,
    /// <summary>The code of the time separator.</summary>
    Timesep = 52,
    /// <summary>Whether numeric fields are stored the Clipper way.</summary>
    Fieldstore = 53,
    /// <summary>Whether numbers show in scientific notation.</summary>
    Science = 54,
    /// <summary>The processor type.</summary>
    Cpu = 55,
    /// <summary>The largest difference at which two FLOATs are equal.</summary>
    Floatdelta = 56,
    /// <summary>The coprocessor type.</summary>
    Math = 57,
    /// <summary>The name of the international mode.</summary>
    International = 58,
    /// <summary>The country whose date picture applies.</summary>
    DateCountry = 59,
    /// <summary>The folder of the error log.</summary>
    DefaultDir = 60,
    /// <summary>The century after the epoch.</summary>
    EpochCent = 70,
    /// <summary>The last two digits of the epoch.</summary>
    EpochYear = 71,
    /// <summary>The date picture as a .NET format.</summary>
    DateFormatNet = 72,
    /// <summary>The text of an empty date.</summary>
    DateFormatEmpty = 73,
    /// <summary>The object that receives messages nobody else answers.</summary>
    SysObject = 74,
    /// <summary>The name of the method that a late-bound call did not find.</summary>
    NoMethod = 76,
    /// <summary>The cached list of searched folders.</summary>
    Patharray = 78,
    /// <summary>The nation module.</summary>
    NatDLL = 79,
    /// <summary>The weights of the Clipper collation.</summary>
    CollationTable = 80,
    /// <summary>The exit code of the program.</summary>
    ErrorLevel = 81,
    /// <summary>The error handler.</summary>
    ErrorBlock = 82,
    /// <summary>The last error of a script.</summary>
    LastScriptError = 85,
    /// <summary>The full name of the file found last.</summary>
    LastFound = 86,
    /// <summary>The driver of delimited files.</summary>
    DelimRDD = 89,
    /// <summary>The field separator of delimited files.</summary>
    FieldDelimiter = 90,
    /// <summary>The record separator of delimited files.</summary>
    RecordDelimiter = 91,
    /// <summary>The name of the error log.</summary>
    ErrorLogFile = 92,
    /// <summary>Whether text sorts in dictionary order.</summary>
    Dict = 98,
    /// <summary>The international mode.</summary>
    Intl = 99,
    /// <summary>The start of the driver settings.</summary>
    RddInfo = 100,
    /// <summary>The block size of new memo files.</summary>
    MemoBlockSize = 101,
    /// <summary>The default table driver.</summary>
    DefaultRdd = 102,
    /// <summary>The extension of memo files.</summary>
    MemoExt = 103,
    /// <summary>Whether a structural index opens with its table.</summary>
    AutoOpen = 104,
    /// <summary>Whether the first order of a structural index gets the focus.</summary>
    AutoOrder = 105,
    /// <summary>Whether NTX files use high-performance locking.</summary>
    HpLocking = 106,
    /// <summary>Whether NTX files use the newer lock offset.</summary>
    NewIndexLock = 107,
    /// <summary>How the sharing mode of tables is adjusted.</summary>
    Autoshare = 108,
    /// <summary>Whether indexing reads records through the driver.</summary>
    StrictRead = 109,
    /// <summary>Whether BLOB arrays are checked for cycles.</summary>
    BlobCircref = 110,
    /// <summary>Whether filters are optimised.</summary>
    Optimize = 111,
    /// <summary>Whether CDX files use FoxPro lock offsets.</summary>
    FoxLock = 112,
    /// <summary>The end of the driver settings.</summary>
    RddInfoMax = 119,
    /// <summary>The ANSI code page.</summary>
    WinCodepage = 120,
    /// <summary>The OEM code page.</summary>
    DosCodepage = 121,
    /// <summary>How strings are ordered.</summary>
    CollationMode = 122,
    /// <summary>FoxPro's <c>ASSERTS</c> setting.</summary>
    Asserts = 125,
    /// <summary>FoxPro's <c>AUTOINCERROR</c> setting.</summary>
    AutoIncError = 126,
    /// <summary>FoxPro's <c>COLLATEFOX</c> setting.</summary>
    CollateFox = 127,
    /// <summary>FoxPro's <c>COMPATIBLE</c> setting.</summary>
    Compatible = 128,
    /// <summary>FoxPro's <c>DATABASE</c> setting.</summary>
    Database = 129,
    /// <summary>FoxPro's <c>DATASESSION</c> setting.</summary>
    DataSession = 130,
    /// <summary>FoxPro's <c>DEBUGOUT</c> setting.</summary>
    DebugOut = 131,
    /// <summary>FoxPro's <c>FULLPATH</c> setting.</summary>
    FullPath = 132,
    /// <summary>FoxPro's <c>LOCK</c> setting.</summary>
    Lock = 133,
    /// <summary>FoxPro's <c>MEMOWIDTH</c> setting.</summary>
    MemoWidth = 134,
    /// <summary>FoxPro's <c>MULTILOCKS</c> setting.</summary>
    MultiLocks = 135,
    /// <summary>FoxPro's <c>REFRESH</c> setting.</summary>
    Refresh = 136,
    /// <summary>FoxPro's <c>REPROCESS</c> setting.</summary>
    Reprocess = 137,
    /// <summary>FoxPro's <c>SAFETY</c> setting.</summary>
    Safety = 138,
    /// <summary>FoxPro's <c>SPACE</c> setting.</summary>
    Space = 139,
    /// <summary>FoxPro's <c>SQLBUFFERING</c> setting.</summary>
    SqlBuffering = 140,
    /// <summary>FoxPro's <c>SQLANSI</c> setting.</summary>
    SqlAnsi = 141,
    /// <summary>FoxPro's <c>TEXTMERGE</c> setting.</summary>
    TextMerge = 142,
    /// <summary>FoxPro's <c>VARCHARMAPPING</c> setting.</summary>
    VarCharMapping = 143,
    /// <summary>FoxPro's <c>HEADINGS</c> setting.</summary>
    Headings = 144,
    /// <summary>FoxPro's <c>WITHSTACK</c> setting.</summary>
    WithStack = 145,
    /// <summary>FoxPro's <c>TEXTMERGEDELIMITERS</c> setting.</summary>
    TextMergeDelimiters = 146,
    /// <summary>FoxPro's <c>HOURS</c> setting.</summary>
    Hours = 147,
    /// <summary>FoxPro's <c>SECONDS</c> setting.</summary>
    Seconds = 148,
    /// <summary>Xbase++'s <c>CHARSET</c> setting.</summary>
    CharSet = 160,
    /// <summary>Xbase++'s <c>HANDLEEVENT</c> setting.</summary>
    HandleEvent = 161,
    /// <summary>Xbase++'s <c>DEVTIMEOUT</c> setting.</summary>
    DevTimeOut = 162,
    /// <summary>Xbase++'s <c>ACCELERATORS</c> setting.</summary>
    Accelerators = 163,
    /// <summary>Xbase++'s <c>COLORMODE</c> setting.</summary>
    Colormode = 164,
    /// <summary>Xbase++'s <c>RUSHMORE</c> setting.</summary>
    Rushmore = 165,
    /// <summary>Xbase++'s <c>SMARTFILTER</c> setting.</summary>
    SmartFilter = 166,
    /// <summary>Xbase++'s <c>NULLVALUE</c> setting.</summary>
    NullValue = 167,
    /// <summary>Xbase++'s <c>COLLATION</c> setting.</summary>
    Collation = 168,
    /// <summary>Xbase++'s <c>LEXICAL</c> setting.</summary>
    Lexical = 169,
    /// <summary>Harbour's <c>LANGUAGE</c> setting.</summary>
    Language = 180,
    /// <summary>Harbour's <c>IDLEREPEAT</c> setting.</summary>
    IdleRepeat = 181,
    /// <summary>Harbour's <c>FILECASE</c> setting.</summary>
    FileCase = 182,
    /// <summary>Harbour's <c>DIRCASE</c> setting.</summary>
    DirCase = 183,
    /// <summary>Harbour's <c>DIRSEPARATOR</c> setting.</summary>
    DirSeparator = 184,
    /// <summary>Harbour's <c>EOF</c> setting.</summary>
    Eof = 185,
    /// <summary>Harbour's <c>HARDCOMMIT</c> setting.</summary>
    HardCommit = 186,
    /// <summary>Harbour's <c>FORCEOPT</c> setting.</summary>
    ForceOpt = 187,
    /// <summary>Harbour's <c>DBFLOCKSCHEME</c> setting.</summary>
    DbfLockscheme = 188,
    /// <summary>Harbour's <c>DEFEXTENSIONS</c> setting.</summary>
    Defextensions = 189,
    /// <summary>Harbour's <c>EOL</c> setting.</summary>
    Eol = 190,
    /// <summary>Harbour's <c>TRIMFILENAME</c> setting.</summary>
    Trimfilename = 191,
    /// <summary>Harbour's <c>HBOUTLOG</c> setting.</summary>
    Hboutlog = 192,
    /// <summary>Harbour's <c>HBOUTLOGINFO</c> setting.</summary>
    Hboutloginfo = 193,
    /// <summary>Harbour's <c>TIMEFORMAT</c> setting.</summary>
    Timeformat = 196,
    /// <summary>Harbour's <c>DBCODEPAGE</c> setting.</summary>
    Dbcodepage = 197,
    /// <summary>The start of the settings of other drivers.</summary>
    User = 200,
    /// <summary>Advantage's <c>AXSLOCKING</c> setting.</summary>
    Axslocking = 201,
    /// <summary>Advantage's <c>RIGHTSCHECKING</c> setting.</summary>
    Rightschecking = 202,
    /// <summary>Advantage's <c>CONNECTION_HANDLE</c> setting.</summary>
    Connection_handle = 203,
    /// <summary>Advantage's <c>EXACTKEYPOS</c> setting.</summary>
    Exactkeypos = 204,
    /// <summary>Advantage's <c>SQL_QUERY</c> setting.</summary>
    Sql_query = 205,
    /// <summary>Advantage's <c>SQL_TABLE_PASSWORDS</c> setting.</summary>
    Sql_table_passwords = 206,
    /// <summary>Advantage's <c>COLLATION_NAME</c> setting.</summary>
    Collation_name = 207,
    /// <summary>Advantage's <c>SQL_TIMEOUT</c> setting.</summary>
    Sql_timeout = 208,
    /// <summary>Advantage's <c>SQL_PARAMETERS</c> setting.</summary>
    Sql_parameters = 209,
    /// <summary>Another name of <see cref="Default"/>.</summary>
    Directory = Default,
    /// <summary>Another name of <see cref="Softseek"/>.</summary>
    Near = Softseek,
    /// <summary>Another name of <see cref="NullValue"/>.</summary>
    Null = NullValue,
    /// <summary>Another name of <see cref="DecimalSep"/>.</summary>
    Point = DecimalSep,
    /// <summary>Another name of <see cref="ThousandSep"/>.</summary>
    Separator = ThousandSep,
    /// <summary>Another name of <see cref="WinCodepage"/>.</summary>
    Codepage = WinCodepage,
    /// <summary>Another name of <see cref="DosCodepage"/>.</summary>
    Oscodepage = DosCodepage,
}
