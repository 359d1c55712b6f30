using VoRuntime.RDD.Enums;

namespace VoRuntime.RDD.Support;

/// <summary>The description of a field.</summary>
public class RddFieldInfo
{
    /// <summary>A field whose type is given by its letter.</summary>
    public RddFieldInfo(string sName, string sType, int nLength, int nDecimals, int nOffSet = -1)
        : this(sName, FindType(sType), nLength, nDecimals, nOffSet) { }

    /// <summary>A field.</summary>
    public RddFieldInfo(
        string sName,
        DbFieldType nType,
        int nLength,
        int nDecimals,
        int nOffSet = -1,
        DBFFieldFlags nFlags = DBFFieldFlags.None
    ) => (Name, Alias, FieldType, Length, Decimals, Offset, Flags) =
        (sName, sName, nType, nLength, nDecimals, nOffSet, nFlags);

    /// <summary>A copy.</summary>
    public RddFieldInfo(RddFieldInfo oInfo) => CopyValues(oInfo);

    /// <summary>The name in the table's header.</summary>
    public string Name { get; set; } = "";

    /// <summary>The name that the program uses.</summary>
    public string Alias { get; set; } = "";

    /// <summary>The type.</summary>
    public DbFieldType FieldType { get; set; }

    /// <summary>The number of bytes.</summary>
    public int Length { get; set; }

    /// <summary>The number of decimals.</summary>
    public int Decimals { get; set; }

    /// <summary>Where the field starts in a record; -1 if that is not known.</summary>
    public int Offset { get; set; }

    /// <summary>The position, from 1.</summary>
    public int Ordinal { get; set; }

    /// <summary>The flags.</summary>
    public DBFFieldFlags Flags { get; set; }

    /// <summary>The letter of the type.</summary>
    public string FieldTypeStr => ((char)FieldType).ToString();

    /// <summary>Whether the value is in the memo file.</summary>
    public bool IsMemo =>
        FieldType is DbFieldType.Memo or DbFieldType.General or DbFieldType.Picture or DbFieldType.Blob;

    /// <summary>Whether the type is one of dBASE's five.</summary>
    public bool IsStandard => "CDLMN".Contains(FieldTypeStr);

    /// <summary>Whether the type is one that Visual FoxPro added.</summary>
    public bool IsVfp => "0BFGIPQTVWY".Contains(FieldTypeStr);

    /// <summary>Whether values differ in length.</summary>
    public bool IsVarLength => FieldType is DbFieldType.VarChar or DbFieldType.VarBinary;

    /// <summary>Whether a table can be sorted by the field.</summary>
    public bool CanSort => !IsMemo;

    /// <summary>Whether the field has the flag Binary.</summary>
    public bool IsBinary => Flags.HasFlag(DBFFieldFlags.Binary);

    /// <summary>Whether the field has the flag Nullable.</summary>
    public bool IsNullable => Flags.HasFlag(DBFFieldFlags.Nullable);

    /// <summary>Whether the field has the flag AutoIncrement.</summary>
    public bool IsAutoIncrement => Flags.HasFlag(DBFFieldFlags.AutoIncrement);

    /// <summary>Whether the field has the flag Unicode.</summary>
    public bool IsUnicode => Flags.HasFlag(DBFFieldFlags.Unicode);

    /// <summary>Whether the field has the flag Encrypted.</summary>
    public bool IsEncrypted => Flags.HasFlag(DBFFieldFlags.Encrypted);

    /// <summary>Whether the field has the flag Compressed.</summary>
    public bool IsCompressed => Flags.HasFlag(DBFFieldFlags.Compressed);

    /// <summary>The type that a text starts with the letter of.</summary>
    public static DbFieldType FindType(string? cType) =>
        string.IsNullOrEmpty(cType) ? DbFieldType.Unknown : (DbFieldType)char.ToUpperInvariant(cType![0]);

    /// <summary>Makes this a copy of another description.</summary>
    public void CopyValues(RddFieldInfo oInfo)
    {
        (Name, Alias, FieldType, Flags) = (oInfo.Name, oInfo.Alias, oInfo.FieldType, oInfo.Flags);
        (Length, Decimals, Offset, Ordinal) = (oInfo.Length, oInfo.Decimals, oInfo.Offset, oInfo.Ordinal);
    }

    /// <summary>Whether another field has the same type, length and decimals.</summary>
    public bool SameType(RddFieldInfo oFld) =>
        (FieldType, Length, Decimals) == (oFld.FieldType, oFld.Length, oFld.Decimals);

    /// <summary>Returns a copy.</summary>
    public RddFieldInfo Clone() => (RddFieldInfo)MemberwiseClone();

    /// <inheritdoc/>
    public override string ToString() => $"{Name} ({FieldTypeStr}, {Length}, {Decimals})";
}
