using System;
using Parts;
using Stock;

public class Order { }

namespace Stock
{
    public class Item { }
}

namespace Parts
{
    public class Bolt { }
}

public static partial class Functions
{
    public static void Start()
    {
        Console.WriteLine(
            typeof(Order).FullName + " " + typeof(Item).FullName + " " + typeof(Bolt).FullName
        );
    }

    private static void Main() => Start();
}
