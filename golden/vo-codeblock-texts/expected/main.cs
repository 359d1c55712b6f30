using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // A codeblock keeps its text only where that may be read. What counts is the function, and not its name.
    public static Codeblock gcbRule = new Block(n => n > 0, "{|n| n > 0}");

    public static string AScanAndShow(Codeblock cbKey)
    {
        return AsString(cbKey);
    }

    public static string Initials()
    {
        return "AB";
    }

    public static void Start()
    {
        Codeblock cbDouble = new Block(n => n * 2, "{|n| n * 2}");
        Codeblock cbTriple = new Block(n => n * 3);
        Codeblock uCopy = cbDouble;
        QQOut(AsString(uCopy), AsString(Eval(cbTriple, 2)));
        QOut(AScanAndShow(new Block(c => Lower(c), "{|c| Lower(c)}")), gcbRule);
        // This one could be the key of an index, so it keeps its text wherever it goes.
        VoArray aKeys = [new Block(() => Lower(Initials()), "{|| Lower(Initials())}")];
        QOut(aKeys[0]);
        QOut(Eval(new Block(() => Lower(Initials()))));
        QOut(new Block(c => c + "!", "{|c| c + \"!\"}"));
        QOut();
    }
}
