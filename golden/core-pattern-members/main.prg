// X# finds the members of a pattern in any letter case.
USING System.Collections

CLASS Pile IMPLEMENTS IEnumerable
    EXPORT cAll := "" AS STRING
    METHOD ADD(cName AS STRING, nTimes := 1 AS INT) AS VOID
        cAll += cName + nTimes:ToString()
    METHOD GetEnumerator() AS IEnumerator => cAll:GetEnumerator()
END CLASS

CLASS Countdown IMPLEMENTS IDisposable
    PRIVATE nLeft := 4 AS INT
    METHOD getenumerator() AS Countdown => SELF
    METHOD MOVENEXT() AS LOGIC => --nLeft > 0
    PROPERTY current AS INT GET nLeft
    METHOD Dispose() AS VOID => Console.WriteLine("disposed")
    METHOD deconstruct(nFirst OUT INT, cSecond OUT STRING) AS VOID
        nFirst := nLeft
        cSecond := "left"
END CLASS

FUNCTION Start() AS VOID
    Console.WriteLine(Pile{}{"a", {"b", 2}}:cAll)
    FOREACH nStep AS INT64 IN Countdown{}
        IF nStep == 2
            LOOP
        ENDIF
        Console.WriteLine(nStep)
    NEXT
    VAR (nCount, cWord) := Countdown{}
    Console.WriteLine(nCount:ToString() + cWord)
