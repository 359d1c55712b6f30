using System.Globalization;

namespace VoRuntime.Tests.Functions;

/// <summary>Gives each test the initial settings, under the invariant culture and the VO dialect.</summary>
public abstract class FreshSettings : IDisposable
{
    private readonly CultureInfo culture = CultureInfo.CurrentCulture;
    private readonly XSharpDialect dialect = RuntimeState.Dialect;

    protected FreshSettings()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        RuntimeState.Dialect = XSharpDialect.VO;
        RuntimeState.Reset();
    }

    public virtual void Dispose()
    {
        SetNatDLL("GENERIC");
        CultureInfo.CurrentCulture = culture;
        RuntimeState.Dialect = dialect;
        RuntimeState.Reset();
        GC.SuppressFinalize(this);
    }
}
