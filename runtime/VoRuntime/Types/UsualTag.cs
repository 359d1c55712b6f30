namespace VoRuntime;

/// <summary>
/// Says how to read the 64 bits of a <see cref="Usual"/> that holds its value inline. Tags are shared, so making such a
/// value allocates nothing.
/// </summary>
internal sealed class UsualTag
{
    public static readonly UsualTag Long = new(__UsualType.Long);
    public static readonly UsualTag Int64 = new(__UsualType.Int64);
    public static readonly UsualTag Logic = new(__UsualType.Logic);
    public static readonly UsualTag Date = new(__UsualType.Date);
    public static readonly UsualTag DateTime = new(__UsualType.DateTime);
    public static readonly UsualTag Symbol = new(__UsualType.Symbol);
    public static readonly UsualTag Ptr = new(__UsualType.Ptr);

    private static readonly UsualTag?[]?[] FloatsByDigits = new UsualTag[256][];
    private static readonly UsualTag[] DecimalsByScale = ForEachScale(__UsualType.Decimal);
    private static readonly UsualTag[] CurrenciesByScale = ForEachScale(__UsualType.Currency);

    public readonly __UsualType Type;
    public readonly sbyte Digits;

    /// <summary>The decimals of a FLOAT, or the scale of a DECIMAL or CURRENCY.</summary>
    public readonly sbyte Decimals;

    /// <summary>This tag without the by-reference mark.</summary>
    public readonly UsualTag Plain;

    private UsualTag(__UsualType type, sbyte digits = 0, sbyte decimals = 0, UsualTag? plain = null)
    {
        Type = type;
        Digits = digits;
        Decimals = decimals;
        Plain = plain ?? this;
    }

    public static UsualTag Float(int digits, int decimals) =>
        (FloatsByDigits[(byte)digits] ??= new UsualTag[256])[(byte)decimals] ??=
            new UsualTag(__UsualType.Float, (sbyte)digits, (sbyte)decimals);

    public static UsualTag Scaled(__UsualType type, int scale) =>
        (type == __UsualType.Decimal ? DecimalsByScale : CurrenciesByScale)[scale];

    public UsualTag ByRef() => new(Type, Digits, Decimals, Plain);

    private static UsualTag[] ForEachScale(__UsualType type) =>
        [.. Enumerable.Range(0, 29).Select(scale => new UsualTag(type, 0, (sbyte)scale))];
}
