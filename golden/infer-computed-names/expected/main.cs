using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

// A name that is computed may be any, so only what late binding cannot tell apart changes.
public class Form
{
    public Usual Caption = "form";

    public void OkButton(Usual uEvent = default)
    {
        QOut("ok", ValType(uEvent));
    }

    public int Width()
    {
        return 80;
    }

    public static implicit operator Usual(Form value) => new(value);

    public static explicit operator Form(Usual value) => (Form)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual Twice(Usual u = default)
        {
            return u + u;
        }

        internal static string Hidden(string cName)
        {
            return cName + "Button";
        }

        public static void Start()
        {
            Form oForm = new();
            string cText = "Twice";
            oForm.OkButton(1);
            oForm.Width();
            QOut(ValType(Send(oForm, Hidden("Ok"), "click")), NTrim(Send(oForm, Lower("WIDTH"))));
            IVarPut(oForm, Lower("CAPTION"), true);
            QOut(oForm.Caption, NTrim(Twice(2)), Evaluate(cText + "('ab')"));
        }
    }
}
