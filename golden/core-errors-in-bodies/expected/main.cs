using System;

// A statement that cannot be translated stays as a comment under #error, and the rest still converts.
public class Account
{
    public int Balance { get; set; }

    public void Deposit(int nAmount)
    {
        Balance += nAmount;
    }
}

public static partial class Functions
{
    public static void Start()
    {
        var oAccount = new Account();
        oAccount.Deposit(10);
#error XC4001: The name 'oAcount' is not declared; did you mean 'oAccount'?
        // oAcount:Deposit(20) // a misspelt variable
#error XC4003: 'Account' has no member 'Deposite'; did you mean 'Deposit'?
        // oAccount:Deposite(30)
#error XC4004: 'Deposit' cannot be called with (String)
        // oAccount:Deposit("forty")
#error XC4005: A value of type 'String' cannot be converted to 'Int32'
        // oAccount:Balance := "none"
#error XC4006: The operator '-' cannot be applied to 'Account' and 'Int32'
        // Console.WriteLine(oAccount - 1)
#error XC4002: The function 'Audit' is not declared
        // Audit(oAccount)
        Console.WriteLine(oAccount.Balance);
#error XC4007: A member behind '?' cannot be assigned to
        // oAccount?:Balance := 1
    }

    private static void Main() => Start();
}
