// The rarer ways to write a declaration.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Reflection;
using Shapes;
using Shapes.MainClasses;

[assembly: AssemblyMetadata("kind", "forms")]

namespace Shapes
{
    public interface IShape
    {
        int Area();

        int this[int index] { get; }
        event Action Changed;
    }

    public interface IGreeter
    {
        string Greet() => "hello";

        static string Kind() => "greeter";
    }

    public interface IBoth : IShape, IGreeter { }

    public interface ISource<out T>
    {
        T Take();
    }

    public delegate void Sink<in T>(T item)
        where T : class;

    public class Square : IBoth
    {
        private Action handlers;
        private int side;
        public int[,] cells = new int[2, 3];

        public Square() => side = 1;

        ~Square() => side = 0;

        int IShape.Area() => side * side;

        int IShape.this[int index] => index * side;

        event Action IShape.Changed
        {
            add => handlers += value;
            remove => handlers -= value;
        }

        public event Action Moved
        {
            add => handlers += value;
            remove => handlers -= value;
        }

        public int Width
        {
            get => side;
            init => side = value;
        }

        public int Limit
        {
            [DebuggerStepThrough]
            get;
            private set;
        } = 7;

        public string Name => "square";

        [method: DebuggerStepThrough]
        public void Fire() => handlers?.Invoke();

        public enum Corner : byte
        {
            Top = 1,
            Bottom,
        }
    }
}

namespace Shapes.MainClasses
{
    internal class Helper
    {
        public static string Name() => "helper";
    }
}

namespace Shapes
{
    public struct Flags
    {
        public int bits;

        public Flags(int initial) => bits = initial;

        public static bool operator true(Flags a) => a.bits != 0;

        public static bool operator false(Flags a) => a.bits == 0;

        public static Flags operator &(Flags a, Flags b) => new Flags(a.bits & b.bits);

        public static Flags operator |(Flags a, Flags b) => new Flags(a.bits | b.bits);

        public static Flags operator ^(Flags a, Flags b) => new Flags(a.bits ^ b.bits);

        public static Flags operator >>(Flags a, int count) => new Flags(a.bits >> count);

        public static Flags operator ++(Flags a) => new Flags(a.bits + 1);

        public static implicit operator Flags(int bits) => new Flags(bits);

        public static explicit operator int(Flags a) => a.bits;
    }
}

public static partial class Functions
{
    internal static int total = 2;

    public static T Make<T>()
        where T : class, new() => new T();

    public static unsafe int BytesOf<T, K>(T item, K key)
        where T : unmanaged
        where K : notnull => sizeof(T);

    public static int Sum(in int first, params int[] rest) => first + rest.Length;

    public static int Variadic(int first, __arglist)
    {
        return first + new ArgIterator(__arglist).GetRemainingCount();
    }

    public static void Start()
    {
        var square = new Square { Width = 3 };
        IBoth shape = square;
        shape.Changed += () => Console.WriteLine("changed");
        square.Fire();
        Console.WriteLine(
            $"{shape.Area()} {shape[2]} {shape.Greet()} {square.Limit} {square.Name} {square.cells.Length}"
        );
        Console.WriteLine(
            IGreeter.Kind() + " " + Helper.Name() + " " + ((int)Square.Corner.Bottom).ToString()
        );

        Flags a = 6;
        Flags b = 3;
        a++;
        Console.WriteLine($"{(int)(a && b)} {(int)(a | b)} {(int)(a ^ b)} {(int)(a >> 1)}");

        List<int> numbers = new List<int> { 1 };
        Console.WriteLine(
            Make<List<string>>().Count + numbers.Count + Math.Max(total, 1) + Sum(10, 0, 0)
        );
        IntPtr offset = (IntPtr)5;
        Console.WriteLine($"{BytesOf(1.5, 1)} {(IntPtr)(-(long)offset)} {(IntPtr)~(long)offset}");
        Console.WriteLine(OtherName() + " " + typeof(Random).FullName);
    }

    private static void Main() => Start();
}
