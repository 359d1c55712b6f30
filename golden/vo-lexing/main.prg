// VO shortens keywords, and has its own comments and string delimiters.
FUNC Initials(cFirst AS STRING, cLast AS STRING) AS STRING
    * One letter of each
    LOCA cBoth AS STRING && the result
    cBoth := Left(cFirst, 1) + ;
        Left(cLast, 1)
    RETU cBoth

FUNCTION Start() AS VOID
    LOCAL cQuote AS STRING
    LOCAL nLeft := 1, nRight := 2 AS LONG
    cQuote := [it's "fine"]
    ? cQuote, 'a' + 'b', c'c':GetType():Name
    ? Initials('Ada', "Byron") ; ?? "!"
    ? nLeft#nRight, #nRight
    ? "a" + Chr(9) + "b" == e"a\tb", .Y., .N.
