using System.Runtime.Serialization;

namespace VoRuntime;

[Serializable]
public readonly partial struct Usual : ISerializable
{
    // The low byte of the entry "Flags" is the type.
    private const int SerializedAsSet = 1 << 24;

    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public Usual(SerializationInfo info, StreamingContext context)
    {
        var type = (__UsualType)(info.GetInt32("Flags") & TypeMask);
        var wanted = type is __UsualType.Object or __UsualType.Codeblock ? null : UsualTypes.ToSystemType(type);
        this = type == __UsualType.Void ? Nil : new Usual(info.GetValue("Value", wanted ?? typeof(object)));
    }

    /// <inheritdoc/>
    public void GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue("Flags", Type == __UsualType.Void ? 0 : (int)Type | SerializedAsSet);
        info.AddValue("Type", Value?.GetType().FullName);
        info.AddValue("Value", Value);
    }
}
