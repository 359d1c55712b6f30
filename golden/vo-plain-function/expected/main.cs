using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Typical VO code, with arrays, dates and runtime calls, comes out as plain C#.
    public static string Expiring(VoArray aLicences, VoDate dToday, int nNotice = 14)
    {
        // In the order of the list
        string cNames = "";
        for (uint i = 1; i <= ALen(aLicences); i++)
        {
            if (aLicences[i - 1, 1] - dToday <= nNotice) // time to renew
            {
                cNames += Upper(AllTrim(aLicences[i - 1, 0])) + ",";
            }
        }
        return cNames.TrimEnd(',');
    }

    public static void Start()
    {
        VoArray aLicences =
        [
            new VoArray { " editor ", new VoDate(2024, 3, 10) },
            new VoArray { "backup", new VoDate(2024, 6, 1) },
            new VoArray { "mail", new VoDate(2024, 3, 20) },
        ];
        QOut(Expiring(aLicences, new VoDate(2024, 3, 1)));
        QOut(Expiring(aLicences, new VoDate(2024, 3, 1), 30));
    }
}
