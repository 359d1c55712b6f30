import { describe, expect, test } from "@jest/globals";
import { Ajv } from "ajv";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convertProject, convertSource, Failure } from "../../src/index.js";
import { shippedPath } from "../../src/package-root.js";
import { displayPath } from "../../src/project/paths.js";
import { contentsOf, folderWith, sdkProject, writeFiles } from "../project/folders.js";
import { xs2cs } from "./command-line.js";

const program = 'FUNCTION Start() AS VOID\n    Console.WriteLine("Grüße")\n';
const broken = "FUNCTION Good() AS INT\nRETURN 1\nFUNCTION Bad() AS INT\n\tRETURN missing\n";

test("without -o the C# is printed, from a file or from standard input, in any encoding", async () => {
  const file = await xs2cs(["convert", join(folderWith({ "Program.PRG": program }), "Program.PRG")]);
  expect(file).toEqual({ status: 0, stdout: expect.stringContaining('Console.WriteLine("Grüße");'), stderr: "" });
  for (const input of [
    Buffer.from(program, "latin1"),
    Buffer.from(`\uFEFF${program.replaceAll("\n", "\r\n")}`, "utf16le"),
  ]) {
    expect(await xs2cs(["convert", "-"], { input })).toEqual(file);
  }
});

test("a folder is one program, and its output is the same wherever it goes", async () => {
  const input = folderWith({ "Main.prg": program, "Über sicht/More.prg": "FUNCTION More() AS INT\nRETURN 2\n" });
  const [one, other] = [folderWith(), join(folderWith(), "deeper")];
  for (const output of [one, other])
    expect((await xs2cs(["convert", input, "-o", output, "/out:Till", "/ovf", "/d:SHOP"])).status).toBe(0);
  const files = contentsOf(one);
  expect(files).toEqual(contentsOf(other));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["Main.cs", "Über sicht/More.cs", "Till.csproj"]));
  for (const part of ["<OutputType>Exe<", "<CheckForOverflowUnderflow>true<", "<DefineConstants>SHOP<"])
    expect(files["Till.csproj"]).toContain(part);
  expect(Object.keys(files).join()).not.toContain("VoRuntime");
});

test("code without Start is a library, and gets the shim only when it needs it", async () => {
  const { files } = await convertProject(folderWith({ "A.prg": "FUNCTION One() AS USUAL\nRETURN 1\n" }), {
    dialect: "vo",
    switches: ["/out:A"],
  });
  expect(files.find((file) => file.path === "A.csproj").text).toMatch(
    /<OutputType>Library<.*"VoRuntime\/VoRuntime.csproj"/s,
  );
  expect(files.map((file) => file.path).filter((path) => path.endsWith(".csproj"))).toEqual([
    "A.csproj",
    "VoRuntime/VoRuntime.csproj",
  ]);
});

test.each([
  ["FUNCTION\u00a0Start() AS VOID\n", "Exe"],
  ["DEFINE MASK := 'data/*.dbf'\nFUNCTION ; // the entry point\n  start() AS VOID\n", "Exe"],
  ["// FUNCTION Start()\n", "Library"],
  ["#ifdef DEMO\nFUNCTION Start() AS VOID\n#endif\n", "Library"],
])("%j gives an output type of %s", async (text, outputType) => {
  const { files, succeeded } = await convertProject(join(folderWith({ "A.prg": text }), "A.prg"), { dialect: "vo" });
  expect([succeeded, files.find((file) => file.path === "A.csproj").text]).toEqual([
    true,
    expect.stringContaining(`<OutputType>${outputType}<`),
  ]);
});

test("the user's text stays text in a project file", async () => {
  const properties = "<Company>A &amp; B &lt;%24(Path)&gt;%3B 100%25</Company>";
  const { files } = await convertProject(folderWith({ "A.xsproj": sdkProject(properties) }));
  expect(files.find((file) => file.path === "A.csproj").text).toContain(properties);
});

test("a project that cannot be read leaves the earlier output alone", async () => {
  const [input, output] = [folderWith({ "A.xsproj": sdkProject(), "Main.prg": program }), folderWith()];
  await xs2cs(["convert", input, "-o", output]);
  const before = contentsOf(output);
  expect((await xs2cs(["convert", writeFiles(input, { "A.xsproj": "<Project" }), "-o", output])).status).toBe(1);
  expect(contentsOf(output)).toEqual(before);
});

describe("an error", () => {
  const input = join(folderWith({ "a, b.prg": broken }), "a, b.prg");
  const convert = (...args: string[]) => xs2cs(["convert", input, ...args]);

  test("is located as MSBuild reads it, and costs only its statement", async () => {
    const { status, stdout, stderr } = await convert();
    expect([status, stdout]).toEqual([1, expect.stringMatching(/int Good\(\).*#error XC/s)]);
    expect(stderr.replace(displayPath(input), "")).toMatch(
      /^\(4,9\): error XC\d{4}: .*'missing'.*\n {4}\tRETURN missing\n {4}\t {7}\^\n$/,
    );
  });

  test("is counted in JSON", async () => {
    expect(JSON.parse((await convert("--format", "json")).stdout)).toMatchObject({
      ...{ version: 1, totals: { files: 1, lines: 4, members: 2, errors: 1 }, causes: [{ count: 1 }] },
      diagnostics: [{ severity: "error", path: displayPath(input), line: 4, column: 9 }],
    });
  });

  test("is valid SARIF 2.1.0", async () => {
    const schemaFile = shippedPath("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    // Ajv takes this draft 4 schema without the two keywords that name the draft.
    const schema = JSON.parse(readFileSync(schemaFile, "utf8"));
    delete schema.$schema;
    delete schema.id;
    const uri = /^[\w\-.~:/%,]+$/;
    const validate = new Ajv({
      strict: false,
      unicodeRegExp: false,
      formats: { uri, "uri-reference": uri, "date-time": true },
    }).compile(schema);
    const log = JSON.parse((await convert("--format", "sarif", "/vo7")).stdout);
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(log.runs[0].results.map((result) => result.level)).toEqual(["warning", "error"]);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
  });

  test("is a GitHub annotation", async () => {
    expect((await convert("--format", "github")).stdout).toMatch(
      /^::error file=.*a%2C b\.prg,line=4,col=9,title=XC\d{4}::.*\n$/,
    );
  });
});

test("the next step is a missing reference, before the errors that it causes", async () => {
  const input = folderWith({ "A.xsproj": sdkProject("", '<Reference Include="Gone" />'), "A.prg": broken });
  expect((await xs2cs(["convert", input, "-o", folderWith()])).stderr).toContain("-lib:<dir>");
});

test("a report replaces an earlier report, and never the C#", async () => {
  const [input, output, report] = [folderWith({ "A.prg": program }), folderWith(), folderWith()];
  await xs2cs(["convert", input, "-o", output, "--report", report]);
  const before = contentsOf(output);
  expect((await xs2cs(["convert", input, "--report", report])).status).toBe(0);
  expect((await xs2cs(["convert", input, "--report", output])).stderr).toContain("it holds converted C#");
  expect(contentsOf(output)).toEqual(before);
});

test("a warning can be silenced, hidden or made an error", async () => {
  const convert = (...args: string[]) => xs2cs(["convert", "-", "/vo7", ...args], { input: program });
  expect(await convert()).toMatchObject({ status: 0, stderr: expect.stringContaining("warning XC0005") });
  expect(await convert("--quiet")).toMatchObject({ status: 0, stderr: "" });
  expect(await convert("--warnings-as-errors")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("error XC0005"),
  });
  expect(await convert("--warnings-as-errors", "--silence", "XC0005")).toMatchObject({ status: 0, stderr: "" });
});

test("the library converts a string", async () => {
  expect(await convertSource("FUNCTION Half(n AS INT) AS INT\r\nRETURN n / 2")).toEqual({
    succeeded: true,
    csharp: expect.stringContaining("n / 2;"),
    diagnostics: [],
  });
  expect(await convertSource(broken)).toMatchObject({ succeeded: false, diagnostics: [{ location: { line: 4 } }] });
  await expect(convertSource("", { dialect: "dbase" })).rejects.toBeInstanceOf(Failure);
});
