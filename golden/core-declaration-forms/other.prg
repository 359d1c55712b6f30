// A LOCAL type is seen by its own file alone.
USING System.Collections.Generic

LOCAL CLASS Helper
    STATIC METHOD Name() AS STRING => "other " + Shop.Random{}:Kind
END CLASS

BEGIN NAMESPACE Shop
    CLASS Stock
        PUBLIC cNote, cCode AS STRING?
        PROPERTY Owners AS List<STRING?>? AUTO
        METHOD Find(cName, cKind AS STRING?, nLimit AS INT?) AS Stock? => NULL
    END CLASS

    LOCAL CLASS Random INHERIT Stock
        PROPERTY Kind AS STRING => "dice"
    END CLASS
END NAMESPACE

FUNCTION OtherName() AS STRING => Helper.Name()
