// The syntax of a class: sections, variables, and methods that are written inside it or below it.
PROCEDURE Main()
    LOCAL oAccount := Account():new("Ada", 100)
    LOCAL oSavings := Savings():new("Bob", 200, 5)
    LOCAL uAny := AsUsual(oSavings)
    oAccount:deposit(20):deposit(5)
    ? oAccount:describe()
    ? oSavings:describe()
    // Through the name of its parent, an object has that class's methods.
    ? oSavings:Account:describe(), uAny:Account:describe()
    ? uAny:cOwner, uAny:kind(), uAny:Account:kind()
    ? Refuses({|| uAny:cOwner := "Eve"}), Refuses({|| uAny:nBalance}), Refuses({|| uAny:cNote := "x"})
    ? Square():new(3):report()
    ? Counter{}:Next()
RETURN

FUNCTION AsUsual(uValue)
RETURN IIF(uValue == NIL, 0, uValue)

FUNCTION Refuses(bAction)
    TRY
        Eval(bAction)
    CATCH
        RETURN .T.
    END TRY
RETURN .F.

CLASS Account IMPLEMENTS IDisposable
    VAR nChanges NOSAVE // hidden, as no section has begun
PROTECTED:
    VAR nBalance
EXPORTED:
    // Others may read it, and only subclasses assign it.
    VAR cOwner READONLY
    VAR cNote, cTag
    VAR nId AS INT ASSIGNMENT HIDDEN
    METHOD init, describe()
    SYNC METHOD deposit(nAmount)
    INLINE METHOD kind()
        VAR cKind := "plain"
        RETURN cKind
    INLINE METHOD Dispose() AS VOID STRICT => Console.Write("")
ENDCLASS Account

// Opens the account.
METHOD Account:init(cOwner, nBalance)
    ::cOwner := cOwner
    ::nBalance := nBalance
    ::nChanges := 0
    ::nId := 7
RETURN SELF

METHOD Account:deposit(nAmount)
    ::nBalance += nAmount
    ::nChanges++
RETURN SELF

// Without the name of a class, a method joins the last one.
METHOD describe()
RETURN ::cOwner + " has " + NTrim(::nBalance)

FINAL CLASS Savings SHARING Account
    VAR nRate
EXPORTED:
    INLINE METHOD init(cOwner, nBalance, nRate)
        ::Account:init(cOwner, nBalance)
        ::nRate := nRate
        RETURN SELF
    INLINE FINAL METHOD describe()
        RETURN ::Account:describe() + " at " + NTrim(::nRate) + "%"
    INLINE INTRODUCE METHOD kind()
        RETURN "savings"
ENDCLASS

// X# ignores some of Xbase++'s words, and leaves out a method that has no code.
FREEZE CLASS Shape
EXPORTED:
    CLASS VAR nCount SHARED
    VAR cLabel IS cName IN Other
    DEFERRED METHOD area
    INLINE METHOD report()
        RETURN "area " + NTrim(::area())
ENDCLASS

CLASS Square FROM Shape
    VAR nSide
EXPORTED:
    INLINE METHOD init(nSide)
        ::nSide := nSide
        RETURN
ENDCLASS

METHOD area()
RETURN ::nSide * ::nSide

// The classes of the other dialects are still there.
CLASS Counter
    PRIVATE nLast := 41 AS INT
    METHOD Next() AS INT
        RETURN ++SELF:nLast
END CLASS
