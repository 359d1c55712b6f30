using VoRuntime;
using static App.Exe.Functions;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // With all callers and subclasses known, parameters, results, fields and ACCESSes get types too.
        public static int gnPosted = 0;
    }
}

public class Ledger
{
    protected string cTitle;
    protected VoArray aLines;
    public bool IsOpen = true;

    public Ledger(string cName)
    {
        cTitle = cName;
        aLines = [];
    }

    public virtual string Title
    {
        get => cTitle;
        set => cTitle = Upper(value);
    }

    public virtual void Add(string cLine, bool lUrgent)
    {
        AAdd(aLines, (lUrgent ? "!" : "") + cLine);
        gnPosted++;
    }

    public virtual int Count()
    {
        return (int)ALen(aLines);
    }

    public virtual void Print()
    {
        QOut(Title);
        for (int i = 1; i <= Count(); i++)
        {
            QQOut("", aLines[i - 1]);
        }
    }

    public static implicit operator Usual(Ledger value) => new(value);

    public static explicit operator Ledger(Usual value) => (Ledger)Usual.ToObject(value);
}

public class AuditedLedger : Ledger
{
    public override void Add(string cLine, bool lUrgent)
    {
        base.Add("[" + cLine + "]", lUrgent);
    }

    public AuditedLedger(string cName)
        : base(cName) { }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Ledger OpenLedger(string cName, bool lAudited)
        {
            if (lAudited)
            {
                return new AuditedLedger(cName);
            }
            return new Ledger(cName);
        }

        public static void PostDues(Ledger oLedger, int nMonth)
        {
            if (!oLedger.IsOpen)
            {
                return;
            }
            oLedger.Add("dues " + NTrim(nMonth), nMonth > 11);
        }

        public static void Start()
        {
            Ledger oLedger = OpenLedger("club", true);
            for (int nMonth = 11; nMonth <= 12; nMonth++)
            {
                PostDues(oLedger, nMonth);
            }
            oLedger.Title = "dues";
            oLedger.Print();
            QOut(NTrim(gnPosted));
        }
    }
}
