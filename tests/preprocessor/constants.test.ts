import { describe, expect, test } from "@jest/globals";
import { folderWith, run } from "./harness.js";

const lastUse = (text: string, options = {}) => run(text, options).code.findLast((line) => !line.startsWith("STATIC"));

describe("a #define", () => {
  test("of a constant is declared in its place, with its comments", () => {
    const { all } = run("// Most rows\n#define ROWS 20 // a page\nFUNCTION F()\nRETURN ROWS\n");
    expect(all).toEqual(["// Most rows", "STATIC DEFINE «ROWS»:=20 // a page", "FUNCTION F()", "RETURN «ROWS»"]);
  });

  test("inside a routine is declared after the last line", () => {
    expect(run("FUNCTION F()\n#define N 1\nRETURN N\n").code).toEqual([
      "FUNCTION F()",
      "RETURN «N»",
      "STATIC DEFINE «N»:=1",
    ]);
  });

  test.each([
    ["? S, S * 2, 2 * S, 9 - S, S - 9, S > 1", "?«S»,«A»+2*2,2*«A»+2,9-«A»+2,«S»-9,«S»>1"],
    ["? P * 2, Call P", "?«P»*2,Call(«A»+2)"],
    ["? x M, x * M, -M, -S", "?x-1,x*«M»,-«M»,-«A»+2"],
    ['? c + NL + "x", Chr(A)', '?c+«NL»+"x",Chr(1)'],
    ["? a, o.A, A.b", "?a,o.A,A.b"],
  ])("keeps its name only where it is one operand: %s", (line, expected) => {
    const defines = "#define A 1\n#define S A + 2\n#define P (A + 2)\n#define M -1\n#define NL Chr(13) + Chr(10)\n";
    expect(lastUse(defines + line)).toBe(expected);
  });

  test("is text to a rule", () => {
    expect(lastUse('#define N 5\n#command T <e> => F(<"e">, <e>)\nT x < N')).toBe('F("x < 5",x<«N»)');
  });

  test("that changes keeps its name for the first value only", () => {
    const { code, problems } = run("#define N 1\n#define T N + 1\n? T\n#define N 2\n? N, T\n#undef N\n? N\n");
    expect(code.slice(2)).toEqual(["?«T»", "?2,2+1", "?N"]);
    expect(problems).toEqual(["XC2011@4"]);
  });

  test("ignores case only under /vo8 without /cs", () => {
    expect(lastUse("#define N 1\n? n", { switches: { vo8: true } })).toBe("?«N»");
    expect(lastUse("#define N 1\n? n", { switches: { vo8: true, cs: true } })).toBe("?n");
  });

  test("that differs from another only in case gets another name", () => {
    const names = run("#define N 1\n#define n 1\n").tokens.filter(({ text }) => text.includes("#"));
    expect(new Set(names.map(({ key }) => key)).size).toBe(2);
  });

  test.each([
    ["1.5", { vo14: true }],
    ["7/2", { vo12: true }],
    ["Today()", {}],
    ['i"{x}"', {}],
  ])("of %s stays in place under %j", (value, switches) => {
    expect(run(`#define V ${value}\n? V`, { switches }).code).toEqual([`?${value}`]);
  });

  test("of TRUE gives the literal", () => {
    expect(run("#define TRUE .T.\n? TRUE").code).toEqual(["?.T."]);
  });

  test("of __LINE__ gives the line of each use", () => {
    expect(run("#define HERE __LINE__\n? HERE\n? HERE").code).toEqual(["?2", "?3"]);
  });

  test("stays in place if the file declares the same spelling", () => {
    expect(run("GLOBAL N\n#define N 1\n? N").code).toEqual(["GLOBAL N", "?1"]);
  });

  test("in a header is declared only if it is used", () => {
    const folder = folderWith({ "k.xh": "#define A 1\n#define B A * 2\n#define UNUSED 3\n" });
    expect(run('#include "k.xh"\n? B\n', {}, folder).code).toEqual([
      "?«B@k.xh»",
      "STATIC DEFINE «A@k.xh»:=1",
      "STATIC DEFINE «B@k.xh»:=«A@k.xh»*2",
    ]);
  });

  test("that is another's name is declared by that name", () => {
    const folder = folderWith({ "k.xh": "#define A 1\n#define B A\n#define C B\n" });
    expect(run('#include "k.xh"\n? C\n', {}, folder).code.slice(1)).toEqual([
      "STATIC DEFINE «A@k.xh»:=1",
      "STATIC DEFINE «B@k.xh»:=«A@k.xh»",
      "STATIC DEFINE «C@k.xh»:=«B@k.xh»",
    ]);
  });

  test("that follows a build symbol is declared under #if", () => {
    const { withDirectives, problems } = run("#ifdef DEBUG\n#define L 3\n#else\n#define L 0\n#endif\nIF L > 1\n");
    expect(withDirectives.slice(3)).toEqual([
      "IF «L»>1",
      "#if DEBUG",
      "STATIC DEFINE «L»:=3",
      "#else",
      "STATIC DEFINE «L»:=0",
      "#endif",
    ]);
    expect(problems).toEqual([]);
  });
});
