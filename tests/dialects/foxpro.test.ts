import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { observe } from "../../scripts/golden/behaviour.js";
import { GoldenCase, goldenCases } from "../../scripts/golden/cases.js";
import { resolveOptions } from "../../src/options/defaults.js";
import { shippedPath } from "../../src/package-root.js";
import { Migration } from "../../src/project/migration.js";
import { shimProjectsOf } from "../../src/project/output/assemble.js";
import { SourceParser } from "../../src/syntax/parse-source.js";
import { folderWith, planFor, sdkProject } from "../project/folders.js";

const switches = ["/dialect:FoxPro", "/memvar", "/undeclared", "/allowoldstyleassignments"];
const foxCases = (options = {}) => goldenCases(options).filter(({ name }) => name.startsWith("fox-"));
const program = (lines: string) => `FUNCTION Start() AS VOID\n${lines}\nENDFUNC\n`;

describe("the runtime of a FoxPro project", () => {
  const names = ["Core", "RT", "VFP", "Data", "VFP.UI"].map((name) => [`XSharp.${name}.dll`, ""]);
  const xsharpDir = [folderWith(Object.fromEntries(names))];
  const choiceFor = async (lines: string, references = ["XSharp.VFP", "XSharp.Data"]) => {
    const items = references.map((name) => `<Reference Include="${name}" />`).join("");
    const folder = folderWith({
      "App.xsproj": sdkProject("<Dialect>FoxPro</Dialect>", items),
      "main.prg": program(lines),
    });
    const [{ input, diagnostics }] = (await planFor(folder, "App.xsproj", { xsharpDir })).projects;
    return [input.runtime, diagnostics.find(({ code }) => code === "XC5030")?.text];
  };

  test("is the shim, whatever comments and strings mention", async () => {
    const lines = '* SqlExec(1)\n? "SqlConnect(" && CREATE DATABASE shop\nOPEN DATABASE shop';
    expect(await choiceFor(lines)).toEqual(["shim", undefined]);
  });

  test.each([
    ["? SQLEXEC(1, 'SELECT 1')", /uses SQL pass-through \(SQLEXEC in .*main.prg, line 2\)/],
    ["? 1\nCREATE DATABASE shop", /changes a database \(CREATE DATABASE in .*main.prg, line 3\)/],
  ])("is the official one for %j", async (lines, reason) => {
    expect(await choiceFor(lines)).toEqual(["xsharp", expect.stringMatching(reason)]);
  });

  test("is the official one for the UI library", async () => {
    expect(await choiceFor("", ["XSharp.VFP.UI"])).toEqual(["xsharp", expect.stringContaining("XSharp.VFP.UI")]);
  });
});

test("only FoxPro code sees the shim's FoxPro project, and gets a copy of it", async () => {
  const convert = (dialect: string) =>
    Migration.of({ text: 'FUNCTION Start() AS VOID\n? GetWordCount("a b")\nRETURN', dialect, inputs: [], jobs: 1 });
  expect(shimProjectsOf((await convert("foxpro")).translations[0])).toContain("VoRuntime.Fox");
  const { translations, diagnostics } = await convert("vo");
  expect(shimProjectsOf(translations[0])).not.toContain("VoRuntime.Fox");
  expect(diagnostics.map(({ code }) => code)).toContain("XC4002");
});

test("the other dialects refuse FoxPro's lines", () => {
  const parser = new SourceParser(resolveOptions({ dialect: "vo" }));
  for (const line of ["=Beep()", "LOCAL a(3)", "IF a AND b\nENDIF", "? .NULL.", "LPARAMETERS a", "\\text"])
    expect([line, parser.parse("a.prg", `FUNCTION F\n${line}`).diagnostics[0]?.severity]).toEqual([line, "error"]);
});

test("a rule's result may hold a conditional, as in X#'s own FoxPro header", async () => {
  const rule = '#xcommand SAY [<loud:LOUD>] => #if <.loud.> ;;\n ? "loud" ;;\n #else ;;\n ? "soft" ;;\n #endif\n';
  const { translations } = await Migration.of({ text: rule + program("SAY LOUD\nSAY"), switches, inputs: [], jobs: 1 });
  expect(translations[0].converted.files[0].text.match(/QOut\("\w+"\)/g)).toEqual(['QOut("loud")', 'QOut("soft")']);
});

test.each([
  ['WAIT "a"', '_wait("a")'],
  ["WAIT NOWAIT", "__VfpWait(Usual.Nil, false, Usual.Nil, Usual.Nil, true, false, Usual.Nil)"],
  ['WAIT "a" TIMEOUT 2', '__VfpWait("a", false, Usual.Nil, Usual.Nil, false, false, 2)'],
  ['WAIT WINDOW ("a") AT 1, 2 NOCLEAR', '__VfpWait("a", true, 1, 2, false, true, Usual.Nil)'],
])("%s tells its prompt from its clauses", async (line, call) => {
  const { translations } = await Migration.of({ text: program(line), switches, inputs: [], jobs: 1 });
  expect(translations[0].converted.files[0].text).toContain(call);
});

test("a program that lacks a line, or the end of one, causes no internal error", async () => {
  const internal = [];
  for (const golden of foxCases()) {
    const [{ input }] = (await golden.plan()).projects;
    const lines = readFileSync(input.sources[0].path, "utf8").split("\n");
    for (const step of [2, 3, 5]) {
      const damaged = lines.map((line, at) => (at % step > 0 ? line : line.slice(0, (at * 7) % (line.length + 1))));
      const { diagnostics } = await golden.convert(() => damaged.join("\n"));
      internal.push(...diagnostics.filter(({ code }) => code.startsWith("XC9")));
    }
  }
  expect(internal).toEqual([]);
}, 120_000);

test("the example prints its reminders", async () => {
  const golden = new GoldenCase(shippedPath("examples", "lending"));
  const [{ problems, output }] = await observe([{ golden, result: await golden.convert(), isRun: true }]);
  expect([problems, output?.trim().split("\n")]).toEqual([
    [],
    [
      'Ada, please return "The Difference Engine" and pay 2.50.',
      'Niklaus, please return "Systematic Programming" and pay 10.00.',
      "Owed in all: 12.50",
    ],
  ]);
}, 600_000);

const official = process.env.XSHARP_DIR;

(official ? test : test.skip)(
  "the FoxPro cases print the same on the official runtime, from XSHARP_DIR",
  async () => {
    const cases = foxCases({ runtime: "xsharp", xsharpDir: [official] }).filter((each) => each.read("expected.txt"));
    const trials = [];
    for (const golden of cases) trials.push({ golden, result: await golden.convert(), isRun: true });
    const expected = cases.map((golden) => ({ problems: [], output: golden.read("expected.txt")!.trimEnd() }));
    expect(await observe(trials)).toEqual(expected);
  },
  600_000,
);
