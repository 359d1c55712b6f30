using System;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // FReadStr() sets FError() to 257 at the end of the file, as the help says. The official runtime leaves it at 0.
    public static void Start()
    {
        string cPart = null;
        MemoWrit("letters.txt", "abcde");
        IntPtr hFile = FOpen("letters.txt", FO_READ);
        do
        {
            cPart = FReadStr(hFile, 3);
            QOut("[" + cPart + "]", FError());
        } while (cPart != "");
        FClose(hFile);
        QOut();
    }
}
