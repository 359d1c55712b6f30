using System;
using VoRuntime;
using VoRuntime.Calls;
using static App.Exe.Functions;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // A class's fields get their initial values when its constructor starts: after the statements above SUPER().
        public static string Note(string cText)
        {
            Console.WriteLine(cText);
            return cText;
        }
    }
}

public class Pane
{
    protected string cCaption;

    public Pane(Usual oOwner = default)
        : this(new DeferredConstruction()) => ConstructPane(oOwner);

    protected void ConstructPane(Usual oOwner = default)
    {
        InitializeFields();
        Console.WriteLine("owner " + (IsNil(oOwner) ? "none" : "given"));
    }

    public virtual Usual PreInit()
    {
        return Usual.Nil;
    }

    public virtual string Caption => cCaption == null ? "unset" : cCaption;

    // Selects the constructor that runs no code, so that a subclass can call a Construct method later.
    protected readonly struct DeferredConstruction { }

    protected Pane(DeferredConstruction deferred) { }

    public static implicit operator Usual(Pane value) => new(value);

    public static explicit operator Pane(Usual value) => (Pane)Usual.ToObject(value);

    // Not on the declarations: a subclass runs code before this class's constructor.
    private void InitializeFields()
    {
        cCaption = Note("pane");
    }
}

// It has no constructor of its own.
public partial class Panel : Pane
{
    public int nWidth;

    public Panel(Usual oOwner = default)
        : this(new DeferredConstruction()) => ConstructPanel(oOwner);

    protected void ConstructPanel(Usual oOwner = default)
    {
        InitializeFields();
        InitializeFields2();
        ConstructPane(oOwner);
    }

    protected Panel(DeferredConstruction deferred)
        : base(deferred) { }

    // Not on the declarations: a subclass runs code before this class's constructor.
    private void InitializeFields()
    {
        nWidth = 80;
    }
}

public class Orders : Panel
{
    public Guard oGuard;

    public Orders(Usual lIsAllowed = default)
        : base(new DeferredConstruction())
    {
        PreInit();
        oGuard = new Guard(this);
        if (!lIsAllowed)
        {
            return;
        }
        ConstructPanel(this);
    }

    public override Usual PreInit()
    {
        Console.WriteLine("before " + Caption);
        cCaption = "early";
        nWidth = 1;
        return Usual.Nil;
    }
}

public class Guard
{
    public Guard(Usual oWindow = default)
    {
        Console.WriteLine(Usual.ToObject("guard sees " + oWindow.Get("Caption")));
    }

    public static implicit operator Usual(Guard value) => new(value);

    public static explicit operator Guard(Usual value) => (Guard)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            var oOpen = new Orders(true);
            Console.WriteLine(
                oOpen.Caption + " " + NTrim(oOpen.nWidth) + " " + NTrim(oOpen.nHeight)
            );
            var oRefused = new Orders(false);
            Console.WriteLine(
                oRefused.Caption + " " + NTrim(oRefused.nWidth) + " " + NTrim(oRefused.nHeight)
            );
            Console.WriteLine(NTrim(new Panel().nHeight));
        }
    }
}
