using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Xpp;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // Class variables and class methods, and the object that stands for a class.
        public static void Main()
        {
            Usual oClass = new(XppClasses.ClassObjectOf(typeof(Ticket)));
            QOut(((Ticket)Ticket.issue("bus")).cText, ((Ticket)DayTicket.issue("tram")).cText);
            QOut(
                NTrim(Ticket.nIssued),
                NTrim(XppClasses.ClassObjectOf(typeof(Ticket)).Call("twice", 4))
            );
            // Through a variable, any value may reach a class variable, a class method or the constructor.
            oClass.Set("cPrefix", 7);
            QOut(ValType(Ticket.cPrefix), oClass.Call("echo", "a"), NTrim(Ticket.echo(1)));
            QOut(
                ValType(oClass.Call("new", 5).Get("cText")),
                oClass == new Usual(XppClasses.ClassObjectOf(typeof(Ticket)))
            );
            QOut(Evaluate("Ticket()").Call("new", "by macro").Get("cText"));
            Ticket.restart(40);
            QOut(NTrim(Ticket.nIssued));
        }
    }
}

public class Ticket
{
    public static Usual nIssued;
    public static Usual cPrefix;
    public Usual cText;

    public Ticket(Usual cText = default)
    {
        this.cText = cText;
    }

    public static int twice(int nValue)
    {
        return nValue * 2;
    }

    public static Usual echo(Usual uValue = default)
    {
        return uValue;
    }

    public static Usual restart(Usual nIssued = default)
    {
        Ticket.nIssued = nIssued;
        return Ticket.nIssued;
    }

    public static implicit operator Usual(Ticket value) => new(value);

    public static explicit operator Ticket(Usual value) => (Ticket)Usual.ToObject(value);

    static Ticket()
    {
        nIssued = 0;
        cPrefix = "#";
    }

    // In a class method, :: is the class.
    public static Usual issue(Usual cKind = default)
    {
        nIssued++;
        return new Ticket(cPrefix + NTrim(nIssued) + " " + cKind);
    }
}

public class DayTicket : Ticket { }
