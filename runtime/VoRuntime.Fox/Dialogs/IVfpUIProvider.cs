namespace VoRuntime.Fox;

/// <summary>What shows FoxPro's dialogs.</summary>
public interface IVfpUIProvider
{
    /// <summary>Shows a message, and gives the number of the button that was pressed.</summary>
    int ShowMessageBox(string cMessage, int nDialogBoxType, string cTitleBarText, int nTimeOut);

    /// <summary>The size of a part of the screen.</summary>
    int SysMetric(int nScreenElement);

    /// <summary>A measure of a font.</summary>
    int FontMetric(int nAttribute, Usual cFontName, Usual nFontSize, Usual cFontStyle);

    /// <summary>Asks for a colour; -1 if none is chosen.</summary>
    int GetColor(Usual nDefaultColorNumber);

    /// <summary>Asks for a font.</summary>
    string GetFont(Usual cFontName, Usual nFontSize, Usual cFontStyle, Usual nFontCharSet);

    /// <summary>Asks for a folder.</summary>
    string GetDir(string cDirectory, string cText, string cCaption, int nFlags, bool lRootOnly);

    /// <summary>Asks for a file.</summary>
    string GetFile(
        string cFileExtensions,
        string cText,
        string cOpenButtonCaption,
        int nButtonType,
        string cTitleBarCaption
    );

    /// <summary>Asks for a picture.</summary>
    string GetPict(string cFileExtensions, string cFileNameCaption, string cOpenButtonCaption);

    /// <summary>The picture in a file.</summary>
    object? LoadPicture(string cFileName);
}
