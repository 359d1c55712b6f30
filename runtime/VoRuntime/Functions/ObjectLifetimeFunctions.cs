namespace VoRuntime;

// VO's garbage collector had to be told about objects. .NET's does not, so in X# too most of these do nothing.
public static partial class VoFunctions
{
    /// <summary>Has no effect: .NET runs every finalizer.</summary>
    public static void RegisterAxit(object? oSource) { }

    /// <summary>Keeps an object's Axit method from running. Returns FALSE.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Usage",
        "CA1816",
        Justification = "This is the function's purpose."
    )]
    public static bool UnRegisterAxit(object oSource)
    {
        GC.SuppressFinalize(LateBinder.Unwrap(oSource)!);
        return false;
    }

    /// <summary>Always FALSE.</summary>
    public static bool AxitCalled(object? o) => false;

    /// <summary>Always FALSE.</summary>
    public static bool InCollect() => false;

    /// <summary>Has no effect.</summary>
    public static void Collect() { }

    /// <summary>Has no effect.</summary>
    public static void CollectForced() { }

    /// <summary>Always 0.</summary>
    public static uint CollectCount() => 0;

    /// <summary>Has no effect.</summary>
    public static void RegisterKid(IntPtr ptrKid, uint dwCount, bool lItem) { }

    /// <summary>Has no effect, and returns FALSE.</summary>
    public static bool UnRegisterKid(IntPtr ptrKid) => false;

    /// <summary>Has no effect.</summary>
    public static void DynLock() { }

    /// <summary>Has no effect.</summary>
    public static void DynUnLock() { }

    /// <summary>Has no effect, and returns 0.</summary>
    public static uint DynSize(uint dwPages) => 0;

    /// <summary>Has no effect, and returns 0.</summary>
    public static uint SetMaxDynSize(uint dwBytes) => 0;

    /// <summary>Always 0.</summary>
    public static uint Memory(int iFunc) => 0;
}
