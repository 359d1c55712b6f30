// The stock of a plant nursery, on the VO GUI classes. docs/migrating.md takes it to .NET 10.

[STAThread];
FUNCTION Start() AS VOID
    TRY
        NurseryApp{}:Start()
    CATCH oException AS Exception
        ErrorDialog(oException)
    END TRY

CLASS NurseryApp INHERIT App
    METHOD Start()
        LOCAL oWindow AS PlantWindow
        SetDateFormat("YYYY-MM-DD")
        oWindow := PlantWindow{SELF, PlantServer{WorkDir() + "Plants.dbf"}}
        oWindow:Show(SHOWCENTERED)
        SELF:Exec()
        RETURN NIL
END CLASS
