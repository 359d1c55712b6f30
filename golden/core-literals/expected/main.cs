using System;
using System.Runtime.CompilerServices;

public static partial class Functions
{
    // Numbers, characters, strings, dates and binaries in every spelling.
    public static void Show(object oValue)
    {
        Console.WriteLine(
            FormattableString.Invariant(
                FormattableStringFactory.Create("{0} {1}", oValue, oValue.GetType().Name)
            )
        );
    }

    public static void Start()
    {
        Show(1);
        Show(unchecked((int)0xFFFFFFFF));
        Show(0xFFFFFFFF);
        Show(7U);
        Show(0b1010);
        Show(5000000000);
        Show(1.5);
        Show(1.5f);
        Show(2.5);
        Show(1.50m);
        Show(1.5e3);
        Show(1.25m);
        Show(true);
        Show(false);
        Show('a');
        Show('b');
        Show("C:\\new \"files\"");
        Show("one\ttwoqA\"".Replace("\t", "|"));
        Show(new DateTime(2024, 1, 31).DayOfYear);
        Show(BitConverter.ToString(new byte[] { 0x0A, 0x0B }));
    }

    private static void Main() => Start();
}
