namespace VoRuntime.Tests.Oracle;

/// <summary>Ordinary and extreme values of each type that an operator can take.</summary>
internal static class EdgeValues
{
    private static readonly object[] Typed =
    [
        0,
        1,
        -1,
        7,
        -300,
        70_000,
        2_460_000,
        int.MaxValue,
        int.MinValue,
        0u,
        3u,
        2_460_000u,
        uint.MaxValue,
        0L,
        2L,
        -5_000_000_000L,
        long.MaxValue,
        0ul,
        9ul,
        ulong.MaxValue,
        (byte)200,
        (sbyte)-3,
        (short)-9,
        (ushort)60_000,
        1.25f,
        0.0,
        2.5,
        -0.5,
        1e300,
        double.NaN,
        0m,
        2.5m,
        -1.23456m,
        1e25m,
        new VoFloat(0),
        new VoFloat(2.5, 8, 3),
        new VoFloat(-3.5, 1),
        new VoFloat(0.1 + 0.2, 2),
        new VoFloat(0.3, 0, 1),
        new VoFloat(7 + 1e-14),
        new VoFloat(300.7),
        new VoFloat(3e9),
        new VoFloat(1e300),
        new VoFloat(double.NaN),
        new VoCurrency(0m),
        new VoCurrency(2.5m),
        new VoCurrency(-70_000.1234m),
        true,
        false,
        "",
        "ab",
        "abc",
        "ABC",
        "ab  ",
        default(VoSymbol),
        new VoSymbol("ABC"),
        new VoSymbol("AB"),
        default(VoDate),
        new VoDate(2024, 2, 29),
        new VoDate(1899, 12, 31),
        new VoDate(9999, 12, 31),
        new DateTime(2024, 2, 29, 13, 0, 0),
        DateTime.MinValue,
        TimeSpan.FromHours(36),
        new VoBinary([]),
        new VoBinary([97, 98]),
        new VoBinary([97, 200]),
        new byte[] { 1, 2 },
        IntPtr.Zero,
        new IntPtr(7),
    ];

    public static Usual[] Usuals { get; } =
    [
        Usual.Nil,
        new Usual(null),
        default(string),
        new Usual(new Version(1, 2)),
        .. Typed
            .Where(value =>
                value is not (TimeSpan or byte[] or uint or ulong or byte or sbyte or short or ushort or float)
            )
            .Select(value => new Usual(value)),
    ];

    public static object[] Of(Type type) =>
        type == typeof(Usual) ? [.. Usuals.Cast<object>()] : [.. Typed.Where(value => value.GetType() == type)];
}
