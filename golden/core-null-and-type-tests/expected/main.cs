using System;

// IS, ASTYPE, ?:, DEFAULT, nullable values, TYPEOF and NAMEOF.
public class Customer
{
    public string Name;
    public Customer Parent;
    public string[] Phones;
}

public static partial class Functions
{
    public static void Start()
    {
        object oAny = new Customer { Name = "Ada", Phones = new[] { "111", "222" } };
        if (oAny is Customer oCustomer && oCustomer.Parent is null)
        {
            Console.WriteLine(oCustomer.Parent?.Name ?? "no parent");
            Console.WriteLine(oCustomer?.Phones?[0]);
            Console.WriteLine(oCustomer.Parent?.Name.Length ?? -1);
        }
        Console.WriteLine((oAny as string) == null);
        Console.WriteLine((oAny as Customer).Name);
        Console.WriteLine(oAny is not string);

        int? nDiscount = null;
        Console.WriteLine((nDiscount + 1).HasValue);
        nDiscount = 5;
        Console.WriteLine(nDiscount.Value * 2 + default(int));
        Console.WriteLine(typeof(Customer).Name + "." + nameof(Customer.Phones));
    }

    private static void Main() => Start();
}
