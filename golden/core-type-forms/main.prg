USING System.Collections.Generic

BEGIN NAMESPACE Shop.Model

    [Flags];
    ENUM Handling AS BYTE
        MEMBER None
        MEMBER Fragile := 1 // glass
        MEMBER Cold := 2
        MEMBER Both := Fragile | Cold
        MEMBER Heavy
    END ENUM

    DELEGATE Pricer<T>(item AS T) AS DECIMAL WHERE T IS CLASS

    INTERFACE INamed
        PROPERTY Name AS STRING GET
        METHOD Describe(cPrefix AS STRING) AS STRING
    END INTERFACE

    STRUCTURE Size
        EXPORT Width, Height AS INT
        CONSTRUCTOR(nWidth AS INT, nHeight AS INT)
            Width := nWidth
            Height := nHeight
        PROPERTY Area AS INT GET Width * Height
    END STRUCTURE

    ABSTRACT CLASS Item IMPLEMENTS INamed
        STATIC EXPORT Created AS INT
        STATIC CONSTRUCTOR()
            Created := 100
        CONSTRUCTOR()
            Created++
        ABSTRACT PROPERTY Name AS STRING GET
        VIRTUAL METHOD Describe(cPrefix AS STRING) AS STRING
            RETURN cPrefix + SELF:Name
    END CLASS

    SEALED CLASS Vase INHERIT Item
        OVERRIDE PROPERTY Name AS STRING GET "vase"
    END CLASS

    CLASS Shelf<T> WHERE T IS Item, NEW()
        HIDDEN INITONLY aSlots := List<Slot>{} AS List<Slot>

        CLASS Slot
            EXPORT Content AS T
        END CLASS

        METHOD Stock() AS Slot
            aSlots:Add(Slot{} { Content := T{} })
            RETURN aSlots[aSlots:Count - 1]
    END CLASS

    STATIC CLASS Sizes
        STATIC METHOD Doubled(SELF oSize AS Size) AS Size
            RETURN Size{oSize:Width * 2, oSize:Height * 2}
    END CLASS

END NAMESPACE

FUNCTION Start() AS VOID
    VAR oShelf := Shelf<Vase>{}
    LOCAL oNamed := oShelf:Stock():Content AS INamed
    LOCAL oPricer := {v => 2.5m} AS Pricer<Vase>
    Console.WriteLine(oNamed:Describe("a "))
    Console.WriteLine(Item.Created)
    Console.WriteLine(Size{2, 3}:Doubled():Area)
    Console.WriteLine((INT) Handling.Heavy)
    Console.WriteLine(oPricer(Vase{}) == 2.5m)
