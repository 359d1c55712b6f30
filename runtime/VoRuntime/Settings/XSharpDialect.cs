namespace VoRuntime;

/// <summary>The dialect that the program was written in; a few functions depend on it.</summary>
public enum XSharpDialect
{
    /// <summary>X# Core.</summary>
    Core = 0,

    /// <summary>Visual Objects.</summary>
    VO = 1,

    /// <summary>Vulcan.NET.</summary>
    Vulcan = 2,

    /// <summary>Harbour.</summary>
    Harbour = 3,

    /// <summary>Visual FoxPro.</summary>
    FoxPro = 4,

    /// <summary>Xbase++.</summary>
    XPP = 5,

    /// <summary>dBase.</summary>
    dBase = 6,

    /// <summary>The highest value.</summary>
    Last = dBase,
}
