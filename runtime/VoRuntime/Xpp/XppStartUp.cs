namespace VoRuntime.Xpp;

/// <summary>The settings with which an Xbase++ program starts.</summary>
public static class XppStartUp
{
    /// <summary>Selects ANSI and the system's date format.</summary>
    public static void RunInit1Procedures()
    {
        RuntimeState.Ansi = true;
        VoFunctions.SetDateCountry((uint)DateCountry.System);
    }
}
