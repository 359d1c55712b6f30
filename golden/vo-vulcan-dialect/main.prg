// Vulcan has characters in single quotes, && for AND, a PSZ that counts from 0, and the name first in NoMethod.
CLASS Proxy
    METHOD NoMethod(cName, uFirst)
        RETURN Upper(cName) + " with " + AsString(uFirst)
END CLASS

FUNCTION Start() AS VOID
    LOCAL lYes := TRUE AS LOGIC
    ? 'a':GetType():Name, lYes && !lYes

    LOCAL pszText := String2Psz("ABC") AS PSZ
    ? pszText[1]

    LOCAL oProxy := Proxy{} AS OBJECT
    ? oProxy:Archive(7)
