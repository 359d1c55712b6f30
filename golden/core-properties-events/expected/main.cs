using System;

public class Tank
{
    private int nLevel;
    private int[] aMarks = new int[3];

    public event EventHandler Filled;

    private EventHandler oEmptied;

    public event EventHandler Emptied
    {
        add => oEmptied += value;
        remove => oEmptied -= value;
    }

    public string Name { get; set; } = "main";
    public int Fills { get; private set; }
    public static string Unit => "l";

    public int Level
    {
        // Never negative
        get => nLevel;
        set
        {
            nLevel = Math.Max(value, 0);
            if (nLevel > 0)
            {
                Fills++;
                Filled?.Invoke(this, EventArgs.Empty);
            }
            else
            {
                oEmptied?.Invoke(this, EventArgs.Empty);
            }
        }
    }

    public int this[int i]
    {
        get => aMarks[i - 1];
        set => aMarks[i - 1] = value;
    }

    public string get_Mark(int i) => aMarks[i - 1].ToString() + Unit;

    public void set_Mark(int i, string value) => aMarks[i - 1] = int.Parse(value);

    // An ACCESS and its ASSIGN are one property.
    public int Percent
    {
        get => nLevel / 2;
        protected set => Level = value * 2;
    }

    public void Drain()
    {
        Percent = 0;
    }
}

public static partial class Functions
{
    public static void Start()
    {
        var oTank = new Tank();
        oTank.Filled += (s, e) => Console.WriteLine("filled");
        oTank.Emptied += (s, e) => Console.WriteLine("emptied");
        oTank.Level = 50;
        Console.WriteLine(
            oTank.Name + " " + oTank.Percent.ToString() + " " + oTank.Fills.ToString()
        );
        oTank.Drain();
        oTank[1] = 7;
        oTank.set_Mark(2, "9");
        Console.WriteLine(oTank.get_Mark(1) + " " + oTank[2].ToString());
    }

    private static void Main() => Start();
}
