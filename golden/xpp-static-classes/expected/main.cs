using MainClasses;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // Each file may have its own STATIC CLASS of a name.
        public static void Main()
        {
            QOut(new Helper().place(), OtherPlace());
        }
    }
}

namespace MainClasses
{
    internal class Helper
    {
        public string place()
        {
            return "main";
        }
    }
}
