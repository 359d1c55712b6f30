namespace VoRuntime;

/// <summary>The subcodes of database errors.</summary>
public enum Subcodes
{
    /// <summary>No error.</summary>
    ENOERROR = 0,

    /// <summary>The first code of the database commands.</summary>
    EDB = 1000,

    /// <summary>Invalid search argument.</summary>
    EDB_SEEK = 1001,

    /// <summary>Invalid skipping number.</summary>
    EDB_SKIP = 1002,

    /// <summary>Empty record identifier.</summary>
    EDB_GOTO = 1003,

    /// <summary>Invalid ALIAS for child database.</summary>
    EDB_SETRELATION = 1004,

    /// <summary>Invalid filename specification.</summary>
    EDB_USE = 1005,

    /// <summary>Error creating index.</summary>
    EDB_CREATEINDEX = 1006,

    /// <summary>Invalid order specification.</summary>
    EDB_SETORDER = 1007,

    /// <summary>Invalid filename specification.</summary>
    EDB_SETINDEX = 1008,

    /// <summary>Invalid fieldname.</summary>
    EDB_FIELDNAME = 1009,

    /// <summary>Invalid alias specification.</summary>
    EDB_BADALIAS = 1010,

    /// <summary>Alias already defined.</summary>
    EDB_DUPALIAS = 1011,

    /// <summary>Error setting filter.</summary>
    EDB_SETFILTER = 1012,

    /// <summary>Cyclic relation.</summary>
    EDB_CYCLICREL = 1013,

    /// <summary>Error creating table.</summary>
    EDB_CREATETABLE = 1014,

    /// <summary>RDD not found.</summary>
    EDB_RDDNOTFOUND = 1015,

    /// <summary>Invalid field index.</summary>
    EDB_FIELDINDEX = 1017,

    /// <summary>Invalid Workarea number.</summary>
    EDB_SELECT = 1018,

    /// <summary>Invalid alias specification.</summary>
    EDB_SYMSELECT = 1019,

    /// <summary>Error creating totals.</summary>
    EDB_TOTAL = 1020,

    /// <summary>Invalid record number argument.</summary>
    EDB_RECNO = 1021,

    /// <summary>Index Expression incorrect.</summary>
    EDB_EXPRESSION = 1022,

    /// <summary>Index Expression too long.</summary>
    EDB_EXPR_WIDTH = 1023,

    /// <summary>Could not load RDD.</summary>
    EDB_DRIVERLOAD = 1030,

    /// <summary>Invalid argument.</summary>
    EDB_PARAM = 1031,

    /// <summary>No free Workarea.</summary>
    EDB_NOAREAS = 1032,

    /// <summary>Out of memory.</summary>
    EDB_NOMEM = 1033,

    /// <summary>No fields defined.</summary>
    EDB_NOFIELDS = 1035,

    /// <summary>RDD error information corrupted.</summary>
    EDB_BAD_ERROR_INFO = 1036,

    /// <summary>Field name already exists.</summary>
    EDB_WRONGFIELDNAME = 1037,

    /// <summary>No order specified.</summary>
    EDB_ORDDESTROY = 1038,

    /// <summary>Init function of RDD missing.</summary>
    EDB_NOINITFUNCTION = 1039,

    /// <summary>Init function of RDD failed.</summary>
    EDB_ERRORINIT = 1040,

    /// <summary>Structure does not response.</summary>
    EDB_DBSTRUCT = 1041,

    /// <summary>Current Workarea does not contain a table.</summary>
    EDB_NOTABLE = 1050,

    /// <summary>No order specified.</summary>
    EDB_NOORDER = 1051,

    /// <summary>No database is opened.</summary>
    EDB_NODB = 1052,

    /// <summary>Assertion failed.</summary>
    EDB_ASSERTION = 1053,

    /// <summary>The first code of the drivers.</summary>
    ERDD = 1100,

    /// <summary>Open database.</summary>
    ERDD_OPEN_FILE = 1101,

    /// <summary>Open memofile.</summary>
    ERDD_OPEN_MEMO = 1102,

    /// <summary>Open indexfile.</summary>
    ERDD_OPEN_ORDER = 1103,

    /// <summary>Create database.</summary>
    ERDD_CREATE_FILE = 1104,

    /// <summary>Create memofile.</summary>
    ERDD_CREATE_MEMO = 1105,

    /// <summary>Create indexfile.</summary>
    ERDD_CREATE_ORDER = 1106,

    /// <summary>Read error.</summary>
    ERDD_READ = 1110,

    /// <summary>Write error.</summary>
    ERDD_WRITE = 1111,

    /// <summary>Corruption error.</summary>
    ERDD_CORRUPT = 1112,

    /// <summary>Database header corrupted.</summary>
    ERDD_CORRUPT_HEADER = 1113,

    /// <summary>Incorrect driver version.</summary>
    ERDD_RDDVERSION = 1115,

    /// <summary>Datatype error.</summary>
    ERDD_DATATYPE = 1120,

    /// <summary>Datawidth error.</summary>
    ERDD_DATAWIDTH = 1121,

    /// <summary>Record has to be locked.</summary>
    ERDD_UNLOCKED = 1122,

    /// <summary>Shared error.</summary>
    ERDD_SHARED = 1123,

    /// <summary>Appendlock error.</summary>
    ERDD_APPENDLOCK = 1124,

    /// <summary>Read only.</summary>
    ERDD_READONLY = 1125,

    /// <summary>Nullkey.</summary>
    ERDD_NULLKEY = 1126,

    /// <summary>Index file limit exceeded.</summary>
    ERDD_NTXLIMIT = 1127,

    /// <summary>Index file tag limit exceeded.</summary>
    ERDD_TAGLIMIT = 1128,

    /// <summary>Error initialising locking schema.</summary>
    ERDD_INIT_LOCK = 1130,

    /// <summary>Cannot lock for read.</summary>
    ERDD_READ_LOCK = 1131,

    /// <summary>Write lock error.</summary>
    ERDD_WRITE_LOCK = 1132,

    /// <summary>Read lock error.</summary>
    ERDD_READ_UNLOCK = 1133,

    /// <summary>Write unlock error.</summary>
    ERDD_WRITE_UNLOCK = 1134,

    /// <summary>Timeout while read locking the index file.</summary>
    ERDD_READ_LOCK_TIMEOUT = 1135,

    /// <summary>Timeout while write locking the index file.</summary>
    ERDD_WRITE_LOCK_TIMEOUT = 1136,

    /// <summary>Timeout while unlocking the index file read lock.</summary>
    ERDD_READ_UNLOCK_TIMEOUT = 1137,

    /// <summary>Timeout while unlocking the index file write lock.</summary>
    ERDD_WRITE_UNLOCK_TIMEOUT = 1138,

    /// <summary>Close database.</summary>
    ERDD_CLOSE_FILE = 1140,

    /// <summary>Close memofile.</summary>
    ERDD_CLOSE_MEMO = 1141,

    /// <summary>Close indexfile.</summary>
    ERDD_CLOSE_ORDER = 1142,

    /// <summary>Invalid order specification.</summary>
    ERDD_INVALID_ORDER = 1150,

    /// <summary>Record number not found.</summary>
    ERDD_RECNO_MISSING = 1151,

    /// <summary>The current Workarea does not contain an order.</summary>
    ERDD_NOORDER = 1152,

    /// <summary>Operation not supported by current RDD.</summary>
    ERDD_UNSUPPORTED = 1153,

    /// <summary>Error writing index file.</summary>
    ERDD_WRITE_NTX = 1200,

    /// <summary>Key not found.</summary>
    ERDD_KEY_NOT_FOUND = 1201,

    /// <summary>Unknown or invalid key expression.</summary>
    ERDD_KEY_EVAL = 1202,

    /// <summary>Variable type.</summary>
    ERDD_VAR_TYPE = 1203,

    /// <summary>Error reading from disk.</summary>
    ERDD_READ_BUFFER = 1206,

    /// <summary>Sort init.</summary>
    ERDD_SORT_INIT = 1207,

    /// <summary>Sort advance.</summary>
    ERDD_SORT_ADVANCE = 1208,

    /// <summary>Sorting error.</summary>
    ERDD_SORT_SORT = 1209,

    /// <summary>Sort complete error.</summary>
    ERDD_SORT_COMPLETE = 1210,

    /// <summary>Sort end error.</summary>
    ERDD_SORT_END = 1211,

    /// <summary>Error reading temporary file.</summary>
    ERDD_READ_TEMPFILE = 1212,

    /// <summary>Wrong number of sort streams.</summary>
    ERDD_STREAM_NUM = 1213,

    /// <summary>Error creating temporary file.</summary>
    ERDD_CREATE_TEMPFILE = 1214,

    /// <summary>Disk write error.</summary>
    DISKIO_WRITE = 1216,

    /// <summary>Invalid using of database driver.</summary>
    ERDD_WRONG_DRIVERTYPE = 1217,

    /// <summary>Memory allocation failed.</summary>
    ERDD_OUTOFMEMORY = 1218,

    /// <summary>Invalid argument passed to an info function.</summary>
    ERDD_INVALIDARG = 1219,

    /// <summary>No event handler.</summary>
    ERDD_NOEVENTHANDLER = 1220,

    /// <summary>The first code for drivers of your own.</summary>
    ERDD_USER = 2000,

    /// <summary>The scope has the wrong type.</summary>
    ERDD_SCOPETYPEMISMATCH = 8007,

    /// <summary>The order is not a custom one.</summary>
    ERDD_NOTCUSTOM = 8008,

    /// <summary>Invalid record list.</summary>
    ERDD_INVALIDRECORDLIST = 9001,
}
