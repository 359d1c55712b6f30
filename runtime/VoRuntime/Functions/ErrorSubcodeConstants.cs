namespace VoRuntime;

public static partial class VoFunctions
{
    /// <inheritdoc cref="Subcodes.EDB_SEEK"/>
    public const Subcodes EDB_SEEK = Subcodes.EDB_SEEK;

    /// <inheritdoc cref="Subcodes.EDB_SKIP"/>
    public const Subcodes EDB_SKIP = Subcodes.EDB_SKIP;

    /// <inheritdoc cref="Subcodes.EDB_GOTO"/>
    public const Subcodes EDB_GOTO = Subcodes.EDB_GOTO;

    /// <inheritdoc cref="Subcodes.EDB_SETRELATION"/>
    public const Subcodes EDB_SETRELATION = Subcodes.EDB_SETRELATION;

    /// <inheritdoc cref="Subcodes.EDB_USE"/>
    public const Subcodes EDB_USE = Subcodes.EDB_USE;

    /// <inheritdoc cref="Subcodes.EDB_CREATEINDEX"/>
    public const Subcodes EDB_CREATEINDEX = Subcodes.EDB_CREATEINDEX;

    /// <inheritdoc cref="Subcodes.EDB_SETORDER"/>
    public const Subcodes EDB_SETORDER = Subcodes.EDB_SETORDER;

    /// <inheritdoc cref="Subcodes.EDB_SETINDEX"/>
    public const Subcodes EDB_SETINDEX = Subcodes.EDB_SETINDEX;

    /// <inheritdoc cref="Subcodes.EDB_FIELDNAME"/>
    public const Subcodes EDB_FIELDNAME = Subcodes.EDB_FIELDNAME;

    /// <inheritdoc cref="Subcodes.EDB_BADALIAS"/>
    public const Subcodes EDB_BADALIAS = Subcodes.EDB_BADALIAS;

    /// <inheritdoc cref="Subcodes.EDB_DUPALIAS"/>
    public const Subcodes EDB_DUPALIAS = Subcodes.EDB_DUPALIAS;

    /// <inheritdoc cref="Subcodes.EDB_SETFILTER"/>
    public const Subcodes EDB_SETFILTER = Subcodes.EDB_SETFILTER;

    /// <inheritdoc cref="Subcodes.EDB_CYCLICREL"/>
    public const Subcodes EDB_CYCLICREL = Subcodes.EDB_CYCLICREL;

    /// <inheritdoc cref="Subcodes.EDB_CREATETABLE"/>
    public const Subcodes EDB_CREATETABLE = Subcodes.EDB_CREATETABLE;

    /// <inheritdoc cref="Subcodes.EDB_RDDNOTFOUND"/>
    public const Subcodes EDB_RDDNOTFOUND = Subcodes.EDB_RDDNOTFOUND;

    /// <inheritdoc cref="Subcodes.EDB_FIELDINDEX"/>
    public const Subcodes EDB_FIELDINDEX = Subcodes.EDB_FIELDINDEX;

    /// <inheritdoc cref="Subcodes.EDB_SELECT"/>
    public const Subcodes EDB_SELECT = Subcodes.EDB_SELECT;

    /// <inheritdoc cref="Subcodes.EDB_SYMSELECT"/>
    public const Subcodes EDB_SYMSELECT = Subcodes.EDB_SYMSELECT;

    /// <inheritdoc cref="Subcodes.EDB_TOTAL"/>
    public const Subcodes EDB_TOTAL = Subcodes.EDB_TOTAL;

    /// <inheritdoc cref="Subcodes.EDB_RECNO"/>
    public const Subcodes EDB_RECNO = Subcodes.EDB_RECNO;

    /// <inheritdoc cref="Subcodes.EDB_EXPRESSION"/>
    public const Subcodes EDB_EXPRESSION = Subcodes.EDB_EXPRESSION;

    /// <inheritdoc cref="Subcodes.EDB_EXPR_WIDTH"/>
    public const Subcodes EDB_EXPR_WIDTH = Subcodes.EDB_EXPR_WIDTH;

    /// <inheritdoc cref="Subcodes.EDB_DRIVERLOAD"/>
    public const Subcodes EDB_DRIVERLOAD = Subcodes.EDB_DRIVERLOAD;

    /// <inheritdoc cref="Subcodes.EDB_PARAM"/>
    public const Subcodes EDB_PARAM = Subcodes.EDB_PARAM;

    /// <inheritdoc cref="Subcodes.EDB_NOAREAS"/>
    public const Subcodes EDB_NOAREAS = Subcodes.EDB_NOAREAS;

    /// <inheritdoc cref="Subcodes.EDB_NOMEM"/>
    public const Subcodes EDB_NOMEM = Subcodes.EDB_NOMEM;

    /// <inheritdoc cref="Subcodes.EDB_NOFIELDS"/>
    public const Subcodes EDB_NOFIELDS = Subcodes.EDB_NOFIELDS;

    /// <inheritdoc cref="Subcodes.EDB_BAD_ERROR_INFO"/>
    public const Subcodes EDB_BAD_ERROR_INFO = Subcodes.EDB_BAD_ERROR_INFO;

    /// <inheritdoc cref="Subcodes.EDB_WRONGFIELDNAME"/>
    public const Subcodes EDB_WRONGFIELDNAME = Subcodes.EDB_WRONGFIELDNAME;

    /// <inheritdoc cref="Subcodes.EDB_ORDDESTROY"/>
    public const Subcodes EDB_ORDDESTROY = Subcodes.EDB_ORDDESTROY;

    /// <inheritdoc cref="Subcodes.EDB_NOINITFUNCTION"/>
    public const Subcodes EDB_NOINITFUNCTION = Subcodes.EDB_NOINITFUNCTION;

    /// <inheritdoc cref="Subcodes.EDB_ERRORINIT"/>
    public const Subcodes EDB_ERRORINIT = Subcodes.EDB_ERRORINIT;

    /// <inheritdoc cref="Subcodes.EDB_DBSTRUCT"/>
    public const Subcodes EDB_DBSTRUCT = Subcodes.EDB_DBSTRUCT;

    /// <inheritdoc cref="Subcodes.EDB_NOTABLE"/>
    public const Subcodes EDB_NOTABLE = Subcodes.EDB_NOTABLE;

    /// <inheritdoc cref="Subcodes.EDB_NOORDER"/>
    public const Subcodes EDB_NOORDER = Subcodes.EDB_NOORDER;

    /// <inheritdoc cref="Subcodes.EDB_NODB"/>
    public const Subcodes EDB_NODB = Subcodes.EDB_NODB;

    /// <inheritdoc cref="Subcodes.EDB_ASSERTION"/>
    public const Subcodes EDB_ASSERTION = Subcodes.EDB_ASSERTION;

    /// <inheritdoc cref="Subcodes.ERDD_OPEN_FILE"/>
    public const Subcodes ERDD_OPEN_FILE = Subcodes.ERDD_OPEN_FILE;

    /// <inheritdoc cref="Subcodes.ERDD_OPEN_MEMO"/>
    public const Subcodes ERDD_OPEN_MEMO = Subcodes.ERDD_OPEN_MEMO;

    /// <inheritdoc cref="Subcodes.ERDD_OPEN_ORDER"/>
    public const Subcodes ERDD_OPEN_ORDER = Subcodes.ERDD_OPEN_ORDER;

    /// <inheritdoc cref="Subcodes.ERDD_CREATE_FILE"/>
    public const Subcodes ERDD_CREATE_FILE = Subcodes.ERDD_CREATE_FILE;

    /// <inheritdoc cref="Subcodes.ERDD_CREATE_MEMO"/>
    public const Subcodes ERDD_CREATE_MEMO = Subcodes.ERDD_CREATE_MEMO;

    /// <inheritdoc cref="Subcodes.ERDD_CREATE_ORDER"/>
    public const Subcodes ERDD_CREATE_ORDER = Subcodes.ERDD_CREATE_ORDER;

    /// <inheritdoc cref="Subcodes.ERDD_READ"/>
    public const Subcodes ERDD_READ = Subcodes.ERDD_READ;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE"/>
    public const Subcodes ERDD_WRITE = Subcodes.ERDD_WRITE;

    /// <inheritdoc cref="Subcodes.ERDD_CORRUPT"/>
    public const Subcodes ERDD_CORRUPT = Subcodes.ERDD_CORRUPT;

    /// <inheritdoc cref="Subcodes.ERDD_CORRUPT_HEADER"/>
    public const Subcodes ERDD_CORRUPT_HEADER = Subcodes.ERDD_CORRUPT_HEADER;

    /// <inheritdoc cref="Subcodes.ERDD_RDDVERSION"/>
    public const Subcodes ERDD_RDDVERSION = Subcodes.ERDD_RDDVERSION;

    /// <inheritdoc cref="Subcodes.ERDD_DATATYPE"/>
    public const Subcodes ERDD_DATATYPE = Subcodes.ERDD_DATATYPE;

    /// <inheritdoc cref="Subcodes.ERDD_DATAWIDTH"/>
    public const Subcodes ERDD_DATAWIDTH = Subcodes.ERDD_DATAWIDTH;

    /// <inheritdoc cref="Subcodes.ERDD_UNLOCKED"/>
    public const Subcodes ERDD_UNLOCKED = Subcodes.ERDD_UNLOCKED;

    /// <inheritdoc cref="Subcodes.ERDD_SHARED"/>
    public const Subcodes ERDD_SHARED = Subcodes.ERDD_SHARED;

    /// <inheritdoc cref="Subcodes.ERDD_APPENDLOCK"/>
    public const Subcodes ERDD_APPENDLOCK = Subcodes.ERDD_APPENDLOCK;

    /// <inheritdoc cref="Subcodes.ERDD_READONLY"/>
    public const Subcodes ERDD_READONLY = Subcodes.ERDD_READONLY;

    /// <inheritdoc cref="Subcodes.ERDD_NULLKEY"/>
    public const Subcodes ERDD_NULLKEY = Subcodes.ERDD_NULLKEY;

    /// <inheritdoc cref="Subcodes.ERDD_NTXLIMIT"/>
    public const Subcodes ERDD_NTXLIMIT = Subcodes.ERDD_NTXLIMIT;

    /// <inheritdoc cref="Subcodes.ERDD_TAGLIMIT"/>
    public const Subcodes ERDD_TAGLIMIT = Subcodes.ERDD_TAGLIMIT;

    /// <inheritdoc cref="Subcodes.ERDD_INIT_LOCK"/>
    public const Subcodes ERDD_INIT_LOCK = Subcodes.ERDD_INIT_LOCK;

    /// <inheritdoc cref="Subcodes.ERDD_READ_LOCK"/>
    public const Subcodes ERDD_READ_LOCK = Subcodes.ERDD_READ_LOCK;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE_LOCK"/>
    public const Subcodes ERDD_WRITE_LOCK = Subcodes.ERDD_WRITE_LOCK;

    /// <inheritdoc cref="Subcodes.ERDD_READ_UNLOCK"/>
    public const Subcodes ERDD_READ_UNLOCK = Subcodes.ERDD_READ_UNLOCK;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE_UNLOCK"/>
    public const Subcodes ERDD_WRITE_UNLOCK = Subcodes.ERDD_WRITE_UNLOCK;

    /// <inheritdoc cref="Subcodes.ERDD_READ_LOCK_TIMEOUT"/>
    public const Subcodes ERDD_READ_LOCK_TIMEOUT = Subcodes.ERDD_READ_LOCK_TIMEOUT;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE_LOCK_TIMEOUT"/>
    public const Subcodes ERDD_WRITE_LOCK_TIMEOUT = Subcodes.ERDD_WRITE_LOCK_TIMEOUT;

    /// <inheritdoc cref="Subcodes.ERDD_READ_UNLOCK_TIMEOUT"/>
    public const Subcodes ERDD_READ_UNLOCK_TIMEOUT = Subcodes.ERDD_READ_UNLOCK_TIMEOUT;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE_UNLOCK_TIMEOUT"/>
    public const Subcodes ERDD_WRITE_UNLOCK_TIMEOUT = Subcodes.ERDD_WRITE_UNLOCK_TIMEOUT;

    /// <inheritdoc cref="Subcodes.ERDD_CLOSE_FILE"/>
    public const Subcodes ERDD_CLOSE_FILE = Subcodes.ERDD_CLOSE_FILE;

    /// <inheritdoc cref="Subcodes.ERDD_CLOSE_MEMO"/>
    public const Subcodes ERDD_CLOSE_MEMO = Subcodes.ERDD_CLOSE_MEMO;

    /// <inheritdoc cref="Subcodes.ERDD_CLOSE_ORDER"/>
    public const Subcodes ERDD_CLOSE_ORDER = Subcodes.ERDD_CLOSE_ORDER;

    /// <inheritdoc cref="Subcodes.ERDD_INVALID_ORDER"/>
    public const Subcodes ERDD_INVALID_ORDER = Subcodes.ERDD_INVALID_ORDER;

    /// <inheritdoc cref="Subcodes.ERDD_RECNO_MISSING"/>
    public const Subcodes ERDD_RECNO_MISSING = Subcodes.ERDD_RECNO_MISSING;

    /// <inheritdoc cref="Subcodes.ERDD_NOORDER"/>
    public const Subcodes ERDD_NOORDER = Subcodes.ERDD_NOORDER;

    /// <inheritdoc cref="Subcodes.ERDD_UNSUPPORTED"/>
    public const Subcodes ERDD_UNSUPPORTED = Subcodes.ERDD_UNSUPPORTED;

    /// <inheritdoc cref="Subcodes.ERDD_WRITE_NTX"/>
    public const Subcodes ERDD_WRITE_NTX = Subcodes.ERDD_WRITE_NTX;

    /// <inheritdoc cref="Subcodes.ERDD_KEY_NOT_FOUND"/>
    public const Subcodes ERDD_KEY_NOT_FOUND = Subcodes.ERDD_KEY_NOT_FOUND;

    /// <inheritdoc cref="Subcodes.ERDD_KEY_EVAL"/>
    public const Subcodes ERDD_KEY_EVAL = Subcodes.ERDD_KEY_EVAL;

    /// <inheritdoc cref="Subcodes.ERDD_VAR_TYPE"/>
    public const Subcodes ERDD_VAR_TYPE = Subcodes.ERDD_VAR_TYPE;

    /// <inheritdoc cref="Subcodes.ERDD_READ_BUFFER"/>
    public const Subcodes ERDD_READ_BUFFER = Subcodes.ERDD_READ_BUFFER;

    /// <inheritdoc cref="Subcodes.ERDD_SORT_INIT"/>
    public const Subcodes ERDD_SORT_INIT = Subcodes.ERDD_SORT_INIT;

    /// <inheritdoc cref="Subcodes.ERDD_SORT_ADVANCE"/>
    public const Subcodes ERDD_SORT_ADVANCE = Subcodes.ERDD_SORT_ADVANCE;

    /// <inheritdoc cref="Subcodes.ERDD_SORT_SORT"/>
    public const Subcodes ERDD_SORT_SORT = Subcodes.ERDD_SORT_SORT;

    /// <inheritdoc cref="Subcodes.ERDD_SORT_COMPLETE"/>
    public const Subcodes ERDD_SORT_COMPLETE = Subcodes.ERDD_SORT_COMPLETE;

    /// <inheritdoc cref="Subcodes.ERDD_SORT_END"/>
    public const Subcodes ERDD_SORT_END = Subcodes.ERDD_SORT_END;

    /// <inheritdoc cref="Subcodes.ERDD_READ_TEMPFILE"/>
    public const Subcodes ERDD_READ_TEMPFILE = Subcodes.ERDD_READ_TEMPFILE;

    /// <inheritdoc cref="Subcodes.ERDD_STREAM_NUM"/>
    public const Subcodes ERDD_STREAM_NUM = Subcodes.ERDD_STREAM_NUM;

    /// <inheritdoc cref="Subcodes.ERDD_CREATE_TEMPFILE"/>
    public const Subcodes ERDD_CREATE_TEMPFILE = Subcodes.ERDD_CREATE_TEMPFILE;

    /// <inheritdoc cref="Subcodes.ERDD_WRONG_DRIVERTYPE"/>
    public const Subcodes ERDD_WRONG_DRIVERTYPE = Subcodes.ERDD_WRONG_DRIVERTYPE;

    /// <inheritdoc cref="Subcodes.ERDD_OUTOFMEMORY"/>
    public const Subcodes ERDD_OUTOFMEMORY = Subcodes.ERDD_OUTOFMEMORY;

    /// <inheritdoc cref="Subcodes.ERDD_INVALIDARG"/>
    public const Subcodes ERDD_INVALIDARG = Subcodes.ERDD_INVALIDARG;

    /// <inheritdoc cref="Subcodes.ERDD_NOEVENTHANDLER"/>
    public const Subcodes ERDD_NOEVENTHANDLER = Subcodes.ERDD_NOEVENTHANDLER;

    /// <inheritdoc cref="Subcodes.ERDD_USER"/>
    public const Subcodes ERDD_USER = Subcodes.ERDD_USER;

    /// <inheritdoc cref="Subcodes.ERDD_SCOPETYPEMISMATCH"/>
    public const Subcodes ERDD_SCOPETYPEMISMATCH = Subcodes.ERDD_SCOPETYPEMISMATCH;

    /// <inheritdoc cref="Subcodes.ERDD_NOTCUSTOM"/>
    public const Subcodes ERDD_NOTCUSTOM = Subcodes.ERDD_NOTCUSTOM;

    /// <inheritdoc cref="Subcodes.ERDD_INVALIDRECORDLIST"/>
    public const Subcodes ERDD_INVALIDRECORDLIST = Subcodes.ERDD_INVALIDRECORDLIST;
}
