namespace App.Exe;

public static partial class Functions
{
    private static void Main() => Start();
}
