import { describe, expect, test } from "@jest/globals";
import { join } from "node:path";
import { convertProject, convertSource, type OutputFile } from "../../src/index.js";
import type { Plan } from "../../src/project/plan.js";
import { classicProject, folderWith, planFor, sdkProject, solution } from "./folders.js";

const vo = "<Dialect>VO</Dialect>";
const dll = (name: string, hint = "") =>
  `<Reference Include="${name}">${hint && `<HintPath>${hint}</HintPath>`}</Reference>`;
const dependenciesOf = (plan: Plan) => plan.projects.map(({ input }) => [input.name, ...input.projectReferences]);
const messagesOf = (plan: Plan) => plan.projects.flatMap((each) => each.diagnostics.map(({ text }) => text));
const textIn = (files: readonly OutputFile[], path: string) =>
  files.flatMap((file) => (file.path === path && "text" in file ? file.text : []))[0];

describe("a reference to a DLL", () => {
  const twoProjects = (libraryItems: string, files = {}) =>
    folderWith({
      "All.sln": solution("App\\App.xsproj", "Lib\\Lib.xsproj"),
      "App/App.xsproj": sdkProject("", dll("rules, Version=1.0.0.0", "..\\Lib\\bin\\Debug\\net10.0\\Rules.dll")),
      "Lib/Lib.xsproj": sdkProject("<AssemblyName>Rules</AssemblyName>", libraryItems),
      ...files,
    });
  const built = { "Lib/bin/Debug/net10.0/Rules.dll": "" };

  test.each([{}, built])("binds to the project that makes it, built or not", async (files) => {
    const plan = await planFor(twoProjects("", files), "All.sln");
    expect(dependenciesOf(plan)).toEqual([["Lib"], ["App", "Lib"]]);
    expect([plan.projects[1].input.assemblyReferences, messagesOf(plan)]).toEqual([[], []]);
  });

  test("stays one when the project is left out, or would close a cycle", async () => {
    const leftOut = await planFor(twoProjects("", built), "All.sln", { project: ["App"] });
    const cyclic = await planFor(twoProjects('<ProjectReference Include="..\\App\\App.xsproj" />', built), "All.sln");
    expect([dependenciesOf(leftOut), dependenciesOf(cyclic)]).toEqual([[["App"]], [["App"], ["Lib", "App"]]]);
    for (const plan of [leftOut, cyclic]) expect(plan.projects[0].input.assemblyReferences).toHaveLength(1);
  });

  test("binds between X# and C# too", async () => {
    const folder = twoProjects(dll("Text", "..\\dlls\\Text.dll"), {
      "All.sln": solution("Lib\\Lib.xsproj", "Text\\Text.csproj", "Web\\Web.csproj"),
      "Text/Text.csproj": sdkProject(),
      "Web/Web.csproj": sdkProject("", dll("System.Xml") + dll("Rules, Culture=neutral", "..\\dlls\\Rules.dll")),
      "dlls/Text.dll": "",
      "dlls/Rules.dll": "",
    });
    const plan = await planFor(folder, "All.sln");
    expect(plan.projects[0].input.assemblyReferences).toEqual([join(folder, "dlls/Text.dll")]);
    const { files } = await convertProject(folder);
    expect(textIn(files, "Lib/Lib.csproj")).toContain('<ProjectReference Include="../Text/Text.csproj" />');
    expect(textIn(files, "Web/Web.csproj")).toContain(
      `${dll("System.Xml")}<ProjectReference Include="../Lib/Lib.csproj" /></ItemGroup>`,
    );
    expect(files.filter(({ path }) => path.endsWith(".dll"))).toEqual([]);
  });

  test("goes by its path when two projects make a DLL of its name", async () => {
    const folder = twoProjects("", {
      "All.sln": solution("App\\App.xsproj", "Old\\Rules.xsproj", "Lib\\Lib.xsproj"),
      "Old/Rules.xsproj": sdkProject(),
    });
    expect(dependenciesOf(await planFor(folder, "All.sln"))).toContainEqual(["App", "Lib"]);
  });
});

describe("--vo-sdk", () => {
  const library = (name: string, items: string) =>
    classicProject(`
      <PropertyGroup>
        ${vo}<OutputType>Library</OutputType><AssemblyName>${name}</AssemblyName>
        <SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>..\\Vendor.snk</AssemblyOriginatorKeyFile>
      </PropertyGroup>
      <ItemGroup>
        <Compile Include="Code.prg" /><ProjectReference Include="..\\..\\XSharp.RT\\XSharp.RT.xsproj" />${items}
      </ItemGroup>`);
  const voSdk = folderWith({
    "a/b/Vendor.snk": "key",
    "a/b/Base/Base.xsproj": library("VOSystemClasses", ""),
    "a/b/Base/Code.prg": "CLASS Caption\nEXPORT Text := 'none' AS STRING\nEND CLASS",
    "a/b/Screens/Screens.Next.xsproj": sdkProject("<AssemblyName>VOGUIClasses</AssemblyName>"),
    "a/b/Screens/Screens.xsproj": library(
      "VOGUIClasses",
      `<ProjectReference Include="..\\Base\\Base.xsproj" />
       <None Include="..\\..\\Native\\*.dll">
         <Link>Redist\\%(Filename)%(Extension)</Link><CopyToOutputDirectory>Always</CopyToOutputDirectory>
       </None>`,
    ),
    "a/b/Screens/Code.prg": `CLASS Pane INHERIT Caption
      #ifdef NET5_0_OR_GREATER
      EXPORT Modern AS LOGIC
      #endif
      #ifdef SHOP
      EXPORT Leaked AS LOGIC
      #endif
      END CLASS`,
    "a/b/Tables/Tables.xsproj": library("VORDDClasses", ""),
    "a/Native/GRID.DLL": "native",
    "a/Native/MSVCRT.DLL": "native",
  });
  const start = "FUNCTION Start() AS VOID\n? pane{}:text";
  const application = (items: string, properties = "") =>
    folderWith({
      "App.xsproj": sdkProject(`${vo}<OutputType>Exe</OutputType>${properties}`, items),
      "Start.prg": start,
      "Own.snk": "key",
    });

  test("converts the libraries that are needed, each in a folder of its own", async () => {
    const folder = application(dll("VulcanVOGUIClasses"));
    const { files, diagnostics, summary } = await convertProject(folder, { voSdk, switches: ["/d:SHOP"] });
    const paths = files.map((file) => file.path);
    const textOf = (path: string) => textIn(files, path);
    expect(diagnostics).toEqual([]);
    expect(summary.projects.map(({ name, runtime, framework }) => [name, runtime, framework])).toEqual(
      ["VOSystemClasses", "VOGUIClasses", "App"].map((name) => [name, "shim", "net10.0"]),
    );
    expect(textOf("App/App.csproj")).toContain('"../VOGUIClasses/VOGUIClasses.csproj"');
    expect(textOf("App/Start.cs")).toContain("new Pane().Text");
    expect(textOf("VOGUIClasses/Code.cs")).toContain("bool Modern");
    expect(textOf("VOGUIClasses/Code.cs")).not.toContain("bool Leaked");
    expect(textOf("VOGUIClasses/VOGUIClasses.csproj")).toContain("<TargetPath>GRID.DLL</TargetPath>");
    expect(paths.filter((path) => /\.(dll|snk)$/i.test(path))).toEqual(["VOGUIClasses/Redist/GRID.DLL"]);
  });

  test("gives each program one copy of a native DLL, its own if it has one", async () => {
    const program = (items: string) => sdkProject(`${vo}<OutputType>Exe</OutputType>`, dll("VOGUIClasses") + items);
    const folder = folderWith({
      "A/A.xsproj": program('<None Include="grid.dll" CopyToOutputDirectory="Always" />'),
      "A/grid.dll": "newer",
      "B/B.xsproj": program(""),
    });
    const { projects } = await planFor(folder, ".", { voSdk });
    const dlls = projects.flatMap(({ input, items }) =>
      items
        .filter(({ link }) => /dll$/i.test(link))
        .map(({ link, metadata }) => [input.name, metadata.TargetPath ?? link]),
    );
    expect(dlls).toEqual([
      ["A", "grid.dll"],
      ["B", "GRID.DLL"],
    ]);
  });

  test("signs the libraries with the key of a signed application", async () => {
    const signing = "<SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>Own.snk</AssemblyOriginatorKeyFile>";
    const folder = application(dll("VOSystemClasses"), signing);
    const { projects } = await planFor(folder, ".", { voSdk });
    expect(projects[0].node.project.fileProperties).toEqual({ AssemblyOriginatorKeyFile: join(folder, "Own.snk") });
  });

  test("stands in for the NuGet package of the libraries", async () => {
    const folder = application('<PackageReference Include="XSharp.VOSDK" Version="3.0.0" />');
    const plan = await planFor(folder, ".", { voSdk });
    expect(plan.projects.at(-1)!.input.projectReferences).toContain("VOGUIClasses");
  });

  test("leaves the C# of one text to itself", async () => {
    const { csharp } = await convertSource(start, { voSdk, dialect: "vo", switches: ["/r:VOGUIClasses.dll"] });
    expect(csharp).toContain("new Pane().Text");
  });

  test("refuses a folder that lacks a library", async () => {
    const folder = application(dll("VOSQLClasses"));
    await expect(planFor(folder, ".", { voSdk })).rejects.toThrow("'App' references VOSQLClasses, but no project in");
    expect(() => planFor(folder, ".", { voSdk: join(voSdk, "gone") })).toThrow("there is no such folder");
  });

  test("is named by the message about the official runtime", async () => {
    expect(messagesOf(await planFor(application(dll("VOGUIClasses")), ".")).join()).toContain("--vo-sdk");
  });
});
