STATIC CLASS Helper
EXPORTED:
    METHOD place
ENDCLASS

FUNCTION OtherPlace()
RETURN Helper():new():place()

METHOD Helper:place()
RETURN "other"
