PARTIAL CLASS Account
    PROTECT cOwner AS STRING
    INSTANCE Balance AS INT

    ACCESS Owner AS STRING
        RETURN cOwner

    // Inside its own ACCESS and ASSIGN the name is the variable.
    ACCESS Balance AS INT
        RETURN Balance
    ASSIGN Balance(nNew AS INT)
        Balance := Max(nNew, 0)
END CLASS

METHOD Withdraw(nAmount AS INT) AS VOID CLASS Account
    Balance := Balance - nAmount

FUNCTION Start() AS VOID
    LOCAL oAccount := Account{} AS Account
    oAccount:Owner := "  ann "
    oAccount:Balance := 30
    oAccount:Withdraw(50)
    oAccount:Note[2] := "late"
    Console.WriteLine(oAccount:Owner + " " + NTrim(oAccount:Balance) + " " + oAccount:Note[2])
