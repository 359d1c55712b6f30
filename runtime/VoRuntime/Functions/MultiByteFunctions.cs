namespace VoRuntime;

// VO's functions for double-byte text. Strings are Unicode now, so each is its ordinary counterpart.
public static partial class VoFunctions
{
    /// <inheritdoc cref="AllTrim"/>
    public static string MBAllTrim(string cMBString) => AllTrim(cMBString);

    /// <inheritdoc cref="At"/>
    public static uint MBAt(string cMBSearch, string cMBTarget) => At(cMBSearch, cMBTarget);

    /// <inheritdoc cref="At2"/>
    public static uint MBAt2(string cMBSearch, string cMBTarget) => At2(cMBSearch, cMBTarget);

    /// <inheritdoc cref="At3"/>
    public static uint MBAt3(string cMBSearch, string cMBTarget, uint wOffset) => At3(cMBSearch, cMBTarget, wOffset);

    /// <inheritdoc cref="AtC"/>
    public static uint MBAtC(string cMBSearch, string cMBTarget) => AtC(cMBSearch, cMBTarget);

    /// <inheritdoc cref="AtC2"/>
    public static uint MBAtC2(string cMBSearch, string cMBTarget) => AtC2(cMBSearch, cMBTarget);

    /// <inheritdoc cref="ATLine"/>
    public static int MBAtLine(string cMBSearch, string cMBTarget) => (int)ATLine(cMBSearch, cMBTarget);

    /// <inheritdoc cref="ATLine2"/>
    public static uint MBAtLine2(string cMBSearch, string cMBTarget) => ATLine2(cMBSearch, cMBTarget);

    /// <inheritdoc cref="Left"/>
    public static string MBLEFT(string cMBString, uint wCount) => Left(cMBString, wCount);

    /// <inheritdoc cref="SLen"/>
    public static uint MBLen(string uMBValue) => SLen(uMBValue);

    /// <inheritdoc cref="LTrim"/>
    public static string MBLTrim(string cMBString) => LTrim(cMBString);

    /// <inheritdoc cref="RAt"/>
    public static int MBRat(string cMBSearch, string cMBTarget) => (int)RAt(cMBSearch, cMBTarget);

    /// <inheritdoc cref="RAt2"/>
    public static uint MBRat2(string cMBSearch, string cMBTarget) => RAt2(cMBSearch, cMBTarget);

    /// <inheritdoc cref="RAt3"/>
    public static uint MBRat3(string cMBSearch, string cMBTarget, uint wOffset) => RAt3(cMBSearch, cMBTarget, wOffset);

    /// <inheritdoc cref="Right"/>
    public static string MBRight(string cMbString, uint wCount) => Right(cMbString, wCount);

    /// <inheritdoc cref="RTrim"/>
    public static string MBRTrim(string cMbString) => RTrim(cMbString);

    /// <inheritdoc cref="SLen"/>
    public static uint MBSLen(string cMbString) => SLen(cMbString);

    /// <inheritdoc cref="Stuff"/>
    public static string? MBStuff(string cMBTarget, uint wStart, uint wDelete, string cMBInsert) =>
        Stuff(cMBTarget, wStart, wDelete, cMBInsert);

    /// <inheritdoc cref="SubStr2"/>
    public static string MBSubstr2(string cMBTarget, uint wStart) => SubStr2(cMBTarget, wStart);

    /// <inheritdoc cref="SubStr3"/>
    public static string MBSubstr3(string cMBTarget, uint wStart, uint wCount) => SubStr3(cMBTarget, wStart, wCount);

    /// <inheritdoc cref="Trim"/>
    public static string MBTrim(string cMBString) => Trim(cMBString);

    /// <inheritdoc cref="SubStr"/>
    public static string MBSubstr(Usual c, Usual iStart, Usual wLen) => SubStr(c, iStart, wLen);
}
