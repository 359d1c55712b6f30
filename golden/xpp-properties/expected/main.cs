using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // ACCESS and ASSIGN methods.
        public static void Main()
        {
            Dial oDial = new();
            oDial.level = 15;
            QOut(NTrim(oDial.level), NTrim(oDial.percent), oDial.unit);
            oDial.level = "loud";
            oDial.title = "bass";
            QOut(NTrim(oDial.level), oDial.title);
            oDial.limit = 3;
            oDial.mode = "eco";
            QOut(NTrim(oDial.limit), oDial.mode, Dial.maker);
        }
    }
}

public class Dial
{
    private Usual cTitle;
    private Usual nLimit;
    private Usual cMode;

    [OriginalName("level")]
    [IsInstance]
    protected Usual _level;

    public Dial()
    {
        level = 1;
    }

    // One method serves both halves. Inside it, the name means the variable.
    public Usual level
    {
        get => GetOrSetLevel();
        set => GetOrSetLevel(value);
    }

    private Usual GetOrSetLevel(Usual nNew = default)
    {
        if (ValType(nNew) == "N")
        {
            _level = Min(nNew, 10);
        }
        return _level;
    }

    public Usual percent => level * 10;
    public static Usual maker => "Acme";

    // The variable that callers see may have another name than its method.
    public Usual title
    {
        get => changeTitle();
        set => changeTitle(value);
    }

    public Usual limit
    {
        get => getLimit();
        set => setLimit(value);
    }

    public Usual mode
    {
        get => getMode();
        set => getMode(value);
    }

    public static implicit operator Usual(Dial value) => new(value);

    public static explicit operator Dial(Usual value) => (Dial)Usual.ToObject(value);

    public string unit => "dB";

    private Usual changeTitle(params Usual[] args)
    {
        Usual cNew = Argument(args, 0);

        if (PCount(args) == 1)
        {
            cTitle = Upper(cNew);
        }
        return cTitle;
    }

    private Usual getLimit()
    {
        return nLimit;
    }

    private void setLimit(Usual nNew = default)
    {
        nLimit = nNew;
    }

    // X# hands an assigned value to the ACCESS method, if that can take it.
    private Usual getMode(Usual cNew = default)
    {
        if (cNew.InexactNotEquals(Usual.Nil))
        {
            cMode = cNew + " by getMode";
        }
        return cMode;
    }

    private void setMode(Usual cNew = default)
    {
        cMode = cNew + " by setMode";
    }
}
