USING System.IO
USING Shop.Pricing

FUNCTION Start() AS VOID
    VAR oBasket := Basket{}
    FOREACH VAR cLine IN File.ReadLines(Path.Combine(AppContext.BaseDirectory, "orders.csv"))
        VAR aParts := cLine:Split(c';')
        oBasket:Add(aParts[1], Int32.Parse(aParts[2]), Int32.Parse(aParts[3]))
    NEXT

    FOR VAR n := 1 UPTO oBasket:Count
        Console.WriteLine(oBasket:Describe(n))
    NEXT
    Console.WriteLine("Total: {0} cents", oBasket:TotalCents)
    RETURN
