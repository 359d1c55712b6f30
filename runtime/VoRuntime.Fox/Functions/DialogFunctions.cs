using System.Runtime.InteropServices;

namespace VoRuntime.Fox;

// Dialogs and the screen, through VfpUIService.Provider.
public static partial class FoxFunctions
{
    /// <summary>
    /// Shows a message, and gives the button that was pressed. Type, title and time-out may come in any order.
    /// </summary>
    public static int MessageBox(
        Usual eMessageText,
        Usual nDialogBoxType = default,
        Usual cTitleBarText = default,
        Usual nTimeOut = default
    )
    {
        Usual[] options = [nDialogBoxType, cTitleBarText, nTimeOut];
        int[] numbers = [.. options.Where(option => option.IsNumeric).Select(option => (int)option), 0, 0];
        string title = options.Where(option => option.IsString).Select(option => (string)option).FirstOrDefault()
            ?? AppDomain.CurrentDomain.FriendlyName;
        return VfpUIService.Provider.ShowMessageBox(VoFunctions.AsString(eMessageText), numbers[0], title, numbers[1]);
    }

    /// <summary>
    /// WAIT with FoxPro's clauses. It prints the prompt, also that of a window, and gives the key that was pressed.
    /// With NOWAIT, after the time-out in seconds, or with redirected input it gives an empty string.
    /// </summary>
    public static string __VfpWait(
        Usual prompt,
        bool inWindow,
        Usual row,
        Usual column,
        bool noWait,
        bool noClear,
        Usual timeOut
    )
    {
        string text = prompt.IsNil ? "Press any key to continue..." : VoFunctions.AsString(prompt);
        Console.Write(Environment.NewLine + text);
        if (noWait || Console.IsInputRedirected)
        {
            return "";
        }
        bool isPressed =
            timeOut.IsNil
            || timeOut <= 0
            || SpinWait.SpinUntil(() => Console.KeyAvailable, TimeSpan.FromSeconds((double)timeOut));
        return isPressed ? Console.ReadKey(intercept: true).KeyChar.ToString() : "";
    }

    /// <summary>WAIT CLEAR. The console has no window to take away.</summary>
    public static void __VfpWaitClear() { }

    /// <inheritdoc cref="IVfpUIProvider.SysMetric"/>
    public static int SysMetric(int nScreenElement) => VfpUIService.Provider.SysMetric(nScreenElement);

    /// <inheritdoc cref="IVfpUIProvider.FontMetric"/>
    public static int FontMetric(
        int nAttribute = 0,
        Usual cFontName = default,
        Usual nFontSize = default,
        Usual cFontStyle = default
    ) =>
        VfpUIService.Provider.FontMetric(nAttribute, cFontName, nFontSize, cFontStyle);

    /// <inheritdoc cref="IVfpUIProvider.GetColor"/>
    public static int GetColor(Usual nDefaultColorNumber) => VfpUIService.Provider.GetColor(nDefaultColorNumber);

    /// <inheritdoc cref="IVfpUIProvider.GetFont"/>
    public static string GetFont(
        Usual cFontName = default,
        Usual nFontSize = default,
        Usual cFontStyle = default,
        Usual nFontCharSet = default
    ) =>
        VfpUIService.Provider.GetFont(cFontName, nFontSize, cFontStyle, nFontCharSet);

    /// <inheritdoc cref="IVfpUIProvider.GetDir"/>
    public static string GetDir(
        string cDirectory = "",
        string cText = "",
        string cCaption = "",
        int nFlags = 0,
        bool lRootOnly = false
    ) =>
        VfpUIService.Provider.GetDir(cDirectory, cText, cCaption, nFlags, lRootOnly);

    /// <inheritdoc cref="IVfpUIProvider.GetFile"/>
    public static string GetFile(
        string cFileExtensions = "",
        string cText = "",
        string cOpenButtonCaption = "",
        int nButtonType = 0,
        string cTitleBarCaption = ""
    ) =>
        VfpUIService.Provider.GetFile(cFileExtensions, cText, cOpenButtonCaption, nButtonType, cTitleBarCaption);

    /// <inheritdoc cref="IVfpUIProvider.GetPict"/>
    public static string GetPict(
        string cFileExtensions = "",
        string cFileNameCaption = "",
        string cOpenButtonCaption = ""
    ) =>
        VfpUIService.Provider.GetPict(cFileExtensions, cFileNameCaption, cOpenButtonCaption);

    /// <inheritdoc cref="IVfpUIProvider.LoadPicture"/>
    public static object? LoadPicture(string cFileName = "") => VfpUIService.Provider.LoadPicture(cFileName);

    /// <summary>
    /// The path of a file, tried with each of some extensions; failing that, the one that the user chooses.
    /// </summary>
    public static string LocFile(
        Usual cFileName = default,
        Usual cFileExtensions = default,
        Usual cFileNameCaption = default
    ) =>
        ((string)cFileExtensions)
            .Split(';', ',')
            .Select(extension => DefaultExt(cFileName, extension.Trim()))
            .Prepend((string)cFileName)
            .Select(FileNames.Find)
            .FirstOrDefault(path => path is not null)
        ?? (GetFile(cFileExtensions, cFileNameCaption) is { Length: > 0 } chosen
            ? chosen
            : throw new Error($"The file {cFileName} does not exist"));

    /// <summary>Whether a window with this title exists.</summary>
    public static bool WEXIST(string windowName) =>
        RuntimeState.RunningOnWindows && FindWindow(null, windowName) != default;

    /// <summary>Whether a window with this title is visible.</summary>
    public static bool WVISIBLE(string windowName) =>
        RuntimeState.RunningOnWindows && IsWindowVisible(FindWindow(null, windowName));

    /// <summary>True, as in X#.</summary>
    public static bool IsColor() => true;

    /// <summary>True, as in X#.</summary>
    public static bool IsMouse() => true;

    /// <summary>False, as in X#.</summary>
    public static bool IsPen() => false;

    /// <summary>0, for no input method editor, as in X#.</summary>
    public static int ImeStatus(int nExpression = 0) => 0;

    /// <summary>The printer's row, which stays 0 as in X#.</summary>
    public static int PRow() => 0;

    /// <summary>The printer's column, which stays 0 as in X#.</summary>
    public static int PCol() => 0;

    [DllImport("user32.dll", CharSet = CharSet.Unicode)]
    private static extern IntPtr FindWindow(string? className, string title);

    [DllImport("user32.dll")]
    private static extern bool IsWindowVisible(IntPtr window);
}
