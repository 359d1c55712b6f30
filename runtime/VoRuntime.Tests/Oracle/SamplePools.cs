namespace VoRuntime.Tests.Oracle;

/// <summary>The fixed values from which samples are drawn.</summary>
internal static class SamplePools
{
    public static readonly string[] Texts =
    [
        "", " ", "a", "A", "ab", "abc", "aa", "aaaa", "abcabc", "  padded  ", "\ttab\t", "Hello World",
        "o'neil mc-Donald 3rd", "Ünïcödé ßtraße", "€ÿ\u0081", "Ωмега", "a\0b", "0", "1F", "y", "T", "*", "a*c", "?b*",
        "*b", "Robert", "Tymczak", "=x\u007F", "0123456789", "one\r\ntwo\r\n", "soft\u008D\nbreak",
        "c:\\dir\\name.ext", "4142zz6",
    ];

    public static readonly string[] NumberTexts =
    [
        "", "0", "12", " 12 ", "-12", "- 12", "+7", "--1", "1.50", "-.5", ".", "1,5", "1.2.3", "1e3", "1.5e3",
        "1.5E-3", "1.e", "0x1F", "-0xff", "0xFFFFFFFF", "10x1", "0x", "$12.34567", "$", "123456789", "1234567890",
        "-123456789", "99999999999999999999", "12abc", "1 2", "\t5", "12L", "0.000", "1,234.56", "1.234,56",
        "(12.50)", "12.50 DB", "12.50 CR", "  1,234", "Y", ".T.", "12/31/99",
    ];

    public static readonly string[] Pictures =
    [
        "", "9", "999", "999.99", "9,999.99", "999,999,999.99", "#####", "99.", ".99", "9.9.9", "$$$,$$9.99",
        "***,**9.99", "$999.99", "99999999999999999.999", "99/99/99", "99-99-9999", "DD.MM.YYYY", "!!!!!", "XXX-XXX",
        "(999) 999-9999", "AANN", "L", "Y", "<L>", "y#",
    ];

    // No infinity: the official Str never returns from it.
    public static readonly double[] Doubles =
    [
        0, 1, -1, 0.5, -0.5, 1.5, 2.5, 1.005, 0.001, -0.001, 0.1 + 0.2, 9.995, 99.999, -99.5, 1234.5678, 1e-14, 1e9,
        1e10, -1e10, 2147483647.5, 4294967295, 123456789012.345, 1234567890123456.7, 1.0 / 3, 200.0 / 3, 1e19, 1e300,
        double.NaN,
    ];
}
