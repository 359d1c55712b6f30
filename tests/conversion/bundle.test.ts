import { describe, expect, test } from "@jest/globals";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { generateSolution } from "../../scripts/bench/generated-code/code-base.js";
import { goldenCases } from "../../scripts/golden/cases.js";
import { defaultThreads } from "../../src/conversion/work-list.js";
import { shippedPath } from "../../src/package-root.js";
import { xs2cs } from "../cli/command-line.js";
import { contentsOf, folderWith } from "../project/folders.js";

// Only the bundle of `npm run build` has worker threads. The sources, on one thread, say what it must give.

const acrossFiles = {
  "base.prg": `#include "shared.vh"
DEFINE FIRST := SECOND + LIMIT
PARTIAL CLASS Base
    PROTECT nSize := FIRST AS INT
    CONSTRUCTOR(nStart)
        SELF:nSize := nStart
    ACCESS Size
        RETURN SELF:nSize
END CLASS
STATIC FUNCTION Helper(a)
    RETURN PCount()
PROCEDURE Prepare() _INIT1
    ? Helper(1, 2)
`,
  "child.prg": `#include "SHARED.VH"
DEFINE SECOND := 2
CLASS Child INHERIT Base
    CONSTRUCTOR(nStart)
        ? "before"
        SUPER(nStart + LIMIT)
END CLASS
ASSIGN Size(nValue) CLASS Base
    SELF:nSize := nValue
STATIC FUNCTION Helper(a)
    RETURN a
FUNCTION Count()
    PARAMETERS a, b
    RETURN a + b
`,
  "start.prg": `FUNCTION Start() AS VOID
    LOCAL n := FIRST AS INT
    Child{1}:Size := Count(1, 2) + Twice(@n) + Scaled()
`,
  "broken.prg": `FUNCTION Twice(n)
    n *= 2
    IF n >
    RETURN Missing(n)
FUNCTION Scaled(n := FIRST * 2 AS INT) AS INT
    RETURN n
`,
  "chain.prg": `DEFINE D0 := 1\n${Array.from({ length: 3000 }, (_, i) => `DEFINE D${i + 1} := D${i} + 1\n`).join("")}`,
  "chain-end.prg": "FUNCTION Last() AS INT\n    RETURN D3000\n",
  "cycle-1.prg": "DEFINE HEN := EGG\nDEFINE UP := DOWN AS INT\nCLASS Inner INHERIT Outer\nEND CLASS\n",
  "cycle-2.prg": "DEFINE EGG := HEN\nDEFINE DOWN := UP AS INT\nCLASS Outer INHERIT Inner\nEND CLASS\n",
  "cycle-3.prg": "FUNCTION Farm()\n    ? EGG\n    ? HEN\n    ? DOWN, UP\n    RETURN Outer{}\n",
  "binary.prg": new Uint8Array([0, 1, 2, 0, 0, 3]),
  "shared.vh": "#define LIMIT 40\n",
};

describe.each([
  ["generated code", () => [generateSolution(folderWith(), 4000, 7)], 0, "3"],
  ["generated code as a whole program", () => [generateSolution(folderWith(), 2000, 8), "--whole-program"], 0, "3"],
  [
    "files that depend on one another, with errors",
    () => [folderWith(acrossFiles), "/dialect:VO", "/memvar", "/vo7"],
    1,
    "10",
  ],
])("%s", (_, makeInput, status, mostJobs) => {
  test("converts to the same bytes and messages with any --jobs", async () => {
    const args = ["convert", ...makeInput(), "--format", "json", "--quiet", "-o"];
    const [expectedFolder, ...folders] = [0, 1, 2, 3].map(() => folderWith());
    const expected = await xs2cs([...args, expectedFolder]);
    expect(expected.status).toBe(status);
    expect(expected.stdout).not.toMatch(/XC900\d/);
    for (const [i, jobs] of ["1", "2", mostJobs].entries()) {
      const command = [shippedPath("dist", "cli.js"), ...args, folders[i], "--jobs", jobs];
      const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
      expect({ status, stdout, stderr }).toEqual(expected);
      expect(contentsOf(folders[i])).toEqual(contentsOf(expectedFolder));
    }
  });
});

test("the threads grow with the source, until their copies of the declarations would take too much memory", () => {
  const megabytes = [0, 0.1, 1, 10, 35, 200];
  expect(megabytes.map((size) => defaultThreads(size * 1e6, 16))).toEqual([1, 1, 2, 8, 3, 2]);
  expect(defaultThreads(35e6, 1)).toBe(1);
});

test("a share that is too large for the main thread's heap goes to a worker, with the same result", async () => {
  const files = {
    "twice.prg": "STATIC FUNCTION Half(n)\n    RETURN n / 2\nFUNCTION Twice(n)\n    RETURN Half(n) * 4\n",
    "start.prg": `FUNCTION Start() AS VOID\n    ? Twice(1)\n${" ".repeat(2_000_000)}\n`,
  };
  const [expected, folder] = [folderWith(), folderWith()];
  const args = ["convert", folderWith(files), "/dialect:VO", "--jobs", "1", "--quiet", "-o"];
  expect((await xs2cs([...args, expected])).status).toBe(0);
  const watcher = 'data:text/javascript,process.on("worker", () => console.log("worker"))';
  const command = ["--max-old-space-size=100", "--import", watcher, shippedPath("dist", "cli.js"), ...args, folder];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "worker\n" });
  expect(contentsOf(folder)).toEqual(contentsOf(expected));
});

test("the bundle gives the golden cases' C#", () => {
  const cases = goldenCases().filter((golden) =>
    Object.keys(contentsOf(golden.folder)).some((path) => /^\w+\.prg$/.test(path)),
  );
  const requests = cases.map((golden) => [
    golden.folder,
    {
      ...JSON.parse(golden.read("options.json") ?? "{}"),
      switches: ["/out:App", ...(golden.read("options.rsp") ? [`@${join(golden.folder, "options.rsp")}`] : [])],
    },
  ]);
  const script = `
    import { readFileSync } from "node:fs";
    import { convertProject } from "xs2cs";
    for (const request of JSON.parse(readFileSync(0, "utf8"))) {
      const { files } = await convertProject(...request);
      console.log(JSON.stringify(Object.fromEntries(files.map(({ path, text }) => [path, text]))));
    }`;
  const options = { cwd: shippedPath(), input: JSON.stringify(requests), maxBuffer: 2 ** 28 };
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", script], options);
  expect(String(stderr)).toBe("");
  const results = String(stdout).split("\n");
  expect(cases.length).toBeGreaterThan(100);
  for (const [i, golden] of cases.entries()) expect(JSON.parse(results[i])).toMatchObject(golden.expectedFiles());
});
