using OtherClasses;
using VoRuntime;

namespace OtherClasses
{
    internal partial class Helper { }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual OtherPlace()
        {
            return new Helper().place();
        }
    }
}

namespace OtherClasses
{
    internal partial class Helper
    {
        public string place()
        {
            return "other";
        }
    }
}
