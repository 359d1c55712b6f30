// What untyped programs are made of. `$int` stands for one of the patterns of that name, `$intVar` for a variable that
// mostly holds one, and `%` for the number of the module. The first pattern of each name ends the nesting.

export const sorts = ["int", "text", "flag", "list", "thing", "real", "day"] as const;
export type Sort = (typeof sorts)[number];

export const patterns: Record<string, readonly string[]> = {
  // prettier-ignore
  int: [
    "$digit", "$digit", "$intVar", "$intVar", "$intVar", "-$digit", "$intVar + $int", "($int - $int)", "$intVar * $digit",
    "($int) % 7", "Len($text)", "ALen($list)", "IIF($flag, $int, $int)", "$thingVar:Count", "$thingVar:Add%($int)",
    "$thingVar:Typed%($int)", "$intCall", "gCount%", "(-$intVar)", "$thingVar:Size",
  ],
  // prettier-ignore
  text: [
    '"ab"', '"abc"', '""', "$textVar", "$textVar", "$textVar + $text", "Upper($text)", "NTrim($int)", "Left($text, 2)",
    "IIF($flag, $text, $text)", "$thingVar:Name", "$thingVar:Label", "$thingVar:Describe%()", "$textCall",
    "Str($real)", "PadR($text, $intVar % 5 + 5)",
  ],
  // prettier-ignore
  flag: [
    "TRUE", "FALSE", "$flagVar", "$int < $int", "$intVar >= $int", "$intVar = $int", "$intVar != $int", "$textVar = $text",
    "$textVar == $text", "$textVar != $text", "$textVar < $text", "($flag .AND. $flag)", "($flag .OR. $flag)",
    "(!$flagVar)", "IsNil($anyVar)", "$anyVar == NIL", "$thingVar != NULL_OBJECT", "Empty($anyVar)", "$flagCall",
    "($thingVar IS Child%)", "$realVar > $int", "$dayVar <= $day", "$dayVar = $day", "$flagVar = ($flag)",
  ],
  list: ["{1, 2, 3}", "$listVar", "{$int, $int, $text}", "ArrayNew(3)", "$listCall"],
  // prettier-ignore
  thing: [
    'Base%{"new", 1}', "Base%{$text, $int}", "Child%{$text, $int}", "$thingVar", "$thingVar:Same%()", "$thingCall",
    "IIF($flag, $thingVar, $thingVar)",
  ],
  day: ["2020.02.28", "$dayVar", "$dayVar + $int", "$dayVar - $digit", "NULL_DATE"],
  real: ["1.5", "$realVar", "$int / 2", "$realVar * $int", 'Val("2.250")', "$realVar + $real"],
  /** What breaks a proof, if it stands in place of a value. */
  // prettier-ignore
  trap: [
    "NIL", "NULL_STRING", "NULL_OBJECT", "NULL_ARRAY", "2147483647", "-2147483647 - 1", "4000000000", "2.50", "7 / 2",
    "#ab", '"ab"', "3", "Hider%{}", "Catcher%{}", "$anyVar", "Unset()", "2020.02.29", "$listVar[1]",
  ],
  // prettier-ignore
  statement: [
    "Show($anyVar)", "Show($anyVar)", "Show($int)", "Show($text)", "Show($flag)", "Show($real)",
    "$intVar := $int", "$textVar := $text", "$flagVar := $flag", "$listVar := $list", "$thingVar := $thing",
    "$realVar := $real", "$dayVar := $day", "$dayVar += $int", "$dayVar -= 1", "AAdd($listVar, $anyVar)",
 "$intVar++", "$intVar--", "$intVar += $int", "$textVar += $text", "gCount% := $int",
    "$listVar[$digit % 3 + 1] := $anyVar", "Show($listVar[($intVar % 2) * ($intVar % 2) + 1])",
    "$thingVar:Count := $int", "$thingVar:Name := $text", "$thingVar:Label := $text", "$thingVar:Count += 1",
    "$thingVar:Touch%($text)", "$thingVar:Touch%($text, $int)", "$anyCall",
    "IF $flag\n$block\nENDIF", "IF $flag\n$block\nELSE\n$block\nENDIF",
    "FOR $counter := $digit % 2 TO 3\n$block\nShow($counter * 1000000000)\nNEXT",
    "FOR $counter := 6 DOWNTO Len($text) STEP 3\nIF $flag\nEXIT\nENDIF\n$block\nShow($counter + 1)\nNEXT",
    "$counter := 0\nDO WHILE $counter < 2\n$counter += 1\nIF $flag\nLOOP\nENDIF\n$block\nENDDO",
    "DO CASE\nCASE $flag\n$block\nCASE $flag\n$block\nENDCASE",
    "IF $anyVar IS Child% VAR child$fresh\nShow(child$same:Only%())\nENDIF",
    "IF $thingVar IS Child%\nShow($lastVar:Only%())\nENDIF",
    "IF IsObject($thingVar) .AND. IsInstanceOf($lastVar, #Child%)\n$statement\nShow($lastVar:Only%())\nENDIF",
    'BEGIN SEQUENCE\n$block\nIF $flag\nBREAK\nENDIF\n$block\nRECOVER\n?? " recovered"\n$statement\nEND SEQUENCE',
    "TRY\n$block\nCATCH\n$statement\nFINALLY\n$intVar := $int\nEND TRY",
  ],
  // prettier-ignore
  trick: [
    "$anyVar := $trap", "$anyVar := $anyVar := $trap", "Eval({|| $anyVar := $trap})", "AEval({1, 2}, {|x| Show($anyVar), $intVar += x})",
    "Replace(@$anyVar, $trap)", "IVarPut($thingVar, #Count, $trap)", "Send($thingVar, #Touch%, $trap)",
    "Show(Send($thingVar, #Add%, $int))", "$thingVar:Touch%()", "Show($thingVar:Touch%($text))", "Show($thingVar:Only%())",
    "Show(&('gCount% := \"macro\"'))", "IF $flag\nRETURN $trap\nENDIF", "$thingVar:Label := $trap",
    "BEGIN SEQUENCE\n$block\nRECOVER USING oError\nShow(IIF(oError IS Error, oError:Description, oError))\nEND SEQUENCE",
    "TRY\n$block\nShow($int % ($intVar - $lastVar))\nCATCH caught$fresh AS Exception\nShow(caught$same:GetType():Name)\nEND TRY",
    "#ifdef DEBUG\n$anyVar := $trap\n#else\n$statement\n#endif",
  ],
  /** Any of these leaves every member open to any value. */
  computed: [
    'Send($thingVar, "Touch" + NTrim(%), $trap)',
    'IVarPut($thingVar, Lower("NAME"), $trap)',
    "Show(&(Lower('GCOUNT%')))",
  ],
};

export const classes = `
GLOBAL gCount% := 0
CLASS Base%
  EXPORT Name, Count
  EXPORT Size := 2 AS INT
  PROTECT cLabel := "label"
  CONSTRUCTOR(cName, nCount)
    SELF:Name := cName
    SELF:Count := nCount
  ACCESS Label
    RETURN cLabel
  ASSIGN Label(cNew)
    cLabel := cNew
  VIRTUAL METHOD Add%(n)
    RETURN n % 100
  METHOD Typed%(n AS INT) AS INT
    RETURN 100 / n
  VIRTUAL METHOD Describe%()
    RETURN "base " + SELF:Name
  VIRTUAL METHOD Same%()
    RETURN SELF
  VIRTUAL METHOD Touch%(cWhy, nTimes)
    Show(cWhy)
    Show(nTimes)
    RETURN $result
END CLASS
CLASS Child% INHERIT Base%
  CONSTRUCTOR(cName, nCount)
    SUPER(cName, nCount)
  VIRTUAL METHOD Describe%()
    RETURN "child of " + SUPER:Describe%()
  METHOD Only%()
    RETURN SELF:Count
END CLASS
CLASS Hider% INHERIT $parent
  CONSTRUCTOR()
    SUPER("hider", 2)
  $hiding
END CLASS
CLASS Catcher%
  METHOD NoMethod()
    RETURN 9
  METHOD NoIVarGet(symName)
    RETURN 8
  METHOD NoIVarPut(symName, uValue)
    RETURN uValue
END CLASS
`;

patterns.result = ["NIL", "SELF", "cWhy"];
patterns.parent = ["Base%", "Child%"];
// prettier-ignore
patterns.hiding = [
  "", "", "NEW METHOD Typed%(n AS INT) AS INT\n RETURN -1", 'METHOD Add%(c AS STRING) AS STRING\n RETURN "other"',
  'VIRTUAL METHOD Add%(n)\n RETURN "overridden"', "NEW ACCESS Label\n RETURN 5",
];

export const library = `
FUNCTION Show(u) AS VOID
  ?? "", ValType(u) + NTrim(UsualType(u)) + "=" + IIF(IsObject(u), ClassName(u), IIF(IsArray(u), NTrim(ALen(u)), AsString(u)))
  ?? IIF(IsNil(u), "!", "")
FUNCTION Replace(u REF USUAL, uNew AS USUAL) AS VOID
  u := uNew
FUNCTION Unset() AS STRING STRICT
  RETURN NULL
`;
