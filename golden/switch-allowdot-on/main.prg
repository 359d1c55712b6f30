// With /allowdot, a dot reaches instance members, and one colon in a hole starts the format.
FUNCTION Start() AS VOID
    VAR cCode := " ab "
    VAR nCount := 255
    Console.WriteLine(cCode.trim().ToUpper())
    Console.WriteLine(i"{cCode.Length} {nCount:X}")
