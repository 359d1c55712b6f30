import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { convertProject, type ProjectOptions } from "../../src/index.js";
import { respelled } from "../../src/project/paths.js";
import { classicProject, contentsOf, folderWith, sdkProject, solution, xideProject } from "./folders.js";

const one = "FUNCTION One() AS INT\nRETURN 1\n";

async function textsFor(files: Record<string, string | Uint8Array>, options: ProjectOptions = {}) {
  const result = await convertProject(folderWith(files), { output: folderWith(), ...options });
  return Object.fromEntries(result.files.map((file) => [file.path, file.text]));
}

test.each([
  ["solution", { "All.sln": solution("A/A.xsproj") }],
  ["Directory.Build.props", { "Directory.Build.props": "<Project />" }],
])("not even --force overwrites the input's %s", async (_, files) => {
  const folder = folderWith({ ...files, "A/A.xsproj": sdkProject(), "A/One.prg": one });
  const before = contentsOf(folder);
  await expect(convertProject(folder, { output: folder, force: true })).rejects.toThrow("it is an input");
  expect(contentsOf(folder)).toEqual(before);
});

test("an earlier output is no input, but X# that lies in one is", async () => {
  const script = '<Compile Remove="Script.prg" /><Content Include="Script.prg" CopyToOutputDirectory="Always" />';
  const folder = folderWith({ "A.xsproj": sdkProject("", script), "Script.prg": "? 1", "Lib/One.prg": one });
  await convertProject(folder, { output: join(folder, "out") });
  await convertProject(join(folder, "Lib"), { output: join(folder, "Lib") });
  const { files, summary } = await convertProject(folder);
  expect([summary.totals.files, files.filter(({ path }) => path.endsWith(".cs")).map(({ path }) => path)]).toEqual([
    1,
    ["Lib/One.cs"],
  ]);
});

test.each([
  [["GLOBAL z := 1 AS INT", "GLOBAL a := z AS INT"], true],
  [["GLOBAL z := {x => x} AS Func<INT, INT>", "GLOBAL a := z(1) AS INT"], true],
  [["GLOBAL z := (1, 2) AS (INT, INT)", "GLOBAL a := z:Item1 AS INT"], true],
  [
    [
      "PARTIAL CLASS P\nEXPORT z := Environment.TickCount AS INT\nEND CLASS",
      "PARTIAL CLASS P\nEXPORT a := Environment.TickCount AS INT\nEND CLASS",
    ],
    true,
  ],
  [["GLOBAL z := 1 AS INT", "DEFINE A := 1\nFUNCTION F(n := 1 AS INT) AS INT\nRETURN n"], false],
  [["CLASS Z\nSTATIC n := 1 AS INT\nEND CLASS", "CLASS A\nSTATIC n := 1 AS INT\nEND CLASS"], false],
])("the files %j keep their order: %s", async ([z, a], isKept) => {
  const project = classicProject('<ItemGroup><Compile Include="Z.prg;A.prg" /></ItemGroup>');
  const texts = await textsFor({ "P.xsproj": project, "Z.prg": z, "A.prg": a });
  expect(texts["Z.cs"] + texts["A.cs"]).not.toContain("#error");
  expect(texts["P.csproj"].match(/[AZ]\.cs/g)).toEqual(isKept ? ["Z.cs", "A.cs"] : null);
});

test("no name in a project makes its build write outside the output", async () => {
  const item = '<None Include="a.txt" CopyToOutputDirectory="Always" TargetPath="..\\..\\..\\..\\b.txt" />';
  const texts = await textsFor({
    "All.sln": solution("A/A.xsproj", "C/C.csproj"),
    "A/A.xsproj": sdkProject("<AssemblyName>../../up</AssemblyName>", item),
    "A/a.txt": "",
    "C/C.csproj": sdkProject("<OutputPath>..\\..\\..\\Deploy\\$(Configuration)\\</OutputPath>"),
  });
  expect(texts["A/A.csproj"]).toMatch(/<AssemblyName>\.\._\.\._up<.*<TargetPath>b\.txt</s);
  expect(texts["C/C.csproj"]).toContain("<OutputPath>..\\Deploy\\$(Configuration)\\<");
});

test("a project's place has nothing that MSBuild would expand", async () => {
  const texts = await textsFor({ "a;b/%41 $(c) 5%.xsproj": sdkProject() });
  expect(Object.keys(texts)).toContain("a_b/_41 _(c) 5%.csproj");
});

test("project files are read in the code page that XML declares, or that --encoding names", async () => {
  const inCodePage1250 = (project: string) =>
    Buffer.from(`<?xml version="1.0" encoding="windows-1250"?>${project}`, "latin1");
  const project = inCodePage1250(sdkProject("<Company>\xc8ap</Company>"));
  const texts = await textsFor({
    "All.sln": solution("A/A.xsproj", "C/C.csproj"),
    "A/A.xsproj": project,
    "C/C.csproj": project,
  });
  expect(texts["A/A.csproj"]).toContain("Čap");
  expect(texts["C/C.csproj"]).toMatch(/encoding="utf-8".*Čap/);
  const xide = Buffer.from(xideProject.replace("NameSpace = Office", "NameSpace = \xc8ap"), "latin1");
  expect(
    Object.values(await textsFor({ "O.viproj": xide, "Apps/Till/Prg/main.prg": "" }, { encoding: "1250" })).join(),
  ).toContain("<RootNamespace>Čap<");
});

test.each([
  ["c:\\work\\LIB\\a.PRG", "C:\\Work\\Lib\\A.prg", "C:\\Work\\Lib\\A.prg"],
  ["X:\\lib\\a.prg", "\\\\server\\share\\Lib\\A.prg", "X:\\Lib\\A.prg"],
  ["C:\\link\\a.prg", "D:\\Target\\A.prg", "C:\\link\\A.prg"],
])("%s takes the disk's spelling and keeps its route", (path, real, expected) => {
  expect(respelled(path, real, "\\")).toBe(expected);
});
