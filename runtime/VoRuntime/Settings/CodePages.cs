using System.Text;

namespace VoRuntime;

/// <summary>Finds encodings, after making the Windows and DOS code pages available on .NET.</summary>
internal static class CodePages
{
    static CodePages()
    {
#if NET
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#else
        // .NET Framework has every code page built in, and lacks the provider.
        var provider = System.Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        if (provider?.GetProperty("Instance")?.GetValue(null) is EncodingProvider instance)
        {
            Encoding.RegisterProvider(instance);
        }
#endif
    }

    public static Encoding Get(int codePage) => Encoding.GetEncoding(codePage);
}
