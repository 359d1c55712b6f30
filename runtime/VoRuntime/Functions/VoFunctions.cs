namespace VoRuntime;

/// <summary>
/// The VO runtime's functions and constants, under their X# names. Converted code imports this class.
/// </summary>
public static partial class VoFunctions;
