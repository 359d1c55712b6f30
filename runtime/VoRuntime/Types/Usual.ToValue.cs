using System.Runtime.CompilerServices;

namespace VoRuntime;

// NIL converts to the empty value of every type; a value of an unrelated type is an error.
public readonly partial struct Usual
{
    /// <summary>The LOGIC held; an integer or decimal is TRUE unless zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator bool(Usual value) =>
        ReferenceEquals(value._reference, UsualTag.Logic) ? value._bits != 0 : value.ToLogic();

    /// <summary>The string held, or the name of a symbol.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator string(Usual value) => value._reference as string ?? value.ToText();

    /// <summary>The array held; null for NIL.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator VoArray(Usual value) =>
        value._reference as VoArray ?? (value.IsArray ? null! : value.EmptyOrFail<VoArray>(__UsualType.Array));

    /// <summary>The codeblock held; null for NIL.</summary>
    public static implicit operator Codeblock(Usual value) =>
        value.IsCodeblock ? (Codeblock)value._reference! : value.EmptyOrFail<Codeblock>(__UsualType.Codeblock);

    /// <summary>The date held, without any time of day.</summary>
    public static implicit operator VoDate(Usual value) =>
        value.IsDate ? value.RawDate
        : value.IsDateTime ? new VoDate(value.RawDateTime)
        : value.EmptyOrFail<VoDate>(__UsualType.Date);

    /// <summary>The date or time held.</summary>
    public static implicit operator DateTime(Usual value) =>
        value.IsDateTime ? value.RawDateTime : ((VoDate)value).Value;

    /// <summary>The symbol held, the symbol that a string names, or the symbol with a number.</summary>
    public static implicit operator VoSymbol(Usual value) =>
        value.IsSymbol ? value.RawSymbol
        : value.IsString ? new VoSymbol((string?)value._reference)
        : value.IsInteger ? (VoSymbol)(uint)value._bits
        : value.IsFractional ? (VoSymbol)(uint)(VoFloat)value
        : value.EmptyOrFail<VoSymbol>(__UsualType.Symbol);

    /// <summary>The pointer held, or a lasting copy of the string held.</summary>
    public static implicit operator Psz(Usual value) =>
        value.IsPtr ? new Psz(Addresses.FromInteger(value._bits))
        : value.IsString && !value.IsUnset ? new Psz((string?)value._reference)
        : value.EmptyOrFail<Psz>(__UsualType.Psz);

    /// <summary>The bytes held, or those of the string held.</summary>
    public static implicit operator VoBinary(Usual value) =>
        value.IsUnset || value.IsNull ? new VoBinary("")
        : value.IsBinary ? value.RawBinary
        : value.IsString ? new VoBinary((string)value._reference!)
        : throw UsualErrors.Conversion(value, __UsualType.Binary);

    /// <summary>The pointer held, or an integer as an address.</summary>
    public static implicit operator IntPtr(Usual value) =>
        value.IsPtr || value.IsInteger ? Addresses.FromInteger(value._bits)
        : value.IsFloat && Addresses.IsHighAddress(value.RawDouble) ? Addresses.FromInteger((long)value.RawDouble)
        : value.EmptyOrFail<IntPtr>(__UsualType.Ptr);

    /// <summary>The pointer held, or an integer as an address.</summary>
    public static unsafe implicit operator UIntPtr(Usual value) => new((void*)value);

    /// <summary>The pointer held, or an integer as an address.</summary>
    public static unsafe implicit operator void*(Usual value) => ((IntPtr)value).ToPointer();

    /// <summary>The number held. A fraction is cut off, or rounded under /vo11.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator int(Usual value) =>
        value.IsPlainLong ? (int)value._bits : (int)value.ToInteger(__UsualType.Long);

    /// <summary>The number held. A fraction is cut off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator uint(Usual value) =>
        value.IsPlainLong ? (uint)value._bits : (uint)value.ToInteger(__UsualType.DWord);

    /// <summary>The number held. A fraction is cut off, or rounded under /vo11.</summary>
    public static implicit operator long(Usual value) => value.ToInteger(__UsualType.Int64);

    /// <summary>The number held. A fraction is cut off.</summary>
    public static implicit operator ulong(Usual value) => (ulong)value.ToInteger(__UsualType.UInt64);

    /// <summary>The number held. A fraction is cut off, or rounded under /vo11.</summary>
    public static implicit operator short(Usual value) => (short)value.ToInteger(__UsualType.ShortInt);

    /// <summary>The number held. A fraction is cut off.</summary>
    public static implicit operator ushort(Usual value) => (ushort)value.ToInteger(__UsualType.Word);

    /// <summary>The number held. A fraction is cut off, or rounded under /vo11.</summary>
    public static implicit operator byte(Usual value) => (byte)value.ToInteger(__UsualType.Byte);

    /// <summary>The number held. A fraction is cut off.</summary>
    public static implicit operator sbyte(Usual value) =>
        value.IsFloat ? (sbyte)value.RawDouble
        : !value.IsFractional ? (sbyte)value.ToInteger(__UsualType.Byte)
        : value.RawDecimal is > sbyte.MinValue - 1 and < sbyte.MaxValue + 1 ? (sbyte)value.RawDecimal
        : throw UsualErrors.Overflow(value, __UsualType.Byte);

    /// <summary>The number held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator double(Usual value) =>
        value.IsFloat ? value.RawDouble : value.IsPlainLong ? value._bits : value.ToDouble(__UsualType.Real8);

    /// <summary>The number held.</summary>
    public static implicit operator float(Usual value) => (float)value.ToDouble(__UsualType.Real4);

    /// <summary>The number held.</summary>
    public static implicit operator decimal(Usual value)
    {
        try
        {
            return value.IsNumeric ? value.AsDecimal() : (decimal)value.ToDouble(__UsualType.Decimal);
        }
        catch (OverflowException)
        {
            throw UsualErrors.Overflow(value, __UsualType.Decimal);
        }
    }

    /// <summary>The number held, with its digits and decimals.</summary>
    public static implicit operator VoFloat(Usual value) => value.Type switch
    {
        __UsualType.Float => new VoFloat(value.RawDouble, value.Tag.Digits, value.Tag.Decimals),
        __UsualType.Currency => new VoFloat((double)value.RawDecimal, 4),
        __UsualType.Decimal => new VoFloat((double)value.RawDecimal, RuntimeState.Decimals),
        _ => new VoFloat(value.ToDouble(__UsualType.Float), 0),
    };

    /// <summary>The number held, by way of a FLOAT and so with 15 significant digits.</summary>
    public static implicit operator VoCurrency(Usual value)
    {
        try
        {
            return value.IsNumeric
                ? new VoCurrency((double)value)
                : value.EmptyOrFail<VoCurrency>(__UsualType.Currency);
        }
        catch (OverflowException)
        {
            throw UsualErrors.Overflow(value, __UsualType.Currency);
        }
    }

    private T EmptyOrFail<T>(__UsualType target) =>
        IsUnset || IsNull ? default! : throw UsualErrors.Conversion(this, target);

    private bool ToLogic() =>
        IsLogic || (IsNumeric && !IsFloat) ? !IsEmpty : EmptyOrFail<bool>(__UsualType.Logic);

    private string ToText() =>
        IsUnset || IsString || IsNull ? ""
        : IsSymbol || IsBinary ? ToString()
        : throw UsualErrors.Conversion(this, __UsualType.String);

    private double ToDouble(__UsualType target) => Type switch
    {
        __UsualType.Float => RawDouble,
        __UsualType.Long or __UsualType.Int64 or __UsualType.Logic => _bits,
        __UsualType.Decimal or __UsualType.Currency => (double)RawDecimal,
        _ => EmptyOrFail<double>(target),
    };

    private long ToInteger(__UsualType target)
    {
        switch (Type)
        {
            case __UsualType.Int64 when target == __UsualType.DWord && RuntimeState.CompilerOptionOVF:
                return _bits == (uint)_bits ? _bits : throw UsualErrors.Overflow(this, target);
            case __UsualType.Long or __UsualType.Int64 or __UsualType.Logic:
            case __UsualType.Ptr when target is __UsualType.Int64 or __UsualType.UInt64:
                return _bits;
            case __UsualType.Ptr when target is __UsualType.Long or __UsualType.DWord:
                return IntPtr.Size == 4 ? _bits : throw UsualErrors.Overflow(this, __UsualType.Long);
            case __UsualType.Float or __UsualType.Decimal or __UsualType.Currency:
                return FractionToInteger(target);
            default:
                return EmptyOrFail<long>(target);
        }
    }

    private long FractionToInteger(__UsualType target)
    {
        bool rounds = RuntimeState.CompilerOptionVO11
            && target is __UsualType.Byte or __UsualType.ShortInt or __UsualType.Long or __UsualType.Int64;
        try
        {
            if (!IsFloat)
            {
                return Checked(rounds ? Math.Round(RawDecimal) : RawDecimal, target);
            }
            bool checks = RuntimeState.CompilerOptionOVF
                && target is __UsualType.Byte or __UsualType.ShortInt or __UsualType.Long or __UsualType.DWord;
            return rounds ? Checked(checked((long)Math.Round(RawDouble)), target)
                : checks ? Checked(checked((long)RawDouble), target)
                : IntPtr.Size == 4 ? AsOnFramework(RawDouble, target)
                : Unchecked(RawDouble, target);
        }
        catch (OverflowException)
        {
            throw UsualErrors.Overflow(this, target);
        }
    }

    private static long Checked(decimal value, __UsualType target) => target switch
    {
        __UsualType.Byte => (byte)value,
        __UsualType.ShortInt => (short)value,
        __UsualType.Word => (ushort)value,
        __UsualType.Long => (int)value,
        __UsualType.DWord => (uint)value,
        __UsualType.UInt64 => (long)(ulong)value,
        _ => (long)value,
    };

    // A 32-bit X# program ran on .NET Framework, whose casts do not saturate. A DWORD from 2^31 on is a FLOAT in a
    // USUAL, so window styles such as WS_POPUP come this way.
    private static long AsOnFramework(double value, __UsualType target) => target switch
    {
        __UsualType.UInt64 when value >= 0 => Unchecked(value, target),
        __UsualType.DWord or __UsualType.Int64 or __UsualType.UInt64 =>
            Math.Abs(value) < long.MaxValue ? (long)value : long.MinValue,
        _ => Math.Abs(value) < -(double)int.MinValue ? (int)value : int.MinValue,
    };

    // Out of range, each cast does what the .NET runtime does for that very type.
    private static long Unchecked(double value, __UsualType target) => target switch
    {
        __UsualType.Byte => (byte)value,
        __UsualType.ShortInt => (short)value,
        __UsualType.Word => (ushort)value,
        __UsualType.Long => (int)value,
        __UsualType.DWord => (uint)value,
        __UsualType.UInt64 => (long)(ulong)value,
        _ => (long)value,
    };
}
