using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;

// Vulcan has characters in single quotes, && for AND, a PSZ that counts from 0, and the name first in NoMethod.
public class Proxy
{
    public Usual NoMethod(Usual cName = default, Usual uFirst = default)
    {
        return Upper(cName) + " with " + AsString(uFirst);
    }

    public static implicit operator Usual(Proxy value) => new(value);

    public static explicit operator Proxy(Usual value) => (Proxy)Usual.ToObject(value);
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
            QOut(oProxy.Call("Archive", 7));
        }
    }
}
