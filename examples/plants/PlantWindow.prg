DEFINE PLANTWINDOW_LIST := 100
DEFINE PLANTWINDOW_PLANT := 101
DEFINE PLANTWINDOW_STOCK := 102
DEFINE PLANTWINDOW_PRICE := 103
DEFINE PLANTWINDOW_POTTED := 104
DEFINE PLANTWINDOW_APPEND := 105
DEFINE PLANTWINDOW_COMMIT := 106

/// <summary>A form for the current plant, below a list of all.</summary>
CLASS PlantWindow INHERIT DataWindow
    PROTECT oPlantEdit AS SingleLineEdit
    PROTECT oList AS PlantList

    CONSTRUCTOR(oOwner AS App, oServer AS DbServer)
        SUPER(oOwner, ResourceID{"PlantWindow", _GetInst()})
        SELF:Caption := "Plants in stock"
        SELF:QuitOnClose := TRUE

        // A control shows the field of its name, and a button calls the method of its name.
        oPlantEdit := SELF:AddEdit(PLANTWINDOW_PLANT, #Plant)
        SELF:AddEdit(PLANTWINDOW_STOCK, #Stock)
        SELF:AddEdit(PLANTWINDOW_PRICE, #Price)
        SELF:AddEdit(PLANTWINDOW_POTTED, #Potted)
        PushButton{SELF, ResourceID{PLANTWINDOW_APPEND, _GetInst()}}:HyperLabel := HyperLabel{#NewPlant, "&New"}
        PushButton{SELF, ResourceID{PLANTWINDOW_COMMIT, _GetInst()}}:HyperLabel := HyperLabel{#SavePlant, "&Save"}
        SELF:Use(oServer)

        oList := PlantList{SELF, PLANTWINDOW_LIST, oServer}
        oList:Show()

    METHOD NewPlant()
        IF SELF:Append()
            oPlantEdit:SetFocus()
        ENDIF
        RETURN NIL

    METHOD SavePlant()
        IF SELF:Commit()
            oList:Browser:Refresh()
        ENDIF
        RETURN NIL

    PRIVATE METHOD AddEdit(nID AS INT, symField AS SYMBOL) AS SingleLineEdit
        LOCAL oEdit := SingleLineEdit{SELF, ResourceID{nID, _GetInst()}} AS SingleLineEdit
        oEdit:HyperLabel := HyperLabel{symField}
        RETURN oEdit
END CLASS

/// <summary>All plants, as a part of another window.</summary>
CLASS PlantList INHERIT DataWindow
    CONSTRUCTOR(oOwner AS DataWindow, nPlaceID AS INT, oServer AS DbServer)
        SUPER(oOwner, ResourceID{"PlantList", _GetInst()}, nPlaceID)
        SELF:Use(oServer)
        SELF:Browser := DataBrowser{SELF}
        SELF:AddColumn(#Plant, "Plant", 26, gbaAlignLeft)
        SELF:AddColumn(#Stock, "In stock", 10, gbaAlignRight)
        SELF:AddColumn(#Price, "Price", 10, gbaAlignRight)
        SELF:AddColumn(#Potted, "Potted", 14, gbaAlignCenter)
        SELF:ViewAs(#BrowseView)

    PRIVATE METHOD AddColumn(symField AS SYMBOL, cCaption AS STRING, nWidth AS INT, nAlignment AS INT) AS VOID
        LOCAL oColumn := DataColumn{nWidth, HyperLabel{symField, cCaption}} AS DataColumn
        oColumn:Caption := cCaption
        oColumn:Alignment := nAlignment
        SELF:Browser:AddColumn(oColumn)
END CLASS
