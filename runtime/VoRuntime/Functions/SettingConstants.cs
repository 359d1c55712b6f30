using Setting = VoRuntime.Set;

namespace VoRuntime;

// The numbers that Set() takes.
public static partial class VoFunctions
{
    /// <inheritdoc cref="Setting.Exact"/>
    public const int _SET_EXACT = (int)Setting.Exact;

    /// <inheritdoc cref="Setting.Fixed"/>
    public const int _SET_FIXED = (int)Setting.Fixed;

    /// <inheritdoc cref="Setting.Decimals"/>
    public const int _SET_DECIMALS = (int)Setting.Decimals;

    /// <inheritdoc cref="Setting.DateFormat"/>
    public const int _SET_DATEFORMAT = (int)Setting.DateFormat;

    /// <inheritdoc cref="Setting.Epoch"/>
    public const int _SET_EPOCH = (int)Setting.Epoch;

    /// <inheritdoc cref="Setting.Path"/>
    public const int _SET_PATH = (int)Setting.Path;

    /// <inheritdoc cref="Setting.Default"/>
    public const int _SET_DEFAULT = (int)Setting.Default;

    /// <inheritdoc cref="Setting.Exclusive"/>
    public const int _SET_EXCLUSIVE = (int)Setting.Exclusive;

    /// <inheritdoc cref="Setting.Softseek"/>
    public const int _SET_SOFTSEEK = (int)Setting.Softseek;

    /// <inheritdoc cref="Setting.Unique"/>
    public const int _SET_UNIQUE = (int)Setting.Unique;

    /// <inheritdoc cref="Setting.Deleted"/>
    public const int _SET_DELETED = (int)Setting.Deleted;

    /// <inheritdoc cref="Setting.Cancel"/>
    public const int _SET_Cancel = (int)Setting.Cancel;

    /// <inheritdoc cref="Setting.Debug"/>
    public const int _SET_DEBUG = (int)Setting.Debug;

    /// <inheritdoc cref="Setting.Typeahead"/>
    public const int _SET_TYPEAHEAD = (int)Setting.Typeahead;

    /// <inheritdoc cref="Setting.Color"/>
    public const int _SET_COLOR = (int)Setting.Color;

    /// <inheritdoc cref="Setting.Cursor"/>
    public const int _SET_CURSOR = (int)Setting.Cursor;

    /// <inheritdoc cref="Setting.Console"/>
    public const int _SET_CONSOLE = (int)Setting.Console;

    /// <inheritdoc cref="Setting.Alternate"/>
    public const int _SET_ALTERNATE = (int)Setting.Alternate;

    /// <inheritdoc cref="Setting.AltFile"/>
    public const int _SET_ALTFILE = (int)Setting.AltFile;

    /// <inheritdoc cref="Setting.Device"/>
    public const int _SET_DEVICE = (int)Setting.Device;

    /// <inheritdoc cref="Setting.Printer"/>
    public const int _SET_PRINTER = (int)Setting.Printer;

    /// <inheritdoc cref="Setting.PrintFile"/>
    public const int _SET_PRINTFILE = (int)Setting.PrintFile;

    /// <inheritdoc cref="Setting.Margin"/>
    public const int _SET_MARGIN = (int)Setting.Margin;

    /// <inheritdoc cref="Setting.Bell"/>
    public const int _SET_BELL = (int)Setting.Bell;

    /// <inheritdoc cref="Setting.Confirm"/>
    public const int _SET_CONFIRM = (int)Setting.Confirm;

    /// <inheritdoc cref="Setting.Escape"/>
    public const int _SET_ESCAPE = (int)Setting.Escape;

    /// <inheritdoc cref="Setting.Insert"/>
    public const int _SET_INSERT = (int)Setting.Insert;

    /// <inheritdoc cref="Setting.Exit"/>
    public const int _SET_EXIT = (int)Setting.Exit;

    /// <inheritdoc cref="Setting.Intensity"/>
    public const int _SET_INTENSITY = (int)Setting.Intensity;

    /// <inheritdoc cref="Setting.Scoreboard"/>
    public const int _SET_SCOREBOARD = (int)Setting.Scoreboard;

    /// <inheritdoc cref="Setting.Delimiters"/>
    public const int _SET_DELIMITERS = (int)Setting.Delimiters;

    /// <inheritdoc cref="Setting.DelimChars"/>
    public const int _SET_DELIMCHARS = (int)Setting.DelimChars;

    /// <inheritdoc cref="Setting.Wrap"/>
    public const int _SET_WRAP = (int)Setting.Wrap;

    /// <inheritdoc cref="Setting.Message"/>
    public const int _SET_MESSAGE = (int)Setting.Message;

    /// <inheritdoc cref="Setting.Mcenter"/>
    public const int _SET_MCENTER = (int)Setting.Mcenter;

    /// <inheritdoc cref="Setting.ScrollBreak"/>
    public const int _SET_SCROLLBREAK = (int)Setting.ScrollBreak;

    /// <inheritdoc cref="Setting.Digits"/>
    public const int _SET_DIGITS = (int)Setting.Digits;

    /// <inheritdoc cref="Setting.Neterr"/>
    public const int _SET_NETERR = (int)Setting.Neterr;

    /// <inheritdoc cref="Setting.Ansi"/>
    public const int _SET_ANSI = (int)Setting.Ansi;

    /// <inheritdoc cref="Setting.Yield"/>
    public const int _SET_YIELD = (int)Setting.Yield;

    /// <inheritdoc cref="Setting.Locktries"/>
    public const int _SET_LOCKTRIES = (int)Setting.Locktries;

    /// <inheritdoc cref="Setting.AmExt"/>
    public const int _SET_AMEXT = (int)Setting.AmExt;

    /// <inheritdoc cref="Setting.AmPm"/>
    public const int _SET_AMPM = (int)Setting.AmPm;

    /// <inheritdoc cref="Setting.PmExt"/>
    public const int _SET_PMEXT = (int)Setting.PmExt;

    /// <inheritdoc cref="Setting.Century"/>
    public const int _SET_CENTURY = (int)Setting.Century;

    /// <inheritdoc cref="Setting.DigitFixed"/>
    public const int _SET_DIGITFIXED = (int)Setting.DigitFixed;

    /// <inheritdoc cref="Setting.DecimalSep"/>
    public const int _SET_DECIMALSEP = (int)Setting.DecimalSep;

    /// <inheritdoc cref="Setting.ThousandSep"/>
    public const int _SET_THOUSANDSEP = (int)Setting.ThousandSep;

    /// <inheritdoc cref="Setting.Timesep"/>
    public const int _SET_TIMESEP = (int)Setting.Timesep;

    /// <inheritdoc cref="Setting.Fieldstore"/>
    public const int _SET_FIELDSTORE = (int)Setting.Fieldstore;

    /// <inheritdoc cref="Setting.Science"/>
    public const int _SET_SCIENCE = (int)Setting.Science;

    /// <inheritdoc cref="Setting.Cpu"/>
    public const int _SET_CPU = (int)Setting.Cpu;

    /// <inheritdoc cref="Setting.Floatdelta"/>
    public const int _SET_FLOATDELTA = (int)Setting.Floatdelta;

    /// <inheritdoc cref="Setting.Math"/>
    public const int _SET_MATH = (int)Setting.Math;

    /// <inheritdoc cref="Setting.International"/>
    public const int _SET_INTERNATIONAL = (int)Setting.International;

    /// <inheritdoc cref="Setting.DateCountry"/>
    public const int _SET_DATECOUNTRY = (int)Setting.DateCountry;

    /// <inheritdoc cref="Setting.Dict"/>
    public const int _SET_DICT = (int)Setting.Dict;

    /// <inheritdoc cref="Setting.Intl"/>
    public const int _SET_INTL = (int)Setting.Intl;

    /// <inheritdoc cref="Setting.DefaultDir"/>
    public const int _SET_DEFAULTDIR = (int)Setting.DefaultDir;

    /// <inheritdoc cref="Setting.DelimRDD"/>
    public const int _SET_DELIMRDD = (int)Setting.DelimRDD;

    /// <inheritdoc cref="Setting.FieldDelimiter"/>
    public const int _SET_FIELDDELIMITER = (int)Setting.FieldDelimiter;

    /// <inheritdoc cref="Setting.RecordDelimiter"/>
    public const int _SET_RECORDDELIMITER = (int)Setting.RecordDelimiter;

    /// <inheritdoc cref="Setting.DecimalSep"/>
    public const int _SET_POINT = (int)Setting.DecimalSep;

    /// <inheritdoc cref="Setting.ThousandSep"/>
    public const int _SET_SEPARATOR = (int)Setting.ThousandSep;

    /// <inheritdoc cref="DateCountry.American"/>
    public const int AMERICAN = (int)DateCountry.American;

    /// <inheritdoc cref="DateCountry.Ansi"/>
    public const int ANSI = (int)DateCountry.Ansi;

    /// <inheritdoc cref="DateCountry.British"/>
    public const int BRITISH = (int)DateCountry.British;

    /// <inheritdoc cref="DateCountry.French"/>
    public const int FRENCH = (int)DateCountry.French;

    /// <inheritdoc cref="DateCountry.German"/>
    public const int GERMAN = (int)DateCountry.German;

    /// <inheritdoc cref="DateCountry.Italian"/>
    public const int ITALIAN = (int)DateCountry.Italian;

    /// <inheritdoc cref="DateCountry.Dutch"/>
    public const int DUTCH = (int)DateCountry.Dutch;

    /// <inheritdoc cref="DateCountry.Japanese"/>
    public const int JAPANESE = (int)DateCountry.Japanese;

    /// <inheritdoc cref="DateCountry.USA"/>
    public const int USA = (int)DateCountry.USA;

    /// <inheritdoc cref="DateCountry.Taiwan"/>
    public const int TAIWAN = (int)DateCountry.Taiwan;

    /// <inheritdoc cref="DateCountry.MDY"/>
    public const int MDY = (int)DateCountry.MDY;

    /// <inheritdoc cref="DateCountry.DMY"/>
    public const int DMY = (int)DateCountry.DMY;

    /// <inheritdoc cref="DateCountry.YMD"/>
    public const int YMD = (int)DateCountry.YMD;
}
