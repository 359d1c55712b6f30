//# ACCESS and ASSIGN | vo-inherited-accessors
CLASS Account
    PROTECT nBalance AS INT
    CONSTRUCTOR(nStart)
        nBalance := nStart
    ACCESS Balance AS INT
        RETURN nBalance
    ASSIGN Balance(nNew AS INT)
        nBalance := nNew
    METHOD Deposit(nAmount)
        SELF:Balance += nAmount
        RETURN SELF
END CLASS

//# VOSTRUCT | vo-struct-layout
VOSTRUCT Header ALIGN 1
    MEMBER nLength AS WORD
    MEMBER DIM aTag[4] AS BYTE
