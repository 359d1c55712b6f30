namespace App.Exe;

public static partial class Functions
{
    // With /ins, the default namespace of a library needs no USING.
    public static void Start()
    {
#error XC3001: The type 'Widget' is not declared
        // Console.WriteLine(typeof(Widget):FullName)
    }
}
