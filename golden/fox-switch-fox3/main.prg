FUNCTION Start() AS VOID
    LOCAL part
    part = CREATEOBJECT("Empty")
    ADDPROPERTY(part, "title", "of the local")
    poOther = part
    ? part.title, poOther.title
    * An open alias wins over a variable of its name.
    CREATE CURSOR part (title C(12))
    APPEND BLANK
    part.title = "of the table"
    ? part.title, m.part.title
    USE IN part
    part.title = "assigned"
    ? poOther.title, String.Empty + "a type"
ENDFUNC
