// A LOCAL type is seen by its own file alone.
using System.Collections.Generic;
using OtherClasses;
using Shop.OtherClasses;

namespace OtherClasses
{
    internal class Helper
    {
        public static string Name() => "other " + new Random().Kind;
    }
}

namespace Shop
{
    public class Stock
    {
        public string? cNote;
        public string? cCode;
        public List<string?>? Owners { get; set; }

        public Stock? Find(string? cName, string? cKind, int? nLimit) => null;
    }
}

namespace Shop.OtherClasses
{
    internal class Random : Stock
    {
        public string Kind => "dice";
    }
}

public static partial class Functions
{
    public static string OtherName() => Helper.Name();
}
