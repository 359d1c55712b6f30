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
  ["CLOSE stock", "stock->(DbCloseArea())"],
  ["CLOSE ALL", "DbCloseAll(); DbSelectArea(1)"],
  ["GO BOTT", "DbGoBottom()"],
  ["GOTO n + 1", "DbGoto(n+1)"],
  ["SKIP -1", "DbSkip(-1)"],
  ["SEEK c SOFTSEEK", "DbSeek(c,TRUE)"],
  ["LOCATE REST FOR a > 1", "DbLocate({||a>1},,,,TRUE)"],
  ["REPLACE a WITH 1, (b) WITH 2", "DbAutoLock(); _FIELD->a:=1; __FieldSet(b,2); DbAutoUnlock()"],
  ["REPLACE ALL a WITH 1", "DbEval({||DbAutoLock(),_FIELD->a:=1,DbAutoUnlock()})"],
  ["DELETE", "__DbDelete()"],
  ["RECALL NEXT 3 WHILE l", "DbEval({||__DbRecall()},,{||l},3)"],
  ["COUNT TO n FOR l", "n:=0; DbEval({||n+=1},{||l})"],
  ["SUM a, b, c TO x, y, z", "x:=y:=z:=0; DbEval({||x+=a,y+=b,z+=c})"],
  [
    "INDEX ON Upper(n) TO f TAG t DESCENDING FOR a > 0 UNIQUE",
    'OrdCondSet("a > 0",,,,,,RecNo(),,,,TRUE); OrdCreate("f","t","Upper(n)",,TRUE)',
  ],
  ["DELETE TAG a IN f, b", 'OrdDestroy("a","f"); OrdDestroy("b")'],
  ["SET ORDER TO TAG t", 'OrdSetFocus("t")'],
  ["SET SCOPE TO", "OrdScope(0,NIL); OrdScope(1,NIL)"],
  ["SET FILTER TO s->n > 1", 'DbSetFilter({||s->n>1},"s->n > 1")'],
  ["SET RELATION TO k INTO c", 'DbClearRelation(); DbSetRelation("c",{||k},"k")'],
  ["SET RELATION TO k INTO c ADDITIVE SCOPED", 'OrdSetRelation("c",{||k},"k")'],
  ["COPY TO f FIELDS a, b FOR l", 'DbCopy("f",{"a","b"},{||l},,,,,,{})'],
  ["COPY STRUCTURE TO f", 'DbCopyStruct("f")'],
  ["APPEND FROM f.txt SDF", 'DbAppSDF("f.txt")'],
  ["SET EXACT ON", "SetExact(TRUE)"],
  ["SET DELETED (l)", "Set(Set.Deleted,l)"],
  ["SET DATE TO FRENCH", "SetDateCountry(DateCountry.British)"],
  ["RELEASE ALL LIKE t*", '_MRelease("t*",TRUE)'],
  ["STORE 0 TO a, b, c", "a:=b:=c:=0"],
  ["DEFAULT a TO 1", "IF a==NIL; a:=1; ENDIF"],
  ["ERASE old.txt", 'FErase("old.txt")'],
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
