// The holes of an interpolated string are X#: a colon is member access, and two colons start the format.
FUNCTION Twice(cText AS STRING) AS STRING
    RETURN cText + cText

FUNCTION Start() AS VOID
    VAR cItem := "bolt"
    VAR aCounts := <INT>{255, 7}
    Console.WriteLine(i"{citem} has {cItem:length} letters")
    Console.WriteLine(i"{aCounts[1]::X4} and {aCounts[2]::D3}")
    Console.WriteLine(i"{Twice(""ab"")} in ""quotes"" \n")
    Console.WriteLine(i"{IIF(aCounts[2] > 1, cItem + ""s"", cItem)}")
    Console.WriteLine(ie"{cItem}\n{cItem:ToUpper()}")
    Console.WriteLine(ei"\"{aCounts:Length}\"")
