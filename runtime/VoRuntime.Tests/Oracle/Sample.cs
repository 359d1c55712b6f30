#pragma warning disable CA1822, IDE0051, IDE0052, CS0414 // Late binding reaches these members, on an instance.

namespace VoRuntime.Tests.Oracle;

/// <summary>A class with every kind of member that late binding treats differently.</summary>
public class Sample : ICloneable
{
    public int Whole = 1;
    public string Text;
    public object Anything;
    protected int Hidden = 5;

    public double Real { get; set; }
    public bool Flag { get; set; }
    public decimal Money { get; set; }
    public DateTime Day { get; set; }
    public byte Small { get; set; }
    public int? Maybe { get; set; }
    public DayOfWeek Kind { get; set; }
    public int ReadOnly => 3;
    public int Guarded { get; private set; }

    public int EchoInt(int value) => value;

    public string EchoText(string value) => value;

    public double EchoReal(double value) => value;

    public bool EchoFlag(bool value) => value;

    public string Optional(int first = 4, string second = "b") => first + second;

    public int Many(int first, params int[] rest) => first + rest.Length;

    public void Swap(ref int value) => value = ~value;

    public string Overloaded() => "none";

    public string Overloaded(int value) => "int";

    public string Overloaded(string value) => "string";

    public void Nothing() { }

    public void Fail() => throw new DivideByZeroException();

    private int Secret() => 42;

    object ICloneable.Clone() => MemberwiseClone();

    public override string ToString() =>
        FormattableString.Invariant(
            $"{Whole}|{Text}|{Values.Describe(Anything)}|{Hidden}|{Real}|{Flag}|{Money}|{Day}|{Small}|{Maybe}|{Kind}|{Guarded}"
        );
}

/// <summary>A class that answers for the members that it lacks.</summary>
public class Forgiving : Sample
{
    public string NoIVarGet(string name) => "get " + name;

    public void NoIVarPut(string name, object value) => Text = "put " + name;

    public string NoMethod() => "no method";
}
