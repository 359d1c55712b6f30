using System;
using VoRuntime;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;

// An ASSIGN that assigns its own name never returns. Each class that has one gets one warning.
public partial class Customer
{
    public Usual Name
    {
        set => Name = value;
    }

    public Usual Town
    {
        set => Town = value;
    }
}

public class Supplier
{
    [IsInstance]
    protected Usual name;

    protected Usual nLimit = 0;

    public Usual Name
    {
        get => name;
        set => name = value;
    }

    public Usual Limit
    {
        get => nLimit;
        set
        {
            if (value >= 0)
            {
                nLimit = value;
                return;
            }
            Limit = -value;
        }
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Supplier oSupplier = new();
            oSupplier.Name = "Mill";
            oSupplier.Limit = -5;
            Console.WriteLine(AsString(oSupplier.Name) + " " + AsString(oSupplier.Limit));
        }
    }
}
