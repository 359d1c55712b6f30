using System.Runtime.CompilerServices;

namespace VoRuntime;

public readonly partial struct Usual
{
    /// <summary>Holds a LONG.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Usual(int value) => new(UsualTag.Long, value);

    /// <summary>Holds the number as a LONG.</summary>
    public static implicit operator Usual(byte value) => (int)value;

    /// <summary>Holds the number as a LONG.</summary>
    public static implicit operator Usual(sbyte value) => (int)value;

    /// <summary>Holds the number as a LONG.</summary>
    public static implicit operator Usual(short value) => (int)value;

    /// <summary>Holds the number as a LONG.</summary>
    public static implicit operator Usual(ushort value) => (int)value;

    /// <summary>Holds the number as a LONG, or as a FLOAT if it is too large.</summary>
    public static implicit operator Usual(uint value) =>
        value <= int.MaxValue ? new Usual(UsualTag.Long, value) : Float(value, UsualTag.Float(0, 0));

    /// <summary>Holds an INT64.</summary>
    public static implicit operator Usual(long value) => new(UsualTag.Int64, value);

    /// <summary>Holds the number as an INT64, or as a FLOAT if it is too large.</summary>
    public static implicit operator Usual(ulong value) =>
        value < long.MaxValue ? new Usual(UsualTag.Int64, (long)value) : Float(value, UsualTag.Float(-1, -1));

    /// <summary>Holds a FLOAT with the decimals of SetDecimal.</summary>
    public static implicit operator Usual(double value) => Float(value, UsualTag.Float(-1, (int)RuntimeState.Decimals));

    /// <summary>Holds a FLOAT with the decimals of SetDecimal.</summary>
    public static implicit operator Usual(float value) => (double)value;

    /// <summary>Holds a FLOAT.</summary>
    public static implicit operator Usual(VoFloat value) =>
        Float(value.Value, UsualTag.Float(value.Digits, value.Decimals));

    /// <summary>Holds a decimal.</summary>
    public static implicit operator Usual(decimal value) => Scaled(value, __UsualType.Decimal);

    /// <summary>Holds a CURRENCY.</summary>
    public static implicit operator Usual(VoCurrency value) => Scaled(value.Value, __UsualType.Currency);

    /// <summary>Holds a LOGIC.</summary>
    public static implicit operator Usual(bool value) => new(UsualTag.Logic, value ? 1 : 0);

    /// <summary>Holds a DATE.</summary>
    public static implicit operator Usual(VoDate value) => new(UsualTag.Date, value.Serial);

    /// <summary>Holds a date and time.</summary>
    public static unsafe implicit operator Usual(DateTime value) => new(UsualTag.DateTime, *(long*)&value);

    /// <summary>Holds a SYMBOL.</summary>
    public static implicit operator Usual(VoSymbol value) => new(UsualTag.Symbol, (uint)value);

    /// <summary>Holds a STRING.</summary>
    public static implicit operator Usual(string? value) => new(value, (long)__UsualType.String);

    /// <summary>Holds the text as a STRING.</summary>
    public static implicit operator Usual(Psz value) => value.ToString();

    /// <summary>Holds an ARRAY.</summary>
    public static implicit operator Usual(VoArray? value) => new(value, (long)__UsualType.Array);

    /// <summary>Holds a CODEBLOCK.</summary>
    public static implicit operator Usual(Codeblock? value) =>
        value is null ? Unset(__UsualType.Object) : new Usual(value, (long)__UsualType.Codeblock);

    /// <summary>Holds a copy of a BINARY.</summary>
    public static implicit operator Usual(VoBinary value) => new(value.Value, (long)__UsualType.Binary);

    /// <summary>Holds a pointer.</summary>
    public static implicit operator Usual(IntPtr value) => new(UsualTag.Ptr, value.ToInt64());

    /// <summary>Holds a pointer.</summary>
    public static unsafe implicit operator Usual(void* value) => (IntPtr)value;
}
