// A codeblock keeps its text only where that may be read. What counts is the function, and not its name.
GLOBAL gcbRule := {|n| n > 0} AS CODEBLOCK

FUNCTION AScanAndShow(cbKey AS CODEBLOCK) AS STRING
    RETURN AsString(cbKey)

FUNCTION Initials() AS STRING
    RETURN "AB"

FUNCTION Start() AS VOID
    LOCAL cbDouble := {|n| n * 2}, cbTriple := {|n| n * 3} AS CODEBLOCK
    LOCAL uCopy AS USUAL
    uCopy := cbDouble
    ?? AsString(uCopy), AsString(Eval(cbTriple, 2))
    ? AScanAndShow({|c| Lower(c)}), gcbRule
    // This one could be the key of an index, so it keeps its text wherever it goes.
    LOCAL aKeys := {{|| Lower(Initials())}} AS ARRAY
    ? aKeys[1]
    ? Eval({|| Lower(Initials())})
    ? {|c| c + "!"}
    ?
