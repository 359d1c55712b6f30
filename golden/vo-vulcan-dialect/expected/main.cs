using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// Vulcan has characters in single quotes, && for AND, a PSZ that counts from 0, and the name first in NoMethod.
public class Proxy
{
    public Usual NoMethod(Usual cName = default, Usual uFirst = default)
    {
        return Upper(cName) + " with " + AsString(uFirst);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            using var pszScope = new PszScope();

            bool lYes = true;
            QOut('a'.GetType().Name, lYes && !lYes);

            Psz pszText = pszScope.String2Psz("ABC");
            QOut(pszText[1]);

            object oProxy = new Proxy();
            QOut(LateCall(oProxy, "Archive", 7));
        }
    }
}
