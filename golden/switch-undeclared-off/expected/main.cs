namespace App.Exe;

public static partial class Functions
{
    // Without /undeclared, an unknown name is an error.
    public static void Start()
    {
#error XC4001: The name 'nVisits' is not declared
        // nVisits := 1
        Visit();
#error XC4001: The name 'nVisits' is not declared
        // ? nVisits
    }

    public static void Visit()
    {
#error XC4001: The name 'nVisits' is not declared
        // nVisits += 1
#error XC4001: The name 'nVisits' is not declared
        // nVisits++
    }
}
