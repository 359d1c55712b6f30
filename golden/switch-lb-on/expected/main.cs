using static VoRuntime.VoFunctions;

// With /lb, the members of an OBJECT are found at run time.
public class Printer
{
    public int Copies = 1;

    public string Print(string cText)
    {
        return Replicate(cText, (uint)Copies);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            object oDevice = new Printer();
            ((Printer)oDevice).Copies = 2;
            QOut(((Printer)oDevice).Print("ab"));
        }
    }
}
