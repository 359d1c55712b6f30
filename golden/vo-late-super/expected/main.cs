using System;
using VoRuntime;
using static App.Exe.Functions;
using static VoRuntime.VoFunctions;

public class Document
{
    protected string cTitle;

    public Document(Usual cName = default)
        : this(new DeferredConstruction()) => ConstructDocument(cName);

    protected void ConstructDocument(Usual cName = default)
    {
        cTitle = cName;
        Console.WriteLine("document " + Heading());
    }

    public virtual string Heading()
    {
        return cTitle;
    }

    // Selects the constructor that runs no code, so that a subclass can call a Construct method later.
    protected readonly struct DeferredConstruction { }

    protected Document(DeferredConstruction deferred) { }

    public static implicit operator Usual(Document value) => new(value);

    public static explicit operator Document(Usual value) => (Document)Usual.ToObject(value);
}

public class Letter : Document
{
    public Letter(Usual cName = default)
        : this(new DeferredConstruction()) => ConstructLetter(cName);

    protected void ConstructLetter(Usual cName = default)
    {
        string cKind = "letter";
        ConstructDocument(cName);
        Console.WriteLine(cKind);
    }

    protected Letter(DeferredConstruction deferred)
        : base(deferred) { }
}

public class Invoice : Letter
{
    private int nNumber;

    public Invoice(Usual nNew = default)
        : base(new DeferredConstruction())
    {
        // The base constructor reads this.
        nNumber = nNew;
        if (nNumber < 0)
        {
            ConstructLetter("credit note");
        }
        else
        {
            ConstructLetter("invoice");
        }
        Console.WriteLine("done");
    }

    public override string Heading()
    {
        return cTitle + " " + NTrim(nNumber);
    }
}

public class Stamp
{
    public Stamp()
    {
        Console.WriteLine("stamp");
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static string Callers()
        {
            return ProcName(1) + " " + ProcName(2) + " " + ProcName(3);
        }
    }
}

public class Form
{
    public string cMadeBy;

    public Form(Usual nCopies = default)
        : this(new DeferredConstruction()) => ConstructForm(nCopies);

    protected void ConstructForm(Usual nCopies = default)
    {
        InitializeFields();
        if (IsNil(nCopies))
        {
            nCopies = 2;
        }

        Console.WriteLine(NTrim(nCopies) + " " + Left(Callers(), 26));
    }

    // Selects the constructor that runs no code, so that a subclass can call a Construct method later.
    protected readonly struct DeferredConstruction { }

    protected Form(DeferredConstruction deferred) { }

    public static implicit operator Usual(Form value) => new(value);

    public static explicit operator Form(Usual value) => (Form)Usual.ToObject(value);

    // Not on the declarations: a subclass runs code before this class's constructor.
    private void InitializeFields()
    {
        cMadeBy = Callers();
    }
}

public class Receipt : Form
{
    public Receipt(Usual nCopies = default)
        : base(new DeferredConstruction())
    {
        if (IsNil(nCopies))
        {
            nCopies = 3;
        }

        ConstructForm(nCopies);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            new Invoice(7);
            new Invoice(-2);
            new Letter("note");
            new Stamp();
            Console.WriteLine(new Receipt().cMadeBy);
            new Form();
        }
    }
}
