using System.Runtime.Serialization;

namespace VoRuntime;

[Serializable]
public partial class VoArray<T> : ISerializable
{
    /// <summary>Reads what <see cref="GetObjectData"/> has written.</summary>
    public VoArray(SerializationInfo info, StreamingContext context)
        : this(Enumerable.Range(1, info.GetInt32("Count")).Select(i => (T)info.GetValue($"Item{i}", typeof(T))!)) { }

    /// <inheritdoc/>
    public virtual void GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue("Count", Count);
        for (int i = 0; i < Count; i++)
        {
            info.AddValue($"Item{i + 1}", Items[i], typeof(T));
        }
    }
}

[Serializable]
public partial class VoArray
{
    /// <inheritdoc cref="VoArray{T}(SerializationInfo, StreamingContext)"/>
    public VoArray(SerializationInfo info, StreamingContext context)
        : base(info, context) { }
}
