// BEGIN USING, LOCK, SCOPE, CHECKED and UNCHECKED, and USING VAR.
CLASS Session IMPLEMENTS IDisposable
    PROPERTY Name AS STRING AUTO
    CONSTRUCTOR(cName AS STRING)
        SELF:Name := cName
    METHOD Dispose() AS VOID
        Console.WriteLine("close " + SELF:Name)
END CLASS

FUNCTION Start() AS VOID
    USING VAR oOuter := Session{"outer"}
    BEGIN USING VAR oInner := Session{"inner"}
        BEGIN LOCK oInner
            Console.WriteLine(System.Threading.Monitor.IsEntered(oInner))
        END LOCK
    END USING
    BEGIN USING Session{"unnamed"}
        Console.WriteLine("working")
    END USING

    BEGIN SCOPE
        VAR cNote := "first"
        Console.WriteLine(cNote)
    END SCOPE
    BEGIN SCOPE
        VAR cNote := 2
        Console.WriteLine(cNote)
    END SCOPE

    VAR nLargest := Int32.MaxValue
    BEGIN UNCHECKED
        Console.WriteLine(nLargest + 1)
    END UNCHECKED
    TRY
        BEGIN CHECKED
            Console.WriteLine(UNCHECKED(nLargest + 2))
            Console.WriteLine(nLargest + 3)
        END CHECKED
    CATCH AS OverflowException
        Console.WriteLine("overflow")
    END TRY
