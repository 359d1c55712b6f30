namespace VoRuntime.Fox;

/// <summary>Holds what shows FoxPro's dialogs.</summary>
public static class VfpUIService
{
    /// <summary>The provider. A program with windows assigns one of its own.</summary>
    public static IVfpUIProvider Provider { get; set; } = new HeadlessUIProvider();
}
