import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { expect, test } from "@jest/globals";
import { convertText, csharpOf, problemsOf } from "../declarations/converting.js";

const start = (body: string) => `FUNCTION Start() AS VOID\nLOCAL c := TRUE AS LOGIC\n${body}\n`;

test("a file goes through the stages in order", async () => {
  const seen = [];
  const listen = (stage) => seen.push(stage);
  subscribe("xs2cs:stage", listen);
  await convertText(start(""));
  unsubscribe("xs2cs:stage", listen);
  expect(seen.slice(seen.indexOf("bind")).slice(0, 5)).toEqual(["bind", "refine", "rewrite", "tidy", "print"]);
});

test("what cannot be bound costs its statement or its member, and is reported once", async () => {
  const migration = await convertText(`GLOBAL g := Missing1 AS INT
[Missing2];
FUNCTION A() AS VOID
FUNCTION B(n := Missing3 AS INT) AS VOID
FUNCTION Start() AS VOID
  Missing4()
  Console.WriteLine("kept")
`);
  expect(problemsOf(migration).map((problem) => parseInt(problem))).toEqual([1, 2, 4, 6]);
  expect(csharpOf(migration)).toContain('Console.WriteLine("kept");');
});

test.each([
  ["IF c\nn := 1\nELSE\nn := 2\nENDIF", "int n;"],
  ["IF c\nn := 1\nELSE\nRETURN\nENDIF", "int n;"],
  ["IF c\nn := 1\nENDIF", "int n = 0;"],
  ["DO WHILE c\nn := 1\nENDDO", "int n = 0;"],
  ["c := c .AND. (n := 1) > 0", "int n = 0;"],
  ['Int32.TryParse("1", OUT n)', "int n;"],
  ["TRY\nn := 1\nCATCH\nEND TRY", "int n = 0;"],
  ["SWITCH 1\nCASE 1\nCASE 2\nn := 1\nOTHERWISE\nRETURN\nEND SWITCH", "int n;"],
])("a local gets a value only if C# cannot prove one: %j", async (code, declaration) => {
  expect(csharpOf(await convertText(start(`LOCAL n AS INT\n${code}\nConsole.WriteLine(n)`)))).toContain(declaration);
});

test("a local is renamed only where C# refuses its name", async () => {
  const inner = "IF c\nLOCAL n := 1 AS INT\nn++\nENDIF\n";
  expect(csharpOf(await convertText(start(inner + inner)))).not.toContain("n2");
  expect(csharpOf(await convertText(start(`${inner}LOCAL n := 2 AS INT\nn++`)))).toContain("int n2 = 2;");
});

test("a sum of 10,000 terms passes every stage", async () => {
  const migration = await convertText(
    start(`c := !c\nLOCAL n AS INT\nBEGIN SCOPE\nLOCAL c := n${" + n".repeat(9_999)} AS INT\nEND SCOPE`),
  );
  expect(problemsOf(migration)).toEqual([]);
  expect(csharpOf(migration)).toMatch(/int n = 0;\s+\{\s+int c2 =/);
});
