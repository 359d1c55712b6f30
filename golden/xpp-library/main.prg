// The functions and classes that Xbase++ adds to the runtime.
PROCEDURE Main()
    Strings()
    Objects()
    Documents()
    Tables()
RETURN

PROCEDURE Strings()
    ? NTrim(PosUpper("abCd")), NTrim(PosLower("ABC")), NTrim(PosAlpha("12a4b", .F., 3))
    ? PosChar("abcd", 65), PosDel("abcd", 2, 9), PosIns("abcd", "X", 1), PosRepl("abcd", "XYZ", 3)
    ? Var2Char({1, "a", {NIL, .T.}, 2020.01.02, #ab})
    SetCollation(COLLAT_GERMAN)
    ? e"\u00e4" < "b", "a" < "B", NTrim(SetCollation(COLLAT_SYSTEM)), "a" < "B"
RETURN

PROCEDURE Objects()
    LOCAL oData := DataObject():new(), oClass, oPoint
    oData:name := "Ada"
    oData:defineMethod("greet", {|oSelf, cWord| cWord + " " + oSelf:name})
    ? oData:greet("Hello"), oData:age == NIL, IsMemberVar(oData, "NAME"), oData:copy():merge(oData, "old"):oldName
    oClass := ClassCreate("Point", , {{"x", CLASS_EXPORTED + VAR_INSTANCE}}, { ;
        {"init", CLASS_EXPORTED + METHOD_INSTANCE, {|oSelf, nX| oSelf:x := nX}}, ;
        {"doubled", CLASS_EXPORTED + METHOD_INSTANCE + METHOD_ACCESS, {|oSelf| oSelf:x * 2}}})
    oPoint := ClassCreate("Pixel", {oClass}):new(4)
    ? NTrim(oPoint:doubled), oPoint:className(), oPoint:isDerivedFrom("Point")
    ? ClassDestroy("Point"), ClassObject("Point") == NULL_OBJECT
RETURN

PROCEDURE Documents()
    LOCAL nDocument := XMLDocOpenString("<order no='7'><line>tea</line><line>jam</line></order>")
    LOCAL nRoot := XMLDocGetRootTag(nDocument), aTag, nError
    XMLGetTag(XMLGetChild(nRoot, "LINE"), @aTag)
    ? XMLGetAttribute(nRoot, "no"), aTag[XMLTAG_CONTENT], NTrim(XMLGetChild(nRoot, "none"))
    XMLDocSetAction(nDocument, "//line", {|cPath, cText| QOut(cPath, cText), XML_PROCESS_CONTINUE})
    XMLDocProcess(nDocument)
    ? XMLDocClose(nDocument), NTrim(XMLDocOpenString("<a><b></a>", @nError))
    ? XMLDocGetErrorList(, nError)[1, XML_ERROR_ID] == XMLDOC_ERROR_ENDTAG_MISSING
RETURN

PROCEDURE Tables()
    RddSetDefault("DBFCDX")
    DbCreate("marks", {{"MARK", "N", 1, 0}})
    USE marks
    APPEND BLANK
    REPLACE MARK WITH 1
    APPEND BLANK
    REPLACE MARK WITH 2
    DbCreateIndex("marks", "MARK")
    DbCargo("kept")
    ? DbSetDescend(.T.), DbDescend(), DbCargo()
    GO TOP
    ? NTrim(FieldGet(1)), ValType(FieldPut(1, "text"))
    USE
RETURN
