import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { shippedPath } from "../../src/package-root.js";
import { folderWith, preprocessorFor, run } from "./harness.js";

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

describe("a cycle is named", () => {
  test.each([
    ["#define A B\n#define B A + 1\n? A", "#define A -> #define B -> #define A"],
    ["#translate aa => bb\n#translate bb => aa\n? aa", "#translate aa -> #translate bb -> #translate aa"],
    ["#command UP <x> => UP <x> + 1\n\nUP 1", "#command UP -> #command UP"],
    ["#translate aa => x + aa\n\n? aa", "#translate aa -> #translate aa"],
    ["#define A F()\n#translate F() => A\n? A", "#translate F -> #translate F"],
  ])("%j", (text, cycle) => {
    const { problems, diagnostics, code, all } = run(`${text}\nafter\n`);
    expect(problems).toEqual(["XC2008@3"]);
    expect(diagnostics[0]?.text).toContain(cycle);
    expect(code).toEqual(["after"]);
    expect(all).toContain(`// ${text.split("\n")[2]}`);
  });

  test("of headers, unless guards end it", () => {
    const guarded = (own: string, other: string) => `#ifndef ${own}\n#define ${own}\n#include "${other}.xh"\n#endif`;
    const files = {
      "a.xh": '#include "b.xh"',
      "b.xh": '#include "a.xh"',
      "c.xh": guarded("C", "d"),
      "d.xh": guarded("D", "c"),
    };
    const { diagnostics } = run('#include "a.xh"\n#include "c.xh"', {}, folderWith(files));
    expect(diagnostics).toMatchObject([{ code: "XC2003", text: expect.stringContaining("a.xh -> b.xh -> a.xh") }]);
  });
});

describe("a runaway is refused", () => {
  test.each([
    ["doubling defines", `#define D0 x\n${lines(40, (n) => `#define D${n + 1} D${n} D${n}`)}? D40`],
    ["doubling defines of nothing", `#define D0\n${lines(40, (n) => `#define D${n + 1} D${n} D${n}`)}? D40`],
    ["a doubling rule", "#command UP <*x*> => UP <x> <x>\nUP 1"],
    ["a doubling string", '#command UP <x> => UP <"x">\nUP "a"'],
    ["nested conditionals", "#ifndef A\n".repeat(5000) + "#endif\n".repeat(5000)],
  ])("%s", (_, text) => expect(run(text).diagnostics.map(({ code }) => code)).toContain("XC2009"));

  test("headers that multiply", () => {
    const headers = Array.from({ length: 30 }, (_, n) => [`h${n}.xh`, `#include "h${n + 1}.xh"\n`.repeat(2)] as const);
    const folder = folderWith({ ...Object.fromEntries(headers), "h30.xh": "" });
    expect(run('#include "h0.xh"\nrest', {}, folder)).toMatchObject({
      problems: ["XC2009@1"],
      all: [expect.stringContaining("#error XC2009"), '// #include "h0.xh"', "// rest"],
    });
  });

  test.each([`#if ${"(".repeat(50_000)}\n#endif`, `#command A ${"[".repeat(50_000)} => B`])(
    "deep brackets %#",
    (text) => {
      expect(run(text).problems).toEqual(["XC2004@1"]);
    },
  );
});

test("large real code passes", () => {
  const sum = `#define F(x) (x + 1)\n#define N 2\n? ${Array(5000).fill("F(N)").join(" + ")}\n`;
  const { diagnostics, code } = run(
    sum + lines(2000, (n) => `#define C${n} ${n}`) + lines(4000, (n) => `SKIP C${n % 2000}`),
  );
  expect(diagnostics).toEqual([]);
  expect(code[1]?.split("(«N»+1)")).toHaveLength(5001);
  expect(code.filter((line) => line.startsWith("DbSkip(«"))).toHaveLength(4000);
});

test("mutated fixtures give well-formed output", () => {
  const fixtures = [["headers"], ["tests", "fixtures", "preprocessor"]].flatMap((folder) =>
    readdirSync(shippedPath(...folder)).map((name) => readFileSync(shippedPath(...folder, name), "utf8")),
  );
  const sample = readFileSync(shippedPath("tests", "fixtures", "preprocessor", "everything.prg"), "utf8");
  const pieces = sample.split(/(?<=\W)/);
  const edit = fc.record({ at: fc.nat(), remove: fc.nat(3), insert: fc.constantFrom("", "\n", ...pieces) });
  const preprocessor = preprocessorFor();
  const check = (fixture: string, edits: { at: number; remove: number; insert: string }[]) => {
    const parts = fixture.split(/(?<=\W)/);
    for (const { at, remove, insert } of edits) parts.splice(at % parts.length, remove, insert);
    const { tokens, trivia } = preprocessor.preprocess({ path: "main.prg", text: parts.join("") });
    const count = (word: RegExp) => trivia.filter(({ kind, text }) => kind === "directive" && word.test(text)).length;
    expect(tokens.at(-1)?.kind ?? "eos").toBe("eos");
    expect(tokens.find(({ kind }) => kind === "directive")?.text).toBeUndefined();
    expect(trivia.every(({ at }, index) => at <= tokens.length && at >= (trivia[index - 1]?.at ?? 0))).toBe(true);
    expect([count(/^#if/), count(/^#region/)]).toEqual([count(/^#endif/), count(/^#endregion/)]);
  };
  const fixture = fc.oneof(
    { weight: 6, arbitrary: fc.constant(sample) },
    { weight: 1, arbitrary: fc.constantFrom(...fixtures) },
  );
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
  fc.assert(fc.property(fixture, fc.array(edit, { minLength: 1, maxLength: 12 }), check), { seed: 4, numRuns });
});
