using System.Runtime.InteropServices;
using System.Runtime.InteropServices.ComTypes;

namespace VoRuntime;

/// <summary>What a COM server says about its own members.</summary>
internal sealed class ComTypeInfo
{
    private readonly ITypeInfo info;

    private ComTypeInfo(ITypeInfo info)
    {
        this.info = info;
        info.GetTypeAttr(out var address);
        var attributes = Marshal.PtrToStructure<TYPEATTR>(address);
        info.ReleaseTypeAttr(address);
        (FunctionCount, VariableCount) = (attributes.cFuncs, attributes.cVars);
    }

    // Only the methods up to the last one that is called need declaring.
    [ComImport]
    [Guid("00020400-0000-0000-C000-000000000046")]
    [InterfaceType(ComInterfaceType.InterfaceIsIUnknown)]
    private interface IDispatch
    {
        [PreserveSig]
        int GetTypeInfoCount(out int count);

        [PreserveSig]
        int GetTypeInfo(int index, int locale, out ITypeInfo? info);
    }

    public int FunctionCount { get; }

    public int VariableCount { get; }

    public string[] PropertyNames =>
        [
            .. Enumerable.Range(0, FunctionCount).Select(GetterId)
                .Concat(Enumerable.Range(0, VariableCount).Select(VariableId))
                .OfType<int>()
                .Select(NameOf),
        ];

    public static ComTypeInfo? Of(object? server) =>
        server is not null
        && Marshal.IsComObject(server)
        && server is IDispatch dispatch
        && dispatch.GetTypeInfo(0, 0, out var info) == 0
        && info is not null
            ? new ComTypeInfo(info)
            : null;

    private int? GetterId(int index)
    {
        info.GetFuncDesc(index, out var address);
        var function = Marshal.PtrToStructure<FUNCDESC>(address);
        info.ReleaseFuncDesc(address);
        return function.invkind == INVOKEKIND.INVOKE_PROPERTYGET ? function.memid : null;
    }

    private int? VariableId(int index)
    {
        // The id is the first field of a VARDESC.
        info.GetVarDesc(index, out var address);
        var id = Marshal.ReadInt32(address);
        info.ReleaseVarDesc(address);
        return id;
    }

    private string NameOf(int id)
    {
        info.GetDocumentation(id, out var name, out _, out _, out _);
        return name;
    }
}
