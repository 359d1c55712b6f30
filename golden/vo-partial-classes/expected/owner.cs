using VoRuntime;
using static VoRuntime.VoFunctions;

public partial class Account
{
    private VoArray aNotes = ["", ""];

    public string get_Note(int n)
    {
        return aNotes[n - 1];
    }

    public void set_Note(int n, string cText)
    {
        aNotes[n - 1] = Upper(cText);
    }

    // The other half is in main.prg.
    private void AssignOwner(string cNew)
    {
        cOwner = AllTrim(cNew);
    }
}
