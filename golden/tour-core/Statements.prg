USING System.Collections.Generic
USING System.Linq

FUNCTION Start() AS VOID
    //# Locals | core-variables
    LOCAL cName := "Ada" AS STRING
    VAR nAge := 36
    Console.WriteLine(cName + nAge:ToString())

    //# Letter case | core-name-clashes
    console.writeline(CNAME:toupper())

    //# Strings and characters | core-interpolation
    Console.WriteLine(i"{cName} is {nAge}")
    Console.WriteLine(e"a\x21" + "C:\Temp":TrimEnd(c'p'))

    //# Arrays start at 1, lists at 0 | core-indexing
    VAR aDays := <STRING>{"Mon", "Tue"}
    VAR oDays := List<STRING>{aDays}
    Console.WriteLine(aDays[1] + oDays[1])

    //# Object initializers | core-creation
    VAR oPart := Part{7}{Label := "bolt"}
    Console.WriteLine(oPart:Describe())

    //# IF and IIF | core-branches
    IF nAge < 18 .OR. cName == ""
        Console.WriteLine("no")
    ELSE
        Console.WriteLine(IIF(nAge > 65, "retired", "yes"))
    ENDIF

    //# DO CASE | core-branches
    DO CASE
    CASE nAge > 50
        Console.WriteLine("senior")
    CASE cName:Length == 3
        Console.WriteLine("short")
    OTHERWISE
        Console.WriteLine("other")
    ENDCASE

    //# SWITCH | core-switch-statement
    SWITCH nAge
    CASE 35
    CASE 36
        Console.WriteLine("thirties")
    OTHERWISE
        Console.WriteLine("other")
    END SWITCH

    //# FOR | core-for-loops
    FOR VAR nStep := 5 DOWNTO 1 STEP 2
        Console.WriteLine(nStep)
    NEXT

    //# FOREACH, LOOP and EXIT | core-loops
    FOREACH VAR cDay IN aDays
        IF cDay == "Mon"
            LOOP
        ENDIF
        Console.WriteLine(cDay)
    NEXT

    //# DO WHILE and REPEAT | core-loops
    DO WHILE nAge < 40
        nAge += 3
    ENDDO
    REPEAT
        nAge--
    UNTIL nAge <= 40

    //# TRY | core-exceptions
    TRY
        Int32.Parse(cName)
    CATCH oError AS FormatException
        Console.WriteLine(oError:GetType():Name)
    FINALLY
        Console.WriteLine(nAge)
    END TRY

    //# BEGIN USING | core-blocks
    BEGIN USING VAR oReader := System.IO.StringReader{"line"}
        Console.WriteLine(oReader:ReadLine())
    END USING

    //# WITH | core-with
    WITH oPart
        :Label := "nut"
        Console.WriteLine(:Describe())
    END WITH

    //# Type tests and NULL | core-null-and-type-tests
    LOCAL oAny := oPart AS OBJECT
    IF oAny IS Part VAR oFound
        Console.WriteLine(oFound:Label?:Length)
    ENDIF

    //# Lambdas and queries | core-lambdas
    Console.WriteLine(aDays:Count({ c => c:StartsWith("T") }))
    Console.WriteLine((FROM c IN aDays ORDERBY c DESCENDING SELECT c):First())

    //# Arguments by reference | core-arguments
    Int32.TryParse("12", OUT VAR nParsed)
    Grow(REF nParsed)
    Console.WriteLine(nParsed)
