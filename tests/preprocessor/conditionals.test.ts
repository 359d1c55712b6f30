import { describe, expect, test } from "@jest/globals";
import { folderWith, preprocessorFor, render, run } from "./harness.js";

const chosen = (head: string, options = {}) => run(`${head}\nyes\n#else\nno\n#endif\n`, options).code.at(-1);

describe("conditions", () => {
  test.each([
    ["#define A\n#ifdef A", "yes"],
    ["#define A 0\n#ifdef A", "yes"],
    ["#ifndef A", "yes"],
    ["#ifdef __VO2__", "yes"],
    ["#ifdef __DIALECT_CORE__", "no"],
    ["#define V 3\n#if V * 2 > 5 .AND. !OTHER", "yes"],
    ["#if 7 / 2 == 3.5", "no"],
    ["#if (1 << 4) >> 2 == 0x4", "yes"],
    ['#if __DIALECT__ == "VO"', "yes"],
    ["#if __VO2__", "no"],
  ])("%j", (head, expected) => expect(chosen(head)).toBe(expected));

  test("__XSHARP_RT__ follows the reference to the runtime", () => {
    expect(chosen("#ifdef __XSHARP_RT__", { dialect: "core" })).toBe("no");
    expect(chosen("#ifdef __XSHARP_RT__", { dialect: "core", referencesRuntime: true })).toBe("yes");
  });

  test("under /vo8, FALSE and 0 count as undefined", () => {
    expect(chosen("#define A 0\n#ifdef A", { switches: { vo8: true } })).toBe("no");
    expect(chosen("#define A .F.\n#ifdef a", { switches: { vo8: true } })).toBe("no");
    expect(chosen("#define A 2\n#ifdef a", { switches: { vo8: true } })).toBe("yes");
  });

  test("the branch that is not compiled stays as a comment", () => {
    const { all } = run("#ifdef A // why\n  it's // odd\n    text\n#else\nb\n#endif\n");
    expect(all).toEqual(["// #ifdef A // why", "// it's // odd", "//   text", "// #else", "b", "// #endif"]);
  });

  test("X#'s oddities are followed, with a warning", () => {
    expect(run("#if 0 > -1\nyes\n#endif")).toMatchObject({ code: [], problems: ["XC2022@1"] });
    expect(run("#ifdef A\nno\n#if 1\nyes\n#endif\n#endif")).toMatchObject({ code: ["yes"], problems: ["XC2022@3"] });
  });

  test.each([
    ["#ifdef A\n", "XC2005@1"],
    ["#endif\n", "XC2005@1"],
    ["#ifdef\n#endif", "XC2004@1"],
    ["#if 1 +\n#endif", "XC2004@1"],
    ["#if 1 / 0\n#endif", "XC2004@1"],
  ])("%j is an error", (text, problem) => expect(run(text).problems).toEqual([problem]));
});

describe("a conditional on a build symbol", () => {
  const both = (first: string, second: string, after = "") =>
    `#ifdef DEBUG\n${first}\n#else\n${second}\n#endif\n${after}`;

  test("keeps both branches, and lists the one that is not compiled", () => {
    const text = both("PACK", "b");
    expect(run(text).withDirectives).toEqual(["#if DEBUG", "DbPack()", "#else", "b", "#endif"]);
    expect(run(text).inactive).toMatchObject([{ start: 0, end: 3 }]);
    expect(run(text, { defines: ["DEBUG"] }).inactive).toMatchObject([{ start: 4, end: 5 }]);
  });

  test.each([
    ["#ifndef DEBUG", "#if !DEBUG"],
    ["#ifdef __DEBUG__", "#if DEBUG"],
    ["#ifndef DEBUG\n#define FAST\n#endif\n#ifdef FAST", "#if !DEBUG"],
  ])("%j becomes %s", (head, directive) => {
    expect(run(`${head}\na\n#endif`).withDirectives.slice(-3)).toEqual([directive, "a", "#endif"]);
  });

  test.each([
    ["IF a\nb\nELSE\nc\nENDIF", "DO CASE\nCASE a\nEND CASE", ""],
    ["LOCAL n := 1 AS INT", "LOCAL m, n AS INT", "? n"],
    ["FUNCTION F(a)\nLOCAL x AS INT", "FUNC f(a)\nLOCAL x AS STRING", "FUNCTION G()"],
    ["PROPERTY P AS INT\nGET\nRETURN 1\nEND GET\nEND PROPERTY", "", "END CLASS"],
    ["DEFINE N := 1", "DEFINE N := 2", ""],
  ])("is kept around %j", (first, second, after) => {
    expect(run(both(first, second, after))).toMatchObject({ problems: [], inactive: [{ start: 0 }] });
  });

  test.each([
    ["IF a", "IF b", "ENDIF"],
    ["ELSE", "x", ""],
    ["FUNCTION F()", "FUNCTION F()", "RETURN 1"],
    ["RETURN 1\nFUNCTION F()", "RETURN 2", ""],
    ["LOCAL n AS INT", "LOCAL n AS STRING", ""],
    ["FUNCTION F(a)", "FUNCTION F(a, b)", ""],
    ['#include "absent.xh"', "x", ""],
  ])("is given up around %j", (first, second, after) => {
    const { all, problems, inactive } = run(both(first, second, after));
    expect({ problems, inactive }).toEqual({ problems: ["XC2020@1"], inactive: [] });
    expect(all.slice(0, 2)).toEqual(["// #ifdef DEBUG", `// ${first.split("\n")[0]}`]);
  });

  test("in a header makes each line that uses its rules conditional", () => {
    const folder = folderWith({ "t.xh": both("#command NOTE <x> => Log(<x>) // on", "#command NOTE <x> =>") });
    const { all } = run('#include "t.xh"\nNOTE 1\nb\n', {}, folder);
    expect(all).toEqual(['// #include "t.xh"', "#if DEBUG", "Log(1)", "#endif", "b"]);
  });

  test("warns where its defines reach a line that cannot be conditional", () => {
    const text = both("#define TEST Check()", "#define TEST TRUE", "IF TEST\n");
    expect(run(text)).toMatchObject({ code: ["IF TRUE"], problems: ["XC2020@6"] });
  });

  test("shows the comments on its directives once", () => {
    const around = (line: string) => run(`#ifndef DEBUG // why\n${line}\n#endif // end\n`).all;
    expect(around("a")).toEqual(["#if !DEBUG", "// why", "a", "#endif", "// end"]);
    expect(around("IF a")).toEqual(["// #ifndef DEBUG // why", "IF a", "// #endif // end"]);
  });

  test("leaves a name alone that only looks like the symbol", () => {
    expect(run("Debug(1)", { switches: { vo8: true } })).toMatchObject({ withDirectives: ["Debug(1)"], problems: [] });
  });

  test("warns once about attributes that follow the symbol", () => {
    const rules = both("#xtranslate \\[FAST\\] =>", "#xtranslate \\[FAST\\] => \\[Inline\\]");
    expect(run(`${rules}[FAST] METHOD A()\n[FAST] METHOD B()\n`)).toMatchObject({
      code: ["[Inline]METHOD A()", "[Inline]METHOD B()"],
      problems: ["XC2020@6"],
    });
  });

  test("leaves an #error in the other branch to the C# compiler", () => {
    expect(run(both("#error no", "a"))).toMatchObject({
      problems: [],
      withDirectives: ["#if DEBUG", "#error no", "#else", "a", "#endif"],
    });
  });

  test("is given up when the other branch does not parse", () => {
    const preprocessor = preprocessorFor();
    const source = { path: "main.prg", text: both("not valid", "a") + both("b", "c") };
    const second = preprocessor.withoutBrokenBranches(source, preprocessor.preprocess(source), [1]);
    expect(second && render(second, ["directive"])).toEqual(["a", "#if DEBUG", "b", "#else", "c", "#endif"]);
    expect(second?.diagnostics).toMatchObject([{ code: "XC2020" }]);
  });
});
