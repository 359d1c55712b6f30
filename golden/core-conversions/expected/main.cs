using System;

// Casts, conversion functions, _CAST, and enums as numbers.
[Flags]
public enum Permission
{
    None = 0,
    Read = 1,
    Write = 2,
}

public static partial class Functions
{
    public static void Start()
    {
        int nWide = 0x12345;
        double rPrice = 2.75;
        Console.WriteLine((int)rPrice);
        Console.WriteLine((int)-rPrice * 2);
        Console.WriteLine(((byte)nWide).ToString());
        Console.WriteLine(((ushort)nWide).ToString());
        Console.WriteLine(unchecked((short)0xFFFF));
        Console.WriteLine(unchecked((uint)-1));
        Console.WriteLine(1);
        Console.WriteLine(7 / 2 + (double)7 / 2 == 6.5);

        Permission eRights = Permission.Read | (Permission)2;
        int nRights = (int)eRights;
        Console.WriteLine($"{eRights} = {nRights}");
        Console.WriteLine((eRights & Permission.Write) != 0);
        Console.WriteLine(((Permission)2).ToString());

        object oBoxed = 42;
        Console.WriteLine((int)oBoxed + 1);
        Console.WriteLine((nWide > 0 ? 1 : rPrice).GetType().Name);
    }

    private static void Main() => Start();
}
