namespace VoRuntime;

/// <summary>The general kind of an error, in <see cref="Error.Gencode"/>.</summary>
public enum Gencode : uint
{
    /// <summary>No generic code has been set.</summary>
    EG_UNKNOWN = 0,

    /// <summary>A function was given an argument that it cannot use.</summary>
    EG_ARG = 1,

    /// <summary>An index lies outside its array.</summary>
    EG_BOUND = 2,

    /// <summary>A string would grow too long.</summary>
    EG_STROVERFLOW = 3,

    /// <summary>A number is too large for its type.</summary>
    EG_NUMOVERFLOW = 4,

    /// <summary>A divisor is zero.</summary>
    EG_ZERODIV = 5,

    /// <summary>A calculation has no result.</summary>
    EG_NUMERR = 6,

    /// <summary>A macro is not a valid expression.</summary>
    EG_SYNTAX = 7,

    /// <summary>An expression is nested too deeply.</summary>
    EG_COMPLEXITY = 8,

    /// <summary>A write went past the end of a block of memory.</summary>
    EG_MEMOVERFLOW = 9,

    /// <summary>A BREAK has no BEGIN SEQUENCE to leave.</summary>
    EG_SEQUENCE = 10,

    /// <summary>There is no memory left.</summary>
    EG_MEM = 11,

    /// <summary>No function has this name.</summary>
    EG_NOFUNC = 12,

    /// <summary>The object has no method of this name.</summary>
    EG_NOMETHOD = 13,

    /// <summary>No field or memvar has this name.</summary>
    EG_NOVAR = 14,

    /// <summary>No work area has this alias.</summary>
    EG_NOALIAS = 15,

    /// <summary>The object has no field or property of this name.</summary>
    EG_NOVARMETHOD = 16,

    /// <summary>The text cannot serve as an alias.</summary>
    EG_BADALIAS = 17,

    /// <summary>Another work area has this alias.</summary>
    EG_DUPALIAS = 18,

    /// <summary>A variable that needs a value is NULL.</summary>
    EG_NULLVAR = 19,

    /// <summary>Creating a file failed.</summary>
    EG_CREATE = 20,

    /// <summary>Opening a file failed.</summary>
    EG_OPEN = 21,

    /// <summary>Closing a file failed.</summary>
    EG_CLOSE = 22,

    /// <summary>Reading a file failed.</summary>
    EG_READ = 23,

    /// <summary>Writing a file failed.</summary>
    EG_WRITE = 24,

    /// <summary>Printing failed.</summary>
    EG_PRINT = 25,

    /// <summary>No symbol has this name.</summary>
    EG_NOATOM = 26,

    /// <summary>No class has this name.</summary>
    EG_NOCLASS = 27,

    /// <summary>A value is not of the class that is needed.</summary>
    EG_WRONGCLASS = 28,

    /// <summary>A reference cannot be used here.</summary>
    EG_REFERENCE = 29,

    /// <summary>The driver or runtime does not offer this operation.</summary>
    EG_UNSUPPORTED = 30,

    /// <summary>A fixed limit has been reached.</summary>
    EG_LIMIT = 31,

    /// <summary>A file or a block of memory is damaged.</summary>
    EG_CORRUPTION = 32,

    /// <summary>A value has the wrong type.</summary>
    EG_DATATYPE = 33,

    /// <summary>A value is too wide for its field.</summary>
    EG_DATAWIDTH = 34,

    /// <summary>The work area has no open table.</summary>
    EG_NOTABLE = 35,

    /// <summary>The work area has no controlling order.</summary>
    EG_NOORDER = 36,

    /// <summary>The table is shared, and the operation needs it exclusively.</summary>
    EG_SHARED = 37,

    /// <summary>A shared table was changed without a lock.</summary>
    EG_UNLOCKED = 38,

    /// <summary>The table is open for reading only.</summary>
    EG_READONLY = 39,

    /// <summary>A new record could not be locked.</summary>
    EG_APPENDLOCK = 40,

    /// <summary>A lock could not be had.</summary>
    EG_LOCK = 41,

    /// <summary>No more threads can be started.</summary>
    EG_TOOMANYTHREADS = 42,

    /// <summary>A database operation failed.</summary>
    EG_DB = 43,

    /// <summary>Not in use.</summary>
    EG_RESERVED_44 = 44,

    /// <summary>The system refused a lock.</summary>
    EG_LOCK_ERROR = 45,

    /// <summary>Waiting for a lock took too long.</summary>
    EG_LOCK_TIMEOUT = 46,

    /// <summary>Calls are nested too deeply.</summary>
    EG_STACK = 47,

    /// <summary>The stack of intermediate values is full.</summary>
    EG_EVALSTACK = 48,

    /// <summary>The error block itself failed.</summary>
    EG_ERRORBLOCK = 49,

    /// <summary>The program touched memory that is not its own.</summary>
    EG_PROTECTION = 50,

    /// <summary>A pointer points to nothing valid.</summary>
    EG_BADPTR = 51,

    /// <summary>A page of memory could not be loaded.</summary>
    EG_BADPAGEFAULT = 52,

    /// <summary>An error object could not be made.</summary>
    EG_ERRORBUILD = 53,

    /// <summary>A pointer into collected memory is no longer valid.</summary>
    EG_DYNPTR = 54,

    /// <summary>A type is not visible from here.</summary>
    EG_INACCESSIBLETYPE = 55,

    /// <summary>Several overloads fit a late call equally well.</summary>
    EG_AMBIGUOUSMETHOD = 56,

    /// <summary>A late call passes too few arguments.</summary>
    EG_SEND_MISSINGARG = 57,

    /// <summary>A late call passes more arguments than the method takes.</summary>
    EG_SEND_TOOMANYARGS = 58,

    /// <summary>A .NET exception that has no code of its own.</summary>
    EG_EXCEPTION = 59,

    /// <summary>A member exists, but may not be used from here.</summary>
    EG_NOACCESS = 60,

    /// <summary>The highest code.</summary>
    EG_MAX = EG_NOACCESS,
}
