using System;

// WITH evaluates its subject once, and works on a copy of a structure.
public struct Margin
{
    public int Width;
}

public class Label
{
    public string Caption = "";
    public Margin Border;

    public void Show()
    {
        Console.WriteLine($"{Caption} {Border.Width}");
    }
}

public static partial class Functions
{
    public static Label NewLabel()
    {
        Console.WriteLine("created");
        return new Label();
    }

    public static void Start()
    {
        {
            var subject = NewLabel();
            subject.Caption = "Total";
            subject.Caption += ":";
            subject.Border.Width = 2;
            {
                var subject2 = subject.Border;
                subject2.Width = 9; // lost with the copy
            }
            subject.Show();
        }

        var oLabel = new Label { Caption = "first" };
        {
            var subject = oLabel;
            oLabel = new Label { Caption = "second" };
            subject.Show();
        }
    }

    private static void Main() => Start();
}
