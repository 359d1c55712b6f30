namespace VoRuntime.Data;

// What DbOrderInfo() can be asked, and the ends of a scope.
public static partial class DataFunctions
{
    /// <summary>The text of the FOR condition.</summary>
    public const int DBOI_CONDITION = 1;

    /// <summary>The text of the key.</summary>
    public const int DBOI_EXPRESSION = 2;

    /// <summary>The position of the current record in the order.</summary>
    public const int DBOI_POSITION = 3;

    /// <summary>The same as <see cref="DBOI_POSITION"/>.</summary>
    public const int DBOI_KEYNO = DBOI_POSITION;

    /// <summary>The position of the current record in a CDX order.</summary>
    public const int DBOI_RECNO = 4;

    /// <summary>The name of the order.</summary>
    public const int DBOI_NAME = 5;

    /// <summary>The position of the order among those that are open.</summary>
    public const int DBOI_NUMBER = 6;

    /// <summary>The name of the index file.</summary>
    public const int DBOI_BAGNAME = 7;

    /// <summary>The same as <see cref="DBOI_BAGNAME"/>.</summary>
    public const int DBOI_INDEXNAME = DBOI_BAGNAME;

    /// <summary>The extension of the index file.</summary>
    public const int DBOI_BAGEXT = 8;

    /// <summary>The same as <see cref="DBOI_BAGEXT"/>.</summary>
    public const int DBOI_INDEXEXT = DBOI_BAGEXT;

    /// <summary>The extension that the driver gives index files.</summary>
    public const int DBOI_DEFBAGEXT = 9;

    /// <summary>The number of open orders.</summary>
    public const int DBOI_ORDERCOUNT = 44;

    /// <summary>The number of open index files.</summary>
    public const int DBOI_BAGCOUNT = 211;

    /// <summary>Whether the order has a FOR condition.</summary>
    public const int DBOI_ISCOND = 23;

    /// <summary>Whether the order is descending. A logical value turns a CDX order.</summary>
    public const int DBOI_ISDESC = 22;

    /// <summary>Whether the order holds each key once.</summary>
    public const int DBOI_UNIQUE = 43;

    /// <summary>The path of the index file.</summary>
    public const int DBOI_FULLPATH = 20;

    /// <summary>The type of the key, as <c>UsualType()</c> gives it.</summary>
    public const int DBOI_KEYTYPE = 24;

    /// <summary>The length of the key.</summary>
    public const int DBOI_KEYSIZE = 25;

    /// <summary>The decimals of a numeric NTX key.</summary>
    public const int DBOI_KEYDEC = 28;

    /// <summary>The number of keys.</summary>
    public const int DBOI_KEYCOUNT = 26;

    /// <summary>The key as a code block.</summary>
    public const int DBOI_SETCODEBLOCK = 27;

    /// <summary>Whether an NTX file uses high-performance locking.</summary>
    public const int DBOI_HPLOCKING = 29;

    /// <summary>The offset at which an NTX file is locked.</summary>
    public const int DBOI_LOCKOFFSET = 35;

    /// <summary>Adds the current record to a custom order.</summary>
    public const int DBOI_KEYADD = 36;

    /// <summary>Takes the current record out of a custom order.</summary>
    public const int DBOI_KEYDELETE = 37;

    /// <summary>The key of the current record.</summary>
    public const int DBOI_KEYVAL = 38;

    /// <summary>The top of the scope.</summary>
    public const int DBOI_SCOPETOP = 39;

    /// <summary>The bottom of the scope.</summary>
    public const int DBOI_SCOPEBOTTOM = 40;

    /// <summary>Removes the top of the scope.</summary>
    public const int DBOI_SCOPETOPCLEAR = 41;

    /// <summary>Removes the bottom of the scope.</summary>
    public const int DBOI_SCOPEBOTTOMCLEAR = 42;

    /// <summary>Whether the program maintains the keys. TRUE makes a CDX order custom.</summary>
    public const int DBOI_CUSTOM = 45;

    /// <summary>Goes to the next different key.</summary>
    public const int DBOI_SKIPUNIQUE = 46;

    /// <summary>The first number that other drivers may give a meaning.</summary>
    public const int DBOI_USER = 1000;

    /// <summary>The top of a scope, for <c>OrdScope()</c>.</summary>
    public const int TOPSCOPE = 0;

    /// <summary>The bottom of a scope, for <c>OrdScope()</c>.</summary>
    public const int BOTTOMSCOPE = 1;

    /// <summary>The top of a scope, for <c>DbSetScope()</c>.</summary>
    public const int SCOPE_TOP = 1;

    /// <summary>The bottom of a scope, for <c>DbSetScope()</c>.</summary>
    public const int SCOPE_BOTTOM = 2;

    /// <summary>Both ends of a scope, for <c>DbSetScope()</c>.</summary>
    public const int SCOPE_BOTH = 255;

    /// <summary>A handle of the order's file; a null pointer if there is no order.</summary>
    public const int DBOI_FILEHANDLE = 21;

    /// <summary>The stream of the order's file.</summary>
    public const int DBOI_FILESTREAM = 52;
}
