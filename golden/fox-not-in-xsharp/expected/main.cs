using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Fox;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Fox.FoxFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            int error;
            bool list;
#error XC1040: X# does not compile SQL SELECT either, so it has no translation
            // SELECT part, qty FROM stock WHERE qty > 0 INTO CURSOR picked
#error XC1040: X# does not compile DO FORM either, so it has no translation
            // DO FORM orders
#error XC1040: X# does not compile ON ERROR either, so it has no translation
            // ON ERROR DO Complain
#error XC1040: X# does not compile BROWSE either, so it has no translation
            // BROWSE
#error XC1040: X# does not compile '@ row, column' either, so it has no translation
            // @ 1, 2 SAY "Total"
#error XC1040: X# does not compile INSERT with SELECT either, so it has no translation
            // INSERT INTO picked SELECT * FROM stock
#error XC1040: X# does not compile DECLARE ... IN among statements either, so it has no translation; move it out of the routine
            // DECLARE INTEGER GetTickCount IN kernel32
#error XC1040: X# does not compile TEXT without TO either, so it has no translation
            // TEXT TEXTMERGE
            __TextLine("        <<list>>");
            error = 1; // a variable of a command's name
            list = TableUpdate() && INKEY().InexactEquals(0);
            // MODIFY COMMAND main
            ExecScript("IF n > 0" + "\r" + "? Max(n, 2)" + "\r" + "m.n = 1" + "\r" + "END IF");
            ExecScript("n = 1" + "\r" + "USE (cTable)");
            ExecScript(FileToStr("script.prg"));
            DbLocate(new Block(() => true));
            while (Found())
            {
                if (error > 0)
                {
                    continue;
                }
                DbContinue();
            }
        }
    }
}

public class Panel : Custom
{
    protected Usual nWidth { get; set; }

#error XC1040: X# does not compile a value for a property of a member object either, so it has no translation
    // oChild.Left = 1

    public Panel(params Usual[] args)
        : base(args) { }

    public Usual FindForm()
    {
        return new Usual(this);
    }

    public Usual Title()
    {
        return Usual.ToObject(FindForm()).Get("Name");
    }
}
