import { comments, type Phrases } from "./phrases.js";

/** Code as Visual Objects applications have it: untyped methods, arrays, code blocks, late binding and tables. */
export const voPhrases: Phrases = {
  opening: `// $Own: keeps the $word of each $word
#include "Limits.vh"

DEFINE MAX_$Own := $digit00
STATIC GLOBAL gnCalls := 0 AS INT

CLASS $Own
    PROTECT cName AS STRING
    PROTECT nCount AS INT
    PROTECT aRows AS ARRAY
    EXPORT Cargo AS USUAL

    CONSTRUCTOR(cTitle, nStart)
        Default(@nStart, 1)
        SELF:cName := cTitle
        SELF:nCount := nStart
        SELF:aRows := {}
        RETURN

    ACCESS Name AS STRING
        RETURN SELF:cName

    ASSIGN Name(cValue AS STRING)
        SELF:cName := AllTrim(cValue)

    METHOD Lookup(uKey, lExact)
        RETURN IIF(IsNil(lExact), AScan(SELF:aRows, uKey), AScanExact(SELF:aRows, uKey))

    METHOD Weigh(nFactor AS INT, cUnit := "kg" AS STRING) AS FLOAT STRICT
        RETURN SELF:nCount * nFactor + SLen(cUnit)
`,
  closing: `END CLASS

FUNCTION Format$Own(uValue, nWidth)
    gnCalls++
    RETURN PadR(AsString(uValue), IIF(IsNumeric(nWidth), nWidth, MAX_$Own))
`,
  locals: {
    int: { prefix: "n", declarations: ["AS INT", ":= $digit AS LONG"] },
    float: { prefix: "f", declarations: ["AS FLOAT", ":= 0.0 AS FLOAT"] },
    string: { prefix: "c", declarations: ["AS STRING", ':= "" AS STRING'] },
    logic: { prefix: "l", declarations: ["AS LOGIC", ":= TRUE AS LOGIC"] },
    date: { prefix: "d", declarations: ["AS DATE", ":= Today() AS DATE"] },
    array: { prefix: "a", declarations: [":= {} AS ARRAY"] },
    usual: { prefix: "u", declarations: ["AS USUAL", "// any type"] },
    peer: { prefix: "o", declarations: [':= $Peer{"$word"} AS $Peer'] },
  },
  patterns: {
    comment: comments,
    member: [
      "METHOD $New(uKey, uOptions)\n    $locals\n    $usualVar := uKey\n    $block\n    $block\n    RETURN $usual",
      "METHOD $New(nRow AS INT) AS LOGIC PASCAL\n    $locals\n    SELF:nCount += nRow\n    $block\n    RETURN $logic",
      "$comment\nMETHOD $New() AS VOID STRICT\n    $locals\n    $block\n    $block\n    AAdd(aRows, $usual)\n    RETURN",
      "ACCESS $New\n    $locals\n    RETURN SELF:cName + $string",
    ],
    function: [
      "FUNCTION $New(cKey AS STRING, nTotal REF INT) AS STRING\n    $locals\n    $block\n    nTotal += $int\n    RETURN cKey",
      "STATIC FUNCTION $New(uFirst, uLast)\n    $locals\n    $block\n    $block\n    RETURN uFirst + uLast",
      "PROCEDURE $New()\n    $locals\n    $block\n    RETURN",
    ],
    statement: [
      "$intVar := $int",
      "$stringVar := $string",
      "$stringVar += $string // $word",
      "$floatVar := $float",
      "$logicVar := $logic",
      "$dateVar := $date",
      "$usualVar := $usual",
      "$intVar++",
      "AAdd($arrayVar, {$string, $float, $date})",
      "$arrayVar[$intVar] := $usual",
      "$peerVar:Name := $string",
      "$peerVar:lookup($usual)",
      "$usualVar:Refresh$Noun($int, #$Noun)",
      "ASort($arrayVar, , , {|x, y| x[$digit] <= y[$digit]})",
      "AEval($arrayVar, {|aRow| $floatVar += aRow[$digit]})",
      "$comment\n$statement",
      "? $string, $usual",
      "IF $logic\n    $block\nENDIF\n",
      "IF $logic\n    $block\nELSEIF $logic\n    $statement\nELSE\n    $block\nENDIF",
      "FOR $intVar := 1 UPTO ALen($arrayVar)\n    $block\nNEXT\n",
      "DO CASE\nCASE $logic\n    $block\nCASE $logic\n    $statement\nOTHERWISE\n    $statement\nENDCASE",
      "BEGIN SEQUENCE\n    $block\nRECOVER USING $usualVar\n    $statement\nEND SEQUENCE",
      "DO WHILE !Eof() .AND. $logic\n    $floatVar += $Noun->AMOUNT\n    $statement\n    DbSkip()\nENDDO",
      "IF DbSeek($string)\n    REPLACE $Noun->NOTE WITH $string\nENDIF",
      "TRACE $string",
    ],
    int: [
      "$intVar",
      "$digit",
      "$intVar + $int",
      "$intVar * $digit - 1",
      "PAGE_LINES",
      "INT(SLen($string))",
      "Integer($float)",
      "_AND($intVar, 0xFF)",
      "IIF($logic, $int, 0)",
    ],
    float: [
      "$floatVar",
      "$digit.25",
      "$floatVar * $float",
      "Round($float / 100, 2)",
      "Val($string)",
      "$peerVar:Weigh($int)",
    ],
    string: [
      "$stringVar",
      '"$Noun $word"',
      "'$word'",
      "$stringVar + $string",
      "AllTrim($string)",
      "upper($stringVar)",
      "SubStr($stringVar, $int, $digit)",
      "Str($float, 10, 2)",
      "DToS($date)",
      'StrTran($stringVar, "$word", ;\n    $string)',
      "Format$Peer($usual, $digit)",
      "$peerVar:Name",
    ],
    logic: [
      "$logicVar",
      "$intVar > $int",
      "$stringVar == $string",
      "$stringVar = $string",
      "!Empty($usual)",
      "$logicVar .AND. $logic",
      "$dateVar <= $date .OR. $logicVar",
      "IsString($usualVar)",
      "$usualVar != NIL",
    ],
    date: ["$dateVar", "Today() - $digit", "CToD($string)", "2019.0$digit.15"],
    usual: [
      "$usualVar",
      "$int",
      "$string",
      "$float",
      "$arrayVar[$intVar, $digit]",
      "$usualVar:$Noun",
      "$peerVar:Cargo",
    ],
  },
};

export const voHeader = `#define PAGE_LINES 66
#command TRACE <text> => IF gnCalls > PAGE_LINES ; QOut(ProcName(), <text>) ; ENDIF
`;
