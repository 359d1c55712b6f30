// With /vo2, STRING locals, DIM items and NULL_STRING are empty rather than NULL.
FUNCTION Remembered() AS STRING
    STATIC LOCAL cAll AS STRING
    cAll += cAll:Length:ToString()
    RETURN cAll

FUNCTION Start() AS VOID
    LOCAL cName AS STRING
    LOCAL DIM aNames[2] AS STRING
    ? cName:Length, aNames[2]:Length, cName == NULL_STRING, cName == NULL
    ? Remembered(), Remembered()
