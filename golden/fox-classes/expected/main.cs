using System;
using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Fox;
using static App.Exe.Functions;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Car loCar = new("Tin", 4);
            Usual loAny = new(CreateObject("SportsCar", "Arrow", 2));
            QOut(loCar.Describe());
            QOut(loAny.Call("Describe"));
            loAny.Set("Speed", 500);
            QOut(
                Text(loAny.Get("Speed")),
                Text(loAny.Get("oEngine").Get("nPower")),
                loAny.Get("oEngine").Get("Parent").Get("cModel")
            );
            {
                var subject = loAny;
                using var withBlock = EnterWith(subject);
                subject.Set("cModel", subject.Get("cModel") + " II");
                QOut(ModelOfCaller());
            }
            loCar.AddProperty("cColour", "red");
            loCar.Set("cColour", Upper(loCar.Get("cColour")));
            QOut(loCar.Get("cColour"));
            Usual loParts = new(CreateObject("PartList"));
            loParts.Call("Add", "wheel", "first");
            QOut(Text(loParts.Get("Count")), loParts.Call("Item", "first"));
            QOut(new Trailer(3).cLabel);
            loCar.Dispose();
        }

        public static Usual ModelOfCaller()
        {
            return __FoxGetWithExpression().Get("cModel");
        }

        public static Usual Text(Usual tnValue = default)
        {
            return AllTrim(Str(tnValue));
        }
    }
}

public class Engine : Custom
{
    public virtual Usual nPower { get; set; } = 50;

    public Engine(params Usual[] args)
        : base(args) { }
}

// A car knows its top speed.
public class Car : Custom, IDisposable
{
    public virtual Usual cModel { get; set; } = ""; // set by Init
    protected virtual Usual nSeats { get; set; }
    protected virtual Usual nSpeed { get; set; }
    // #DEFINE TOP_SPEED 200
    private Usual nLimit = TOP_SPEED;
    public virtual Engine oEngine { get; set; } = new Engine { nPower = 90 };

    public Car(params Usual[] args)
        : base(args)
    {
        oEngine.Name = "oEngine";
        oEngine.Parent = this;
    }

    public virtual Usual Init(Usual tcModel = default, Usual tnSeats = default)
    {
        cModel = tcModel;
        nSeats = tnSeats;
        return NoValue;
    }

    public virtual Usual Describe()
    {
        return cModel + " seats " + Text(nSeats);
    }

    public virtual Usual Speed
    {
        get => nSpeed;
        set => nSpeed = Min(value, nLimit);
    }

    public virtual void Dispose()
    {
        QOut("disposed");
    }
}

public class SportsCar : Car
{
    public SportsCar(params Usual[] args)
        : base(args) { }

    public override Usual Describe()
    {
        return "fast " + base.Describe();
    }
}

public class Trailer : Custom
{
    public virtual Usual cLabel { get; set; } = "";
    public virtual Engine oBrake { get; set; } = new Engine();

    public Trailer(int tnAxles)
    {
        oBrake.Name = "oBrake";
        oBrake.Parent = this;
        cLabel = oBrake.Name + " on " + Text(tnAxles);
    }
}

public class PartList : Custom
{
    protected virtual Collection oItems { get; set; } = new Collection();

    public PartList(params Usual[] args)
        : base(args)
    {
        oItems.Name = "oItems";
        oItems.Parent = this;
    }

    public virtual Usual Add(Usual tcName = default, Usual tcKey = default)
    {
        return oItems.Add(Usual.ToObject(tcName), tcKey);
    }

    public virtual Usual Item(Usual tcKey = default)
    {
        return new Usual(oItems.Item(tcKey));
    }

    public virtual Usual Count => oItems.Count;
}

namespace App.Exe
{
    public static partial class Functions
    {
        internal const int TOP_SPEED = 200;
    }
}
