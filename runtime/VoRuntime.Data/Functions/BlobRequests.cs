using VoRuntime.Data.Areas;

namespace VoRuntime.Data;

// The BLOB operations as requests to VoDbInfo() and VoDbFieldInfo(), which is how the DbServer class reaches them.
public static partial class DataFunctions
{
    /// <summary>Asks <c>VoDbInfo()</c> for <see cref="BLOBRootUnlock"/>.</summary>
    public const int BLOB_ROOT_UNLOCK = 209;

    /// <summary>Asks <c>VoDbInfo()</c> for <see cref="BLOBRootPut"/>.</summary>
    public const int BLOB_ROOT_PUT = 210;

    /// <summary>Asks <c>VoDbInfo()</c> for <see cref="BLOBRootGet"/>.</summary>
    public const int BLOB_ROOT_GET = 211;

    /// <summary>Asks <c>VoDbInfo()</c> for <see cref="BLOBRootLock"/>.</summary>
    public const int BLOB_ROOT_LOCK = 212;

    /// <summary>Asks for <see cref="BLOBDirectPut"/>, with its arguments in an array.</summary>
    public const int BLOB_DIRECT_PUT = 214;

    /// <summary>Asks for <see cref="BLOBDirectGet"/>, with its arguments in an array.</summary>
    public const int BLOB_DIRECT_GET = 215;

    /// <summary>Asks for <see cref="BLOBGet"/>, with its arguments in an array.</summary>
    public const int BLOB_GET = 216;

    /// <summary>Asks for <see cref="BLOBDirectExport"/>, with its arguments in an array.</summary>
    public const int BLOB_DIRECT_EXPORT = 217;

    /// <summary>Asks for <see cref="BLOBDirectImport"/>, with its arguments in an array.</summary>
    public const int BLOB_DIRECT_IMPORT = 218;

    /// <summary>Sets whether the area's exports add to a file or replace it.</summary>
    public const int BLOB_NMODE = 219;

    /// <summary>The type letter of the value in a memo field of an FPT or DBV file.</summary>
    public const int DBS_BLOB_TYPE = 102;

    /// <summary>The number of bytes of the value in such a field.</summary>
    public const int DBS_BLOB_LEN = 103;

    /// <summary>The pointer to the value in such a field.</summary>
    public const int DBS_BLOB_POINTER = 198;

    /// <summary>The type letter of the value at a pointer, which is given for the field's position.</summary>
    public const int DBS_BLOB_DIRECT_TYPE = 222;

    /// <summary>The number of bytes of the value at a pointer.</summary>
    public const int DBS_BLOB_DIRECT_LEN = 223;

    private static Usual BlobRequest(WorkArea area, int request, Usual argument)
    {
        Usual Item(int index) => Clauses.Items(argument).ElementAtOrDefault(index);
        switch (request)
        {
            case BLOB_GET:
                return PartOfField(area, Item(0), Item(1), Item(2));
            case BLOB_DIRECT_GET:
                return PartOf(BlobFile(area).Read(Item(0)), Item(1), Item(2));
            case BLOB_DIRECT_PUT:
                return (int)StoreBlob(area, Item(0), Item(1));
            case BLOB_DIRECT_IMPORT:
                return (int)StoreBlob(area, Item(0), Import(area, Item(1)));
            case BLOB_DIRECT_EXPORT:
                Export(area, BlobFile(area).ReadBytes(Item(0)), Item(1), Item(2));
                return true;
            case BLOB_ROOT_GET:
                return ReadRoot(area);
            case BLOB_ROOT_PUT:
                return WriteRoot(area, argument);
            case BLOB_ROOT_LOCK:
                BlobFile(area).LockRoot();
                return true;
            case BLOB_ROOT_UNLOCK:
                BlobFile(area).UnlockRoot();
                return true;
            case BLOB_NMODE:
                SetExportMode(area, argument);
                return true;
            default:
                throw Unsupported(area, nameof(DbInfo), request);
        }
    }

    private static Usual BlobInfo(WorkArea area, int question, uint pointer) =>
        question switch
        {
            DBS_BLOB_POINTER => pointer,
            DBS_BLOB_LEN or DBS_BLOB_DIRECT_LEN => pointer == 0 ? 0 : BlobFile(area).ReadBytes(pointer).Length,
            _ => (Usual)(pointer == 0 ? "C" : VoFunctions.ValType(BlobFile(area).Read(pointer))),
        };
}
