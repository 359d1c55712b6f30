namespace VoRuntime.Fox;

/// <summary>Stands in for a user interface: messages go to the console, and every dialog is cancelled.</summary>
public class HeadlessUIProvider : IVfpUIProvider
{
    /// <inheritdoc/>
    public int ShowMessageBox(string cMessage, int nDialogBoxType, string cTitleBarText, int nTimeOut)
    {
        Console.WriteLine($"MESSAGEBOX: {cTitleBarText} - {cMessage}");
        return FoxFunctions.IDOK;
    }

    /// <inheritdoc/>
    public int SysMetric(int nScreenElement) => 0;

    /// <inheritdoc/>
    public int FontMetric(int nAttribute, Usual cFontName, Usual nFontSize, Usual cFontStyle) => 0;

    /// <inheritdoc/>
    public int GetColor(Usual nDefaultColorNumber) => -1;

    /// <inheritdoc/>
    public string GetFont(Usual cFontName, Usual nFontSize, Usual cFontStyle, Usual nFontCharSet) => "";

    /// <inheritdoc/>
    public string GetDir(string cDirectory, string cText, string cCaption, int nFlags, bool lRootOnly) => "";

    /// <inheritdoc/>
    public string GetFile(
        string cFileExtensions,
        string cText,
        string cOpenButtonCaption,
        int nButtonType,
        string cTitleBarCaption
    ) => "";

    /// <inheritdoc/>
    public string GetPict(string cFileExtensions, string cFileNameCaption, string cOpenButtonCaption) => "";

    /// <inheritdoc/>
    public object? LoadPicture(string cFileName) => null;
}
