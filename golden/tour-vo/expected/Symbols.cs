using VoRuntime;

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol Account = new("ACCOUNT");
    public static readonly VoSymbol Paid = new("PAID");
}
