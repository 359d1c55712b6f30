import { describe, expect, test } from "@jest/globals";
import { join, relative } from "node:path";
import { convertProject } from "../../src/index.js";
import { toPosix } from "../../src/project/paths.js";
import { classicProject, folderWith, planFor, sdkProject, solution } from "./folders.js";

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));
const classic = (items: string) =>
  classicProject(
    `<PropertyGroup><OutputType>Library</OutputType><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></PropertyGroup><ItemGroup>${items}</ItemGroup>`,
  );
const uses = (id: string, version = "") => `<PackageReference Include="${id}" Version="${version}" />`;

async function read(files: Record<string, string>, input = ".") {
  const folder = folderWith(files);
  const project = (await planFor(folder, input)).projects.at(-1);
  const dlls = project.input.assemblyReferences.map((path) => toPosix(relative(folder, path)));
  return { ...project, dlls, messages: project.diagnostics.map((each) => each.text) };
}

describe("a DLL", () => {
  test("whose name only looks like .NET's is found, or reported", async () => {
    const names = ["System.Data.SQLite", "SystemTools", "System.Web", "System.IO", "WindowsBase"];
    const items = names.map((name) => `<Reference Include="${name}" />`).join("");
    const { dlls, messages, references } = await read({
      "A.xsproj": classic(items),
      ...empty("bin/Debug/System.Data.SQLite.dll"),
    });
    expect([dlls, messages]).toEqual([
      ["bin/Debug/System.Data.SQLite.dll"],
      ["The reference 'SystemTools' is not found."],
    ]);
    expect(references.frameworkNames).toEqual(names.slice(2));
  });

  test("that one project finds serves the others", async () => {
    const { dlls, messages } = await read({
      "All.sln": solution("A/A.xsproj", "B/B.xsproj"),
      "A/A.xsproj": classic('<Reference Include="Grid" HintPath="..\\lib\\Grid.dll" />'),
      "B/B.xsproj": classic('<Reference Include="Grid" HintPath="C:\\Gone\\Grid.dll" /><Reference Include="Chart" />'),
      ...empty("lib/Grid.dll", "lib/Chart.dll"),
    });
    expect([dlls, messages]).toEqual([["lib/Grid.dll", "lib/Chart.dll"], []]);
  });

  test("brings its translations and its configuration", async () => {
    const companions = ["Lib.dll", "Lib.dll.config", "de/Lib.resources.dll", "zh-Hans/Lib.resources.dll"];
    const files = empty(...[...companions, "de/Other.resources.dll"].map((path) => `lib/${path}`));
    const result = await convertProject(
      folderWith({ "A.xsproj": classic('<Reference Include="lib\\Lib.dll" />'), ...files }),
    );
    expect(result.files.map(({ path }) => path).filter((path) => path.includes(".dll"))).toEqual(
      companions.map((path) => `References/${path}`),
    );
  });
});

describe("a COM reference", () => {
  const com = (name: string, tool: string) =>
    `<COMReference Include="${name}" WrapperTool="${tool}" EmbedInteropTypes="${tool === "tlbimp"}" />`;

  test("becomes one to its interop assembly", async () => {
    const files = empty("obj/Debug/Interop.Web.dll", "bin/Release/AxInterop.Web.dll", "Office.dll");
    const items = com("Web", "tlbimp") + com("AxWeb", "aximp") + com("Office", "primary");
    const { dlls, references, messages } = await read({ "A.xsproj": classic(items), ...files });
    expect([dlls, messages]).toEqual([Object.keys(files), []]);
    expect(references.libraries.map((each) => each.embedsInteropTypes)).toEqual([true, false, false]);
  });

  test("without one says how to make it", async () => {
    const { messages } = await read({ "A.xsproj": classic(com("Web", "tlbimp")) });
    expect(messages).toEqual([expect.stringContaining("/namespace:Web /out:Interop.Web.dll")]);
  });
});

describe("packages", () => {
  const needs = (id: string, version: string) =>
    `<package><metadata><dependencies><dependency id="${id}" version="${version}" /></dependencies></metadata></package>`;
  const dll = (id: string, version: string) => `store/${id}/${version}/lib/netstandard2.0/${id}.dll`;
  const store = {
    "NuGet.Config": '<configuration><config><add key="globalPackagesFolder" value="store" /></config></configuration>',
    ...{ "store/pdf/1.0.0/pdf.nuspec": needs("Log", "1.0"), "store/zip/1.0.0/zip.nuspec": needs("Log", "[2.0, 3.0)") },
    ...empty(dll("log", "1.0.0"), dll("log", "2.0.0"), dll("log", "3.0.0"), dll("log", "4.0.0-beta")),
  };
  const withItems = (items: string, more = {}) => read({ ...store, "P/A.xsproj": sdkProject("", items), ...more }, "P");

  test.each([
    ["the higher of two demands", uses("Pdf", "1.0") + uses("Zip", "1.0"), "2.0.0"],
    ["the project's own", uses("Zip", "1.0") + uses("Log", "1.0"), "1.0.0"],
    ["the newest release for a floating version", uses("Log", "*"), "3.0.0"],
    ["none below an open end", uses("Log", "(1.0,)"), "2.0.0"],
  ])("get %s", async (_, items, version) => {
    expect((await withItems(items)).dlls).toEqual([dll("log", version)]);
  });

  test("come from project.assets.json while that is current", async () => {
    const assets = JSON.stringify({
      targets: { "net10.0": { "Log/2.0.0": { type: "package", compile: { "lib/netstandard2.0/log.dll": {} } } } },
      packageFolders: { "C:\\Users\\other\\.nuget\\packages\\": {} },
      project: { frameworks: { "net10.0": { dependencies: { Log: { version: "[*, )" } } } } },
    });
    const file = "P/obj/project.assets.json";
    expect((await withItems(uses("Log", "*"), { [file]: assets })).dlls).toEqual([dll("log", "2.0.0")]);
    expect((await withItems(uses("Log", "1.0"), { [file]: assets })).dlls).toEqual([dll("log", "1.0.0")]);
    expect((await withItems(uses("Log", "*"), { [file]: '{"targets": [' })).dlls).toEqual([dll("log", "3.0.0")]);
  });

  test("of a classic project have their central version", async () => {
    const central = '<Project><ItemGroup><PackageVersion Include="log" Version="2.0" /></ItemGroup></Project>';
    const { dlls } = await read(
      { ...store, "P/A.xsproj": classic(uses("Log")), "Directory.Packages.props": central },
      "P",
    );
    expect(dlls).toEqual([dll("log", "2.0.0")]);
  });

  test("may reference a DLL from their own targets", async () => {
    const reference = `<Reference Include="View" HintPath="$(MSBuildThisFileDirectory)View.dll" Condition="'$(TargetFrameworkIdentifier)' == '.NETCoreApp'" />`;
    const build = "store/view/1.0.0/build/net8.0";
    const files = {
      [join(build, "View.targets")]: `<Project><ItemGroup>${reference}</ItemGroup></Project>`,
      [`${build}/View.dll`]: "",
    };
    expect((await withItems(uses("View", "1.0"), files)).dlls).toEqual([`${build}/View.dll`]);
  });

  test("from a feed of the team's own are pointed out", async () => {
    const config =
      '<configuration><packageSources><add key="team" value="..\\feed" /></packageSources></configuration>';
    const { messages } = await withItems(uses("Log", "1.0"), { "P/nuget.config": config });
    expect(messages).toEqual([expect.stringMatching(/the package sources of .*nuget\.config/)]);
  });
});

test.each([
  [uses("xunit", "2.4.1"), ["xunit", "xunit.runner.visualstudio", "Microsoft.NET.Test.Sdk"]],
  [
    uses("NUnit", "3.14.0") + uses("NUnit3TestAdapter", "4.0.0"),
    ["NUnit", "NUnit3TestAdapter", "Microsoft.NET.Test.Sdk"],
  ],
  [uses("NUnit", "2.6.4"), ["NUnit", "NUnitTestAdapter", "Microsoft.NET.Test.Sdk"]],
  [
    '<Reference Include="Microsoft.VisualStudio.QualityTools.UnitTestFramework" />',
    ["MSTest.TestFramework", "MSTest.TestAdapter", "Microsoft.NET.Test.Sdk"],
  ],
  [uses("MSTest", "3.6.4"), ["MSTest"]],
])("a test project with %s gets what dotnet test needs", async (items, ids) => {
  const { references } = await read({ "A.xsproj": classic(items) });
  expect(references.packages.map(({ id }) => id)).toEqual(ids);
});
