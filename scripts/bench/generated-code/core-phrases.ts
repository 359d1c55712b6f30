import { comments, type Phrases } from "./phrases.js";

/** Code as .NET developers write X#: generics, properties, lambdas, LINQ and overloaded library calls. */
export const corePhrases: Phrases = {
  opening: `USING System
USING System.Collections.Generic
USING System.IO
USING System.Linq
USING System.Text

ENUM $OwnState
    MEMBER Draft
    MEMBER Booked := $digit
END ENUM

/// <summary>Keeps the $word of each $word.</summary>
CLASS $Own IMPLEMENTS IComparable<$Own>
    PRIVATE INITONLY _totals := Dictionary<STRING, Decimal>{} AS Dictionary<STRING, Decimal>
    PROPERTY Name AS STRING AUTO
    PROPERTY State AS $OwnState AUTO
    PROPERTY Count AS INT GET _totals:Count
    EVENT Changed AS EventHandler

    CONSTRUCTOR(title AS STRING)
        SELF:Name := title

    METHOD CompareTo(other AS $Own) AS INT
        RETURN String.Compare(SELF:Name, other:Name, StringComparison.Ordinal)

    METHOD Total(key AS STRING) AS Decimal
        RETURN IIF(_totals:TryGetValue(key, OUT VAR found), found, 0m)

    OVERRIDE METHOD ToString() AS STRING
        RETURN i"{Name} ({Count})"
`,
  closing: "END CLASS\n",
  locals: {
    int: { prefix: "num", declarations: ["AS INT", ":= $digit AS INT"] },
    money: { prefix: "net", declarations: [":= 0m AS Decimal"] },
    string: { prefix: "text", declarations: [':= "" AS STRING', ":= String.Empty AS STRING"] },
    logic: { prefix: "has", declarations: ["AS LOGIC"] },
    date: { prefix: "due", declarations: [":= DateTime.Today AS DateTime"] },
    list: { prefix: "all", declarations: [":= List<STRING>{} AS List<STRING>"] },
    array: { prefix: "per", declarations: [":= INT[]{12} AS INT[]"] },
    builder: { prefix: "log", declarations: [":= StringBuilder{} AS StringBuilder"] },
    peer: { prefix: "the", declarations: [':= $Peer{"$word"} AS $Peer'] },
  },
  patterns: {
    comment: comments,
    member: [
      "METHOD $New(key AS STRING) AS VOID\n    $locals\n    $block\n    $block\n    _totals[key] := $money\n    Changed?:Invoke(SELF, EventArgs.Empty)",
      "/// <summary>Gives the $word.</summary>\nSTATIC METHOD $New(row AS INT) AS INT\n    $locals\n    $block\n    RETURN row + $int",
      "PRIVATE METHOD $New<T>(items AS IEnumerable<T>) AS LOGIC\n    $locals\n    $block\n    RETURN items:Any() .AND. $logic",
      "PROPERTY $New AS STRING\n    GET\n        $locals\n        RETURN SELF:Name + $string\n    END GET\nEND PROPERTY",
    ],
    function: ["FUNCTION $New(path AS STRING) AS STRING\n    $locals\n    $block\n    RETURN path + $string"],
    statement: [
      "$intVar := $int",
      "$stringVar := $string",
      "$moneyVar += $money // $word",
      "$logicVar := $logic",
      "$dateVar := $dateVar:AddDays($int)",
      "$listVar:Add($string)",
      "$arrayVar[$digit] += $int",
      "$builderVar:Append($string):append($int)",
      "$peerVar:State := $PeerState.Booked",
      'Console.WriteLine("{0}: {1}", $string, $money)',
      "$listVar := $listVar:Where({ s => s:Length > $digit }):OrderBy({ s => s }):ToList()",
      "$comment\n$statement",
      "IF $logic\n    $block\nENDIF\n",
      "IF $logic\n    $block\nELSE\n    $block\nENDIF",
      "IF $logic\n    THROW InvalidOperationException{$string}\nENDIF",
      "FOR $intVar := 1 UPTO $arrayVar:Length\n    $block\nNEXT\n",
      "FOREACH VAR line IN $listVar\n    $builderVar:AppendLine(line:Trim() + $string)\nNEXT",
      "SWITCH $intVar\nCASE 0\n    $block\nCASE $digit\n    $statement\nOTHERWISE\n    $statement\nEND SWITCH",
      "TRY\n    $block\nCATCH AS IOException\n    $statement\nFINALLY\n    $builderVar:Clear()\nEND TRY",
      "BEGIN USING VAR reader := StringReader{$string}\n    $stringVar := reader:ReadLine()\nEND USING",
    ],
    int: [
      "$intVar",
      "$digit",
      "$intVar + $int",
      "Math.Max($int, $digit)",
      "$stringVar:Length",
      "$arrayVar[$intVar + 1]",
      "$listVar:Count",
      "(INT) $moneyVar",
      "Convert.ToInt32($string)",
    ],
    money: ["$moneyVar", "$digit.5m", "$moneyVar * $int", "Math.Round($money, 2)", "$peerVar:Total($string)"],
    string: [
      "$stringVar",
      '"$Noun $word"',
      "$stringVar + $string",
      "$stringVar:Substring($int):toUpper()",
      'i"$word {$intVar} of {$stringVar}"',
      'String.Join(", ", $listVar)',
      "Path.Combine($stringVar, $string)",
      '$dateVar:ToString("yyyy-MM-dd")',
      "$peerVar:Name",
    ],
    logic: [
      "$logicVar",
      "$intVar >= $int",
      "$stringVar == $string",
      "!String.IsNullOrEmpty($string)",
      "$logicVar .AND. $logic",
      "$listVar:Contains($string)",
      "Int32.TryParse($string, OUT $intVar)",
      "$dateVar < DateTime.Now",
    ],
  },
};
