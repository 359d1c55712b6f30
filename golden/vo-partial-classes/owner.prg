PARTIAL CLASS account
    HIDDEN aNotes := {"", ""} AS ARRAY

    ACCESS Note(n AS INT) AS STRING
        RETURN aNotes[n]
    ASSIGN Note(cText AS STRING, n AS INT)
        aNotes[n] := Upper(cText)
END CLASS

// The other half is in main.prg.
ASSIGN Owner(cNew AS STRING) CLASS Account
    cOwner := AllTrim(cNew)
