using VoRuntime;
using static VoRuntime.VoFunctions;

// A late-bound member becomes a direct one where the class of its object is known.
public class Shape
{
    public int Sides = 0;

    public virtual Usual Describe(Usual cPrefix = default)
    {
        return cPrefix + NTrim(Sides) + " sides";
    }

    public void Grow(int nBy)
    {
        Sides += nBy;
    }

    public static implicit operator Usual(Shape value) => new(value);

    public static explicit operator Shape(Usual value) => (Shape)Usual.ToObject(value);
}

public class Square : Shape
{
    public override Usual Describe(Usual cPrefix = default)
    {
        return cPrefix + "square";
    }

    public Usual Corner => 90;
}

public class Drawing
{
    protected Shape oShape = new Square();
    public Usual Shape => oShape;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Shape oShape = new();
            oShape.Sides = 2;
            oShape.Grow(1);
            QOut(oShape.Describe("a "), oShape.Describe("sent "));
            Drawing oDrawing = new();
            QOut(((Shape)oDrawing.Shape).Describe("the "));
            // The variable stays a USUAL, but its class is known here.
            Usual uChanges = "none yet";
            uChanges = new Square();
            QOut(NTrim(((Square)uChanges).Corner));
            Inspect(new Square());
            Inspect(42);
        }

        public static Usual Inspect(Usual uThing = default)
        {
            if (Usual.ToObject(uThing) is Square)
            {
                QOut(NTrim(((Square)uThing).Corner));
            }
            if (!IsInstanceOfUsual(uThing, "SHAPE"))
            {
                QOut("no shape");
                return Usual.Nil;
            }
            QOut(((Shape)uThing).Describe("tested "));
            return Usual.Nil;
        }
    }
}
