import { afterEach, describe, expect, test } from "@jest/globals";
import { convertProject, type ProjectOptions } from "../../src/index.js";
import { classicProject, folderWith, planFor, sdkProject, solution } from "./folders.js";

const start = "FUNCTION Start() AS VOID\nRETURN\n";
const classic = (properties: string, items = "", more = "") =>
  classicProject(
    `<PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion>${properties}</PropertyGroup><ItemGroup><Compile Include="S.prg" />${items}</ItemGroup>${more}`,
  );
const inRelease = (body: string, group = "PropertyGroup") =>
  `<${group} Condition="'$(Configuration)' == 'Release'">${body}</${group}>`;

async function convert(files: Record<string, string | Uint8Array>, options: ProjectOptions = {}) {
  const result = await convertProject(folderWith({ "S.prg": start, ...files }), options);
  const texts = Object.fromEntries(result.files.map((file) => [file.path, file.text?.replace(/>\s+</g, "><")]));
  return { texts, csproj: texts["A.csproj"], messages: result.diagnostics.map((each) => each.text) };
}

describe("a setting", () => {
  afterEach(() => void delete process.env.XS2CS_TEST_SECRET);

  test("that is not known is carried over, and so are the runtime's", async () => {
    const own =
      "<InvariantGlobalization>true</InvariantGlobalization><RollForward>Major</RollForward><Brand>a;b</Brand>";
    const option = '<RuntimeHostConfigurationOption Include="Shop.Mode" Value="fast" />';
    const { csproj, messages } = await convert({
      "A.xsproj": sdkProject(`${own}<ProjectGuid>1</ProjectGuid>`, option),
    });
    expect([messages, csproj]).toEqual([[], expect.stringContaining(own)]);
    expect(csproj).toContain('<RuntimeHostConfigurationOption Include="Shop.Mode"><Value>fast</Value>');
    expect(csproj).toContain("<OutputType>Exe<");
    expect(csproj).not.toContain("ProjectGuid");
  });

  test("of one configuration stays in it", async () => {
    const { csproj } = await convert({ "A.xsproj": classic("", "", inRelease("<Optimize>false</Optimize>")) });
    expect(csproj).toContain(`<PropertyGroup Condition="'$(Configuration)' == 'Release'"><Optimize>false</Optimize>`);
  });

  test("that would mean something else in the output is listed, and no variable of this machine is written", async () => {
    process.env.XS2CS_TEST_SECRET = "hunter2";
    const own = `<Lib>..\\lib</Lib><Rules Condition="'$(Rules)' == ''">$(Rules)$(Lib)\\a.xml</Rules><Token>$(XS2CS_TEST_SECRET)</Token><Install>true</Install>
      <UpdateMode>Foreground</UpdateMode><RegisterForComInterop>false</RegisterForComInterop><NoInit>true</NoInit>`;
    const items =
      '<Protobuf Include="a.proto;b.proto" /><Folder Include="x" /><ProjectReference Include="T.csproj" ReferenceOutputAssembly="false" />';
    const { csproj, messages } = await convert({ "A.xsproj": classic(own, items) });
    expect(messages).toEqual([
      "Not carried over to the C# project: the Protobuf a.proto and 1 more, the build-only reference to T.csproj, the setting Rules, the setting Token, the ClickOnce settings, the setting NoInit.",
    ]);
    expect(csproj).not.toMatch(/hunter2|Rules|<Lib>/);
  });

  test("that only one configuration can have is named", async () => {
    const release =
      inRelease("<VO3>true</VO3><Prefer32Bit>false</Prefer32Bit>") +
      inRelease('<Compile Include="R.prg" />', "ItemGroup");
    const { csproj, messages } = await convert({ "A.xsproj": classic("", "", release) });
    expect(csproj).toContain("<Prefer32Bit>true<");
    expect(messages).toEqual([expect.stringContaining("differs from Debug in /vo3, the platform, the Compile R.prg.")]);
  });

  test("Nullable keeps its annotations, without its warnings", async () => {
    const { csproj, messages } = await convert({
      "A.xsproj": sdkProject("<Nullable>enable</Nullable>"),
      "G.prg": "GLOBAL g AS STRING?\n",
    });
    expect([csproj.includes("<Nullable>annotations<"), messages]).toEqual([true, []]);
  });

  test("in a response file reaches the compiler", async () => {
    const folder = folderWith({
      "A.xsproj": classic("<CompilerResponseFile>o.rsp</CompilerResponseFile>"),
      "o.rsp": "/az /d:X",
    });
    const [{ input }] = (await planFor(folder, ".")).projects;
    expect(input.options).toMatchObject({ switches: { az: true }, defines: ["DEBUG", "TRACE", "X"] });
  });
});

test("a file keeps its link, its metadata and each of its uses", async () => {
  const items = `<None Include="data\\a.txt" Link="b\\c.txt" CopyToOutputDirectory="Always" Pack="true" SubType="Designer" />
    <EmbeddedResource Include="data\\a.txt" Link="Texts\\d.txt" /><EmbeddedResource Include="F.resx" ManifestResourceName="My.Table" />`;
  const { csproj, texts } = await convert({ "A.xsproj": classic("", items), "data/a.txt": "", "F.resx": "<root />" });
  expect(csproj).toContain(
    '<None Update="data/a.txt"><CopyToOutputDirectory>Always</CopyToOutputDirectory><Pack>true</Pack><Link>b/c.txt</Link></None>',
  );
  expect(csproj).toMatch(
    /<EmbeddedResource Include="data\/a.txt">.*<LogicalName>A\.Texts\.d\.txt<.*>My\.Table\.resources</,
  );
  expect(Object.keys(texts).filter((path) => path.endsWith(".txt"))).toEqual(["data/a.txt"]);
});

test.each([
  ["net48", "A.Ui.F.resources"],
  ["net10.0", "Shop.F.resources"],
])("on %s a form's table below the top of an SDK project is called %s", async (framework, name) => {
  const files = { "A.xsproj": sdkProject().replace("net10.0", framework), "Ui/F.resx": "<root />" };
  const { csproj } = await convert({ ...files, "Ui/F.prg": "CLASS Shop.F\nEND CLASS\n" });
  expect(csproj).toContain(`<LogicalName>${name}<`);
});

describe("the symbols that only C# defines", () => {
  const method = (symbol: string) =>
    `[System.Diagnostics.Conditional("${symbol}")];\nFUNCTION Log${symbol}() AS VOID\nRETURN\n`;

  test("are turned off where code can tell", async () => {
    const { csproj } = await convert({
      "A.xsproj": classic(""),
      "S.prg": start + method("RELEASE") + method("NETFRAMEWORK"),
    });
    expect(csproj).toMatch(/<DisableImplicitConfigurationDefines>true<.*<DisableImplicitFrameworkDefines>true</);
    expect(csproj).toContain(`'Debug'"><DefineConstants>$(DefineConstants);DEBUG<`);
  });

  test("are left alone otherwise", async () => {
    expect((await convert({ "A.xsproj": classic("") })).csproj).not.toContain("Define");
  });

  test("and WINDOWS, which only X# defines, is added", async () => {
    const { csproj } = await convert({ "A.xsproj": sdkProject(), "S.prg": start + method("WINDOWS") });
    expect(csproj).toContain("<DefineConstants>$(DefineConstants);WINDOWS<");
  });
});

describe("a solution's configurations", () => {
  const project = sdkProject(
    `<Seen>$(Configuration) $(Platform) $(SolutionName)</Seen><AssemblyName>$(Seen)</AssemblyName>`,
  );
  const slnx = (rules: string, declared = "") =>
    `<Solution><Configurations>${declared}</Configurations><Project Path="A/A.xsproj">${rules}</Project></Solution>`;
  const platforms = '<Platform Name="x64" /><Platform Name="x86" />';
  const mappings =
    "{0}.Debug|x86.ActiveCfg = Debug|x86\n{0}.Debug|Mixed Platforms.ActiveCfg = Release|x64\n{0}.Debug|Any CPU.ActiveCfg = Debug|Any CPU\n";

  test.each([
    [
      "S.slnx",
      slnx('<BuildType Solution="Debug|*" Project="Release" /><Platform Project="x86" />'),
      {},
      "Release x86 S",
    ],
    [
      "S.slnx",
      slnx('<Platform Project="x86" /><Platform Solution="*|x64" Project="Any CPU" />', platforms),
      {},
      "Debug AnyCPU S",
    ],
    ["S.slnx", slnx("", '<Platform Name="x86" /><Platform Name="x64" />'), {}, "Debug x64 S"],
    ["S.slnx", slnx("", platforms), { Platform: "x86" }, "Debug x86 S"],
    ["S.slnx", slnx("", `${platforms}<ProjectType Extension="xsproj" BasedOn="C#" />`), {}, "Debug AnyCPU S"],
    ["S.sln", solution("A\\A.xsproj") + mappings, {}, "Release x64 S"],
    ["S.sln", solution("A\\A.xsproj") + mappings, { Platform: "Any CPU" }, "Debug AnyCPU S"],
  ])("choose the project's: %s %s %j", async (name, text, property, seen) => {
    const plan = await planFor(folderWith({ [name]: text, "A/A.xsproj": project }), name, { property });
    expect(plan.projects[0].input.options.assemblyName).toBe(seen);
  });

  test("are kept in the new solution", async () => {
    const rule = '<BuildType Solution="Debug|*" Project="Release" />';
    expect((await convert({ "S.slnx": slnx(rule), "A/A.xsproj": sdkProject() })).texts["S.slnx"]).toContain(rule);
  });
});
