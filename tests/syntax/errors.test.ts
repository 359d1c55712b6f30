import { describe, expect, test } from "@jest/globals";
import { sourceTextOf } from "../../src/syntax/locations.js";
import { bodyOf, parse, problemsOf, sketch } from "./parsing.js";

describe("a bad statement costs only itself", () => {
  test.each([
    ["x :=", "3:5 XC1001 Expected an expression, but found the end of the line."],
    ["F(1, 2", "3:7 XC1001 Expected ')', but found the end of the line."],
    ["x := a[1)", "3:9 XC1001 Expected ']', but found ')'."],
    ["x := o:", "3:8 XC1001 Expected a name, but found the end of the line."],
    ["LOCAL x AS", "3:11 XC1001 Expected a type, but found the end of the line."],
    ["F(1) 2", "3:6 XC1002 Unexpected '2' after ')'."],
    ['? "abc', '3:3 XC1003 This string has no closing ".'],
    ["x := 1 § 2", "3:8 XC1004 The character '§' (U+00A7) cannot be used here."],
    ["x = 1", "3:3 XC1009 Use ':=' to assign; '=' assigns only under /allowoldstyleassignments."],
    ["VAR x", "3:5 XC1001 Expected ':=' and a value for this VAR, but found none."],
    ["LOCAL DIM x AS INT", "3:11 XC1001 Expected dimensions for this DIM array, but found none."],
    ["ENDDO", "3:1 XC1006 ENDDO does not belong to any block that is open here."],
    ["IF a +\nb()\nELSE\nc()\nENDIF", "3:7 XC1001 Expected an expression, but found the end of the line."],
    ["IF a\nELSEIF\nIF b\nENDIF\nENDIF", "4:7 XC1001 Expected an expression, but found the end of the line."],
    ["IF a\nELSE\nELSE\nENDIF", "5:1 XC1006 ELSE does not belong to any block that is open here."],
    ["FOR i := 1\nNEXT", "3:11 XC1001 Expected TO, UPTO or DOWNTO, but found the end of the line."],
    ["FOREACH VAR x OF y\nNEXT", "3:15 XC1001 Expected IN, but found 'OF'."],
    ["REPEAT\nUNTIL )", "4:7 XC1001 Expected an expression, but found ')'."],
    ["DO CASE\na()\nCASE b\nENDCASE", "4:1 XC1007 A statement cannot stand before the first CASE."],
    ["F(+, {x =>\nIF x\nENDIF\n})", "3:4 XC1001 Expected an expression, but found ','."],
    ['? i"{a +}"', "3:3 XC1001 Expected an expression, but found the end of the line."],
  ])("%j", (text, problem) => {
    const unit = parse(`FUNCTION F\nbefore()\n${text}\nafter()\n`);
    expect(problemsOf(unit)).toEqual([problem]);
    expect(bodyOf(unit).map(sketch)).toEqual(["call(before)", "unparsed", "call(after)"]);
    expect(sourceTextOf(unit, bodyOf(unit)[1]!)).toBe(text);
  });
});

test("a missing ENDIF leaves the loop around it whole", () => {
  const unit = parse("FUNCTION F\nDO WHILE a\nIF b\nc()\nENDDO\nd()");
  expect(problemsOf(unit)).toEqual(["3:1 XC1005 This IF has no ENDIF."]);
  expect(bodyOf(unit).map(sketch)).toEqual(["while(a {unparsed})", "call(d)"]);
});

test("a mistake inside a lambda's body stays there", () => {
  const unit = parse("FUNCTION F\nRETURN { =>\na(\nb()\n}");
  expect(problemsOf(unit)).toEqual(["3:3 XC1001 Expected ')', but found the end of the line."]);
  expect(bodyOf(unit).map(sketch)).toEqual(["return(lambda(lambda {unparsed; call(b)}))"]);
});

describe("a bad declaration costs only itself", () => {
  test.each([
    ["METHOD M(a AS)\nRETURN 1\nEND METHOD", "2:14 XC1001 Expected a type, but found ')'."],
    [
      "PROPERTY P AS\nGET\nRETURN 1\nEND GET\nEND PROPERTY",
      "2:14 XC1001 Expected a type, but found the end of the line.",
    ],
    ["PROPERTY P AS INT", "2:18 XC1001 Expected AUTO, GET or SET, but found the end of the line."],
    ["PROPERTY P AS INT\nGET\nRETURN 1\nEND PROPERTY", "3:1 XC1005 This GET has no END."],
    ["CLASS D INHERIT\nMETHOD M\nEND CLASS", "2:16 XC1001 Expected a type, but found the end of the line."],
    ["a := 1\nIF a\nENDIF", "2:1 XC1007 A statement cannot stand outside a function or method."],
  ])("%j", (text, problem) => {
    const unit = parse(`CLASS C\n${text}\nMETHOD Last\nEND CLASS`);
    expect(problemsOf(unit)).toEqual([problem]);
    expect(unit.declarations.map(sketch)).toEqual(["type(class C [unparsed routine(method Last (_) {})])"]);
  });
});

test("a class without END CLASS keeps its members", () => {
  const unit = parse("CLASS C\nMETHOD M\nFUNCTION F");
  expect(problemsOf(unit)).toEqual(["1:1 XC1005 This CLASS has no END CLASS."]);
  expect(unit.declarations.map(sketch)).toEqual([
    "type(class C [routine(method M (_) {}) unparsed])",
    "routine(function F (_) {})",
  ]);
});

test("an unclosed comment is reported where it opens, with its line", () => {
  const unit = parse("FUNCTION F\nRETURN 1 /* oops\nmore");
  expect(problemsOf(unit)).toEqual(["2:10 XC1003 This comment has no closing */."]);
  expect(unit.diagnostics[0]?.sourceLine).toBe("RETURN 1 /* oops");
});

test("a mistake in expanded text is at the user's line, and names the rule", () => {
  const unit = parse("#command GOOD => a()\n#command BAD <x> => <x> +\nFUNCTION F\nGOOD\nBAD 1\nGOOD\nb(");
  expect(problemsOf(unit)).toEqual([
    expect.stringMatching(/^5:\d+ XC1001 .*\(in the expansion of #command BAD\)$/),
    "7:3 XC1001 Expected ')', but found the end of the line.",
  ]);
});
