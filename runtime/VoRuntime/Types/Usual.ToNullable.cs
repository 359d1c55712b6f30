namespace VoRuntime;

public readonly partial struct Usual
{
    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator byte?(Usual value) => value.IsNil ? default(byte?) : (byte)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator sbyte?(Usual value) => value.IsNil ? default(sbyte?) : (sbyte)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator short?(Usual value) => value.IsNil ? default(short?) : (short)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator ushort?(Usual value) => value.IsNil ? default(ushort?) : (ushort)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator int?(Usual value) => value.IsNil ? default(int?) : (int)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator uint?(Usual value) => value.IsNil ? default(uint?) : (uint)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator long?(Usual value) => value.IsNil ? default(long?) : (long)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator ulong?(Usual value) => value.IsNil ? default(ulong?) : (ulong)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator float?(Usual value) => value.IsNil ? default(float?) : (float)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator double?(Usual value) => value.IsNil ? default(double?) : (double)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator decimal?(Usual value) => value.IsNil ? default(decimal?) : (decimal)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator bool?(Usual value) => value.IsNil ? default(bool?) : (bool)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoFloat?(Usual value) => value.IsNil ? default(VoFloat?) : (VoFloat)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoCurrency?(Usual value) => value.IsNil ? default(VoCurrency?) : (VoCurrency)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoDate?(Usual value) => value.IsNil ? default(VoDate?) : (VoDate)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator DateTime?(Usual value) => value.IsNil ? default(DateTime?) : (DateTime)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoSymbol?(Usual value) => value.IsNil ? default(VoSymbol?) : (VoSymbol)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator IntPtr?(Usual value) => value.IsNil ? default(IntPtr?) : (IntPtr)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator UIntPtr?(Usual value) => value.IsNil ? default(UIntPtr?) : (UIntPtr)value;
}
