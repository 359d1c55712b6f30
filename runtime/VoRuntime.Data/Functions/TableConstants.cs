namespace VoRuntime.Data;

// What DbInfo(), DbRecordInfo() and DbFieldInfo() can be asked.
public static partial class DataFunctions
{
    /// <summary>Whether the table is a DBF file.</summary>
    public const int DBI_ISDBF = 1;

    /// <summary>Whether whole records can be copied into the table.</summary>
    public const int DBI_CANPUTREC = 2;

    /// <summary>The size of the header.</summary>
    public const int DBI_GETHEADERSIZE = 3;

    /// <summary>The date in the header.</summary>
    public const int DBI_LASTUPDATE = 4;

    /// <summary>The delimiter of text files.</summary>
    public const int DBI_GETDELIMITER = 5;

    /// <summary>The size of a record.</summary>
    public const int DBI_GETRECSIZE = 7;

    /// <summary>The numbers of the locked records.</summary>
    public const int DBI_GETLOCKARRAY = 8;

    /// <summary>The extension of the table's file.</summary>
    public const int DBI_TABLEEXT = 9;

    /// <summary>The path of the table's file.</summary>
    public const int DBI_FULLPATH = 24;

    /// <summary>Whether the table is open for reading only.</summary>
    public const int DBI_READONLY = 10;

    /// <summary>Whether the table is open for reading only.</summary>
    public const int DBI_ISREADONLY = 129;

    /// <summary>Whether the whole table is locked.</summary>
    public const int DBI_ISFLOCK = 20;

    /// <summary>The number of relations from this area.</summary>
    public const int DBI_CHILDCOUNT = 22;

    /// <summary>Whether the table is in a Windows code page.</summary>
    public const int DBI_ISANSI = 25;

    /// <summary>The value of <c>Bof()</c>.</summary>
    public const int DBI_BOF = 26;

    /// <summary>The value of <c>Eof()</c>.</summary>
    public const int DBI_EOF = 27;

    /// <summary>The text of the filter.</summary>
    public const int DBI_DBFILTER = 28;

    /// <summary>The value of <c>Found()</c>.</summary>
    public const int DBI_FOUND = 29;

    /// <summary>The number of fields.</summary>
    public const int DBI_FCOUNT = 30;

    /// <summary>The number of locked records.</summary>
    public const int DBI_LOCKCOUNT = 31;

    /// <summary>The alias.</summary>
    public const int DBI_ALIAS = 33;

    /// <summary>The offset in the file at which locks start.</summary>
    public const int DBI_LOCKOFFSET = 35;

    /// <summary>Whether the table is open for shared use.</summary>
    public const int DBI_SHARED = 36;

    /// <summary>The extension of the memo file.</summary>
    public const int DBI_MEMOEXT = 37;

    /// <summary>The path of the memo file.</summary>
    public const int DBI_MEMOPATH = 66;

    /// <summary>The format of the memo file: one of the DB_MEMO_ constants.</summary>
    public const int DBI_MEMOTYPE = 133;

    /// <summary>The block size of the memo file.</summary>
    public const int DBI_MEMOBLOCKSIZE = 39;

    /// <summary>The content of the memo field whose position is passed.</summary>
    public const int DBI_MEMOFIELD = 104;

    /// <summary>The code page of the table.</summary>
    public const int DBI_CODEPAGE = 41;

    /// <summary>The code page of the table.</summary>
    public const int DBI_DOSCODEPAGE = 42;

    /// <summary>Whether filters are optimized, which they never are.</summary>
    public const int DBI_OPTIMIZE = 61;

    /// <summary>The version of the runtime.</summary>
    public const int DBI_DB_VERSION = 101;

    /// <summary>The version of the driver.</summary>
    public const int DBI_RDD_VERSION = 102;

    /// <summary>The drivers of the area.</summary>
    public const int DBI_RDD_LIST = 103;

    /// <summary>Drops the unwritten changes of the current record.</summary>
    public const int DBI_ROLLBACK = 130;

    /// <summary>Whether the files of a DBFVFP table are deleted when it is closed.</summary>
    public const int DBI_ISTEMPORARY = 145;

    /// <summary>The first number that other drivers may give a meaning.</summary>
    public const int DBI_USER = 1000;

    /// <summary>Whether a record is marked as deleted.</summary>
    public const int DBRI_DELETED = 1;

    /// <summary>Whether a record is locked.</summary>
    public const int DBRI_LOCKED = 2;

    /// <summary>The size of a record.</summary>
    public const int DBRI_RECSIZE = 3;

    /// <summary>The number of the current record.</summary>
    public const int DBRI_RECNO = 4;

    /// <summary>Whether the current record has unwritten changes.</summary>
    public const int DBRI_UPDATED = 5;

    /// <summary>The bytes of the current record.</summary>
    public const int DBRI_BUFFPTR = 6;

    /// <summary>A whole record as text.</summary>
    public const int DBRI_RAWRECORD = 10;

    /// <summary>The name of a field, and its place in a row of a structure array.</summary>
    public const int DBS_NAME = 1;

    /// <summary>The type letter of a field, and its place in a row of a structure array.</summary>
    public const int DBS_TYPE = 2;

    /// <summary>The length of a field, and its place in a row of a structure array.</summary>
    public const int DBS_LEN = 3;

    /// <summary>The decimals of a field, and their place in a row of a structure array.</summary>
    public const int DBS_DEC = 4;

    /// <summary>The name by which the program refers to a field.</summary>
    public const int DBS_ALIAS = 5;

    /// <summary>The Visual FoxPro flags of a field, and their place in a row of a structure array.</summary>
    public const int DBS_FLAGS = 6;

    /// <summary>Whether a field of the current record is null.</summary>
    public const int DBS_ISNULL = 11;

    /// <summary>The next value of an auto-increment field.</summary>
    public const int DBS_COUNTER = 12;

    /// <summary>The step of an auto-increment field.</summary>
    public const int DBS_STEP = 13;

    /// <summary>The heading of a field.</summary>
    public const int DBS_CAPTION = 14;

    /// <summary>The comment on a field.</summary>
    public const int DBS_DESCRIPTION = 16;

    /// <summary>The number of elements that a row of a structure array needs.</summary>
    public const int DBS_ALEN = 4;

    /// <summary>The empty value of a field's type.</summary>
    public const int DBS_BLANK = 17;

    /// <summary>The number of elements in a row that <c>DbStruct()</c> returns.</summary>
    public const int DBS_PROPERTIES = 999;

    /// <summary>No memo file.</summary>
    public const int DB_MEMO_NONE = 0;

    /// <summary>A dBASE memo file.</summary>
    public const int DB_MEMO_DBT = 1;

    /// <summary>A FoxPro memo file.</summary>
    public const int DB_MEMO_FPT = 2;

    /// <summary>The extension of a dBASE memo file.</summary>
    public const string DBT_MEMOEXT = ".DBT";

    /// <summary>The extension of a FoxPro memo file.</summary>
    public const string FPT_MEMOEXT = ".FPT";

    /// <summary>The area number that means the lowest free one.</summary>
    public const int NEW_AREA = 0;

    /// <summary>The number of work areas.</summary>
    public const uint DB_MAXAREAS = 4096;

    /// <summary>The longest name of a driver.</summary>
    public const int MAXDRIVERNAME = 12;

    /// <summary>The longest key of an NTX order.</summary>
    public const int MAX_KEY_LEN = 256;

    /// <summary>The first of the settings that belong to the drivers.</summary>
    public const int RDD_INFO = 100;

    /// <summary>The last of the settings that belong to the drivers.</summary>
    public const int RDD_INFO_MAX = 119;

    /// <summary>The version in a table's first byte.</summary>
    public const int DBF_VER = 3;

    /// <summary>The flag in a table's first byte for a Windows code page.</summary>
    public const int DBF_ANSI = 4;

    /// <summary>The flag in a table's first byte for a memo file.</summary>
    public const int DBF_MEMO = 128;

    /// <summary>The flags in a table's first byte for a dBASE IV memo file.</summary>
    public const int DBF_DB4MEMO = 136;

    /// <summary>The table flag for OLE fields.</summary>
    public const int DBF_OLE = 128;

    /// <summary>The table flag for a CDX named like the table.</summary>
    public const int DBF_PRODINDEX = 1;

    /// <summary>The table flag for memo fields.</summary>
    public const int DBF_MEMOS = 2;

    /// <summary>The table flag for a FoxPro database container.</summary>
    public const int DBF_ISDATABASE = 4;

    /// <summary>A handle of the table's file, for <c>FSeek()</c> and <c>FRead()</c>.</summary>
    public const int DBI_FILEHANDLE = 23;

    /// <summary>The stream of the table's file.</summary>
    public const int DBI_FILESTREAM = 21;

    /// <summary>A handle of the memo file; a null pointer if there is none.</summary>
    public const int DBI_MEMOHANDLE = 38;

    /// <summary>A handle of the memo file.</summary>
    public const int DBI_BLOB_HANDLE = DBI_MEMOHANDLE;

    /// <summary>The stream of the memo file.</summary>
    public const int DBI_MEMOSTREAM = 65;

    /// <summary>The condition of the last <c>LOCATE</c>.</summary>
    public const int DBI_GETSCOPE = 34;

    /// <summary>The work area as an <see cref="RDD.IRdd"/>.</summary>
    public const int DBI_RDD_OBJECT = 106;

    /// <summary>A question for Advantage drivers. As in X#, the DBF drivers refuse it.</summary>
    public const int DBI_GET_ACE_TABLE_HANDLE = 1110;

    /// <summary>The contents of a record's memos, one after the other.</summary>
    public const int DBRI_RAWMEMOS = 8;

    /// <summary>The bytes of a record, followed by the contents of its memos.</summary>
    public const int DBRI_RAWDATA = 9;
}
