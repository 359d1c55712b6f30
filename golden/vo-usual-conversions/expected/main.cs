using System;
using VoRuntime;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;

// Casts, IS and SWITCH see what a USUAL holds, and NIL converts to an empty value.
public class Parcel
{
    public int Weight = 3;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static string Kind(Usual uValue)
        {
            switch (Usual.ToObject(uValue))
            {
                case int n:
                    return "number " + n.ToString();
                case Parcel o:
                    return "parcel " + o.Weight.ToString();
            }
            return "other";
        }

        public static void Start()
        {
            Usual uValue = 5;
            object oValue = Usual.ToObject(uValue);
            QOut(
                oValue.GetType().Name,
                Usual.ToObject(uValue) is int,
                Usual.ToObject(uValue) is string
            );

            oValue = "text";
            uValue = new Usual(oValue);
            QOut(ValType(uValue));

            uValue = new Usual(new Parcel());
            QOut(((Parcel)Usual.ToObject(uValue)).Weight, Kind(uValue), Kind(8), Kind("x"));

            IComparable oComparable = "abc";
            uValue = new Usual(oComparable);
            QOut(ValType(uValue));

            uValue = Usual.Nil;
            int nNone = uValue;
            string cNone = uValue;
            bool lNone = uValue;
            QOut(nNone, "[" + cNone + "]", lNone, uValue == Usual.Nil);

            // Without a receiver, a conditional access gives NIL.
            Shelf oShelf = null;
            QOut(IsNil(oShelf?.Top ?? default), IsNil(oShelf?.Below?.Top ?? default));
            oShelf = new Shelf();
            oShelf?.Tidy();
            QOut(NTrim(oShelf?.Top ?? default), AScan(IvarList(oShelf), Symbols.nTop) > 0);

            // The class counts from 1, and its interface from 0.
            IIndexedProperties oSlots = oShelf;
            QOut(oShelf[0], oSlots[1]);
        }
    }
}

public class Shelf : IIndexedProperties
{
    [IsInstance]
    protected int nTop;

    public Shelf Below;
    public Usual Top => nTop;

    public Usual Tidy()
    {
        nTop = 4;
        return new Usual(this);
    }

    public Usual this[int nSlot]
    {
        get => "slot" + NTrim(nSlot);
        set => nTop = value;
    }

    public Usual this[string cSlot]
    {
        get => cSlot;
        set => nTop = value;
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol nTop = new("NTOP");
}
