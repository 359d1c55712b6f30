import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { shippedPath } from "../../src/package-root.js";
import { run } from "./harness.js";

test.each([
  ["USE", "DbCloseArea()"],
  ["USE stock NEW", 'DbUseArea(TRUE,,"stock")'],
  [
    'USE (c) EXCLUSIVE ALIAS s VIA "X" INDEX a, b',
    'DbUseArea(FALSE,"X",c,"s",FALSE); DbSetIndex("a"); DbSetIndex("b")',
  ],
  ["USE s.dbf READONLY SHARED", 'DbUseArea(FALSE,,"s.dbf",,TRUE,TRUE)'],
  ["SELE stock", 'DbSelectArea("stock")'],
  ["SELECT Area(1)", "DbSelectArea(Area(1))"],
  ["SELECT Areas(1):Name ; ZAP", "DbSelectArea(Areas(1):Name); DbZap()"],
  ['CREATE t ALIAS a FROM s NEW VIA "X"', '_DbCreate("t","s","X",TRUE,"a")'],
  ["COMMIT ; UNLO ; UNLOCK ALL ; UNLOCK RECORD 2", "DbCommit(); DbUnlock(); DbUnlockAll(); DbUnlock(2)"],
  ["CLOSE &c", "(c)->(DbCloseArea())"],
  ["CLOSE stock", "stock->(DbCloseArea())"],
  ["CLOSE ALL", "DbCloseAll(); DbSelectArea(1)"],
  ["GO BOTT", "DbGoBottom()"],
  ["GOTO n + 1", "DbGoto(n+1)"],
  ["SKIP -1", "DbSkip(-1)"],
  ["SEEK c SOFTSEEK", "DbSeek(c,TRUE)"],
  ["LOCATE REST FOR a > 1", "DbLocate({||a>1},,,,TRUE)"],
  ["REPLACE a WITH 1, (b) WITH 2", "DbAutoLock(); _FIELD->a:=1; __FieldSet(b,2); DbAutoUnlock()"],
  ["REPLACE ALL a WITH 1", "DbEval({||DbAutoLock(),_FIELD->a:=1,DbAutoUnlock()})"],
  ["REPLACE ALL a WITH 1 ; PACK", "DbEval({||DbAutoLock(),_FIELD->a:=1,DbAutoUnlock()}); DbPack()"],
  [
    "REPLACE s->a WITH 1, (n)->b WITH 2, s->&c WITH 3",
    'DbAutoLock(); s->a:=1; (n)->b:=2; __FieldSetWa("s",c,3); DbAutoUnlock()',
  ],
  ["UPDATE ON k FROM s RANDOM REPLACE a WITH s->a", 'DbUpdate("s",{||k},TRUE,{||_FIELD->a:=s->a})'],
  ["DELETE", "__DbDelete()"],
  ["RECALL NEXT 3 WHILE l", "DbEval({||__DbRecall()},,{||l},3)"],
  ["COUNT TO n FOR l", "n:=0; DbEval({||n+=1},{||l})"],
  ["SUM a FOR l TO x REST", "x:=0; DbEval({||x+=a},{||l},,,,TRUE)"],
  ["SUM a, b, c TO x, y, z", "x:=y:=z:=0; DbEval({||x+=a,y+=b,z+=c})"],
  [
    "INDEX ON Upper(n) TO f TAG t DESCENDING FOR a > 0 UNIQUE",
    'OrdCondSet("a > 0",,,,,,RecNo(),,,,TRUE); OrdCreate("f","t","Upper(n)",,TRUE)',
  ],
  ["DELETE TAG a IN f, b", 'OrdDestroy("a","f"); OrdDestroy("b")'],
  ["DELETE TAG a, b IN f, c IN g", 'OrdDestroy("a"); OrdDestroy("b","f"); OrdDestroy("c","g")'],
  ["REINDEX EVAL Tick() EVERY 9", "OrdCondSet(,,,,{||Tick()},9); OrdListRebuild()"],
  ["SET INDEX TO a, (b)", 'OrdListClear(); OrdListAdd("a"); OrdListAdd(b)'],
  ["SET INDEX TO a ADDITIVE", 'OrdListAdd("a")'],
  ["SET DESCENDING (l)", "OrdDescend(,,l)"],
  ["SET ORDER TO TAG t", 'OrdSetFocus("t")'],
  ["SET SCOPE TO", "OrdScope(0,NIL); OrdScope(1,NIL)"],
  ["SET FILTER TO s->n > 1", 'DbSetFilter({||s->n>1},"s->n > 1")'],
  ["SET RELATION TO k INTO c", 'DbClearRelation(); DbSetRelation("c",{||k},"k")'],
  ["SET RELATION TO k INTO c ADDITIVE SCOPED", 'OrdSetRelation("c",{||k},"k")'],
  [
    "SET RELATION ADDITIVE TO k INTO c, TO Key(1, 2) INTO (d)",
    'DbSetRelation("c",{||k},"k"); DbSetRelation(d,{||Key(1,2)},"Key(1, 2)")',
  ],
  ["TOTAL ON k TO f FIELDS a NEXT 3", 'DbTotal("f",{||k},{"a"},,,3)'],
  ["JOIN WITH s TO f FOR l FIELDS a, s->b", 'DbJoin("s","f",{"a","s->b"},{||l})'],
  ['SORT TO f ON {"a"} FOR l', 'DbSort("f",{"a"},{||l})'],
  ["COPY TO f DELIMITED WITH (d) FIELDS a", 'DbCopyDelim("f",d,{"a"})'],
  ["COPY STRUCTURE EXTENDED TO f", 'DbCopyXStruct("f")'],
  ["COPY TO f FIELDS a, b FOR l", 'DbCopy("f",{"a","b"},{||l},,,,,,{})'],
  ["COPY STRUCTURE TO f", 'DbCopyStruct("f")'],
  ["APPEND FROM f.txt SDF", 'DbAppSDF("f.txt")'],
  ["SET EXACT ON", "SetExact(TRUE)"],
  ["set excl off", "SetExclusive(FALSE)"],
  ["set cons OFF", 'Set(Set.Console,"OFF")'],
  ["SET DIRTYREAD (l)", "Set(Set.StrictRead,!(l))"],
  ["SET DECI TO", "Set(Set.Decimals,0)"],
  ["SET DEFAULT TO c:\\my data", 'Set(Set.Default,"c:\\my data")'],
  ["SET COLOR TO W+/B, N/W", 'SetColor("W+/B, N/W")'],
  ["SET DATE amer", "SetDateCountry(DateCountry.American)"],
  ["SET DELETED (l)", "Set(Set.Deleted,l)"],
  ["SET DATE TO FRENCH", "SetDateCountry(DateCountry.British)"],
  ["RELEASE ALL LIKE t*", '_MRelease("t*",TRUE)'],
  ["RELEASE ALL EXCE t?", '_MRelease("t?",FALSE)'],
  ["SAVE TO f.mem ALL EXCEPT t*", '_MSave("f.mem","t*",FALSE)'],
  ["SAVE ALL LIKE (c) TO f", '_MSave("f",c,TRUE)'],
  ["RESTORE FROM f ADDITIVE", '_MRestore("f",TRUE)'],
  ["STORE 0 TO a, b, c", "a:=b:=c:=0"],
  ["DEFAULT a TO 1", "IF a==NIL; a:=1; ENDIF"],
  ["ERASE old.txt", 'FErase("old.txt")'],
  ["DELETE FILE (c)", "FErase(c)"],
  ['WAIT ; WAIT TO c ; WAIT "Go" TO c', '_Wait(); c:=_Wait(); c:=_Wait("Go")'],
  ["NEXT i", "NEXT"],
  ["END CLASS Thing", "END CLASS"],
  ["find = 1", "find:=1"],
  ["find += 1", "find+=1"],
  ["count := 1", "count:=1"],
  ["run:Start()", "run:Start()"],
  ["Default(@a, 1)", "Default(@a,1)"],
  ["x := 1 ; Skip(2)", "x:=1; Skip(2)"],
])("%s", (line, expected) => {
  const { code, problems } = run(line);
  expect({ code: code.join("; "), problems }).toEqual({ code: expected, problems: [] });
});

test("FoxPro has settings of its own, and some that do nothing", () => {
  const lines = ["SET ANSI ON", "set mult OFF", "SET NULL ON", "SET POINT TO", "SET NULLDISPLAY TO c", "SET TALK OFF"];
  expect(run(lines.join("\n"), { dialect: "foxpro" })).toMatchObject({
    code: ['Set(Set.SqlAnsi,"ON")', 'Set(Set.MultiLocks,"OFF")', 'Set(Set.Null,"ON")', 'Set(Set.Point,".")'],
    problems: ["XC2040@5", "XC2040@6"],
  });
});

test("a program's rule for one form of a command leaves the other forms alone", () => {
  const { code } = run("#command SET ORDER TO <n> => Mine(<n>)\nSET ORDER TO 1\nSET ORDER TO\n");
  expect(code).toEqual(["Mine(1)", "OrdSetFocus(0)"]);
});

test("a plain SEEK leaves soft seek to the setting, with a warning", () => {
  const { code, problems } = run("SEEK a\nSEEK b LAST\n");
  expect(code).toEqual(["DbSeek(a)", "DbSeek(b,,TRUE)"]);
  expect(problems).toEqual(["XC2030@1", "XC2030@2"]);
});

test("a remark after ENDIF takes the rest of the line, with a warning", () => {
  expect(run("ENDIF ; Lost()")).toMatchObject({ code: ["ENDIF"], problems: ["XC2022@1"] });
});

test("Core gets the commands, and /nostddefs none", () => {
  expect(run("PACK", { dialect: "core" }).code).toEqual(["DbPack()"]);
  expect(run("PACK", { switches: { nostddefs: true } }).code).toEqual(["PACK"]);
});

test.each(readdirSync(shippedPath("headers")))("every rule of %s is well-formed", (name) => {
  const text = readFileSync(shippedPath("headers", name), "utf8");
  expect(run(text, { switches: { nostddefs: true } }).problems).toEqual([]);
});
