using System;

// A property with parameters is two methods in C#, and can still be used wherever a variable can.
public struct Level
{
    public int Height;

    public static Level operator ++(Level value)
    {
        value.Height += 10;
        return value;
    }
}

public class Sheet
{
    private int[] numbers = new int[3];
    private string[] titles = new string[3];
    private Level[] levels = new Level[3];
    public int Writes;

    public int get_Number(int row) => numbers[row - 1];

    public void set_Number(int row, int value) => numbers[row - 1] = value;

    public Level get_Floor(int row) => levels[row - 1];

    public void set_Floor(int row, Level value) => levels[row - 1] = value;

    public string get_Title(int row) => titles[row - 1];

    public void set_Title(int row, string value)
    {
        titles[row - 1] = value;
        Writes++;
    }

    public Func<int, int> get_Scaler(int factor) => n => n * factor;
}

public static partial class Functions
{
    public static int Store(Sheet sheet, ref int total)
    {
        return 1
            + new Func<Sheet, int, int, int>((target, index, assigned) =>
            {
                target.set_Number(index, assigned);
                return assigned;
            })(sheet, 3, total += 1);
    }

    public static void Start()
    {
        var sheet = new Sheet();
        var row = 1;
        int assigned;
        sheet.set_Number(row++, assigned = 4);
        var first = assigned;
        int index = row++;
        sheet.set_Number(index, sheet.get_Number(index) + 5);
        Console.WriteLine($"{first} {row} {sheet.get_Number(1)} {sheet.get_Number(2)}");
        int previous;
        Console.WriteLine(
            (
                previous = sheet.get_Number(1),
                new Func<Sheet, int, int, int>((target, index2, assigned2) =>
                {
                    target.set_Number(index2, assigned2);
                    return assigned2;
                })(sheet, 1, previous - 1),
                previous
            ).Item3
                * new Func<Sheet, int, int, int>((target, index2, assigned2) =>
                {
                    target.set_Number(index2, assigned2);
                    return assigned2;
                })(sheet, 2, sheet.get_Number(2) + 1)
        );
        Console.WriteLine(Store(sheet, ref first) + sheet.get_Number(3));
        Level previous2 = sheet.get_Floor(1);
        Level next = previous2;
        sheet.set_Floor(1, ++next);
        Level previous3;
        Level next2;
        Console.WriteLine(
            (
                previous3 = sheet.get_Floor(1),
                next2 = previous3,
                new Func<Sheet, int, Level, Level>((target, index2, assigned2) =>
                {
                    target.set_Floor(index2, assigned2);
                    return assigned2;
                })(sheet, 1, ++next2),
                previous3
            ).Item4.Height
                + sheet.get_Floor(1).Height
        );
        _ =
            sheet.get_Title(1)
            ?? new Func<Sheet, int, string, string>((target, index2, assigned2) =>
            {
                target.set_Title(index2, assigned2);
                return assigned2;
            })(sheet, 1, "first");
        _ =
            sheet.get_Title(1)
            ?? new Func<Sheet, int, string, string>((target, index2, assigned2) =>
            {
                target.set_Title(index2, assigned2);
                return assigned2;
            })(sheet, 1, "second");
        Console.WriteLine($"{sheet.get_Title(1)} {sheet.Writes}");
        Console.WriteLine(sheet.get_Scaler(3)(7));
    }

    private static void Main() => Start();
}
