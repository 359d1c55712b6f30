// A billing run in the manner of a Visual Objects application: nothing has a type, and every member is late-bound.
CLASS Customer
    PROTECT cName, cRegion, nBalance, nInvoices, lBlocked

    CONSTRUCTOR(cNewName, cNewRegion)
        cName := cNewName
        cRegion := cNewRegion
        nBalance := 0
        nInvoices := 0
        lBlocked := FALSE

    ACCESS Name
        RETURN cName

    ACCESS Region
        RETURN cRegion

    ACCESS Balance
        RETURN nBalance

    ACCESS Blocked
        RETURN lBlocked

    METHOD Discount(nQuantity)
        RETURN IIF(nQuantity >= 10, 5, 0)

    METHOD Charge(nAmount)
        nBalance += nAmount
        nInvoices++
        lBlocked := nBalance > 900000
        RETURN SELF

    METHOD Pay(nAmount)
        nBalance -= nAmount
        lBlocked := FALSE
        RETURN SELF
END CLASS

CLASS Wholesaler INHERIT Customer
    METHOD Discount(nQuantity)
        RETURN SUPER:Discount(nQuantity) + 10
END CLASS

CLASS PriceList
    PROTECT aPrices

    CONSTRUCTOR(nArticles)
        LOCAL i
        aPrices := {}
        FOR i := 1 TO nArticles
            AAdd(aPrices, 100 + (i * 37) % 900)
        NEXT

    METHOD PriceOf(nArticle)
        RETURN aPrices[nArticle]

    METHOD TaxRate(cRegion)
        DO CASE
        CASE cRegion == "NORTH"
            RETURN 19
        CASE cRegion == "SOUTH"
            RETURN 21
        ENDCASE
        RETURN 7
END CLASS

CLASS Invoice
    PROTECT oCustomer, oPrices, nNet, nLines

    CONSTRUCTOR(oFor, oList)
        oCustomer := oFor
        oPrices := oList
        nNet := 0
        nLines := 0

    METHOD AddLine(nArticle, nQuantity)
        LOCAL nAmount
        nAmount := oPrices:PriceOf(nArticle) * nQuantity
        nNet += nAmount - nAmount * oCustomer:Discount(nQuantity) / 100
        nLines++
        RETURN SELF

    ACCESS Total
        RETURN Round(nNet * (100 + oPrices:TaxRate(oCustomer:Region)) / 100, 2)

    METHOD Heading()
        RETURN PadR(oCustomer:Name, 20) + oCustomer:Region

    METHOD Post(oJournal)
        oCustomer:Charge(SELF:Total)
        oJournal:Enter(SELF:Heading(), SELF:Total)
        RETURN NIL
END CLASS

CLASS Journal
    EXPORT Entries := 0, Turnover := 0, Last := ""

    METHOD Enter(cText, nAmount)
        SELF:Entries++
        SELF:Turnover += nAmount
        SELF:Last := cText
        RETURN NIL
END CLASS

FUNCTION NewCustomer(nNumber)
    LOCAL cRegion
    cRegion := IIF(nNumber % 3 = 0, "NORTH", IIF(nNumber % 3 = 1, "SOUTH", "ISLANDS"))
    IF nNumber % 5 = 0
        RETURN Wholesaler{"Wholesaler " + NTrim(nNumber), cRegion}
    ENDIF
    RETURN Customer{"Customer " + NTrim(nNumber), cRegion}

FUNCTION BillWeek(oCustomer, oPrices, oJournal, nWeek)
    LOCAL oInvoice, nLine
    IF oCustomer:Blocked
        oCustomer:Pay(oCustomer:Balance)
    ENDIF
    oInvoice := Invoice{oCustomer, oPrices}
    FOR nLine := 1 TO 4 + nWeek % 9
        oInvoice:AddLine((nWeek * 7 + nLine * 13) % 200 + 1, (nWeek + nLine) % 15 + 1)
    NEXT
    oInvoice:Post(oJournal)
    RETURN NIL

FUNCTION Start()
    LOCAL oPrices, oJournal, oCustomer, nNumber, nWeek
    oPrices := PriceList{200}
    oJournal := Journal{}
    FOR nNumber := 1 TO 20000
        oCustomer := NewCustomer(nNumber)
        FOR nWeek := 1 TO 52
            BillWeek(oCustomer, oPrices, oJournal, nWeek)
        NEXT
    NEXT
    ? NTrim(oJournal:Entries), Str(oJournal:Turnover, 20, 2), oJournal:Last
    RETURN
