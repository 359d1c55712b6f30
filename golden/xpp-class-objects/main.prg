// Class variables and class methods, and the object that stands for a class.
PROCEDURE Main()
    LOCAL oClass := Ticket()
    ? Ticket():issue("bus"):cText, DayTicket():issue("tram"):cText
    ? NTrim(Ticket():nIssued), NTrim(Ticket():twice(4))
    // Through a variable, any value may reach a class variable, a class method or the constructor.
    oClass:cPrefix := 7
    ? ValType(Ticket():cPrefix), oClass:echo("a"), NTrim(Ticket():echo(1))
    ? ValType(oClass:new(5):cText), oClass == Ticket()
    ? &("Ticket()"):new("by macro"):cText
    Ticket():restart(40)
    ? NTrim(Ticket():nIssued)
RETURN

CLASS Ticket
EXPORTED:
    CLASS VAR nIssued, cPrefix
    VAR cText
    CLASS METHOD initClass, issue
    INLINE METHOD init(cText)
        ::cText := cText
        RETURN SELF
    INLINE CLASS METHOD twice(nValue AS INT) AS INT
        RETURN nValue * 2
    INLINE CLASS METHOD echo(uValue)
        RETURN uValue
    INLINE CLASS METHOD restart(nIssued)
        ::nIssued := nIssued
        RETURN ::nIssued
ENDCLASS

CLASS METHOD Ticket:initClass()
    ::nIssued := 0
    ::cPrefix := "#"
RETURN SELF

// In a class method, :: is the class.
CLASS METHOD Ticket:issue(cKind)
    ::nIssued++
RETURN ::new(::cPrefix + NTrim(::nIssued) + " " + cKind)

CLASS DayTicket FROM Ticket
ENDCLASS
