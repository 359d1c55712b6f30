namespace VoRuntime;

/// <summary>The generic error codes.</summary>
public enum Gencode : uint
{
    /// <summary>No code.</summary>
    EG_UNKNOWN = 0,

    /// <summary>Argument error.</summary>
    EG_ARG = 1,

    /// <summary>Bound error.</summary>
    EG_BOUND = 2,

    /// <summary>String overflow.</summary>
    EG_STROVERFLOW = 3,

    /// <summary>Numeric overflow.</summary>
    EG_NUMOVERFLOW = 4,

    /// <summary>Zero divisor.</summary>
    EG_ZERODIV = 5,

    /// <summary>Numeric error.</summary>
    EG_NUMERR = 6,

    /// <summary>Syntax error.</summary>
    EG_SYNTAX = 7,

    /// <summary>Operation too complex.</summary>
    EG_COMPLEXITY = 8,

    /// <summary>Memory block overflow.</summary>
    EG_MEMOVERFLOW = 9,

    /// <summary>SEQUENCE error.</summary>
    EG_SEQUENCE = 10,

    /// <summary>Memory low.</summary>
    EG_MEM = 11,

    /// <summary>Undefined function.</summary>
    EG_NOFUNC = 12,

    /// <summary>No exported method.</summary>
    EG_NOMETHOD = 13,

    /// <summary>Variable does not exist.</summary>
    EG_NOVAR = 14,

    /// <summary>Alias does not exist.</summary>
    EG_NOALIAS = 15,

    /// <summary>No exported variable.</summary>
    EG_NOVARMETHOD = 16,

    /// <summary>Invalid character in alias.</summary>
    EG_BADALIAS = 17,

    /// <summary>Alias already in use.</summary>
    EG_DUPALIAS = 18,

    /// <summary>Variable not initialized.</summary>
    EG_NULLVAR = 19,

    /// <summary>Create error.</summary>
    EG_CREATE = 20,

    /// <summary>Open error.</summary>
    EG_OPEN = 21,

    /// <summary>Close error.</summary>
    EG_CLOSE = 22,

    /// <summary>Read error.</summary>
    EG_READ = 23,

    /// <summary>Write error.</summary>
    EG_WRITE = 24,

    /// <summary>Print error.</summary>
    EG_PRINT = 25,

    /// <summary>Undefined symbol.</summary>
    EG_NOATOM = 26,

    /// <summary>Undefined class.</summary>
    EG_NOCLASS = 27,

    /// <summary>Wrong class.</summary>
    EG_WRONGCLASS = 28,

    /// <summary>Illegal reference.</summary>
    EG_REFERENCE = 29,

    /// <summary>Operation not supported.</summary>
    EG_UNSUPPORTED = 30,

    /// <summary>Limit exceeded.</summary>
    EG_LIMIT = 31,

    /// <summary>Corruption detected.</summary>
    EG_CORRUPTION = 32,

    /// <summary>Data type error.</summary>
    EG_DATATYPE = 33,

    /// <summary>Data width error.</summary>
    EG_DATAWIDTH = 34,

    /// <summary>Workarea not in use.</summary>
    EG_NOTABLE = 35,

    /// <summary>Workarea not indexed.</summary>
    EG_NOORDER = 36,

    /// <summary>Exclusive required.</summary>
    EG_SHARED = 37,

    /// <summary>Lock required.</summary>
    EG_UNLOCKED = 38,

    /// <summary>Write not allowed.</summary>
    EG_READONLY = 39,

    /// <summary>Append lock failed.</summary>
    EG_APPENDLOCK = 40,

    /// <summary>Lock Failure.</summary>
    EG_LOCK = 41,

    /// <summary>Too many threads.</summary>
    EG_TOOMANYTHREADS = 42,

    /// <summary>Database error.</summary>
    EG_DB = 43,

    /// <summary>Reserved error number.</summary>
    EG_RESERVED_44 = 44,

    /// <summary>Lock Error.</summary>
    EG_LOCK_ERROR = 45,

    /// <summary>Lock Timeout.</summary>
    EG_LOCK_TIMEOUT = 46,

    /// <summary>Processor stack fault.</summary>
    EG_STACK = 47,

    /// <summary>Eval stack fault.</summary>
    EG_EVALSTACK = 48,

    /// <summary>No errorblock.</summary>
    EG_ERRORBLOCK = 49,

    /// <summary>General protection fault.</summary>
    EG_PROTECTION = 50,

    /// <summary>Invalid pointer.</summary>
    EG_BADPTR = 51,

    /// <summary>Page fault.</summary>
    EG_BADPAGEFAULT = 52,

    /// <summary>Errorobject create error.</summary>
    EG_ERRORBUILD = 53,

    /// <summary>DynAlloc: PTR to DynData.</summary>
    EG_DYNPTR = 54,

    /// <summary>Type is inaccessible.</summary>
    EG_INACCESSIBLETYPE = 55,

    /// <summary>Method is overloaded, Cannot determine the right overload to call.</summary>
    EG_AMBIGUOUSMETHOD = 56,

    /// <summary>Not enough arguments passed to the method call.</summary>
    EG_SEND_MISSINGARG = 57,

    /// <summary>Too many arguments passed to the method call.</summary>
    EG_SEND_TOOMANYARGS = 58,

    /// <summary>Exception raised by CLR or external code.</summary>
    EG_EXCEPTION = 59,

    /// <summary>No Access to field or variable.</summary>
    EG_NOACCESS = 60,

    /// <summary>The highest code.</summary>
    EG_MAX = EG_NOACCESS,
}
