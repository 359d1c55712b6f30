namespace VoRuntime;

public static partial class VoFunctions
{
    /// <inheritdoc cref="Gencode.EG_UNKNOWN"/>
    public const Gencode EG_UNKNOWN = Gencode.EG_UNKNOWN;

    /// <inheritdoc cref="Gencode.EG_ARG"/>
    public const Gencode EG_ARG = Gencode.EG_ARG;

    /// <inheritdoc cref="Gencode.EG_BOUND"/>
    public const Gencode EG_BOUND = Gencode.EG_BOUND;

    /// <inheritdoc cref="Gencode.EG_STROVERFLOW"/>
    public const Gencode EG_STROVERFLOW = Gencode.EG_STROVERFLOW;

    /// <inheritdoc cref="Gencode.EG_NUMOVERFLOW"/>
    public const Gencode EG_NUMOVERFLOW = Gencode.EG_NUMOVERFLOW;

    /// <inheritdoc cref="Gencode.EG_ZERODIV"/>
    public const Gencode EG_ZERODIV = Gencode.EG_ZERODIV;

    /// <inheritdoc cref="Gencode.EG_NUMERR"/>
    public const Gencode EG_NUMERR = Gencode.EG_NUMERR;

    /// <inheritdoc cref="Gencode.EG_SYNTAX"/>
    public const Gencode EG_SYNTAX = Gencode.EG_SYNTAX;

    /// <inheritdoc cref="Gencode.EG_COMPLEXITY"/>
    public const Gencode EG_COMPLEXITY = Gencode.EG_COMPLEXITY;

    /// <inheritdoc cref="Gencode.EG_MEMOVERFLOW"/>
    public const Gencode EG_MEMOVERFLOW = Gencode.EG_MEMOVERFLOW;

    /// <inheritdoc cref="Gencode.EG_SEQUENCE"/>
    public const Gencode EG_SEQUENCE = Gencode.EG_SEQUENCE;

    /// <inheritdoc cref="Gencode.EG_MEM"/>
    public const Gencode EG_MEM = Gencode.EG_MEM;

    /// <inheritdoc cref="Gencode.EG_NOFUNC"/>
    public const Gencode EG_NOFUNC = Gencode.EG_NOFUNC;

    /// <inheritdoc cref="Gencode.EG_NOMETHOD"/>
    public const Gencode EG_NOMETHOD = Gencode.EG_NOMETHOD;

    /// <inheritdoc cref="Gencode.EG_NOVAR"/>
    public const Gencode EG_NOVAR = Gencode.EG_NOVAR;

    /// <inheritdoc cref="Gencode.EG_NOALIAS"/>
    public const Gencode EG_NOALIAS = Gencode.EG_NOALIAS;

    /// <inheritdoc cref="Gencode.EG_NOVARMETHOD"/>
    public const Gencode EG_NOVARMETHOD = Gencode.EG_NOVARMETHOD;

    /// <inheritdoc cref="Gencode.EG_BADALIAS"/>
    public const Gencode EG_BADALIAS = Gencode.EG_BADALIAS;

    /// <inheritdoc cref="Gencode.EG_DUPALIAS"/>
    public const Gencode EG_DUPALIAS = Gencode.EG_DUPALIAS;

    /// <inheritdoc cref="Gencode.EG_NULLVAR"/>
    public const Gencode EG_NULLVAR = Gencode.EG_NULLVAR;

    /// <inheritdoc cref="Gencode.EG_CREATE"/>
    public const Gencode EG_CREATE = Gencode.EG_CREATE;

    /// <inheritdoc cref="Gencode.EG_OPEN"/>
    public const Gencode EG_OPEN = Gencode.EG_OPEN;

    /// <inheritdoc cref="Gencode.EG_CLOSE"/>
    public const Gencode EG_CLOSE = Gencode.EG_CLOSE;

    /// <inheritdoc cref="Gencode.EG_READ"/>
    public const Gencode EG_READ = Gencode.EG_READ;

    /// <inheritdoc cref="Gencode.EG_WRITE"/>
    public const Gencode EG_WRITE = Gencode.EG_WRITE;

    /// <inheritdoc cref="Gencode.EG_PRINT"/>
    public const Gencode EG_PRINT = Gencode.EG_PRINT;

    /// <inheritdoc cref="Gencode.EG_NOATOM"/>
    public const Gencode EG_NOATOM = Gencode.EG_NOATOM;

    /// <inheritdoc cref="Gencode.EG_NOCLASS"/>
    public const Gencode EG_NOCLASS = Gencode.EG_NOCLASS;

    /// <inheritdoc cref="Gencode.EG_WRONGCLASS"/>
    public const Gencode EG_WRONGCLASS = Gencode.EG_WRONGCLASS;

    /// <inheritdoc cref="Gencode.EG_REFERENCE"/>
    public const Gencode EG_REFERENCE = Gencode.EG_REFERENCE;

    /// <inheritdoc cref="Gencode.EG_UNSUPPORTED"/>
    public const Gencode EG_UNSUPPORTED = Gencode.EG_UNSUPPORTED;

    /// <inheritdoc cref="Gencode.EG_LIMIT"/>
    public const Gencode EG_LIMIT = Gencode.EG_LIMIT;

    /// <inheritdoc cref="Gencode.EG_CORRUPTION"/>
    public const Gencode EG_CORRUPTION = Gencode.EG_CORRUPTION;

    /// <inheritdoc cref="Gencode.EG_DATATYPE"/>
    public const Gencode EG_DATATYPE = Gencode.EG_DATATYPE;

    /// <inheritdoc cref="Gencode.EG_DATAWIDTH"/>
    public const Gencode EG_DATAWIDTH = Gencode.EG_DATAWIDTH;

    /// <inheritdoc cref="Gencode.EG_NOTABLE"/>
    public const Gencode EG_NOTABLE = Gencode.EG_NOTABLE;

    /// <inheritdoc cref="Gencode.EG_NOORDER"/>
    public const Gencode EG_NOORDER = Gencode.EG_NOORDER;

    /// <inheritdoc cref="Gencode.EG_SHARED"/>
    public const Gencode EG_SHARED = Gencode.EG_SHARED;

    /// <inheritdoc cref="Gencode.EG_UNLOCKED"/>
    public const Gencode EG_UNLOCKED = Gencode.EG_UNLOCKED;

    /// <inheritdoc cref="Gencode.EG_READONLY"/>
    public const Gencode EG_READONLY = Gencode.EG_READONLY;

    /// <inheritdoc cref="Gencode.EG_APPENDLOCK"/>
    public const Gencode EG_APPENDLOCK = Gencode.EG_APPENDLOCK;

    /// <inheritdoc cref="Gencode.EG_LOCK"/>
    public const Gencode EG_LOCK = Gencode.EG_LOCK;

    /// <inheritdoc cref="Gencode.EG_DB"/>
    public const Gencode EG_DB = Gencode.EG_DB;

    /// <inheritdoc cref="Gencode.EG_LOCK_ERROR"/>
    public const Gencode EG_LOCK_ERROR = Gencode.EG_LOCK_ERROR;

    /// <inheritdoc cref="Gencode.EG_LOCK_TIMEOUT"/>
    public const Gencode EG_LOCK_TIMEOUT = Gencode.EG_LOCK_TIMEOUT;

    /// <inheritdoc cref="Gencode.EG_STACK"/>
    public const Gencode EG_STACK = Gencode.EG_STACK;

    /// <inheritdoc cref="Gencode.EG_EVALSTACK"/>
    public const Gencode EG_EVALSTACK = Gencode.EG_EVALSTACK;

    /// <inheritdoc cref="Gencode.EG_ERRORBLOCK"/>
    public const Gencode EG_ERRORBLOCK = Gencode.EG_ERRORBLOCK;

    /// <inheritdoc cref="Gencode.EG_PROTECTION"/>
    public const Gencode EG_PROTECTION = Gencode.EG_PROTECTION;

    /// <inheritdoc cref="Gencode.EG_BADPTR"/>
    public const Gencode EG_BADPTR = Gencode.EG_BADPTR;

    /// <inheritdoc cref="Gencode.EG_BADPAGEFAULT"/>
    public const Gencode EG_BADPAGEFAULT = Gencode.EG_BADPAGEFAULT;

    /// <inheritdoc cref="Gencode.EG_ERRORBUILD"/>
    public const Gencode EG_ERRORBUILD = Gencode.EG_ERRORBUILD;

    /// <inheritdoc cref="Gencode.EG_DYNPTR"/>
    public const Gencode EG_DYNPTR = Gencode.EG_DYNPTR;

    /// <inheritdoc cref="Gencode.EG_INACCESSIBLETYPE"/>
    public const Gencode EG_INACCESSIBLETYPE = Gencode.EG_INACCESSIBLETYPE;

    /// <inheritdoc cref="Gencode.EG_AMBIGUOUSMETHOD"/>
    public const Gencode EG_AMBIGUOUSMETHOD = Gencode.EG_AMBIGUOUSMETHOD;

    /// <inheritdoc cref="Gencode.EG_SEND_MISSINGARG"/>
    public const Gencode EG_SEND_MISSINGARG = Gencode.EG_SEND_MISSINGARG;

    /// <inheritdoc cref="Gencode.EG_SEND_TOOMANYARGS"/>
    public const Gencode EG_SEND_TOOMANYARGS = Gencode.EG_SEND_TOOMANYARGS;

    /// <inheritdoc cref="Gencode.EG_EXCEPTION"/>
    public const Gencode EG_EXCEPTION = Gencode.EG_EXCEPTION;

    /// <inheritdoc cref="Gencode.EG_NOACCESS"/>
    public const Gencode EG_NOACCESS = Gencode.EG_NOACCESS;

    /// <inheritdoc cref="Gencode.EG_MAX"/>
    public const Gencode EG_MAX = Gencode.EG_MAX;

    /// <inheritdoc cref="Severity.ES_WHOCARES"/>
    public const Severity ES_WHOCARES = Severity.ES_WHOCARES;

    /// <inheritdoc cref="Severity.ES_WARNING"/>
    public const Severity ES_WARNING = Severity.ES_WARNING;

    /// <inheritdoc cref="Severity.ES_ERROR"/>
    public const Severity ES_ERROR = Severity.ES_ERROR;

    /// <inheritdoc cref="Severity.ES_CATASTROPHIC"/>
    public const Severity ES_CATASTROPHIC = Severity.ES_CATASTROPHIC;

    /// <summary>A handler's answer: recover in the default way.</summary>
    public const int E_DEFAULT = 0;

    /// <summary>A handler's answer: try again.</summary>
    public const int E_RETRY = 1;

    /// <summary>A handler's answer: break out.</summary>
    public const int E_BREAK = 65535;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_EXCEPTION = 5333;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_ACCESSVIOLATION = 5333;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_DATATYPE_MISALIGNMENT = 5334;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_SINGLE_STEP = 5335;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_ARRAY_BOUNDS_EXCEEDED = 5336;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_DENORMAL_OPERAND = 5337;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_DIVIDE_BY_ZERO = 5338;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_INEXACT_RESULT = 5339;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_INVALID_OPERATION = 5340;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_OVERFLOW = 5341;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_STACK_CHECK = 5342;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_FLT_UNDERFLOW = 5343;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_INT_DIVIDE_BY_ZERO = 5344;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_INT_OVERFLOW = 5345;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_PRIV_INSTRUCTION = 5346;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_ILLEGAL_INSTRUCTION = 5347;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_NONCONTINUABLE_EXCEPTION = 5348;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_STACK_OVERFLOW = 5349;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_INVALID_DISPOSITION = 5350;

    /// <summary>The subcode of a hardware exception.</summary>
    public const int E_GUARD_PAGE = 5351;
}
