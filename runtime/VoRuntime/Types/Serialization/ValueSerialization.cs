using System.Runtime.Serialization;

namespace VoRuntime;

// The entries have the names that X# gives them, so that JSON which the old program stored can be read.

[Serializable]
public readonly partial struct VoDate : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoDate(SerializationInfo info, StreamingContext context) =>
        this = VoFunctions.SToD(info.GetString("Value"));

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) =>
        info.AddValue("Value", VoFunctions.DToS(this));
}

[Serializable]
public readonly partial struct VoFloat : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoFloat(SerializationInfo info, StreamingContext context)
        : this(info.GetDouble("Value"), info.GetInt32("Length"), info.GetInt32("Decimals")) { }

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue("Value", Value);
        info.AddValue("Length", _digits);
        info.AddValue("Decimals", _decimals);
    }
}

[Serializable]
public readonly partial struct VoSymbol : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoSymbol(SerializationInfo info, StreamingContext context)
        : this(info.GetString("Value"), false) { }

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) => info.AddValue("Value", ToString());
}

[Serializable]
public readonly partial struct VoCurrency : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoCurrency(SerializationInfo info, StreamingContext context)
        : this(info.GetDecimal("Value")) { }

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) => info.AddValue("Value", Value);
}

[Serializable]
public readonly partial struct VoBinary : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoBinary(SerializationInfo info, StreamingContext context)
        : this(FromLiteral(info.GetString("Value") ?? "0h")) { }

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) => info.AddValue("Value", ToString());

    private static byte[] FromLiteral(string literal) =>
        [
            .. Enumerable
                .Range(1, (literal.Length / 2) - 1)
                .Select(i => Convert.ToByte(literal.Substring(2 * i, 2), 16)),
        ];
}

[Serializable]
public readonly partial struct WinBool : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public WinBool(SerializationInfo info, StreamingContext context) => _value = info.GetInt32("Value");

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) => info.AddValue("Value", _value);
}

[Serializable]
public readonly partial struct WinDate : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public WinDate(SerializationInfo info, StreamingContext context) => JulianValue = info.GetInt32("Value");

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context) => info.AddValue("Value", JulianValue);
}
