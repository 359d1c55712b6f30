using System;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;

public partial class Account
{
    protected string cOwner;

    [IsInstance]
    protected int balance;

    public string Owner
    {
        get => cOwner;
        set => AssignOwner(value);
    }

    // Inside its own ACCESS and ASSIGN the name is the variable.
    public int Balance
    {
        get => balance;
        set => balance = Max(value, 0);
    }

    public void Withdraw(int nAmount)
    {
        Balance -= nAmount;
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Account oAccount = new();
            oAccount.Owner = "  ann ";
            oAccount.Balance = 30;
            oAccount.Withdraw(50);
            oAccount.set_Note(2, "late");
            Console.WriteLine(
                oAccount.Owner + " " + NTrim(oAccount.Balance) + " " + oAccount.get_Note(2)
            );
        }
    }
}
