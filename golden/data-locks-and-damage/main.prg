// Locks between two work areas, and what a damaged table gives.
FUNCTION Start() AS VOID
    LOCAL hFile AS IntPtr
    LOCAL oError AS USUAL
    DbCreate("seats", {{"TAKEN", "L", 1, 0}}, "DBFNTX", TRUE)
    DbAppend()
    DbAppend()
    USE seats ALIAS desk1 SHARED
    USE seats ALIAS desk2 SHARED NEW
    ? desk1->(RLock()), desk2->(RLock()), desk2->(DbRLock(2)), desk2->(FLock())
    desk1->taken := TRUE
    desk1->(DbUnLock())
    ? RLock(), desk2->taken
    USE seats ALIAS audit EXCLUSIVE NEW
    ? Used(), NetErr()
    CLOSE DATABASES

    hFile := FOpen("seats.DBF", FO_READWRITE)
    FChSize(hFile, 67)
    FClose(hFile)
    BEGIN SEQUENCE
        USE seats
        ? "opened"
    RECOVER USING oError
        ? oError:Gencode == EG_CORRUPTION, Right(oError:FileName, 9), "truncated" $ oError:Description
    END SEQUENCE
    ?
    RETURN
