namespace App.Exe;

public static partial class Functions
{
    // Without /memvar, PRIVATE and MEMVAR are errors.
    public static void Start()
    {
#error XC4007: PRIVATE needs /memvar
        // PRIVATE cUser := "ada"
        Greet();
    }

    public static void Greet()
    {
#error XC4007: MEMVAR needs /memvar
        // MEMVAR cUser
#error XC4001: The name 'cUser' is not declared
        // ? "hello", cUser
    }
}
