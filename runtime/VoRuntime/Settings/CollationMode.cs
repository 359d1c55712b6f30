namespace VoRuntime;

/// <summary>How strings are ordered.</summary>
public enum CollationMode
{
    /// <summary>The ANSI string sort of Windows; on other systems, the current culture.</summary>
    Windows = 0,

    /// <summary>OEM bytes, weighted by the nation module.</summary>
    Clipper = 1,

    /// <summary>The current culture.</summary>
    Unicode = 2,

    /// <summary>Character codes.</summary>
    Ordinal = 3,

    /// <summary>OEM bytes, weighted by an Xbase++ table.</summary>
    Xpp = 4,
}
