using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace VoRuntime;

/// <summary>X#'s USUAL: a value of any type. The default value is NIL.</summary>
[DebuggerDisplay("{ToString(),nq} ({Type})")]
public readonly partial struct Usual : IDisposable
{
    private const long TypeMask = 0xFF;
    private const long UnsetFlag = 0x100;
    private const long ByRefFlag = 0x200;

    // Either a tag and the value's bits, or the value itself and its type with the flags above.
    private readonly object? _reference;
    private readonly long _bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Usual(object? reference, long bits)
    {
        _reference = reference;
        _bits = bits;
    }

    /// <summary>Wraps any object. Boxed numbers, dates and other X# values are unboxed; null is NULL_OBJECT.</summary>
    public Usual(object? value) => this = FromObject(value);

    /// <summary>Copies a value and marks whether it is an argument passed by reference.</summary>
    public Usual(Usual value, bool isByRef) =>
        this = value._reference is UsualTag tag
            ? new Usual(isByRef ? tag.ByRef() : tag.Plain, value._bits)
            : new Usual(value._reference, isByRef ? value._bits | ByRefFlag : value._bits & ~ByRefFlag);

    /// <summary>NIL.</summary>
    public static Usual Nil => default;

    /// <summary>The type of the value held.</summary>
    public __UsualType Type
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _reference is UsualTag tag ? tag.Type : (__UsualType)(_bits & TypeMask);
    }

    /// <summary>The value held as an object; "NIL" for NIL.</summary>
    public object? Value => Type == __UsualType.Void ? "NIL" : ToObject(this);

    /// <summary>The .NET type of the value held.</summary>
    public Type SystemType => UsualTypes.ToSystemType(Type == __UsualType.Void ? __UsualType.Usual : Type)!;

    /// <summary>Whether this is NIL, or a null object, array, string or pointer.</summary>
    public bool IsNil =>
        _reference is null
            ? Type is not (__UsualType.Null or __UsualType.Codeblock) || IsUnset
            : _bits == 0 && IsPtr;

    /// <summary>Whether this is the empty value of its type: zero, blank, FALSE, no elements.</summary>
    public bool IsEmpty => Type switch
    {
        __UsualType.String => VoFunctions.EmptyString((string?)_reference),
        __UsualType.Array => _reference is not VoArray { Count: > 0 },
        __UsualType.Float => VoFloat.AreEqual(RawDouble, 0),
        __UsualType.Decimal or __UsualType.Currency => RawDecimal == 0,
        __UsualType.DateTime => RawDateTime == DateTime.MinValue,
        __UsualType.Null => false,
        _ => _reference is UsualTag ? _bits == 0 : _reference is null,
    };

    /// <summary>Whether this is an argument passed by reference.</summary>
    public bool IsByRef => _reference is UsualTag tag ? tag != tag.Plain : (_bits & ByRefFlag) != 0;

    /// <summary>Whether this holds an ARRAY.</summary>
    public bool IsArray => Type == __UsualType.Array;

    /// <summary>Whether this holds a BINARY.</summary>
    public bool IsBinary => Type == __UsualType.Binary;

    /// <summary>Whether this holds a CODEBLOCK.</summary>
    public bool IsCodeblock => Type == __UsualType.Codeblock;

    /// <summary>Whether this holds a CURRENCY.</summary>
    public bool IsCurrency => Type == __UsualType.Currency;

    /// <summary>Whether this holds a DATE.</summary>
    public bool IsDate => Type == __UsualType.Date;

    /// <summary>Whether this holds a <see cref="DateTime"/>.</summary>
    public bool IsDateTime => Type == __UsualType.DateTime;

    /// <summary>Whether this holds a <see cref="decimal"/>.</summary>
    public bool IsDecimal => Type == __UsualType.Decimal;

    /// <summary>Whether this holds a FLOAT.</summary>
    public bool IsFloat => Type == __UsualType.Float;

    /// <summary>Whether this holds a FLOAT, DECIMAL or CURRENCY.</summary>
    public bool IsFractional => Type is __UsualType.Float or __UsualType.Decimal or __UsualType.Currency;

    /// <summary>Whether this holds a 64-bit integer.</summary>
    public bool IsInt64 => Type == __UsualType.Int64;

    /// <summary>Whether this holds an integer of either size.</summary>
    public bool IsInteger => Type is __UsualType.Long or __UsualType.Int64;

    /// <summary>Whether this holds a LOGIC.</summary>
    public bool IsLogic => Type == __UsualType.Logic;

    /// <summary>Whether this holds a 32-bit integer.</summary>
    public bool IsLong => Type == __UsualType.Long;

    /// <summary>Whether this holds FoxPro's .NULL.</summary>
    public bool IsNull => Type == __UsualType.Null;

    /// <summary>Whether this holds a number of any type.</summary>
    public bool IsNumeric => IsNumber(Type);

    /// <summary>Whether this holds an object, or NULL_OBJECT.</summary>
    public bool IsObject => Type == __UsualType.Object;

    /// <summary>Always false: a PSZ is stored as a string.</summary>
    public bool IsPsz => Type == __UsualType.Psz;

    /// <summary>Whether this holds a pointer.</summary>
    public bool IsPtr => Type == __UsualType.Ptr;

    /// <summary>Whether this holds a STRING.</summary>
    public bool IsString => Type == __UsualType.String;

    /// <summary>Whether this holds a SYMBOL.</summary>
    public bool IsSymbol => Type == __UsualType.Symbol;

    /// <summary>NIL or a typed null that converts to the empty value of any type.</summary>
    internal bool IsUnset => _reference is null && ((_bits & TypeMask) == 0 || (_bits & UnsetFlag) != 0);

    /// <summary>The object, array, string or codeblock held; null for any other value.</summary>
    internal object? Reference => _reference is UsualTag ? null : _reference;

    private bool IsPlainLong => ReferenceEquals(_reference, UsualTag.Long);
    private UsualTag Tag => (UsualTag)_reference!;
    private double RawDouble => BitConverter.Int64BitsToDouble(_bits);
    private VoDate RawDate => VoDate.FromSerial((int)_bits);
    private unsafe DateTime RawDateTime
    {
        get
        {
            long bits = _bits;
            return *(DateTime*)&bits;
        }
    }
    private VoSymbol RawSymbol => VoSymbol.FromIndex((uint)_bits);
    private VoBinary RawBinary => _reference is byte[] bytes ? new VoBinary(bytes) : default;

    private decimal RawDecimal
    {
        get
        {
            if (_reference is not UsualTag tag)
            {
                return (decimal)_reference!;
            }
            long size = Math.Abs(_bits);
            return new decimal((int)size, (int)(size >> 32), 0, _bits < 0, (byte)tag.Decimals);
        }
    }

    /// <summary>The value held, boxed; null for NIL.</summary>
    public static object? ToObject(Usual value) => value.Type switch
    {
        __UsualType.Long => (int)value._bits,
        __UsualType.Int64 => value._bits,
        __UsualType.Logic => value._bits != 0,
        __UsualType.Float => (VoFloat)value,
        __UsualType.Decimal => value.RawDecimal,
        __UsualType.Currency => new VoCurrency(value.RawDecimal),
        __UsualType.Date => value.RawDate,
        __UsualType.DateTime => value.RawDateTime,
        __UsualType.Symbol => value.RawSymbol,
        __UsualType.Ptr => Addresses.FromInteger(value._bits),
        __UsualType.Binary => value.RawBinary,
        __UsualType.Null => DBNull.Value,
        _ => value._reference,
    };

    /// <summary>The same as <see cref="ToString()"/>.</summary>
    public string AsString() => ToString();

    /// <summary>A copy; arrays are copied deeply.</summary>
    public Usual Clone() => IsArray ? VoFunctions.AClone((VoArray?)_reference) : this;

    /// <inheritdoc/>
    public override string ToString() => Type switch
    {
        __UsualType.Void => IsFoxNil ? ".F." : "NIL",
        __UsualType.Null => "NULL",
        __UsualType.String => (string?)_reference ?? "NULL ( String ) ",
        __UsualType.Array => _reference?.ToString() ?? "NULL_ARRAY",
        __UsualType.Codeblock => _reference?.ToString() ?? "NULL_CODEBLOCK",
        __UsualType.Object => VoFunctions.AsString(this),
        __UsualType.Logic => _bits != 0 ? ".T." : ".F.",
        __UsualType.Float => RawDouble.ToString(CultureInfo.CurrentCulture),
        _ => ToObject(this)?.ToString() ?? "",
    };

    void IDisposable.Dispose() => (IsObject ? _reference as IDisposable : null)?.Dispose();

    internal static Usual Unset(__UsualType type) => new(null, (long)type | UnsetFlag);

    private static bool IsNumber(__UsualType type) =>
        type is __UsualType.Long or __UsualType.Float or __UsualType.Int64 or __UsualType.Decimal
            or __UsualType.Currency;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Usual Float(double value, UsualTag tag) => new(tag, BitConverter.DoubleToInt64Bits(value));

    private static unsafe Usual Scaled(decimal value, __UsualType type)
    {
        // A decimal is laid out as flags, high, low and middle 32 bits on every runtime.
        uint* parts = (uint*)&value;
        long size = (long)(parts[2] | ((ulong)parts[3] << 32));
        bool fitsInline = BitConverter.IsLittleEndian && parts[1] == 0 && size >= 0;
        return fitsInline
            ? new Usual(UsualTag.Scaled(type, (byte)(parts[0] >> 16)), (int)parts[0] < 0 ? -size : size)
            : new Usual(value, (long)type);
    }

    private static unsafe Usual FromObject(object? value)
    {
        switch (value)
        {
            case null: return Unset(__UsualType.Object);
            case string text: return text;
            case VoArray array: return array;
            case ValueType: return FromBoxed(value);
            case ICodeblock: return new Usual(value, (long)__UsualType.Codeblock);
            case DBNull: return RuntimeState.IsFoxPro ? Null : default;
            case System.Reflection.Pointer: return System.Reflection.Pointer.Unbox(value);
            default: return FromOther(value);
        }
    }

    private static Usual FromBoxed(object value)
    {
        switch (System.Type.GetTypeCode(value.GetType()))
        {
            case TypeCode.Boolean: return (bool)value;
            case TypeCode.Char: return (int)(char)value;
            case TypeCode.SByte: return (sbyte)value;
            case TypeCode.Byte: return (byte)value;
            case TypeCode.Int16: return (short)value;
            case TypeCode.UInt16: return (ushort)value;
            case TypeCode.Int32: return (int)value;
            case TypeCode.Int64: return (long)value;
            case TypeCode.Single: return (float)value;
            case TypeCode.Double: return (double)value;
            case TypeCode.Decimal: return (decimal)value;
            case TypeCode.DateTime: return (DateTime)value;
            case TypeCode.UInt32 when (uint)value > int.MaxValue: return Float((uint)value, UsualTag.Float(-1, -1));
            case TypeCode.UInt32: return (uint)value;
            case TypeCode.UInt64 when (ulong)value == long.MaxValue: return long.MaxValue;
            case TypeCode.UInt64: return (ulong)value;
        }
        switch (value)
        {
            case Usual usual: return usual;
            case VoDate date: return date;
            case VoSymbol symbol: return symbol;
            case VoBinary binary: return binary;
            case Psz psz: return psz;
            case IntPtr pointer: return pointer;
            default: return FromOther(value);
        }
    }

    private static Usual FromOther(object value)
    {
        switch (value)
        {
            case IFloat number: return new VoFloat(number);
            case ICurrency amount: return new VoCurrency(amount);
            case IDate date: return new VoDate(date);
            default: return new Usual(value, (long)__UsualType.Object);
        }
    }
}
