import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { folderWith, preprocessorFor, render, run } from "./harness.js";

describe("#include", () => {
  test("takes Windows separators, any letter case, and paths from the including header", () => {
    const folder = folderWith({ "Inc/Outer.XH": '#include "inner.xh"\n', "Inc/INNER.xh": "// note\nfound\n" });
    const { all, inclusions } = run('\n#include "inc\\outer.xh"\n', {}, folder);
    expect(all).toEqual(['// #include "inc\\outer.xh"', "// note", "found"]);
    expect(inclusions).toEqual([{ start: 0, end: 1, line: 2 }]);
  });

  test("looks beside the source before the include path", () => {
    const folder = folderWith({ "a.xh": "near", "lib/a.xh": "far", "lib/b.xh": "only" });
    const { code } = run('#include "a.xh"\n#include "b.xh"', { includePaths: [join(folder, "lib")] }, folder);
    expect(code).toEqual(["near", "only"]);
  });

  test("of a missing or binary file is an error that stops the build", () => {
    const { problems, withDirectives } = run(
      '#include "no.xh"\n#include "b.xh"',
      {},
      folderWith({ "b.xh": "abc\0def" }),
    );
    expect(problems).toEqual(["XC2001@1", "XC2002@2"]);
    expect(withDirectives[0]).toBe("#error XC2001: The include file 'no.xh' was not found.");
  });

  test("knows the standard headers, and skips those of the VO libraries", () => {
    expect(run('#include "DBCMD.XH"\nZAP', { switches: { nostddefs: true } }).code).toEqual(["DbZap()"]);
    const { problems } = run('#include "XSharpDefs.xh"\n#include "VOSystemLibrary.vh"\n#include "VOGUIClasses.vh"');
    expect(problems).toEqual(["XC2012@2", "XC2012@3"]);
  });

  test("reads a project's CustomDefs.xh and /stddefs", () => {
    const folder = folderWith({ "customdefs.xh": "#command HI => Hello()", "own.xh": "USING A\n#command HO => Ho()" });
    expect(run("HI\nZAP", {}, folder).code).toEqual(["Hello()", "DbZap()"]);
    expect(run("HO\nZAP", { standardHeader: "own.xh" }, folder).code).toEqual(["USING A", "Ho()", "ZAP"]);
  });

  test("gives each file what it would get alone", () => {
    const folder = folderWith({ "a.xh": "#ifdef BIG\n#define N big\n#else\n#define N small\n#endif" });
    const plain = '#include "a.xh"\nN\n';
    const texts = [plain + "#undef N", `#define BIG\n${plain}`, plain, "N"];
    expect(texts.flatMap((text) => run(text, undefined, folder).code)).toEqual(["small", "big", "small", "N"]);
  });

  test("one file's definitions do not reach the next", () => {
    const preprocessor = preprocessorFor();
    preprocessor.preprocess({ path: "a.prg", text: "#define A b\n#command ZAP => c\n" });
    expect(render(preprocessor.preprocess({ path: "b.prg", text: "A\nZAP" }), [])).toEqual(["A", "DbZap()"]);
  });
});

describe("#pragma", () => {
  test("options hold from their line, and pop restores all", () => {
    const { switchChanges } = run('a\n#pragma options("az", on)\n#pragma options(lb, off)\nb\n#pragma options(pop)\n');
    expect(switchChanges).toEqual([
      { at: 2, name: "az", value: true },
      { at: 2, name: "lb", value: false },
      { at: 4, name: "az", value: undefined },
      { at: 4, name: "lb", value: undefined },
    ]);
  });

  test("options hold even in a branch that is not compiled, as in X#", () => {
    expect(run('#ifdef A\n#pragma options("az", on)\n#endif').switchChanges).toHaveLength(1);
  });

  test.each(['options("vo8", on)', 'options("az", maybe)', "options(push)", "once"])("%s has no effect", (pragma) => {
    expect(run(`#pragma ${pragma}`)).toMatchObject({ problems: ["XC2010@1"], switchChanges: [] });
  });

  test("warnings that C# has become its pragmas", () => {
    const { all } = run("#pragma warnings(165, off)\n#pragma warnings(9025, off)\n");
    expect(all).toEqual(["#pragma warning disable CS0165", "// #pragma warnings(9025, off)"]);
  });
});

describe("TEXT", () => {
  test("TO a variable gives one assignment of the lines as written", () => {
    const { code } = run('TEXT TO c\n it\'s "a" // b\n\n// c;\nd;\n  EndText\nx\n');
    expect(code).toEqual([String.raw`c:=e" it's \"a\" // b\r\n"+e"// c;\r\n"+e"d;\r\n"`, "x"]);
  });

  test("keeps an empty line after a semicolon", () => {
    expect(run("TEXT\na;\n\n\nENDTEXT").code).toEqual(['QOut("a;")', 'QOut("")', "QQOut()"]);
  });

  test("alone prints each line, and obeys conditionals", () => {
    expect(run("TEXT\na\n#ifdef X\nb\n#endif\nc\nENDTEXT").code).toEqual(['QOut("a")', 'QOut("c")', "QQOut()"]);
  });

  test("with functions calls them in order", () => {
    expect(run("#text += c, , Each, Done\na\n#endtext").code).toEqual([
      "VAR textBlock1:=System.Text.StringBuilder{}",
      'textBlock1:Append(Each("a"))',
      "c+=Done(textBlock1:ToString())",
    ]);
  });

  test("must end, and must have begun", () => {
    expect(run("\nTEXT\na\n").problems).toEqual(["XC2005@2"]);
    expect(run("ENDTEXT").problems).toEqual(["XC2005@1"]);
  });
});

test("regions are kept if they are balanced", () => {
  const { all, problems } = run("#endregion\n#region Bob's\na\n#endregion\n#region Open\n");
  expect(all).toEqual(["// #endregion", "#region Bob's", "a", "#endregion", "// #region Open"]);
  expect(problems).toEqual(["XC2013@1", "XC2013@5"]);
});

test("#error and #warning are reported and kept", () => {
  expect(run("#warning check  this\n#error stop")).toMatchObject({
    problems: ["XC2007@1", "XC2006@2"],
    all: ["#warning check  this", "#error XC2006: stop"],
  });
});

test("predefined macros hold no path or time", () => {
  const { code, problems } = run("? __line__, __ARRAYBASE__, __VO3__\n? __FILE__, __DATE__");
  expect(code).toEqual(["?1,1,FALSE", '?"main.prg","19700101"']);
  expect(problems).toEqual(["XC2021@2", "XC2021@2"]);
});
