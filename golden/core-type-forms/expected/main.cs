using System;
using System.Collections.Generic;
using Shop.Model;

namespace Shop.Model
{
    [Flags]
    public enum Handling : byte
    {
        None,
        Fragile = 1, // glass
        Cold = 2,
        Both = Fragile | Cold,
        Heavy,
    }

    public delegate decimal Pricer<T>(T item)
        where T : class;

    public interface INamed
    {
        string Name { get; }

        string Describe(string cPrefix);
    }

    public struct Size
    {
        public int Width;
        public int Height;

        public Size(int nWidth, int nHeight)
        {
            Width = nWidth;
            Height = nHeight;
        }

        public int Area => Width * Height;
    }

    public abstract class Item : INamed
    {
        public static int Created;

        static Item()
        {
            Created = 100;
        }

        public Item()
        {
            Created++;
        }

        public abstract string Name { get; }

        public virtual string Describe(string cPrefix)
        {
            return cPrefix + Name;
        }
    }

    public sealed class Vase : Item
    {
        public override string Name => "vase";
    }

    public class Shelf<T>
        where T : Item, new()
    {
        private readonly List<Slot> aSlots = new List<Slot>();

        public class Slot
        {
            public T Content;
        }

        public Slot Stock()
        {
            aSlots.Add(new Slot { Content = new T() });
            return aSlots[aSlots.Count - 1];
        }
    }

    public static class Sizes
    {
        public static Size Doubled(this Size oSize)
        {
            return new Size(oSize.Width * 2, oSize.Height * 2);
        }
    }
}

public static partial class Functions
{
    public static void Start()
    {
        var oShelf = new Shelf<Vase>();
        INamed oNamed = oShelf.Stock().Content;
        Pricer<Vase> oPricer = v => 2.5m;
        Console.WriteLine(oNamed.Describe("a "));
        Console.WriteLine(Item.Created);
        Console.WriteLine(new Size(2, 3).Doubled().Area);
        Console.WriteLine((int)Handling.Heavy);
        Console.WriteLine(oPricer(new Vase()) == 2.5m);
    }

    private static void Main() => Start();
}
