CLASS Order
END CLASS

BEGIN NAMESPACE Stock
    CLASS Item
    END CLASS
END NAMESPACE

CLASS Parts.Bolt
END CLASS

FUNCTION Start() AS VOID
    Console.WriteLine(typeof(Order):FullName + " " + typeof(Item):FullName + " " + typeof(Parts.Bolt):FullName)
