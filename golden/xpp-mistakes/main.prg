// What X# refuses in an Xbase++ class costs only its own lines.
PROCEDURE Main()
RETURN

METHOD Early:run()
RETURN 1

CLASS Both FROM Left, Right
    VAR nLost
ENDCLASS

CLASS Kept
EXPORTED:
    VAR nKept
    ? "a statement"
    VAR 12
    DEFERRED METHOD later
    INLINE SYNC METHOD fine()
        RETURN ::nKept
ENDCLASS

METHOD Kept:later()
RETURN 2

CLASS Open
    VAR nLast

FUNCTION After()
RETURN 3
