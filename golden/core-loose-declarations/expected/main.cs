using System;

// X# only warns about each of these; C# refuses them.
public class Rate
{
    public int Percent = 20;
}

public sealed class Money
{
    public int money;

    public Money(int nCents)
    {
        money = nCents;
    }

    public Money Taxed(Rate oRate)
    {
        return new Money(money + money * oRate.Percent / 100);
    }

    public static bool operator ==(Money a, Money b)
    {
        return a.money == b.money;
    }

    public static bool operator <(Money a, Money b)
    {
        return a.money < b.money;
    }

    public static Money operator -(Money a)
    {
        return new Money(-a.money);
    }

    public static implicit operator Money(int n)
    {
        return new Money(n);
    }

    public static explicit operator string(Money a)
    {
        return a.money.ToString() + "c";
    }

    public static bool operator !=(Money a, Money b) => !(a == b);

    public static bool operator >(Money a, Money b) => b < a;
}

public static partial class Functions
{
    public static void Start()
    {
        Money oNet = 100;
        var oGross = oNet.Taxed(new Rate());
        Console.WriteLine((string)-oGross);
        Console.WriteLine(oGross == new Money(120));
        Console.WriteLine(oGross < oNet);
    }

    private static void Main() => Start();
}
