namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>Carriage return and line feed.</summary>
    public const string CRLF = "\r\n";

    /// <summary>The code of the bell.</summary>
    public const int ASC_BELL = 7;

    /// <summary>The code of backspace.</summary>
    public const int ASC_BS = 8;

    /// <summary>The code of tab.</summary>
    public const int ASC_TAB = 9;

    /// <summary>The code of line feed.</summary>
    public const int ASC_LF = 10;

    /// <summary>The code of form feed.</summary>
    public const int ASC_FF = 12;

    /// <summary>The code of carriage return.</summary>
    public const int ASC_CR = 13;

    /// <summary>The code of the end-of-file mark.</summary>
    public const int ASC_EOF = 26;

    /// <summary>The code of escape.</summary>
    public const int ASC_ESC = 27;

    /// <summary>The code of a blank.</summary>
    public const int ASC_BLANK = 32;

    /// <summary>The code of 0.</summary>
    public const int ASC_0 = 48;

    /// <summary>The code of 1.</summary>
    public const int ASC_1 = 49;

    /// <summary>The code of 9.</summary>
    public const int ASC_9 = 57;

    /// <summary>The code of A.</summary>
    public const int ASC_A = 65;

    /// <summary>The code of Z.</summary>
    public const int ASC_Z = 90;

    /// <summary>The code of a soft line break.</summary>
    public const int ASC_SOFT_CR = 141;

    /// <summary>The number π.</summary>
    public const double PI = 3.141592653589793;

    /// <summary>Half of π.</summary>
    public const double PI_2 = 1.5707963267948966;

    /// <summary>A quarter of π.</summary>
    public const double PI_4 = 0.7853981633974483;

    /// <summary>The logarithm of e to base 2.</summary>
    public const double L2E = 1.4426950408889634;

    /// <summary>The logarithm of 10 to base 2.</summary>
    public const double L2T = 3.321928094887362;

    /// <summary>The logarithm of e to base 10.</summary>
    public const double L10E = 0.4342944819032518;

    /// <summary>The logarithm of 2 to base 10.</summary>
    public const double LG2 = 0.3010299956639812;

    /// <summary>The natural logarithm of 2.</summary>
    public const double LN2 = 0.6931471805599453;

    /// <summary>The natural logarithm of 10.</summary>
    public const double LN10 = 2.302585092994046;

    /// <summary>The gap between 1 and the next REAL4.</summary>
    public const double REAL4_EPSILON = 1.192092896E-07;

    /// <summary>The greatest REAL4.</summary>
    public const double REAL4_MAX = 3.402823466E+38;

    /// <summary>The gap between 1 and the next REAL8.</summary>
    public const double REAL8_EPSILON = 2.220446049250313E-16;

    /// <summary>The greatest REAL8.</summary>
    public const double REAL8_MAX = 1.7976931348623157E+308;

    /// <summary>The ticks of the PC timer in a second.</summary>
    public const double TICK_FREQUENCY = 18.20647;

    /// <summary>The status of a call that worked.</summary>
    public const int SUCCESS = 0;

    /// <summary>The status of a call that failed.</summary>
    public const int FAILURE = -1;

    /// <summary>The largest block that 16-bit VO could allocate.</summary>
    public const int MAX_ALLOC = 65527;

    /// <summary>The most instances of a VO application.</summary>
    public const int MAX_INST = 10;

    /// <summary>A customary buffer size.</summary>
    public const int BUFF_SIZE = 32768;

    /// <summary>The buffer size for registry values.</summary>
    public const int REG_BUFF_SIZE = 64;

    /// <summary>The longest Windows path.</summary>
    public const int MAX_PATH = 260;

    /// <summary>The longest Windows path.</summary>
    public const int _MAX_PATH = 260;

    /// <summary>The longest file name.</summary>
    public const int MAXFILENAME = 260;

    /// <summary>The longest extension of a table or index.</summary>
    public const int MAX_EXT_NAME = 5;

    /// <summary>The buffer size for the drive of a path.</summary>
    public const int _MAX_DRIVE = 3;

    /// <summary>The buffer size for the folder of a path.</summary>
    public const int _MAX_DIR = 256;

    /// <summary>The buffer size for the name of a file.</summary>
    public const int _MAX_FNAME = 256;

    /// <summary>The buffer size for the extension of a file.</summary>
    public const int _MAX_EXT = 256;

    /// <summary>The Clipper international mode.</summary>
    public const int INT_CLIPPER = 0;

    /// <summary>The Windows international mode.</summary>
    public const int INT_WINDOWS = 1;

    /// <summary>The binary international mode.</summary>
    public const int INT_BINARY = 2;

    /// <summary>The first error code of the internet library.</summary>
    public const int INTERNET_ERROR_BASE = 12000;

    /// <summary>What <c>ErrorStack</c> gives when no frame is left.</summary>
    public const string EMPTY_ERRORSTACK = "*EmptyCallStack*";

    /// <summary>The version of X# whose runtime this library follows.</summary>
    public const string VOVER_BUILDNUMBER = "3.0.1.0";
}
