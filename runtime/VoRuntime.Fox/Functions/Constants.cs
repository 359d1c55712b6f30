namespace VoRuntime.Fox;

#pragma warning disable CS1591 // Each name says what it is.

// The constants of FOXPRO.H that programs commonly use.
public static partial class FoxFunctions
{
    public const string T_CHARACTER = "C";
    public const string T_NUMERIC = "N";
    public const string T_DOUBLE = "B";
    public const string T_DATE = "D";
    public const string T_DATETIME = "T";
    public const string T_MEMO = "M";
    public const string T_GENERAL = "G";
    public const string T_OBJECT = "O";
    public const string T_SCREEN = "S";
    public const string T_LOGICAL = "L";
    public const string T_CURRENCY = "Y";
    public const string T_UNDEFINED = "U";
    public const string T_INTEGER = "N";
    public const string T_VARCHAR = "C";
    public const string T_VARBINARY = "Q";
    public const string T_BLOB = "W";

    public const int COLOR_WHITE = 16777215;
    public const int COLOR_BLACK = 0;
    public const int COLOR_GRAY = 12632256;
    public const int COLOR_DARK_GRAY = 8421504;
    public const int COLOR_RED = 255;
    public const int COLOR_DARK_BLUE = 8388608;
    public const int COLOR_CYAN = 16776960;
    public const int COLOR_DARK_CYAN = 8421376;
    public const int COLOR_GREEN = 65280;
    public const int COLOR_DARK_GREEN = 32768;
    public const int COLOR_YELLOW = 65535;
    public const int COLOR_DARK_YELLOW = 32896;
    public const int COLOR_BLUE = 16711680;
    public const int COLOR_DARK_RED = 128;
    public const int COLOR_MAGENTA = 16711935;
    public const int COLOR_DARK_MAGENTA = 8388736;

    public const int MOUSE_DEFAULT = 0;
    public const int MOUSE_ARROW = 1;
    public const int MOUSE_CROSSHAIR = 2;
    public const int MOUSE_IBEAM = 3;
    public const int MOUSE_ICON_POINTER = 4;
    public const int MOUSE_SIZE_POINTER = 5;
    public const int MOUSE_SIZE_NE_SW = 6;
    public const int MOUSE_SIZE_N_S = 7;
    public const int MOUSE_SIZE_NW_SE = 8;
    public const int MOUSE_SIZE_W_E = 9;
    public const int MOUSE_UP_ARROW = 10;
    public const int MOUSE_HOURGLASS = 11;
    public const int MOUSE_NO_DROP = 12;
    public const int MOUSE_HIDE_POINTER = 13;
    public const int MOUSE_ARROW2 = 14;
    public const int MOUSE_CUSTOM = 99;

    public const int WINDOWSTATE_NORMAL = 0;
    public const int WINDOWSTATE_MINIMIZED = 1;
    public const int WINDOWSTATE_MAXIMIZED = 2;

    public const int BORDER_NONE = 0;
    public const int BORDER_SINGLE = 1;
    public const int BORDER_DOUBLE = 2;
    public const int BORDER_SYSTEM = 3;

    public const int BUTTON_LEFT = 1;
    public const int BUTTON_RIGHT = 2;
    public const int BUTTON_MIDDLE = 4;

    public const int MB_OK = 0;
    public const int MB_OKCANCEL = 1;
    public const int MB_ABORTRETRYIGNORE = 2;
    public const int MB_YESNOCANCEL = 3;
    public const int MB_YESNO = 4;
    public const int MB_RETRYCANCEL = 5;
    public const int MB_ICONSTOP = 16;
    public const int MB_ICONQUESTION = 32;
    public const int MB_ICONEXCLAMATION = 48;
    public const int MB_ICONINFORMATION = 64;
    public const int MB_APPLMODAL = 0;
    public const int MB_DEFBUTTON1 = 0;
    public const int MB_DEFBUTTON2 = 256;
    public const int MB_DEFBUTTON3 = 512;
    public const int MB_SYSTEMMODAL = 4096;

    public const int IDOK = 1;
    public const int IDCANCEL = 2;
    public const int IDABORT = 3;
    public const int IDRETRY = 4;
    public const int IDIGNORE = 5;
    public const int IDYES = 6;
    public const int IDNO = 7;
    public const int IDTIMEOUT = -1;

    public const int F_READONLY = 0;
    public const int F_WRITEONLY = 1;
    public const int F_READWRITE = 2;
    public const int F_READONLY_UNBUFF = 10;
    public const int F_WRITEONLY_UNBUFF = 11;
    public const int F_READWRITE_UNBUFF = 12;

    public const int SYSMETRIC_SCREENWIDTH = 1;
    public const int SYSMETRIC_SCREENHEIGHT = 2;
    public const int SYSMETRIC_SIZINGBORDERWIDTH = 3;
    public const int SYSMETRIC_SIZINGBORDERHEIGHT = 4;
    public const int SYSMETRIC_VSCROLLBARWIDTH = 5;
    public const int SYSMETRIC_VSCROLLBARHEIGHT = 6;
    public const int SYSMETRIC_HSCROLLBARWIDTH = 7;
    public const int SYSMETRIC_HSCROLLBARHEIGHT = 8;
    public const int SYSMETRIC_WINDOWTITLEHEIGHT = 9;
    public const int SYSMETRIC_WINDOWBORDERWIDTH = 10;
    public const int SYSMETRIC_WINDOWBORDERHEIGHT = 11;
    public const int SYSMETRIC_WINDOWFRAMEWIDTH = 12;
    public const int SYSMETRIC_WINDOWFRAMEHEIGHT = 13;
    public const int SYSMETRIC_THUMBBOXWIDTH = 14;
    public const int SYSMETRIC_THUMBBOXHEIGHT = 15;
    public const int SYSMETRIC_ICONWIDTH = 16;
    public const int SYSMETRIC_ICONHEIGHT = 17;
    public const int SYSMETRIC_CURSORWIDTH = 18;
    public const int SYSMETRIC_CURSORHEIGHT = 19;
    public const int SYSMETRIC_MENUBAR = 20;
    public const int SYSMETRIC_CLIENTWIDTH = 21;
    public const int SYSMETRIC_CLIENTHEIGHT = 22;
    public const int SYSMETRIC_KANJIWINHEIGHT = 23;
    public const int SYSMETRIC_MINDRAGWIDTH = 24;
    public const int SYSMETRIC_MINDRAGHEIGHT = 25;
    public const int SYSMETRIC_MINWINDOWWIDTH = 26;
    public const int SYSMETRIC_MINWINDOWHEIGHT = 27;
    public const int SYSMETRIC_TITLEBARBUTTONWIDTH = 28;
    public const int SYSMETRIC_TITLEBARBUTTONHEIGHT = 29;
    public const int SYSMETRIC_MOUSEPRESENT = 30;
    public const int SYSMETRIC_DEBUGVERSION = 31;
    public const int SYSMETRIC_MOUSEBUTTONSWAP = 32;
    public const int SYSMETRIC_HALFHEIGHTBUTTONWIDTH = 33;
    public const int SYSMETRIC_HALFHEIGHTBUTTONHEIGHT = 34;

    public const int DB_BUFOFF = 1;
    public const int DB_BUFLOCKRECORD = 2;
    public const int DB_BUFOPTRECORD = 3;
    public const int DB_BUFLOCKTABLE = 4;
    public const int DB_BUFOPTTABLE = 5;
    public const int DB_UPDATE = 1;
    public const int DB_DELETEINSERT = 2;
    public const int DB_KEY = 1;
    public const int DB_KEYANDUPDATABLE = 2;
    public const int DB_KEYANDMODIFIED = 3;
    public const int DB_KEYANDTIMESTAMP = 4;
    public const int DB_SRCLOCALVIEW = 1;
    public const int DB_SRCREMOTEVIEW = 2;
    public const int DB_SRCTABLE = 3;

    public const int AFIELDS_NAME = 1;
    public const int AFIELDS_TYPE = 2;
    public const int AFIELDS_WIDTH = 3;
    public const int AFIELDS_PRECISION = 4;
    public const int AFIELDS_NULL = 5;
    public const int AFIELDS_CODEPAGE_XLATE = 6;
    public const int AFIELDS_VALID_EXPRESSION = 7;
    public const int AFIELDS_VALID_TEXT = 8;
    public const int AFIELDS_DEFAULT = 9;
    public const int AFIELDS_TABLE_VALID_EXPRESSION = 10;
    public const int AFIELDS_TABLE_VALID_TEXT = 11;
    public const int AFIELDS_TABLE_LONG_NAME = 12;
    public const int AFIELDS_INSERT_TRIGGER = 13;
    public const int AFIELDS_UPDATE_TRIGGER = 14;
    public const int AFIELDS_DELETE_TRIGGER = 15;
    public const int AFIELDS_TABLE_COMMENT = 16;
    public const int AFIELDS_AUTOINC_NEXT_VALUE = 17;
    public const int AFIELDS_AUTOINC_STEP = 18;

    public const int STRCNV_SB_DBCS = 1;
    public const int STRCNV_DBCS_SB = 2;
    public const int STRCNV_KATA_HIRA = 3;
    public const int STRCNV_HIRA_KATA = 4;
    public const int STRCNV_DBCS_UNI = 5;
    public const int STRCNV_UNI_DBCS = 6;
    public const int STRCNV_LOWER = 7;
    public const int STRCNV_UPPER = 8;
    public const int STRCNV_DBCS_UTF8 = 9;
    public const int STRCNV_UNI_UTF8 = 10;
    public const int STRCNV_UTF8_DBCS = 11;
    public const int STRCNV_UTF8_UNI = 12;
    public const int STRCNV_SB_BASE64 = 13;
    public const int STRCNV_BASE64_SB = 14;
    public const int STRCNV_SB_HEX = 15;
    public const int STRCNV_HEX_SB = 16;
    public const int STRCNV_UNI_SB = 17;
    public const int STRCNV_UNIBE_SB = 18;
    public const int STRCNV_ID_LCID = 0;
    public const int STRCNV_ID_CODEPAGE = 1;
    public const int STRCNV_ID_CHARSET = 2;

    public const int ALINES_TRIM = 1;
    public const int ALINES_INCLUDE_LAST = 2;
    public const int ALINES_NO_EMPTY = 4;
    public const int ALINES_CASE_IGNORE = 8;
    public const int ALINES_INCLUDE_SEP = 16;

    public const int AMEMBERS_PROPERTIES = 1;
    public const int AMEMBERS_USER = 2;
    public const int AMEMBERS_METHODS = 3;

    public const int S2F_FLAG_OVERWRITE = 0;
    public const int S2F_FLAG_APPEND = 1;
    public const int S2F_FLAG_UNICODE_LE = 2;
    public const int S2F_FLAG_UTF8 = 4;
    public const int S2F_FLAG_UNICODE_BE = 8;
    public const int S2F_FLAG_UNICODE_FORMATS = 14;
    public const int S2F_FLAG_UNICODE_TEXT = 256;
}
