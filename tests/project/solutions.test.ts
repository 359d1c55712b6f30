import { afterEach, describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plan } from "../../src/project/plan.js";
import { folderWith, planFor, sdkProject, solution, writeFiles, xideProject } from "./folders.js";

const namesOf = (plan: Plan) => plan.projects.map((each) => each.input.name);
const codesOf = (plan: Plan) =>
  [...plan.diagnostics, ...plan.projects.flatMap((each) => each.diagnostics)].map((each) => each.code);
const dllsOf = (plan: Plan, index: number) =>
  plan.projects[index].input.assemblyReferences.map((path) => basename(path));
const uses = (...names: string[]) =>
  names.map((name) => `<ProjectReference Include="..\\${name}\\${name}.xsproj" />`).join("");
const vo = "<Dialect>VO</Dialect>";

function threeLayers(appItems = "") {
  return folderWith({
    "All.sln": solution("App\\App.xsproj", "Rules\\Rules.xsproj", "Text\\Text.xsproj"),
    "All.slnx":
      '<Solution><Folder Name="/libs/"><Project Path="Rules/Rules.xsproj" /><Project Path="Text/Text.xsproj" /></Folder><Project Path="App/App.xsproj" /></Solution>',
    "App/App.xsproj": sdkProject(`${vo}<OutputType>Exe</OutputType>`, uses("Rules") + appItems),
    "Rules/Rules.xsproj": sdkProject(vo, `${uses("Text")}<Reference Include="XSharp.RT" />`),
    "Text/Text.xsproj": sdkProject(),
  });
}

describe("a solution", () => {
  test.each(["All.sln", "All.slnx", "App/App.xsproj", "."])("%s is converted in dependency order", async (input) => {
    const plan = await planFor(threeLayers(), input);
    expect(namesOf(plan)).toEqual(["Text", "Rules", "App"]);
    expect(plan.projects[2].input.projectReferences).toEqual(["Rules", "Text"]);
    expect([...plan.placements.values()].map((each) => each.projectFile)).toEqual([
      "Text/Text.csproj",
      "Rules/Rules.csproj",
      "App/App.csproj",
    ]);
  });

  test.each([[["libs"]], [["r*", "TEXT"]], [["!App"]]])("--project %j picks the libraries", async (project) => {
    expect(namesOf(await planFor(threeLayers(), "All.slnx", { project }))).toEqual(["Text", "Rules"]);
  });

  test("a folder that a checkout has in two spellings counts as one", async () => {
    const folder = folderWith({
      "App/App.xsproj": sdkProject("", '<Compile Include="Late.prg" />'),
      "app/late.prg": "FUNCTION Late() AS VOID",
    });
    const [{ items }] = (await planFor(folder, "App/App.xsproj")).projects;
    expect(items.map(({ path }) => readFileSync(path, "utf8"))).toEqual(["FUNCTION Late() AS VOID"]);
  });

  test("a mistyped --project gets a suggestion", async () => {
    await expect(planFor(threeLayers(), "All.sln", { project: ["Rulse"] })).rejects.toThrow("Did you mean 'Rules'?");
  });

  test("a left-out project is read from its DLL, or converted too if it has none", async () => {
    const folder = threeLayers();
    const unbuilt = await planFor(folder, "All.sln", { project: ["Rules"] });
    expect([namesOf(unbuilt), codesOf(unbuilt)]).toEqual([["Text", "Rules"], ["XC5023"]]);
    writeFiles(folder, { "Text/bin/Debug/net10.0/Text.dll": "" });
    const built = await planFor(folder, "All.sln", { project: ["Rules"] });
    expect([namesOf(built), codesOf(built), dllsOf(built, 0)]).toEqual([["Rules"], [], ["Text.dll"]]);
  });

  test("a cycle and a missing project are named, and the rest goes on", async () => {
    const plan = await planFor(
      writeFiles(threeLayers(), { "Text/Text.xsproj": sdkProject("", uses("App", "Gone")) }),
      "All.sln",
    );
    expect(namesOf(plan)).toHaveLength(3);
    expect(plan.projects[0].diagnostics.map((each) => each.text)).toEqual([
      "The project references form a cycle: App -> Rules -> Text -> App.",
      "The project 'Gone' is not found.",
    ]);
  });

  test("a C# project that X# code uses must be built", async () => {
    const folder = writeFiles(threeLayers('<ProjectReference Include="../Cs/Cs.csproj" />'), {
      "Cs/Cs.csproj": sdkProject(),
    });
    expect((await planFor(folder, "All.sln")).projects[2].diagnostics[0].text).toMatch(/dotnet build ".*Cs\.csproj"/);
    const plan = await planFor(writeFiles(folder, { "Cs/bin/Debug/net10.0/Cs.dll": "" }), "All.sln");
    expect([codesOf(plan), dllsOf(plan, 2)]).toEqual([[], ["Cs.dll"]]);
  });
});

describe("the runtime", () => {
  const names = ["XSharp.Core", "XSharp.RT", "XSharp.Rdd", "XSharp.MacroCompiler", "VOGUIClasses"];
  const installation = folderWith(Object.fromEntries(names.map((name) => [`Redist/net8.0/${name}.dll`, ""])));
  const gui = '<Reference Include="VulcanVOGUIClasses" />';
  const runtimesOf = (plan: Plan) => plan.projects.map((each) => each.input.runtime);

  test("is the shim when that is enough", async () => {
    const plan = await planFor(threeLayers(), "All.sln", { xsharpDir: [installation] });
    expect([runtimesOf(plan), codesOf(plan), dllsOf(plan, 1)]).toEqual([["shim", "shim", "shim"], [], []]);
  });

  test("is the official one for all that share its types with a project that needs it", async () => {
    const plan = await planFor(threeLayers(gui), "All.sln", { xsharpDir: [installation] });
    expect([runtimesOf(plan), codesOf(plan)]).toEqual([
      ["shim", "xsharp", "xsharp"],
      ["XC5030", "XC5030"],
    ]);
    expect(dllsOf(plan, 2)).toEqual(["VOGUIClasses.dll", "XSharp.Core.dll", "XSharp.RT.dll"]);
    const beside = plan.projects[2].runtime.assemblies.filter((each) => each.isLoadedAtRunTime);
    expect(beside.map((each) => each.name)).toEqual(["XSharp.MacroCompiler", "XSharp.RDD"]);
  });

  test("is the official one for a team's own build of a VO class library", async () => {
    const folder = folderWith({ "VOGUIClasses.xsproj": sdkProject(vo) });
    expect(runtimesOf(await planFor(folder, ".", { xsharpDir: [installation] }))).toEqual(["xsharp"]);
  });

  test("is not changed against --runtime shim", async () => {
    expect(codesOf(await planFor(threeLayers(gui), "All.sln", { runtime: "shim" }))).toEqual(["XC5032"]);
  });
});

describe("packages", () => {
  const original = process.env.NUGET_PACKAGES;
  afterEach(
    () => void (original === undefined ? delete process.env.NUGET_PACKAGES : (process.env.NUGET_PACKAGES = original)),
  );

  test("of X# mean the shim, unless they are the VO class libraries", async () => {
    const dlls = [
      "xsharp.rt/3.0.0/lib/net8.0/XSharp.RT",
      "xsharp.rt/3.0.0/lib/net8.0/XSharp.Data",
      "xsharp.core/3.0.0/lib/net8.0/XSharp.Core",
    ];
    process.env.NUGET_PACKAGES = folderWith(Object.fromEntries(dlls.map((path) => [`${path}.dll`, ""])));
    const planWith = (...ids: string[]) =>
      planFor(
        folderWith({
          "A.xsproj": sdkProject(vo, ids.map((id) => `<PackageReference Include="${id}" Version="*" />`).join("")),
        }),
        ".",
      );
    const plain = await planWith("xsharp.core", "xsharp.rt");
    expect([plain.projects[0].input.runtime, plain.projects[0].references.packages, dllsOf(plain, 0)]).toEqual([
      "shim",
      [],
      [],
    ]);
    const classes = await planWith("xsharp.core", "xsharp.rt", "xsharp.vosdk");
    expect([classes.projects[0].input.runtime, dllsOf(classes, 0)]).toEqual([
      "xsharp",
      ["XSharp.Core.dll", "XSharp.Data.dll", "XSharp.RT.dll"],
    ]);
  });

  test("come from the NuGet cache, with their dependencies, for the nearest framework", async () => {
    const cache = folderWith({
      "pdf/2.0.0/pdf.nuspec":
        '<package><metadata><dependencies><group targetFramework=".NETStandard2.0"><dependency id="Fonts" version="[1.1.0, )" /></group></dependencies></metadata></package>',
      ...{
        "pdf/2.0.0/lib/net45/Pdf.dll": "",
        "pdf/2.0.0/lib/netstandard2.0/Pdf.dll": "",
        "pdf/3.0.0/lib/net8.0/Pdf.dll": "",
      },
      ...{
        "fonts/1.0.0/lib/net6.0/Fonts.dll": "",
        "fonts/1.2.0/lib/net6.0/Fonts.dll": "",
        "fonts/1.2.0/lib/net11.0/Fonts.dll": "",
      },
    });
    process.env.NUGET_PACKAGES = cache;
    const items =
      '<PackageReference Include="Pdf" /><PackageReference Include="Absent" Version="1.0" /><PackageReference Include="XSharp.RT" Version="3.0" />';
    const central = '<Project><ItemGroup><PackageVersion Include="pdf" Version="2.0" /></ItemGroup></Project>';
    const [project] = (
      await planFor(folderWith({ "A.xsproj": sdkProject("", items), "Directory.Packages.props": central }), ".")
    ).projects;
    expect(project.input.assemblyReferences).toEqual([
      join(cache, "pdf/2.0.0/lib/netstandard2.0/Pdf.dll"),
      join(cache, "fonts/1.2.0/lib/net6.0/Fonts.dll"),
    ]);
    expect(project.references.packages.map((each) => `${each.id} ${each.version}`)).toEqual(["Pdf 2.0", "Absent 1.0"]);
    expect(project.diagnostics.map((each) => each.text)).toEqual([
      expect.stringMatching(/Absent 1\.0 .*dotnet restore/),
    ]);
  });
});

describe("a XIDE project", () => {
  const folder = folderWith({ "Office.viproj": xideProject, "Apps/Till/PRG/Main.prg": "", "Apps/Common/x": "" });

  test("gives each application its own options", async () => {
    const plan = await planFor(folder, "Office.viproj", { configuration: "Release" });
    expect([namesOf(plan), codesOf(plan)]).toEqual([
      ["Common", "Till - the /vo3 one"],
      ["XC0004", "XC5011"],
    ]);
    expect(plan.projects[1].input).toMatchObject({
      ...{ framework: "net48", desktop: { windowsForms: true }, runtime: "shim", projectReferences: ["Common"] },
      sources: [{ outputPath: "PRG/Main.cs" }],
      options: {
        ...{ dialect: "vo", assemblyName: "Till", target: "winexe", platform: "x86", defaultNamespace: "Office" },
        ...{
          defines: ["FAST", "SHOP"],
          buildSymbols: ["DEBUG", "FAST"],
          switches: { az: true, vo3: true, vo9: true, lb: true, vo2: false },
        },
      },
    });
  });

  test.each(["Live", "Tools, old", "Till*"])("--project %s picks by group or name", async (pattern) => {
    const plan = await planFor(writeFiles(folder, { "Bin/Debug/Common.dll": "" }), "Office.viproj", {
      project: [pattern],
    });
    expect([namesOf(plan), dllsOf(plan, 0)]).toEqual([["Till - the /vo3 one"], ["Common.dll"]]);
  });

  test("an exported application lies in its own folder", async () => {
    const application = /^Application = Till[^]*?ENDApplication/m.exec(xideProject)[0];
    const plan = await planFor(folderWith({ "Till.viapp": application, "Prg/main.prg": "" }), "Till.viapp");
    expect(plan.projects[0].input.sources).toMatchObject([{ outputPath: "Prg/main.cs" }]);
  });
});
