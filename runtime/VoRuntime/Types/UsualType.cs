namespace VoRuntime;

/// <summary>The type numbers that UsualType returns.</summary>
public enum __UsualType : byte
{
    /// <summary>NIL.</summary>
    Void = 0,

    /// <summary>LONG.</summary>
    Long = 1,

    /// <summary>DATE.</summary>
    Date = 2,

    /// <summary>FLOAT.</summary>
    Float = 3,

    /// <summary>FIXED.</summary>
    Fixed = 4,

    /// <summary>ARRAY.</summary>
    Array = 5,

    /// <summary>OBJECT.</summary>
    Object = 6,

    /// <summary>STRING.</summary>
    String = 7,

    /// <summary>LOGIC.</summary>
    Logic = 8,

    /// <summary>CODEBLOCK.</summary>
    Codeblock = 9,

    /// <summary>SYMBOL.</summary>
    Symbol = 10,

    /// <summary>BYTE.</summary>
    Byte = 11,

    /// <summary>SHORTINT.</summary>
    ShortInt = 12,

    /// <summary>WORD.</summary>
    Word = 13,

    /// <summary>DWORD.</summary>
    DWord = 14,

    /// <summary>REAL4.</summary>
    Real4 = 15,

    /// <summary>REAL8.</summary>
    Real8 = 16,

    /// <summary>PSZ.</summary>
    Psz = 17,

    /// <summary>PTR.</summary>
    Ptr = 18,

    /// <summary>USUAL.</summary>
    Usual = 19,

    /// <summary>INT64.</summary>
    Int64 = 22,

    /// <summary>UINT64.</summary>
    UInt64 = 23,

    /// <summary>CHAR.</summary>
    Char = 24,

    /// <summary>DYNAMIC.</summary>
    Dynamic = 25,

    /// <summary>DATETIME.</summary>
    DateTime = 26,

    /// <summary>DECIMAL.</summary>
    Decimal = 27,

    /// <summary>CURRENCY.</summary>
    Currency = 28,

    /// <summary>BINARY.</summary>
    Binary = 29,

    /// <summary>FoxPro's .NULL. value.</summary>
    Null = 30,

    /// <summary>A memo field.</summary>
    Memo = 32,

    /// <summary>No valid type.</summary>
    Invalid = 99,
}
