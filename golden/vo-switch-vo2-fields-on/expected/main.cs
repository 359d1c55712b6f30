using System;

namespace App.Exe
{
    public static partial class Functions
    {
        public static string cShared = "";
    }
}

public class Card
{
    public string cName = "";
    public string Note { get; set; } = "";
}

public struct Pair
{
    public string cKey;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static string IsMissing(object o)
        {
            return (o == null).ToString();
        }

        public static void Start()
        {
            Card oCard = new();
            Console.WriteLine(
                IsMissing(cShared)
                    + " "
                    + IsMissing(oCard.cName)
                    + " "
                    + IsMissing(oCard.Note)
                    + " "
                    + IsMissing(new Pair().cKey)
            );
        }
    }
}
