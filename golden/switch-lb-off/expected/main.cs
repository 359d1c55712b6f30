using static VoRuntime.VoFunctions;

// Without /lb, an OBJECT has only the members of System.Object.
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
#error XC4003: 'Object' has no member 'Copies'
            // oDevice:Copies := 2
#error XC4003: 'Object' has no member 'Print'
            // ? oDevice:Print("ab")
        }
    }
}
