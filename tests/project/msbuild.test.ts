import { describe, expect, test } from "@jest/globals";
import { join, resolve } from "node:path";
import { convertProject } from "../../src/index.js";
import { holds } from "../../src/project/msbuild/condition.js";
import { expand } from "../../src/project/msbuild/expansion.js";
import { classicProject, folderWith, planFor, sdkProject } from "./folders.js";

const values = { Configuration: "Debug", Version: "4.7.2", Dir: "src\\", On: "true" };
const scope = {
  folder: folderWith({ "Here.txt": "" }),
  property: (name) => values[name] ?? "",
  onUnsupported: () => undefined,
};

test.each([
  [" '$(Configuration)|$(Platform)' == 'debug|' ", true],
  ["'$(Nothing)' != ''", false],
  ["$(Configuration.Contains('Doc'))", false],
  ["'$(Configuration.Replace('De', ''))' == 'bug'", true],
  ["!$(On) or ('a' == 'a' And 'b' == 'c')", false],
  ["'a' == 'a' or 'b' == 'c' and 'd' == 'e'", true],
  ["$(Version) >= 4.10", false],
  ["'$(On)' == 'yes'", true],
  ["Exists('.\\here.TXT') and !Exists('') and HasTrailingSlash('$(Dir)')", true],
  ["$([MSBuild]::IsTargetFrameworkCompatible('net8.0', 'netstandard2.0'))", true],
])("the condition %s is %s", (condition, expected) => {
  expect(holds(condition, scope)).toBe(expected);
});

test("property functions nest and chain", () => {
  expect(expand("<$([System.IO.Path]::GetFileName('$(Dir)a,b.txt').ToUpper().Substring(0, 3))>", scope)).toBe("<A,B>");
});

describe("a classic project", () => {
  const folder = folderWith({
    "Directory.Build.Props": "<Project><PropertyGroup><VO2>true</VO2></PropertyGroup></Project>",
    "Shared/Team.props": `<Project><Import Project="team.props" /><PropertyGroup><IncludePaths>$(MSBuildThisFileDirectory)</IncludePaths>
      <Dialect>VO</Dialect><vo3 Condition="'$(Edition)' == 'Pro'">True</vo3></PropertyGroup></Project>`,
    "Shared/Version.prg": "",
    "Till/Till.xsproj": classicProject(`<Import Project="..\\shared\\TEAM.props" /><Import Project="gone.props" />
      <PropertyGroup><TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion><RootNamespace>R&amp;D</RootNamespace><NS>true</NS>
        <CommandLineOption>/az</CommandLineOption><PostBuildEvent>copy a b</PostBuildEvent></PropertyGroup>
      <Choose><When Condition="'$(Configuration)' == 'Demo'"><PropertyGroup><DefineConstants>DEMO;SHOP</DefineConstants></PropertyGroup></When>
        <Otherwise><PropertyGroup><DefineConstants>$(DefineConstants);SHOP</DefineConstants></PropertyGroup></Otherwise></Choose>
      <ItemGroup>
        <Compile Include="src\\**\\*.prg" Exclude="src\\old\\**" />
        <Compile Remove="src\\skip.prg" />
        <Compile Include="..\\Shared\\version.prg"><Link>..\\..\\Properties\\Version.prg</Link></Compile>
        <Compile Include="Form %28main%29.prg" />
        <EmbeddedResource Include="Form (main).resx;Form (main).de.resx"><DependentUpon>form (main).prg</DependentUpon></EmbeddedResource>
        <EmbeddedResource Include="My Data\\1st\\Logo.png" />
        <None Include="Gone.txt" />
      </ItemGroup>`),
    ...Object.fromEntries(
      ["src/A.PRG", "src/deep/b.prg", "src/old/c.prg", "src/skip.prg"].map((path) => [`Till/${path}`, ""]),
    ),
    "Till/Form (main).prg": "// CLASS Wrong\nBEGIN NAMESPACE Shop.Ui\nPARTIAL CLASS MainForm\nEND CLASS\nEND NAMESPACE",
    ...{ "Till/Form (main).resx": "<root />", "Till/Form (main).de.resx": "<root />", "Till/My Data/1st/Logo.png": "" },
  });
  const read = async (options = {}) => (await planFor(folder, "Till/Till.xsproj", options)).projects[0];

  test("gets its switches from imports, in any letter case", async () => {
    const { input } = await read();
    expect(input.framework).toBe("net472");
    expect(input.options).toMatchObject({
      ...{
        dialect: "vo",
        target: "exe",
        assemblyName: "Till",
        defaultNamespace: "R&D",
        includePaths: [join(folder, "Shared")],
      },
      ...{ defines: ["DEBUG", "TRACE", "SHOP"], buildSymbols: ["DEBUG", "TRACE", "DEMO"] },
      switches: { vo2: true, vo3: false, az: true },
    });
  });

  test("obeys --configuration, --property and switches", async () => {
    const { input } = await read({ configuration: "demo", property: { Edition: "Pro" }, switches: ["/az-"] });
    expect(input.options).toMatchObject({ defines: ["DEMO", "SHOP"], switches: { vo3: true, az: false } });
  });

  test("has its sources, and no link leads out of its folder", async () => {
    const { sources } = (await read()).input;
    expect(sources.map((each) => each.outputPath)).toEqual([
      "src/A.cs",
      "src/deep/b.cs",
      "Properties/Version.cs",
      "Form (main).cs",
    ]);
    expect(resolve(sources[2].path)).toBe(join(folder, "Shared", "Version.prg"));
  });

  test("keeps the manifest names of its resources", async () => {
    expect((await read()).items.flatMap((item) => item.metadata.LogicalName ?? [])).toEqual([
      "Shop.Ui.MainForm.resources",
      "Shop.Ui.MainForm.de.resources",
      "R&D.My_Data._1st.Logo.png",
    ]);
  });

  test("says what is lost", async () => {
    expect((await read({ configuration: "Relase" })).diagnostics.map((each) => each.text)).toEqual([
      "The import 'gone.props' is not found.",
      "Not carried over to the C# project: the PostBuildEvent.",
      "The project has no configuration 'Relase'. It has Debug, Release, Demo.",
      "Not found, and left out: Gone.txt.",
    ]);
  });
});

test("an SDK project has default items, framework symbols and implicit usings", async () => {
  const folder = folderWith({
    "A.xsproj": sdkProject(
      "<UseWindowsForms>true</UseWindowsForms><ImplicitUsings>enable</ImplicitUsings>",
      '<Compile Remove="Old/**" />',
    ),
    ...{ "F.prg": "CLASS F", "F.designer.prg": "", "F.resx": "<root />", "Old/G.prg": "", "obj/H.prg": "" },
    ...{ "out/xs2cs.manifest.json": "{}", "out/F.resx": "" },
  });
  const [{ input, items }] = (await planFor(folder, "A.xsproj")).projects;
  expect(items.map(({ link, metadata }) => [link, metadata.DependentUpon])).toEqual([
    ["F.designer.cs", "F.prg"],
    ["F.resx", "F.prg"],
    ["F.cs", undefined],
    ["GlobalUsings.cs", undefined],
  ]);
  expect(input).toMatchObject({ framework: "net10.0-windows", options: { target: "library" } });
  expect(input.options.defines).toEqual(expect.arrayContaining(["DEBUG", "NET", "NET10_0", "NET8_0_OR_GREATER"]));
});

test("XAML gives the binder its named elements, and the program its Start", async () => {
  const folder = folderWith({
    "A.xsproj": sdkProject("<UseWPF>true</UseWPF><OutputType>WinExe</OutputType>"),
    "App.xaml": '<Application x:Class="Ui.App" />',
    "Till.xaml": '<Window x:Class="Ui.Till"><Button x:Name="Pay" /></Window>',
    "Till.xaml.prg":
      "BEGIN NAMESPACE Ui\nPARTIAL CLASS Till\nMETHOD Lock() AS VOID\npay:isenabled := FALSE\nEND CLASS\nEND NAMESPACE\n",
  });
  const { files, diagnostics } = await convertProject(folder);
  const textOf = (path: string) => files.find((file) => file.path === path)?.text;
  expect(diagnostics).toEqual([]);
  expect(textOf("Till.xaml.cs")).toContain("Pay.IsEnabled = false;");
  expect(textOf("App.xaml.Start.cs")).toContain("application.Run();");
  expect(textOf("A.csproj")).toMatch(/<ApplicationDefinition Remove="App.xaml" \/>\s*<Page Include="App.xaml" \/>/);
  expect(textOf("Till.xaml.g.cs")).toBeUndefined();
});

test.each([
  ["unclosed XML", "<Project>\n<PropertyGroup>\n</Project>", 3, "closing tag"],
  ["another root", "<html />", 1, "root element is not <Project>"],
  ["a bad condition", "<Project>\n\n<PropertyGroup Condition=\"'a' ==\" /></Project>", 3, "is malformed"],
  [
    "a value that doubles",
    `<Project><PropertyGroup><A>x</A>${"<A>$(A)$(A)</A>".repeat(60)}</PropertyGroup></Project>`,
    1,
    "grows past",
  ],
  ["another dialect", sdkProject("<Dialect>dBase</Dialect>"), 1, "dBase dialect is not supported"],
])("a project with %s is refused at its line", async (_, text, line, problem) => {
  const plan = await planFor(folderWith({ "A.xsproj": text }), "A.xsproj");
  expect(plan.projects).toEqual([]);
  expect(plan.diagnostics).toMatchObject([
    { severity: "error", text: expect.stringContaining(problem), location: { line } },
  ]);
});
