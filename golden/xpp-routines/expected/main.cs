// Xbase++ classes among the rest of the language: namespaces, conditions, memory variables and codeblocks.
using Stock;
using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Xpp;
using static App.Exe.Functions;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Main()
        {
            Bin oShelf = new(3);
            Usual nTaken = 0;
            Usual nMade = 0;
            oShelf.fill(2);
            Usual[] arguments = [nTaken];
            oShelf.Call("take", arguments);
            nTaken = arguments[0];
            QOut(
                NTrim(nTaken),
                NTrim(oShelf.total),
                NTrim(oShelf.visit()),
                NTrim(oShelf.visit()),
                oShelf.tag()
            );
            QOut(NTrim(oShelf.Get("Shelf").Call("capacity")), NTrim(oShelf.capacity(1, 2, 3)));
            Usual[] arguments2;
            oShelf.Get("Shelf").Call("take", arguments2 = [nTaken]);
            nTaken = arguments2[0];
            Usual[] arguments3 = [new Usual(XppClasses.ClassObjectOf(typeof(Marker))), nMade];
            Make(arguments3);
            nMade = arguments3[1];
            QOut(NTrim(nTaken), NTrim(nMade));
        }

        public static void Make(params Usual[] args)
        {
            Usual oClass = Argument(args, 0);
            ref Usual nCount = ref ArgumentSlot(args, 1);

            Usual[] arguments = [nCount];
            oClass.Call("new", arguments);
            nCount = arguments[0];
        }

        public static Usual ShownTag()
        {
            using var memVars = MemVarScope();

            // MEMVAR cTag
            return MemVar["cTag"];
        }
    }
}

public class Marker
{
    public Marker(params Usual[] args)
    {
        ref Usual nCount = ref ArgumentSlot(args, 0);

        nCount++;
    }

    public static implicit operator Usual(Marker value) => new(value);

    public static explicit operator Marker(Usual value) => (Marker)Usual.ToObject(value);
}

namespace Stock
{
    public partial class Shelf
    {
        protected Usual aItems;
        protected Usual nSize;
        private static int visit_nVisits = 0;

        // #ifdef TRACING
        // VAR cTrace
        // #endif
        public virtual Usual visit()
        {
            return ++visit_nVisits;
        }

        public virtual Usual tag()
        {
            using var memVars = MemVarScope();

            DeclarePrivate("cTag");
            MemVar["cTag"] = "private";
            return ShownTag();
        }

        public static implicit operator Usual(Shelf value) => new(value);

        public static explicit operator Shelf(Usual value) => (Shelf)Usual.ToObject(value);
    }

    // Without an init of its own, it has that of its parent under /vo16.
    public class Bin : Shelf
    {
        public override Usual capacity(params Usual[] args)
        {
            return base.capacity("unused") * 10;
        }

        public Bin(Usual nSize = default)
            : base(nSize) { }
    }

    public partial class Shelf
    {
        public Shelf(Usual nSize = default)
        {
            this.nSize = nSize;
            aItems = new VoArray();
        }

        public virtual Usual fill(Usual nEach = default)
        {
            AEval(Array(nSize), new Block(() => AAdd(aItems, nEach)));
            return Usual.Nil;
        }

        public virtual Usual take(params Usual[] args)
        {
            ref Usual nTaken = ref ArgumentSlot(args, 0);

            nTaken += ATail(aItems);
            ASize(aItems, Len(aItems) - 1);
            return this;
        }

        public virtual Usual capacity(params Usual[] args)
        {
            return nSize;
        }

        public virtual Usual total
        {
            get
            {
                Usual nSum = 0;
                AEval(aItems, new Block(n => nSum += n));
                return nSum;
            }
        }
    }
}
