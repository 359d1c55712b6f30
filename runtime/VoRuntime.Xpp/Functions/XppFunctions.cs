using System.Runtime.CompilerServices;
using VoRuntime.Data.Areas;

[assembly: VoRuntime.FunctionClass(typeof(VoRuntime.Xpp.XppFunctions))]

namespace VoRuntime.Xpp;

/// <summary>The functions and constants that Xbase++ adds to the runtime, with X#'s names.</summary>
public static partial class XppFunctions
{
    private static readonly ConditionalWeakTable<WorkArea, StrongBox<Usual>> Cargoes = new();

    /// <summary>The value that is kept with the open table, which an argument replaces, even if it is NIL.</summary>
    public static Usual DbCargo(params Usual[] xNewValue)
    {
        if (AreaCall.Selected is not { } area)
        {
            return VoLanguage.NullObject;
        }
        StrongBox<Usual> cargo = Cargoes.GetValue(area, static _ => new(VoLanguage.NullObject));
        Usual previous = cargo.Value;
        if (xNewValue.Length > 0)
        {
            cargo.Value = xNewValue[0].IsNil ? VoLanguage.NullObject : xNewValue[0];
        }
        return previous;
    }

    /// <summary>Whether the controlling order runs backwards.</summary>
    public static bool DbDescend() => DataFunctions.IndexOrd() > 0 && DataFunctions.OrdDescend();

    /// <summary>
    /// Turns the controlling order around or back, and gives what it was. Without an order it does nothing.
    /// </summary>
    public static bool DbSetDescend(bool lNewDescend)
    {
        bool previous = DbDescend();
        if (DataFunctions.IndexOrd() > 0)
        {
            DataFunctions.OrdDescend(lNewDescend: lNewDescend);
        }
        return previous;
    }
}
