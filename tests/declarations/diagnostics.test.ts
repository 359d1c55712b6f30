import { expect, test } from "@jest/globals";
import { convertText, csharpOf, problemsOf } from "./converting.js";

const start = "FUNCTION Start() AS VOID\n";
const vo = { dialect: "vo", switches: ["/vo3"] };

test.each([
  ["a cycle of base classes", "CLASS A INHERIT B\nEND CLASS\nCLASS B INHERIT A\nEND CLASS\n", ["1 XC3004", "3 XC3004"]],
  ["an interface that inherits itself", "INTERFACE I<T> INHERIT I<I<T>>\nEND INTERFACE\n", ["1 XC3004"]],
  ["a cycle of constants", "CLASS A\nCONST X := X + 1 AS INT\nEND CLASS\n", ["2 XC3004"]],
  ["a DEFINE of itself", "DEFINE X := X\n", ["1 XC3004"]],
  ["a class declared twice", "CLASS A\nEND CLASS\nCLASS a\nEND CLASS\n", ["3 XC3005"]],
  ["a function declared twice", "PROCEDURE P(n AS INT)\nPROCEDURE p(m AS INT)\n", ["2 XC3005"]],
  ["a second ACCESS", "CLASS A\nACCESS X AS INT\nRETURN 1\nACCESS X AS INT\nRETURN 2\nEND CLASS\n", ["4 XC3005"]],
  ["halves of different types", "CLASS A\nACCESS X AS INT\nRETURN 1\nASSIGN X(c AS STRING)\nEND CLASS\n", ["2 XC3006"]],
  ["OVERRIDE of nothing", "CLASS A\nOVERRIDE METHOD M() AS VOID\nEND CLASS\n", ["2 XC3006"]],
  ["a missing type", "GLOBAL x\n", ["1 XC3003"]],
  ["an unknown base", "CLASS A INHERIT Missing\nEND CLASS\n", ["1 XC3001"]],
  ["an unknown USING", "USING No.Such\n", ["1 XC3002"]],
  [
    "a base constructor that is never called",
    "CLASS A\nCONSTRUCTOR(n AS INT)\nEND CLASS\nCLASS B INHERIT A\nEND CLASS\n",
    ["4 XC3006"],
  ],
])("reports %s", async (_, text, expected) => {
  expect(problemsOf(await convertText(text + start))).toEqual(expected);
});

test("a fault in a signature costs only that member", async () => {
  const migration = await convertText(`CLASS A
// Kept
METHOD Bad(x AS Missing) AS VOID
#ifdef DEBUG
    Console.WriteLine("inside")
#endif
METHOD Good() AS INT
    RETURN 1
END CLASS
${start}`);
  const csharp = csharpOf(migration);
  expect(problemsOf(migration)).toEqual(["3 XC3001"]);
  expect(csharp).toMatch(/\/\/ Kept\n#error XC3001: .*\n\s*\/\/ METHOD Bad\(x AS Missing\)/);
  expect(csharp).toContain("public int Good()");
  expect(csharp.match(/^#if/gm)?.length).toBe(csharp.match(/^#endif/gm)?.length);
});

test("warns when a library's constructor runs before a statement that uses SELF", async () => {
  const text = `CLASS Fault INHERIT Exception
CONSTRUCTOR(cText AS STRING)
    SELF:Prepare()
    SUPER(cText)
METHOD Prepare() AS VOID
END CLASS
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(["4 XC3008"]);
});

test.each([
  ["no class overrides it", "", []],
  [
    "a subclass overrides it",
    'CLASS Late INHERIT Fault\nCONSTRUCTOR(); SUPER("")\nMETHOD PreInit(c)\n? c\nRETURN NIL\nEND CLASS',
    ["4 XC3008"],
  ],
])("an empty method may be called above a library's constructor when %s", async (_, subclass, problems) => {
  const text = `CLASS Fault INHERIT Exception
CONSTRUCTOR(cText AS STRING)
    SELF:PreInit(cText)
    SUPER(cText)
VIRTUAL METHOD PreInit(c)
    RETURN SELF
END CLASS
${subclass}
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(problems);
});

test.each([
  ["IF c == NULL; RETURN; ENDIF", ["3 XC3013"]],
  ["IF c == NULL; SELF:Log(); RETURN; ENDIF", ["3 XC3008", "3 XC3013"]],
  ["IF c == NULL; SELF:Log(); RETURN; ENDIF; c := c:Trim()", ["3 XC3009"]],
  ['IF c == NULL; RETURN; ENDIF; SELF:Log(); IF c == ""; RETURN; ENDIF', ["3 XC3009"]],
])("reports a RETURN above a library's constructor: %s", async (above, problems) => {
  const text = `CLASS Fault INHERIT Exception
CONSTRUCTOR(c AS STRING)
    ${above}; SUPER(c)
METHOD Log() AS VOID
END CLASS
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(problems);
});

test("warns when an IF can skip a library's constructor", async () => {
  const text = `CLASS Fault INHERIT Exception\nCONSTRUCTOR(c AS STRING)\nIF c != NULL\nSUPER(c)\nENDIF\nEND CLASS\n${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(["4 XC3013"]);
});

test("refuses a library's constructor call whose argument comes from a method of SELF", async () => {
  const text = `CLASS Fault INHERIT Exception
CONSTRUCTOR()
    LOCAL cText := SELF:Describe() AS STRING
    SUPER(cText)
METHOD Describe() AS STRING
    RETURN "x"
END CLASS
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(["4 XC3009"]);
});

test("warns when a late SUPER() would have reset an AUTO property", async () => {
  const text = `CLASS A
PROPERTY n AS INT AUTO := 1
END CLASS
CLASS B INHERIT A
CONSTRUCTOR()
    SELF:n := 2
    SUPER()
END CLASS
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(["7 XC3008"]);
});

test("warns when an override adds an accessor to a library's property", async () => {
  const text = `CLASS Fault INHERIT Exception
ACCESS Message AS STRING
    RETURN "x"
ASSIGN Message(c AS STRING)
END CLASS
${start}`;
  expect(problemsOf(await convertText(text, vo))).toEqual(["2 XC3010"]);
});
