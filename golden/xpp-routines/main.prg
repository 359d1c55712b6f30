// Xbase++ classes among the rest of the language: namespaces, conditions, memory variables and codeblocks.
USING Stock

PROCEDURE Main
    LOCAL oShelf := Bin():new(3), nTaken := 0, nMade := 0
    oShelf:fill(2)
    oShelf:take(@nTaken)
    ? NTrim(nTaken), NTrim(oShelf:total), NTrim(oShelf:visit()), NTrim(oShelf:visit()), oShelf:tag()
    ? NTrim(oShelf:Shelf:capacity()), NTrim(oShelf:capacity(1, 2, 3))
    oShelf:Shelf:take(@nTaken)
    Make(Marker(), @nMade)
    ? NTrim(nTaken), NTrim(nMade)
RETURN

PROCEDURE Make(oClass, nCount)
    oClass:new(@nCount)
RETURN

FUNCTION ShownTag()
    MEMVAR cTag
RETURN cTag

CLASS Marker
EXPORTED:
    INLINE METHOD init(nCount)
        nCount++
        RETURN SELF
ENDCLASS

BEGIN NAMESPACE Stock

CLASS Shelf
PROTECTED:
    VAR aItems, nSize
EXPORTED:
    METHOD init, fill, take, capacity
    ACCESS METHOD total
#ifdef TRACING
    VAR cTrace
#endif
    INLINE METHOD visit
        STATIC nVisits := 0
        RETURN ++nVisits
    INLINE METHOD tag
        PRIVATE cTag := "private"
        RETURN ShownTag()
ENDCLASS

// Without an init of its own, it has that of its parent under /vo16.
CLASS Bin FROM Shelf
EXPORTED:
    INLINE METHOD capacity()
        RETURN ::Shelf:capacity("unused") * 10
ENDCLASS

METHOD Shelf:init(nSize)
    ::nSize := nSize
    ::aItems := {}
RETURN SELF

METHOD Shelf:fill(nEach)
    AEval(Array(::nSize), {|| AAdd(::aItems, nEach)})
END METHOD

METHOD Shelf:take(nTaken)
    nTaken += ATail(::aItems)
    ASize(::aItems, Len(::aItems) - 1)
RETURN SELF

METHOD Shelf:capacity
RETURN ::nSize

METHOD Shelf:total
    LOCAL nSum := 0
    AEval(::aItems, {|n| nSum += n})
RETURN nSum

END NAMESPACE
