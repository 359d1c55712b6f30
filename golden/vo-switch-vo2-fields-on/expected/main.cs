using System;
using static App.Exe.Functions;

namespace App.Exe
{
    public static partial class Functions
    {
        public static string cShared = "";
    }
}

public class Card
{
    public string cName = "";
    public string Note { get; set; } = "";
}

public struct Pair
{
    public string cKey;
}

// A value from above SUPER() stays.
public class Form
{
    public string cTitle;
    public string cFooter;

    public Form()
        : this(new DeferredConstruction()) => ConstructForm();

    protected void ConstructForm()
    {
        InitializeFields();
    }

    // Selects the constructor that runs no code, so that a subclass can call a Construct method later.
    protected readonly struct DeferredConstruction { }

    protected Form(DeferredConstruction deferred) { }

    // Not on the declarations: a subclass runs code before this class's constructor.
    private void InitializeFields()
    {
        cTitle ??= "";
        cFooter ??= "";
    }
}

public class Invoice : Form
{
    public Invoice()
        : base(new DeferredConstruction())
    {
        cTitle = "invoice";
        Console.WriteLine(IsMissing(cFooter));
        ConstructForm();
        Console.WriteLine(cTitle + " " + IsMissing(cFooter));
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static string IsMissing(object o)
        {
            return (o == null).ToString();
        }

        public static void Start()
        {
            Card oCard = new();
            Console.WriteLine(
                IsMissing(cShared)
                    + " "
                    + IsMissing(oCard.cName)
                    + " "
                    + IsMissing(oCard.Note)
                    + " "
                    + IsMissing(new Pair().cKey)
            );
            new Invoice();
        }
    }
}
