// Each file may have its own STATIC CLASS of a name.
PROCEDURE Main()
    ? Helper():new():place(), OtherPlace()
RETURN

STATIC CLASS Helper
EXPORTED:
    METHOD place
ENDCLASS

METHOD Helper:place()
RETURN "main"
