/// <summary>The table of plants. It is created, with a few records, when it is not there.</summary>
CLASS PlantServer INHERIT DbServer
    CONSTRUCTOR(cFile AS STRING)
        LOCAL lIsNew := !File(cFile) AS LOGIC
        IF lIsNew
            DbCreate(cFile, {{"PLANT", "C", 24, 0}, {"STOCK", "N", 5, 0}, {"PRICE", "N", 7, 2}, {"POTTED", "D", 8, 0}})
        ENDIF
        SUPER(cFile, DBSHARED)
        IF lIsNew
            SELF:AddPlant("Foxglove", 120, 4.50, 2025.03.14)
            SELF:AddPlant("Lavender", 85, 6.25, 2025.04.02)
            SELF:AddPlant("Japanese maple", 12, 48.00, 2023.10.20)
            SELF:AddPlant("Sea holly", 40, 7.75, 2025.05.09)
            SELF:GoTop()
        ENDIF

    PRIVATE METHOD AddPlant(cPlant AS STRING, nStock AS INT, nPrice AS FLOAT, dPotted AS DATE) AS VOID
        SELF:Append()
        SELF:FieldPut(#Plant, cPlant)
        SELF:FieldPut(#Stock, nStock)
        SELF:FieldPut(#Price, nPrice)
        SELF:FieldPut(#Potted, dPotted)
        SELF:Commit()
END CLASS
