import { expect, test } from "@jest/globals";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseCommandLine } from "../../src/cli/arguments.js";
import { withConfigFile } from "../../src/cli/config-file.js";
import { Progress } from "../../src/cli/progress.js";
import { catalogue } from "../../src/diagnostics/catalogue/index.js";
import { shippedPath } from "../../src/package-root.js";
import { displayPath } from "../../src/project/paths.js";
import { folderWith } from "../project/folders.js";
import { xs2cs } from "./command-line.js";

const file = join(folderWith({ "Main.prg": "" }), "Main.prg");

test("xsc switches, long options and inputs mix freely", async () => {
  const args = [
    "run",
    "/vo3+",
    "a.prg",
    "--dialect",
    "vo",
    "-az",
    "/src/b.prg",
    "--define",
    "X",
    "--no-lb",
    "@o.rsp",
    "-p",
    "A=b=c",
    "007",
  ];
  expect(await parseCommandLine([...args, "--", "--help", "/az"])).toMatchObject({
    command: "run",
    options: {
      inputs: ["a.prg", "/src/b.prg", "007"],
      switches: ["/vo3+", "-az", "/d:X", "/lb-", "@o.rsp"],
      dialect: "vo",
      property: { A: "b=c" },
    },
    programArguments: ["--help", "/az"],
  });
});

test("an option's value is never taken for a switch, and the last of two counts", async () => {
  expect(await parseCommandLine(["convert", "a.prg", "-o", "x", "-o", "/az", "-j", "3", "--jobs=1"])).toMatchObject({
    options: { output: "/az", switches: [], jobs: 1 },
  });
});

test.each([
  [[], "Name a command"],
  [["covnert"], "Did you mean 'convert'?"],
  [["convert"], "Name a .prg file"],
  [["convert", file, "--ouptut", "x"], "Did you mean '--output'?"],
  [["convert", file, "--output="], "--output needs a value"],
  [["convert", file, "--output", "--force"], "needs a value"],
  [["convert", file, "--force-all"], "Unknown option"],
  [["convert", file, "--no-output"], "Unknown option"],
  [["convert", file, "-o"], "needs a value"],
  [["convert", file, "--format", "xml"], "sarif"],
  [["convert", file, "--runtime", "xshrp"], "expected shim or xsharp. Did you mean 'xsharp'?"],
  [["convert", file, "--build"], "add -o <dir>"],
  [["convert", file, "--jobs", "many"], "--jobs cannot be"],
  [["convert", file, "--framework", "java"], "--framework cannot be"],
  [["convert", file, "--encoding", "klingon"], "The encoding cannot be"],
  [["convert", file, "--silence", "XC0001"], "the code of a warning"],
  [["convert", file, "--dialect", "dbase"], "The dBase dialect is not supported"],
  [["convert", file, "--runtime", "xsharp", "--xsharp-dir", folderWith()], "--xsharp-dir"],
  [["convert", file.replace("Main", "Mian")], "Did you mean 'Main.prg'?"],
  [["convert", folderWith(), "-o", folderWith()], "holds no X# source"],
  [["check", file], "add -o <dir>"],
  [["run", file, "--force"], "not an option of 'run'"],
  [["explain", "XC5920"], "There is no diagnostic"],
])("wrong usage %# gives status 2", async (args, message) => {
  expect(await xs2cs(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("help shows examples, and explain the advice", async () => {
  expect((await xs2cs(["--help"])).stdout).toContain("xs2cs convert Shop.sln -o csharp --build");
  expect((await xs2cs(["check", "-h"])).stdout).toContain("--end-of-line");
  expect(await xs2cs(["explain", "xc22"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^XC0022 \(error\): An output file was edited\n\n.*--force/s),
  });
});

test("the catalogue has every file's entries, each with a code of its own", async () => {
  const names = readdirSync(shippedPath("src/diagnostics/catalogue")).filter((name) => name !== "index.ts");
  const modules = [];
  for (const name of names) modules.push(await import(`../../src/diagnostics/catalogue/${name}`));
  const codes = modules.flatMap((module) => Object.values(module).flatMap((entry) => entry.code ?? []));
  expect(catalogue.map((kind) => kind.code)).toEqual([...new Set(codes)].sort());
});

test("colour is for terminals, unless NO_COLOR is set", async () => {
  const isColoured = async (settings: object) => (await xs2cs(["oops"], settings)).stderr.includes("\x1b[");
  expect([
    await isColoured({ isTTY: true }),
    await isColoured({}),
    await isColoured({ isTTY: true, env: { NO_COLOR: "1" } }),
  ]).toEqual([true, false, false]);
});

test.each([
  [true, "\r\x1b[2KConverting [###############---------------] 50%\r\x1b[2K"],
  [false, "Converting: 50%\n"],
])("progress is shown only once a run is long (terminal: %s)", async (isTTY, expected) => {
  let [time, shown] = [0, ""];
  const progress = new Progress({ isTTY, write: (text) => (shown += text) }, "Converting", () => time);
  progress.update(1, 10);
  time = 60_000;
  progress.update(5, 10);
  await progress.during(Promise.resolve());
  expect(shown).toBe(expected);
});

test("the configuration file fills in what the command line leaves out", () => {
  const settings = { inputs: ["All.sln"], output: "cs", dialect: "vo", framework: "net48", silence: ["XC5010"] };
  const folder = folderWith({ "team.json": JSON.stringify(settings) });
  const config = join(folder, "team.json");
  expect(withConfigFile({ config, inputs: [], framework: "net10.0", silence: ["XC5011"] })).toMatchObject({
    ...{
      inputs: [displayPath(join(folder, "All.sln"))],
      output: displayPath(join(folder, "cs")),
      framework: "net10.0",
    },
    ...{ silence: ["XC5010", "XC5011"], earlierSwitches: { options: { dialect: "vo" } } },
  });
  expect(withConfigFile({ config, inputs: ["Other.prg"] }).output).toBeUndefined();
});

// Users have committed files like this one. It must never need a change to pass.
test("a configuration of version 1 is read, with paths as Windows takes them", () => {
  const kept = {
    ...{ framework: "net48", configuration: "Release", runtime: "shim", endOfLine: "crlf", project: ["A*"] },
    ...{ property: { A: "b" }, silence: ["XC5010"], warningsAsErrors: true, jobs: 2 },
  };
  const paths = { inputs: ["SRC\\all.sln"], output: "cs", xsharpDir: ["src"] };
  const switches = { dialect: "vo", encoding: "850", switches: ["/az"] };
  const folder = folderWith({
    "c.json": JSON.stringify({ version: 1, ...kept, ...paths, ...switches }),
    "src/All.sln": "",
  });
  expect(withConfigFile({ config: join(folder, "c.json"), inputs: [] })).toMatchObject({
    ...kept,
    inputs: [displayPath(join(folder, "src", "All.sln"))],
    xsharpDir: [displayPath(join(folder, "src"))],
    earlierSwitches: { options: { dialect: "vo", encoding: "850", switches: { az: true } } },
  });
});

test.each([
  ['{ "ouput": "x" }', "Did you mean 'output'?"],
  ['{ "inputs": "a.sln" }', "must be an array of strings"],
  ['{\n"output": "a",\n}', /not valid JSON: .* on line 3\.$/],
  ['{ "dialect": "" }', "not empty"],
  ['{ "version": 2, "newKey": true }', "a later version"],
])("the configuration %s is refused", (text, message) => {
  expect(() => withConfigFile({ config: join(folderWith({ "c.json": text }), "c.json"), inputs: [] })).toThrow(message);
});
