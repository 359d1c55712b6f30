using System.Runtime.InteropServices;
using VoRuntime;

//# ACCESS and ASSIGN | vo-inherited-accessors
public class Account
{
    protected int nBalance;

    public Account(Usual nStart = default)
    {
        nBalance = nStart;
    }

    public int Balance
    {
        get => nBalance;
        set => nBalance = value;
    }

    public Usual Deposit(Usual nAmount = default)
    {
        Balance += nAmount;
        return this;
    }

    public static implicit operator Usual(Account value) => new(value);

    public static explicit operator Account(Usual value) => (Account)Usual.ToObject(value);
}

//# VOSTRUCT | vo-struct-layout
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public struct Header
{
    public ushort nLength;
    public unsafe fixed byte aTag[4];
}
