// A statement that cannot be translated stays as a comment under #error, and the rest still converts.
CLASS Account
    PROPERTY Balance AS INT AUTO
    METHOD Deposit(nAmount AS INT) AS VOID
        SELF:Balance += nAmount
END CLASS

FUNCTION Start() AS VOID
    VAR oAccount := Account{}
    oAccount:Deposit(10)
    oAcount:Deposit(20) // a misspelt variable
    oAccount:Deposite(30)
    oAccount:Deposit("forty")
    oAccount:Balance := "none"
    Console.WriteLine(oAccount - 1)
    Audit(oAccount)
    Console.WriteLine(oAccount:Balance)
    oAccount?:Balance := 1
