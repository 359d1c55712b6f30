namespace VoRuntime;

/// <summary>Maps X#'s type numbers to .NET types and back.</summary>
internal static class UsualTypes
{
    private static readonly Dictionary<__UsualType, Type> SystemTypes = new()
    {
        [__UsualType.Void] = typeof(void),
        [__UsualType.Long] = typeof(int),
        [__UsualType.Date] = typeof(VoDate),
        [__UsualType.Float] = typeof(VoFloat),
        [__UsualType.Array] = typeof(VoArray),
        [__UsualType.Object] = typeof(object),
        [__UsualType.String] = typeof(string),
        [__UsualType.Logic] = typeof(bool),
        [__UsualType.Codeblock] = typeof(Codeblock),
        [__UsualType.Symbol] = typeof(VoSymbol),
        [__UsualType.Byte] = typeof(byte),
        [__UsualType.ShortInt] = typeof(short),
        [__UsualType.Word] = typeof(ushort),
        [__UsualType.DWord] = typeof(uint),
        [__UsualType.Real4] = typeof(float),
        [__UsualType.Real8] = typeof(double),
        [__UsualType.Psz] = typeof(Psz),
        [__UsualType.Ptr] = typeof(IntPtr),
        [__UsualType.Usual] = typeof(Usual),
        [__UsualType.Int64] = typeof(long),
        [__UsualType.UInt64] = typeof(ulong),
        [__UsualType.Char] = typeof(char),
        [__UsualType.DateTime] = typeof(DateTime),
        [__UsualType.Decimal] = typeof(decimal),
        [__UsualType.Currency] = typeof(VoCurrency),
        [__UsualType.Binary] = typeof(VoBinary),
        [__UsualType.Null] = typeof(DBNull),
    };

    public static Type? ToSystemType(__UsualType type) => SystemTypes.TryGetValue(type, out Type? found) ? found : null;

    public static __UsualType FromSystemType(Type? type) =>
        type == typeof(sbyte) ? __UsualType.Byte
        : type == typeof(object) ? __UsualType.Void
        : SystemTypes.FirstOrDefault(pair => pair.Value == type).Key;
}
