#pragma warning disable CS1591 // The names say it all.

namespace VoRuntime.RDD.Enums;

/// <summary>The types of fields, by their letters in a table's header.</summary>
public enum DbFieldType : byte
{
    Unknown = 0,
    NullFlags = (byte)'0',
    Double = (byte)'B',
    Character = (byte)'C',
    Date = (byte)'D',
    Float = (byte)'F',
    General = (byte)'G',
    Integer = (byte)'I',
    Logic = (byte)'L',
    Memo = (byte)'M',
    Number = (byte)'N',
    VOObject = (byte)'O',
    Picture = (byte)'P',
    VarBinary = (byte)'Q',
    DateTime = (byte)'T',
    VarChar = (byte)'V',
    Blob = (byte)'W',
    Currency = (byte)'Y',
}

/// <summary>What Visual FoxPro notes about a field.</summary>
[Flags]
public enum DBFFieldFlags : byte
{
    None = 0,
    System = 1,
    Nullable = 2,
    Binary = 4,
    AutoIncrement = 8,
    Compressed = 16,
    Encrypted = 32,
    Unicode = 64,
}
