//# Classes and properties | core-properties-events
CLASS Part
    PROTECT nNumber AS INT
    PROPERTY Label AS STRING AUTO
    CONSTRUCTOR(nStart AS INT)
        nNumber := nStart
    VIRTUAL METHOD Describe() AS STRING
        RETURN i"{nNumber} {Label}"
END CLASS

//# Inheritance: the base class decides what overrides | core-overriding
CLASS Spare INHERIT Part
    CONSTRUCTOR()
        SUPER(0)
    METHOD describe() AS STRING
        RETURN "spare " + SUPER:Describe()
END CLASS

//# Enums, interfaces, structures and delegates | core-type-forms
ENUM Size
    MEMBER Small := 1
    MEMBER Large
END ENUM
INTERFACE ISized
    PROPERTY Size AS Size GET
END INTERFACE
STRUCTURE Box IMPLEMENTS ISized
    PROPERTY Size AS Size AUTO
END STRUCTURE
DELEGATE Packer(oBox AS Box) AS LOGIC
