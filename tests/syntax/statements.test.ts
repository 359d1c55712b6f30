import { expect, test } from "@jest/globals";
import { lineOf, locate, sourceTextOf } from "../../src/syntax/locations.js";
import type { StatementOf } from "../../src/syntax/tree/index.js";
import { forEachChild, type BodyNode } from "../../src/syntax/walk.js";
import { bodyOf, parseClean, sketch, vo } from "./parsing.js";

const options = { ...vo, switches: { memvar: true, allowoldstyleassignments: true } };

test.each([
  ["LOCAL a, b := 1 AS INT, DIM c[2][3] IS P", "local([a (b 1 INT) (c isDim [2 3] P isByValue)])"],
  ["STATIC n := 0 AS INT", "local(isStatic [(n 0 INT)])"],
  ["LOCA CONST value := 1", "local([(value isConst 1)])"],
  ["USING VAR f := G()", "local(isImplied isUsing [(f call(G))])"],
  ["VAR (a, b) := t", "deconstruction([a b] t)"],
  ["PRIVATE a := 1, &b", "memvars(private [(a 1) (b isMacro)])"],
  ["FIELD a, Date IN cust", "fields([a Date] cust)"],
  ["x = y = z .AND. w", "assignment(x ((y = z) and w))"],
  ["a := 1; b(); ;\n c()", "assignment(a 1); call(b); call(c)"],
  ["IF (a)\nb()\nELSEIF c\nELSE\nNOP\nEND", "if([(parenthesized([a]) {call(b)}) (c {})] {nop})"],
  ["IF(a, b(), c())", "iif(a call(b) call(c))"],
  ["DO CASE\nCASE a\nEXIT\nOTHE\nLOOP\nENDC", "if([(a {exit})] {loop})"],
  ["SWITCH a\nCASE 1\nCASE n AS INT WHEN n > 1\nOTHERWISE\nEND", "switch(a [(1 {}) ((n INT) (n > 1) {}) {}])"],
  ["DO WHILE a\nENDDO done", "while(a {})"],
  ["REPEAT\nBREAK\nUNTIL a", "repeat({break} a)"],
  ["FOR i := (a) TO (b) STEP -1\nNEXT i", "for(i parenthesized([a]) to parenthesized([b]) prefix(- 1) {})"],
  ["FOR LOCAL to := 9 AS INT DOWNTO 1\nNEXT", "for(INT to 9 downto 1 {})"],
  ["FOREACH AWAIT VAR x IN xs\nNEXT", "foreach(isAwait x isImplied xs {})"],
  ["TRY\nCATCH e AS E WHEN a\nCATCH\nFINALLY\nTHROW\nEND TRY", "try({} [(e E a {}) {}] {throw})"],
  ["BEGIN SEQUENCE\nBREAK 1\nRECOVER USING e\nEND SEQU", "sequence({break(1)} (e {}))"],
  ["BEGIN USING LOCAL a := b AS T\nEND USING", "using([(a b T)] {})"],
  ["BEGIN FIXED VAR p := @a\nEND FIXED", "fixed([(p prefix(@ a))] {})"],
  ["BEGIN LOCK a\nBEGIN UNCHECKED\nEND\nEND LOCK", "lock(a {scope(unchecked {})})"],
  ["WITH a\n:b := .c\nEND WITH", "with(a {assignment(member(b) member(c))})"],
  ["YIELD RETURN 1\nYIELD EXIT\nRETU VOID", "yieldReturn(1); yieldBreak; return"],
  ["? a, b\n??", "print(newLine [a b]); print"],
  ["DO &name WITH a, 1", "call(_CallClipFunc [name (a ref) 1])"],
  ["&a.1 := &b.", 'assignment(macro((a + "1")) macro(b))'],
  ["ForEach(a)\nSwitch(a, b)\nOperator(a)", "call(ForEach [a]); call(Switch [a b]); call(Operator [a])"],
  ["DO Report WITH a", "do(Report [a])"],
  ["LOCAL FUNCTION G(n AS INT) AS INT => n", "localFunction(G ([(n as INT)] INT) n)"],
  ["ASYNC LOCAL PROCEDURE G\nEND PROCEDURE", "localFunction([async] isProcedure G (_) {})"],
  [
    "switch := 1\nwith:a()\nDefault(@a, 1)",
    "assignment(switch 1); call(member(with a)); call(Default [prefix(@ a) 1])",
  ],
])("%j", (text, tree) => {
  const statements = bodyOf(parseClean(`FUNCTION F\n${text}\n`, options));
  expect(statements.map(sketch).join("; ")).toBe(tree);
});

test("a block runs from the end of its opening line to its closing word", () => {
  const unit = parseClean("FUNCTION F\n  IF a\n    b(1, ;\n 2)\n  ENDIF\n");
  const statement = bodyOf(unit)[0] as StatementOf<"if">;
  const { body } = statement.branches[0]!;
  expect(locate(unit, body.start)).toEqual({ path: "test.prg", line: 2, column: 7 });
  expect(locate(unit, body.end)).toEqual({ path: "test.prg", line: 5, column: 3 });
  expect(lineOf(unit, statement.end)).toBe(5);
  expect(sourceTextOf(unit, body.statements[0]!)).toBe("b(1, ;\n 2)");
});

test("comments and blank lines keep their places", () => {
  const text = `/// Doc\nFUNCTION F // head\n\n\n* star\na(/* in */ 1, ; && joined\n2)\n/* two\nlines */\n// last`;
  const unit = parseClean(text, vo);
  const places = unit.trivia.map(({ at, kind, ownLine, text }) => {
    const { line, column } = locate(unit, at);
    return [`${line}:${column}`, kind, ownLine, text];
  });
  expect(places).toEqual([
    ["2:1", "doc", true, " Doc"],
    ["2:19", "line", false, " head"],
    ["6:1", "blank", true, ""],
    ["6:1", "line", true, " star"],
    ["6:12", "block", false, " in "],
    ["7:1", "line", false, " joined"],
    ["10:8", "block", true, " two\nlines "],
    ["10:8", "line", true, " last"],
  ]);
});

test("the walker visits every name, in source order", () => {
  const text = `FUNCTION F
    LOCAL x[a] := b
    FOR c := d TO e STEP f
      IF g?:M(h)[i] ; ? P{j}{X := {k}}, i"{l}", {|| m}, (n)->(o) ; ELSEIF p ; ENDIF
    NEXT
    SWITCH q ; CASE r WHEN s ; RETURN FROM x IN t WHERE u SELECT IIF(v, w, {y}) ; END`;
  const names: string[] = [];
  const visit = (node: BodyNode): void =>
    node.kind === "name" ? void names.push(node.name.text) : forEachChild(node, visit);
  bodyOf(parseClean(text, vo)).forEach(visit);
  expect(names.join("")).toBe("abcdefghijklmnopqrstuvwy");
});
