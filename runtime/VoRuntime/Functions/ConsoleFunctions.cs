namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>Starts a new line.</summary>
    public static void QOut() => Terminal.WriteLine();

    /// <summary>Starts a new line and prints a value.</summary>
    public static void QOut(Usual uValueList)
    {
        Terminal.WriteLine();
        QQOut(uValueList);
    }

    /// <summary>Starts a new line and prints values with blanks between them.</summary>
    public static void QOut(params Usual[] uValueList)
    {
        Terminal.WriteLine();
        QQOut(uValueList);
    }

    /// <summary>Prints a value on the current line.</summary>
    public static void QQOut(Usual uValueList) => Terminal.Write(AsString(uValueList));

    /// <summary>Prints values on the current line, with blanks between them.</summary>
    public static void QQOut(params Usual[] uValueList) =>
        Terminal.Write(string.Join(SetSpace() ? " " : "", uValueList.Select(AsString)));

    /// <inheritdoc cref="VoRuntime.Set.AltFile"/>
    public static string SetAltFile() => RuntimeState.AltFile;

    /// <summary>
    /// Copies output to a file from now on, or stops that if the name is empty. Returns the previous name.
    /// </summary>
    public static string SetAltFile(string cFileName, bool lAdditive = false)
    {
        Terminal.Alternate.Open(cFileName, lAdditive);
        SetAlternate(SLen(cFileName) > 0);
        return RuntimeState.SetValue(VoRuntime.Set.AltFile, cFileName);
    }

    /// <summary>The file that receives the output of a TEXT block.</summary>
    public static string? SetTextFile() => Terminal.Text.Name;

    /// <summary>
    /// Copies output to a text file from now on, or stops that if the name is empty. Returns the previous name.
    /// </summary>
    public static string? SetTextFile(string? cFileName, bool lAdditive = false)
    {
        SetTextOutPut(SLen(cFileName) > 0);
        return Change(SetTextFile(), () => Terminal.Text.Open(cFileName, lAdditive));
    }

    /// <summary>Whether a text file receives output.</summary>
    public static bool SetTextOutPut() => Terminal.TextOutput;

    /// <summary>Records whether a text file receives output, and returns the previous value.</summary>
    public static bool SetTextOutPut(bool lNewSetting) =>
        Change(Terminal.TextOutput, () => Terminal.TextOutput = lNewSetting);

    /// <summary>Starts <c>TEXT TO FILE</c>.</summary>
    public static void _TextSave(string cFile) => SetTextFile(cFile);

    /// <summary>Ends <c>TEXT TO FILE</c>.</summary>
    public static void _TextRestore() => SetTextFile("");

    /// <summary>Clears the console, unless output is redirected.</summary>
    public static void cls()
    {
        if (!Console.IsOutputRedirected)
        {
            Console.Clear();
        }
    }

    /// <summary>The row of the cursor, from 0.</summary>
    public static short Row() => Console.IsOutputRedirected ? default : (short)Console.CursorTop;

    /// <summary>The column of the cursor, from 0.</summary>
    public static short Col() => Console.IsOutputRedirected ? default : (short)Console.CursorLeft;

    /// <summary>Moves the cursor, unless output is redirected.</summary>
    public static void SetPos(int iRow, int iCol)
    {
        if (!Console.IsOutputRedirected)
        {
            Console.SetCursorPosition(iCol, iRow);
        }
    }

    /// <summary>Reads a line from the console.</summary>
    public static string _accept() => _accept("");

    /// <summary>Prints a prompt on a new line and reads a line.</summary>
    public static string _accept(string? uValuePrompt)
    {
        Console.Write(Environment.NewLine + uValuePrompt);
        return Console.ReadLine() ?? "";
    }

    /// <summary>Asks for a key and returns it.</summary>
    public static string _wait() => _wait("Press any key to continue...");

    /// <summary>
    /// Prints a prompt on a new line and returns the next key; with redirected input, returns at once.
    /// </summary>
    public static string _wait(string? uValuePrompt)
    {
        Console.Write(Environment.NewLine + uValuePrompt);
        return Console.IsInputRedirected ? "" : Console.ReadKey().KeyChar.ToString();
    }

    /// <summary>
    /// Sounds a tone for a number of eighteenths of a second. Only Windows honours the pitch and length.
    /// </summary>
    public static Usual Tone(uint wFrequency, uint wDuration)
    {
        if (RuntimeState.RunningOnWindows)
        {
            Console.Beep((int)wFrequency, (int)wDuration * 1000 / 18);
        }
        else
        {
            Console.Beep();
        }

        return Usual.Nil;
    }

    /// <summary>The console colours, as foreground/background.</summary>
    public static string GetColor() => $"{ColorName(Console.ForegroundColor)}/{ColorName(Console.BackgroundColor)}";

    /// <inheritdoc cref="GetColor"/>
    public static string SetColor() => GetColor();

    /// <summary>
    /// Takes the console colours from the first pair of a string such as <c>W+/B</c>, and returns the previous ones.
    /// </summary>
    public static string SetColor(string? cNewColor)
    {
        var previous = GetColor();
        if (cNewColor is not null)
        {
            var pair = cNewColor.ToUpperInvariant().Split(',')[0].Split('/');
            Console.ForegroundColor = ColorNamed(pair[0]);
            Console.BackgroundColor = ColorNamed(pair.Length > 1 ? pair[1] : "N");
        }

        return previous;
    }

    private static string ColorName(ConsoleColor color) =>
        color < 0 ? "?" : "N B G BG R RB GR W".Split(' ')[(int)color & 7] + ((int)color > 7 ? "+" : "");

    private static ConsoleColor ColorNamed(string name) => (ConsoleColor)name.Aggregate(0, (color, letter) => color
                | letter switch
                {
                    'B' => 1,
                    'G' => 2,
                    'R' => 4,
                    'W' => 7,
                    '+' or '*' => 8,
                    _ => 0,
                });
}
