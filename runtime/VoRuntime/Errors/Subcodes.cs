namespace VoRuntime;

/// <summary>What exactly failed in a database function or a driver, in <see cref="Error.SubCode"/>.</summary>
public enum Subcodes
{
    /// <summary>Nothing went wrong.</summary>
    ENOERROR = 0,

    /// <summary>The base of the codes of the database functions.</summary>
    EDB = 1000,

    /// <summary>The seek could not be carried out.</summary>
    EDB_SEEK = 1001,

    /// <summary>The skip could not be carried out.</summary>
    EDB_SKIP = 1002,

    /// <summary>The move to that record could not be carried out.</summary>
    EDB_GOTO = 1003,

    /// <summary>The relation could not be set.</summary>
    EDB_SETRELATION = 1004,

    /// <summary>The table could not be put to use.</summary>
    EDB_USE = 1005,

    /// <summary>The index could not be built.</summary>
    EDB_CREATEINDEX = 1006,

    /// <summary>The order could not be chosen.</summary>
    EDB_SETORDER = 1007,

    /// <summary>The index could not be attached.</summary>
    EDB_SETINDEX = 1008,

    /// <summary>The table has no field of this name.</summary>
    EDB_FIELDNAME = 1009,

    /// <summary>This text cannot serve as an alias.</summary>
    EDB_BADALIAS = 1010,

    /// <summary>Another work area has this alias.</summary>
    EDB_DUPALIAS = 1011,

    /// <summary>The filter could not be set.</summary>
    EDB_SETFILTER = 1012,

    /// <summary>The relation would lead back to its own work area.</summary>
    EDB_CYCLICREL = 1013,

    /// <summary>The table could not be made.</summary>
    EDB_CREATETABLE = 1014,

    /// <summary>No driver has this name.</summary>
    EDB_RDDNOTFOUND = 1015,

    /// <summary>The table has no field at this position.</summary>
    EDB_FIELDINDEX = 1017,

    /// <summary>No work area has this number.</summary>
    EDB_SELECT = 1018,

    /// <summary>No work area has this alias.</summary>
    EDB_SYMSELECT = 1019,

    /// <summary>The totals could not be made.</summary>
    EDB_TOTAL = 1020,

    /// <summary>The table has no record of this number.</summary>
    EDB_RECNO = 1021,

    /// <summary>The expression cannot be used here.</summary>
    EDB_EXPRESSION = 1022,

    /// <summary>The value of the expression is too wide.</summary>
    EDB_EXPR_WIDTH = 1023,

    /// <summary>The driver could not be loaded.</summary>
    EDB_DRIVERLOAD = 1030,

    /// <summary>A database function cannot use one of its arguments.</summary>
    EDB_PARAM = 1031,

    /// <summary>Every work area is taken.</summary>
    EDB_NOAREAS = 1032,

    /// <summary>Memory ran out during a database operation.</summary>
    EDB_NOMEM = 1033,

    /// <summary>At least one field is needed.</summary>
    EDB_NOFIELDS = 1035,

    /// <summary>The driver's report of an error cannot be read.</summary>
    EDB_BAD_ERROR_INFO = 1036,

    /// <summary>This text cannot serve as a field name.</summary>
    EDB_WRONGFIELDNAME = 1037,

    /// <summary>The order could not be removed.</summary>
    EDB_ORDDESTROY = 1038,

    /// <summary>The driver has no function to start it.</summary>
    EDB_NOINITFUNCTION = 1039,

    /// <summary>The driver failed to start.</summary>
    EDB_ERRORINIT = 1040,

    /// <summary>The list of fields does not describe a table.</summary>
    EDB_DBSTRUCT = 1041,

    /// <summary>The work area has no open table.</summary>
    EDB_NOTABLE = 1050,

    /// <summary>The work area has no controlling order.</summary>
    EDB_NOORDER = 1051,

    /// <summary>No database is open.</summary>
    EDB_NODB = 1052,

    /// <summary>A check inside the database functions failed.</summary>
    EDB_ASSERTION = 1053,

    /// <summary>The base of the codes of the drivers.</summary>
    ERDD = 1100,

    /// <summary>Opening the table file failed.</summary>
    ERDD_OPEN_FILE = 1101,

    /// <summary>Opening the memo file failed.</summary>
    ERDD_OPEN_MEMO = 1102,

    /// <summary>Opening the index file failed.</summary>
    ERDD_OPEN_ORDER = 1103,

    /// <summary>Creating the table file failed.</summary>
    ERDD_CREATE_FILE = 1104,

    /// <summary>Creating the memo file failed.</summary>
    ERDD_CREATE_MEMO = 1105,

    /// <summary>Creating the index file failed.</summary>
    ERDD_CREATE_ORDER = 1106,

    /// <summary>Reading from the file failed.</summary>
    ERDD_READ = 1110,

    /// <summary>Writing to the file failed.</summary>
    ERDD_WRITE = 1111,

    /// <summary>The file is damaged.</summary>
    ERDD_CORRUPT = 1112,

    /// <summary>The header of the file is damaged.</summary>
    ERDD_CORRUPT_HEADER = 1113,

    /// <summary>The driver is of another version than is needed.</summary>
    ERDD_RDDVERSION = 1115,

    /// <summary>The value is not of the field's type.</summary>
    ERDD_DATATYPE = 1120,

    /// <summary>The value is too wide for the field.</summary>
    ERDD_DATAWIDTH = 1121,

    /// <summary>Lock the record or the table before changing it.</summary>
    ERDD_UNLOCKED = 1122,

    /// <summary>The table is shared, and this needs it exclusively.</summary>
    ERDD_SHARED = 1123,

    /// <summary>The new record could not be locked.</summary>
    ERDD_APPENDLOCK = 1124,

    /// <summary>The table is open for reading only.</summary>
    ERDD_READONLY = 1125,

    /// <summary>The index key is empty.</summary>
    ERDD_NULLKEY = 1126,

    /// <summary>The work area can hold no more index files.</summary>
    ERDD_NTXLIMIT = 1127,

    /// <summary>The index file can hold no more orders.</summary>
    ERDD_TAGLIMIT = 1128,

    /// <summary>Locking could not be set up.</summary>
    ERDD_INIT_LOCK = 1130,

    /// <summary>Taking a lock for reading failed.</summary>
    ERDD_READ_LOCK = 1131,

    /// <summary>Taking a lock for writing failed.</summary>
    ERDD_WRITE_LOCK = 1132,

    /// <summary>Releasing a lock for reading failed.</summary>
    ERDD_READ_UNLOCK = 1133,

    /// <summary>Releasing a lock for writing failed.</summary>
    ERDD_WRITE_UNLOCK = 1134,

    /// <summary>Taking a lock for reading took too long.</summary>
    ERDD_READ_LOCK_TIMEOUT = 1135,

    /// <summary>Taking a lock for writing took too long.</summary>
    ERDD_WRITE_LOCK_TIMEOUT = 1136,

    /// <summary>Releasing a lock for reading took too long.</summary>
    ERDD_READ_UNLOCK_TIMEOUT = 1137,

    /// <summary>Releasing a lock for writing took too long.</summary>
    ERDD_WRITE_UNLOCK_TIMEOUT = 1138,

    /// <summary>Closing the table file failed.</summary>
    ERDD_CLOSE_FILE = 1140,

    /// <summary>Closing the memo file failed.</summary>
    ERDD_CLOSE_MEMO = 1141,

    /// <summary>Closing the index file failed.</summary>
    ERDD_CLOSE_ORDER = 1142,

    /// <summary>No open order has this name or number.</summary>
    ERDD_INVALID_ORDER = 1150,

    /// <summary>The index has no entry for the record.</summary>
    ERDD_RECNO_MISSING = 1151,

    /// <summary>This needs a controlling order.</summary>
    ERDD_NOORDER = 1152,

    /// <summary>The driver does not offer this operation.</summary>
    ERDD_UNSUPPORTED = 1153,

    /// <summary>Writing to the NTX file failed.</summary>
    ERDD_WRITE_NTX = 1200,

    /// <summary>The index does not hold the key.</summary>
    ERDD_KEY_NOT_FOUND = 1201,

    /// <summary>Evaluating the key expression failed.</summary>
    ERDD_KEY_EVAL = 1202,

    /// <summary>The driver cannot use a value of this type.</summary>
    ERDD_VAR_TYPE = 1203,

    /// <summary>Filling a buffer from the file failed.</summary>
    ERDD_READ_BUFFER = 1206,

    /// <summary>The sort failed at its start.</summary>
    ERDD_SORT_INIT = 1207,

    /// <summary>The sort failed on moving to the next record.</summary>
    ERDD_SORT_ADVANCE = 1208,

    /// <summary>The sort failed while ordering the records.</summary>
    ERDD_SORT_SORT = 1209,

    /// <summary>The sort failed while putting out its result.</summary>
    ERDD_SORT_COMPLETE = 1210,

    /// <summary>The sort failed while clearing up.</summary>
    ERDD_SORT_END = 1211,

    /// <summary>Reading a temporary file failed.</summary>
    ERDD_READ_TEMPFILE = 1212,

    /// <summary>The sort needs more streams than it may have.</summary>
    ERDD_STREAM_NUM = 1213,

    /// <summary>Creating a temporary file failed.</summary>
    ERDD_CREATE_TEMPFILE = 1214,

    /// <summary>Writing to the disk failed.</summary>
    DISKIO_WRITE = 1216,

    /// <summary>The file belongs to another kind of driver.</summary>
    ERDD_WRONG_DRIVERTYPE = 1217,

    /// <summary>The driver has no memory left.</summary>
    ERDD_OUTOFMEMORY = 1218,

    /// <summary>The driver cannot use one of its arguments.</summary>
    ERDD_INVALIDARG = 1219,

    /// <summary>Nothing is set up to receive the driver's event.</summary>
    ERDD_NOEVENTHANDLER = 1220,

    /// <summary>The base of the codes that a program's own drivers may use.</summary>
    ERDD_USER = 2000,

    /// <summary>The scope is not of the key's type.</summary>
    ERDD_SCOPETYPEMISMATCH = 8007,

    /// <summary>Only a custom order lets the program add and remove keys.</summary>
    ERDD_NOTCUSTOM = 8008,

    /// <summary>The list of records cannot be used.</summary>
    ERDD_INVALIDRECORDLIST = 9001,
}
