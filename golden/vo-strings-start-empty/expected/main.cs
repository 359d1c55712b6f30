using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    private static string Remembered_cAll = "";

    // With /vo2, STRING locals, DIM items and NULL_STRING are empty rather than NULL.
    public static string Remembered()
    {
        Remembered_cAll += Remembered_cAll.Length.ToString();
        return Remembered_cAll;
    }

    public static void Start()
    {
        string cName = "";
        string[] aNames = FilledWithEmptyStrings(new string[2]);
        QOut(cName.Length, aNames[1].Length, cName == "", cName == null);
        QOut(Remembered(), Remembered());
    }
}
