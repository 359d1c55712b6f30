namespace VoRuntime;

public readonly partial struct Usual
{
    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator byte?(Usual value) => value.IsVoid ? default(byte?) : (byte)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator sbyte?(Usual value) => value.IsVoid ? default(sbyte?) : (sbyte)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator short?(Usual value) => value.IsVoid ? default(short?) : (short)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator ushort?(Usual value) => value.IsVoid ? default(ushort?) : (ushort)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator int?(Usual value) => value.IsVoid ? default(int?) : (int)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator uint?(Usual value) => value.IsVoid ? default(uint?) : (uint)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator long?(Usual value) => value.IsVoid ? default(long?) : (long)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator ulong?(Usual value) => value.IsVoid ? default(ulong?) : (ulong)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator float?(Usual value) => value.IsVoid ? default(float?) : (float)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator double?(Usual value) => value.IsVoid ? default(double?) : (double)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator decimal?(Usual value) => value.IsVoid ? default(decimal?) : (decimal)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator bool?(Usual value) => value.IsVoid ? default(bool?) : (bool)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoFloat?(Usual value) => value.IsVoid ? default(VoFloat?) : (VoFloat)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoCurrency?(Usual value) => value.IsVoid ? default(VoCurrency?) : (VoCurrency)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoDate?(Usual value) => value.IsVoid ? default(VoDate?) : (VoDate)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator DateTime?(Usual value) => value.IsVoid ? default(DateTime?) : (DateTime)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator VoSymbol?(Usual value) => value.IsVoid ? default(VoSymbol?) : (VoSymbol)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator IntPtr?(Usual value) => value.IsVoid ? default(IntPtr?) : (IntPtr)value;

    /// <summary>The value held; null for NIL.</summary>
    public static implicit operator UIntPtr?(Usual value) => value.IsVoid ? default(UIntPtr?) : (UIntPtr)value;

    private bool IsVoid => IsNil || IsNull;
}
