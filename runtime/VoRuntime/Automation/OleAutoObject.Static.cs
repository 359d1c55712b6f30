using System.Reflection;
using System.Runtime.InteropServices;

namespace VoRuntime;

// The same operations for a server that is not wrapped.
public partial class OleAutoObject
{
    private const int UnknownName = unchecked((int)0x80020006);

    /// <summary>Starts a server; null if it is not installed, and on systems other than Windows.</summary>
    public static object? OleCreateObject(string cProgId) => ComServers.Start(cProgId);

    /// <summary>The running server of that name, or null.</summary>
    public static object? OleGetObject(string cProgId) => ComServers.FindRunning(cProgId);

    /// <summary>A server's result as a USUAL: a further server is wrapped, and an empty value is NIL.</summary>
    public static Usual OleWrapObject(object? oObject, bool lDateTimeAsDate) =>
        oObject switch
        {
            null or DBNull => Usual.Nil,
            DateTime moment => lDateTimeAsDate ? new VoDate(moment) : new Usual(new OleDateTime(moment)),
            _ when Marshal.IsComObject(oObject) =>
                new Usual(new OleAutoObject(oObject) { lDateTimeAsDate = lDateTimeAsDate }),
            _ => new Usual(oObject),
        };

    /// <summary>The server inside a wrapper; any other object as it is.</summary>
    public static object? OleUnWrapObject(object? oObject) =>
        LateBinder.Unwrap(oObject) is var content && content is OleAutoObject wrapper ? wrapper.oComObject : content;

    /// <summary>Reads a property.</summary>
    public static object? OleIvarGet(object? oObject, string strName) => __OleIvarGet(oObject, null, strName, []);

    /// <summary>Reads a property that has a parameter.</summary>
    public static object? OleIvarGet(object? oObject, string symName, Usual index) =>
        __OleIvarGet(oObject, null, symName, [index]);

    /// <summary>Reads a property that has parameters.</summary>
    public static object? OleIvarGet(object? oObject, string symName, Usual[] dims) =>
        __OleIvarGet(oObject, null, symName, dims);

    /// <summary>Writes a property.</summary>
    public static void OleIVarPut(object? oObject, string symName, Usual uValue) =>
        __OleIVarPut(oObject, null, symName, uValue, []);

    /// <summary>Writes a property that has a parameter.</summary>
    public static void OleIVarPut(object? oObject, string symName, Usual uValue, Usual index) =>
        __OleIVarPut(oObject, null, symName, uValue, [index]);

    /// <summary>Writes a property that has parameters.</summary>
    public static void OleIVarPut(object? oObject, string symName, Usual uValue, Usual[] dims) =>
        __OleIVarPut(oObject, null, symName, uValue, dims);

    /// <summary>Reads a property through a type.</summary>
    public static object? __OleIvarGet(object? oComObject, Type? oType, string cName, Usual[]? dims) =>
        Invoke(
            oComObject,
            oType,
            cName,
            BindingFlags.GetProperty | FieldsToo(oComObject, BindingFlags.GetField),
            dims ?? []
        );

    /// <summary>Writes a property through a type.</summary>
    public static void __OleIVarPut(object? oComObject, Type? oType, string cName, Usual uValue, Usual[]? dims) =>
        Invoke(
            oComObject,
            oType,
            cName,
            BindingFlags.SetProperty | FieldsToo(oComObject, BindingFlags.SetField),
            [.. dims ?? [], uValue]
        );

    /// <summary>Calls a method, or reads a property that has parameters. Arguments by reference are updated.</summary>
    public static object? OleSend(object? oComObject, Type? oType, string cName, Usual[]? args)
    {
        try
        {
            return Invoke(oComObject, oType, cName, BindingFlags.InvokeMethod | BindingFlags.GetProperty, args ?? []);
        }
        catch (Exception e) when (e is MissingMethodException or COMException { HResult: UnknownName })
        {
            throw new Error($"The automation server has no method {cName} for these arguments")
            {
                Gencode = (uint)Gencode.EG_NOMETHOD,
                FuncSym = nameof(OleSend),
            };
        }
    }

    // COM has no fields, and .NET refuses to ask it for one.
    private static BindingFlags FieldsToo(object? server, BindingFlags access) =>
        OleUnWrapObject(server) is { } target && !Marshal.IsComObject(target) ? access : default;
}
