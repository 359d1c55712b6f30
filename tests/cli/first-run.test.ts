import { expect, test } from "@jest/globals";
import { spawn, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { lockName, withFolderLock } from "../../src/project/output/folder-lock.js";
import { contentsOf, folderWith } from "../project/folders.js";
import { xs2cs } from "./command-line.js";

const project = (references: string[], dialect = "VO") => `<Project><PropertyGroup><Dialect>${dialect}</Dialect>
  <OutputType>Library</OutputType><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></PropertyGroup><ItemGroup><Compile Include="*.prg" />
  ${references.map((name) => `<Reference Include="${name}" />`).join("")}</ItemGroup></Project>`;
const repeated = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join("");
const windows = repeated(40, (n) => `CLASS Form${n} INHERIT DataWindow\nEND CLASS\n`);
const start = 'FUNCTION Start() AS VOID\nConsole.WriteLine("a")\n';

test("a missing library is reported once, without what follows from it, and Next cures it", async () => {
  const files = ["A", "B", "C"].flatMap((name) => [
    [`${name}/${name}.xsproj`, project(["VOGUIClasses"])],
    [`${name}/Forms.prg`, windows],
  ]);
  const [input, output] = [folderWith(Object.fromEntries(files)), folderWith()];
  const { status, stderr } = await xs2cs(["convert", input, "-o", output]);
  expect(status).toBe(1);
  expect(stderr.match(/error XC\d+/g)).toEqual(["error XC5031"]);
  expect(stderr).toMatch(/of which 120 may follow from missing references/);
  expect(stderr).toContain(`Next: xs2cs convert ${input} -o ${output} --vo-sdk <dir> --framework net10.0`);
  expect((await xs2cs(["convert", input, "-o", output, "--all-messages"])).stderr.match(/XC3001:/g)).toHaveLength(120);
});

test("Next leads through the faults of a solution's own files", async () => {
  const entry = (path: string) => `<Project Path="${path}" />`;
  const input = folderWith({
    "All.slnx": `<Solution>${entry("App/App.xsproj")}${entry("Old/Tax.xsproj")}</Solution>`,
    ...{ "App/App.xsproj": project([], "Core"), "App/a.prg": repeated(12, (n) => `GLOBAL g${n} AS Rate\n`) },
    ...{ "Tax/Tax.xsproj": project([], "Core"), "Tax/t.prg": "CLASS Rate\nEND CLASS\n" },
  });
  const [solution, output] = [join(input, "All.slnx"), folderWith()];
  const convert = async () => (await xs2cs(["convert", solution, "-o", output])).stderr;
  expect(await convert()).toMatch(/Did you mean 'Tax.Tax\.xsproj'[^]*Next: correct or remove that project in .*All/);
  writeFileSync(solution, readFileSync(solution, "utf8").replace("Old/", "Tax/"));
  expect(await convert()).toMatch(/XC5024: The project 'Tax' .*: Rate\.[^]*Next: add these .*\n +App needs Tax\n/);
});

test("a missing package is restored through the converted project", async () => {
  const reference = '<PackageReference Include="No.Such.Package" Version="1.0.0" /></ItemGroup>';
  const input = folderWith({ "A.xsproj": project([], "Core").replace("</ItemGroup>", reference), "a.prg": windows });
  const output = folderWith();
  expect((await xs2cs(["convert", input, "-o", output])).stderr).toContain(
    `Next: dotnet restore ${join(output, "A.csproj")}`,
  );
});

test("the text has a limit, which a rare code survives", async () => {
  const text = `${start}${repeated(80, (n) => `x${n} := 1\n`)}Console.Nothing()\n`;
  const { stderr } = await xs2cs(["convert", folderWith({ "Main.prg": text }), "-o", folderWith()]);
  expect(stderr.match(/: error XC/g)).toHaveLength(50);
  expect(stderr).toMatch(/error XC4003[^]*Not shown: 31 more messages\./);
});

test("the other projects can go ahead without one that has errors", async () => {
  const input = folderWith({
    ...{ "Good/Good.xsproj": project([], "Core"), "Good/a.prg": "CLASS A\nEND CLASS\n" },
    ...{ "Bad/Bad.xsproj": project([], "Core"), "Bad/b.prg": "CLASS B INHERIT Nothing\nEND CLASS\n" },
  });
  const args = ["convert", input, "-o", folderWith()];
  expect((await xs2cs(args)).stderr).toMatch(/for the other 1 project: xs2cs convert .* --project ['"]!Bad['"]\n/);
  expect((await xs2cs([...args, "--project", "!Bad"])).status).toBe(0);
});

test("loose files beside projects are named", async () => {
  const input = folderWith({ "A/A.xsproj": project([], "Core"), "A/a.prg": "", "tools/Fix.prg": "" });
  expect((await xs2cs(["convert", input, "-o", folderWith()])).stderr).toMatch(/XC5151: .*tools.Fix\.prg\.\n/);
});

const xide = String.raw`[General]
Name = Shop
ApplicationGroup = Apps
Application = Till
Name = Till
Folder = D:\Work\Shop\Applications\Till\
File = %AppPath%\Prg\Start.prg
File = D:\Work\Shop\Shared\Tax.prg
ENDApplication = Till
`;

test("a XIDE project's absolute folders are looked for beside it", async () => {
  const input = folderWith({ "Shop.viproj": xide, "Applications/Till/Prg/Start.prg": start, "Shared/Tax.prg": "" });
  expect((await xs2cs(["convert", input, "-o", folderWith()])).stderr).toContain("Converted 2 files");
});

test("where they are not there either, that is one error", async () => {
  const { status, stderr } = await xs2cs(["convert", folderWith({ "Shop.viproj": xide }), "-o", folderWith()]);
  expect([status, stderr.match(/error XC\d+/g)]).toEqual([1, ["error XC5150"]]);
});

test("SARIF and annotations place every message, from the root of the repository", async () => {
  const root = folderWith({ ".git/HEAD": "", "src/app/Main.prg": `${start}x := 1\n` });
  const args = ["convert", join(root, "src", "app"), "/vo7", "--format"];
  const { results } = JSON.parse((await xs2cs([...args, "sarif"])).stdout).runs[0];
  const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
  expect(uris).toEqual(["src/app/Main.prg", "src/app/Main.prg"]);
  expect((await xs2cs([...args, "github"])).stdout).toContain("::error file=src/app/Main.prg,line=3,");
});

test("a folder that another process is writing is left alone", () => {
  const folder = folderWith({ [lockName]: `process ${process.ppid} on ${hostname()}` });
  expect(() => withFolderLock(folder, () => writeFileSync(join(folder, "a"), ""), 100)).toThrow("Another conversion");
  expect(Object.keys(contentsOf(folder))).toEqual([lockName]);
});

test.each([
  ["whose process is gone", () => `process ${spawnSync(process.execPath, ["-v"]).pid} on ${hostname()}`, new Date()],
  ["that another machine left long ago", () => "process 1 on elsewhere", new Date(0)],
])("a lock %s is removed", async (_, holder, time) => {
  const output = folderWith({ [lockName]: holder() });
  utimesSync(join(output, lockName), time, time);
  expect((await xs2cs(["convert", folderWith({ "Main.prg": start }), "-o", output])).status).toBe(0);
  expect(existsSync(join(output, lockName))).toBe(false);
});

test("two conversions into one folder leave the whole of one", async () => {
  const inputs = ["a", "b"].map((letter) =>
    folderWith(
      Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`${letter}${n}.prg`, `CLASS C${n}\nEND CLASS\n`])),
    ),
  );
  const output = folderWith();
  const convert = (input: string) =>
    new Promise((resolve) =>
      spawn(process.execPath, [shippedPath("dist", "cli.js"), "convert", input, "-o", output], { stdio: "ignore" }).on(
        "close",
        resolve,
      ),
    );
  expect(await Promise.all(inputs.map(convert))).toEqual([0, 0]);
  const letters = Object.keys(contentsOf(output)).flatMap((path) => /^([ab])\d+\.cs$/.exec(path)?.[1] ?? []);
  expect([letters.length, new Set(letters).size]).toEqual([150, 1]);
});

test("a read-only output file is replaced", async () => {
  const [input, output] = [folderWith({ "Main.prg": start }), folderWith()];
  await xs2cs(["convert", input, "-o", output]);
  chmodSync(join(output, "Main.cs"), 0o444);
  writeFileSync(join(input, "Main.prg"), start.replace('"a"', '"b"'));
  expect((await xs2cs(["convert", input, "-o", output])).status).toBe(0);
  expect(readFileSync(join(output, "Main.cs"), "utf8")).toContain('"b"');
});
