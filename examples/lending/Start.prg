* A lending library writes its reminders, in the FoxPro dialect.
LOCAL loDesk, lnOwed

CREATE CURSOR loans (reader C(12), title C(24), due D, fine N(6,2))
DO Lend WITH "Ada", "The Difference Engine", {^2024-02-20}
DO Lend WITH "Grace", "A Manual of Operation", {^2024-03-15}
DO Lend WITH "Niklaus", "Systematic Programming", {^2024-01-05}

loDesk = CREATEOBJECT("CappedDesk", {^2024-03-01})
SCAN FOR loans.due < loDesk.dToday
    REPLACE fine WITH loDesk.FineFor(loans.due)
    ? Reminder(loans.reader, loans.title, loans.fine)
ENDSCAN

SUM fine TO lnOwed
? "Owed in all: " + ALLTRIM(STR(lnOwed, 8, 2))
?
USE IN loans

PROCEDURE Lend
    LPARAMETERS tcReader, tcTitle, tdDue
    INSERT INTO loans (reader, title, due) VALUES (tcReader, tcTitle, tdDue)
ENDPROC

FUNCTION Reminder
    LPARAMETERS tcReader, tcTitle, tnFine
    LOCAL lcText
    TEXT TO lcText TEXTMERGE NOSHOW PRETEXT 1
        <<ALLTRIM(tcReader)>>, please return "<<ALLTRIM(tcTitle)>>" and pay <<ALLTRIM(STR(tnFine, 6, 2))>>.
    ENDTEXT
    RETURN CHRTRAN(lcText, CHR(13) + CHR(10), "")
ENDFUNC
