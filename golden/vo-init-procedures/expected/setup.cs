namespace App.Exe;

public static partial class Functions
{
    public static void Second()
    {
        Trace("init 2");
    }
}
