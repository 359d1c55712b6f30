namespace VoRuntime.Data;

public static partial class DataFunctions
{
    /// <summary>The handle that a failed open or create returns.</summary>
    public static readonly IntPtr F_ERROR = new(-1);

    /// <summary>The error of a full disk.</summary>
    public const int FERROR_FULL = 256;

    /// <summary>The error of a read at the end of the file.</summary>
    public const int FERROR_EOF = 257;

    /// <summary>The error of an empty file name.</summary>
    public const int FERROR_PARAM = 258;

    /// <summary>Seek from the start.</summary>
    public const int FS_SET = 0;

    /// <summary>Seek from the current position.</summary>
    public const int FS_RELATIVE = 1;

    /// <summary>Seek from the end.</summary>
    public const int FS_END = 2;

    /// <summary>Open for reading.</summary>
    public const int FO_READ = 0;

    /// <summary>Open for writing.</summary>
    public const int FO_WRITE = 1;

    /// <summary>Open for reading and writing.</summary>
    public const int FO_READWRITE = 2;

    /// <summary>Open without a buffer.</summary>
    public const int FO_UNBUFFERED = 8;

    /// <summary>Let others read and write.</summary>
    public const int FO_COMPAT = 0;

    /// <summary>Let nobody else open the file.</summary>
    public const int FO_EXCLUSIVE = 16;

    /// <summary>Let others only read.</summary>
    public const int FO_DENYWRITE = 32;

    /// <summary>Let others only write.</summary>
    public const int FO_DENYREAD = 48;

    /// <summary>Let others read and write.</summary>
    public const int FO_DENYNONE = 64;

    /// <summary>Let others read and write.</summary>
    public const int FO_SHARED = 64;

    /// <summary>Create the file, or empty it.</summary>
    public const int FO_CREATE = 4096;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_DELETE = 512;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_VERIFY = 1024;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_CANCEL = 2048;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_PROMPT = 8192;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_EXIST = 16384;

    /// <summary>A Windows open flag without effect here.</summary>
    public const int FO_REOPEN = 32768;

    /// <summary>A VO open flag without effect here.</summary>
    public const int FXO_WILD = 65536;

    /// <summary>The Windows name of <see cref="FO_COMPAT"/>.</summary>
    public const int OF_SHARE_COMPAT = 0;

    /// <summary>The Windows name of <see cref="FO_EXCLUSIVE"/>.</summary>
    public const int OF_SHARE_EXCLUSIVE = 16;

    /// <summary>The Windows name of <see cref="FO_DENYWRITE"/>.</summary>
    public const int OF_SHARE_DENY_WRITE = 32;

    /// <summary>The Windows name of <see cref="FO_DENYREAD"/>.</summary>
    public const int OF_SHARE_DENY_READ = 48;

    /// <summary>The Windows name of <see cref="FO_DENYNONE"/>.</summary>
    public const int OF_SHARE_DENY_NONE = 64;

    /// <summary>The Windows disposition that creates a file that must not exist.</summary>
    public const int CREATE_NEW = 1;

    /// <summary>The Windows disposition that creates or empties a file.</summary>
    public const int CREATE_ALWAYS = 2;

    /// <summary>The Windows disposition that opens a file that must exist.</summary>
    public const int OPEN_EXISTING = 3;

    /// <summary>The Windows disposition that opens or creates a file.</summary>
    public const int OPEN_ALWAYS = 4;

    /// <summary>No attribute.</summary>
    public const int FC_NORMAL = 0;

    /// <summary>The read-only attribute.</summary>
    public const int FC_READONLY = 1;

    /// <summary>The hidden attribute.</summary>
    public const int FC_HIDDEN = 2;

    /// <summary>The system attribute.</summary>
    public const int FC_SYSTEM = 4;

    /// <summary>The archive attribute.</summary>
    public const int FC_ARCHIVED = 32;

    /// <summary>The attribute of a volume label.</summary>
    public const int FA_VOLUME = 8;

    /// <summary>The attribute of a folder.</summary>
    public const int FA_DIRECTORY = 16;

    /// <summary>The attribute of a file that has no other.</summary>
    public const int FA_NORMAL = 128;

    /// <summary>The attribute of a temporary file.</summary>
    public const int FA_TEMPORARY = 256;

    /// <summary>The attribute of a compressed file.</summary>
    public const int FA_COMPRESSED = 2048;

    /// <summary>The attribute of a file in offline storage.</summary>
    public const int FA_OFFLINE = 4096;

    /// <summary>The position of the name in an entry of <c>Directory</c>.</summary>
    public const int F_NAME = 1;

    /// <summary>The position of the size in an entry of <c>Directory</c>.</summary>
    public const int F_SIZE = 2;

    /// <summary>The position of the date of the last change in an entry of <c>Directory</c>.</summary>
    public const int F_DATE = 3;

    /// <summary>The position of the date of the last change in an entry of <c>Directory</c>.</summary>
    public const int F_WRITE_DATE = 3;

    /// <summary>The position of the time of the last change in an entry of <c>Directory</c>.</summary>
    public const int F_TIME = 4;

    /// <summary>The position of the time of the last change in an entry of <c>Directory</c>.</summary>
    public const int F_WRITE_TIME = 4;

    /// <summary>The position of the attribute letters in an entry of <c>Directory</c>.</summary>
    public const int F_ATTR = 5;

    /// <summary>The position of the attribute bits in an entry of <c>Directory</c>.</summary>
    public const int F_EA_SIZE = 6;

    /// <summary>The position of the date of creation in an entry of <c>Directory</c>.</summary>
    public const int F_CREATION_DATE = 7;

    /// <summary>The position of the time of creation in an entry of <c>Directory</c>.</summary>
    public const int F_CREATION_TIME = 8;

    /// <summary>The position of the date of the last access in an entry of <c>Directory</c>.</summary>
    public const int F_ACCESS_DATE = 9;

    /// <summary>The position of the time of the last access in an entry of <c>Directory</c>.</summary>
    public const int F_ACCESS_TIME = 10;

    /// <summary>The length of an entry of <c>Directory</c>.</summary>
    public const int F_LEN = 10;
}
