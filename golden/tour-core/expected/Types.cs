//# Classes and properties | core-properties-events
public class Part
{
    protected int nNumber;
    public string Label { get; set; }

    public Part(int nStart)
    {
        nNumber = nStart;
    }

    public virtual string Describe()
    {
        return $"{nNumber} {Label}";
    }
}

//# Inheritance: the base class decides what overrides | core-overriding
public class Spare : Part
{
    public Spare()
        : base(0) { }

    public override string Describe()
    {
        return "spare " + base.Describe();
    }
}

//# Enums, interfaces, structures and delegates | core-type-forms
public enum Size
{
    Small = 1,
    Large,
}

public interface ISized
{
    Size Size { get; }
}

public struct Box : ISized
{
    public Size Size { get; set; }
}

public delegate bool Packer(Box oBox);
