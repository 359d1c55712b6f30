using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // No local here may get a type that would lose FoxPro's NIL or .NULL.
    public static void Start()
    {
        Usual llUnset = Usual.Nil, llMaybe = Usual.Nil;
        Usual luNull = Unknown();
        Usual lcJoined = "a" + luNull;
        Usual lnSum = 1 + luNull;
        QOut(IsNull(lcJoined), IsNull(lnSum));
        QOut(luNull == luNull, luNull.InexactNotEquals(1), !(luNull == 1));
        QOut(llUnset, VarType(llUnset), llUnset == false, IsNil(llUnset));
        if (IsNull(luNull) && (bool)llUnset)
        {
            llMaybe = true;
        }
        QOut(IsNil(llMaybe));
    }

    public static Usual Unknown()
    {
        return new Usual(DBNull.Value);
    }
}
