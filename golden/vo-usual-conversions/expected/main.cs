using System;
using VoRuntime;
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
            object oValue;
            oValue = Usual.ToObject(uValue);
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

            int nNone;
            string cNone;
            bool lNone;
            uValue = Usual.Nil;
            nNone = uValue;
            cNone = uValue;
            lNone = uValue;
            QOut(nNone, "[" + cNone + "]", lNone, uValue == Usual.Nil);
        }
    }
}
