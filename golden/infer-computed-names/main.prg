// A name that is computed may be any, so only what late binding cannot tell apart changes.
CLASS Form
    EXPORT Caption := "form"
    METHOD OkButton(uEvent)
        ? "ok", ValType(uEvent)
        RETURN NIL
    METHOD Width()
        RETURN 80
END CLASS

FUNCTION Twice(u)
    RETURN u + u

STATIC FUNCTION Hidden(cName)
    RETURN cName + "Button"

FUNCTION Start() AS VOID
    LOCAL oForm := Form{}, cText := "Twice"
    oForm:OkButton(1)
    oForm:Width()
    ? ValType(Send(oForm, Hidden("Ok"), "click")), NTrim(Send(oForm, Lower("WIDTH")))
    IVarPut(oForm, Lower("CAPTION"), TRUE)
    ? oForm:Caption, NTrim(Twice(2)), &(cText + "('ab')")
