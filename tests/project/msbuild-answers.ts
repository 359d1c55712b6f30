import { classicProject, sdkProject } from "./folders.js";

/**
 * Projects, and what MSBuild 18 makes of them with X# 3's props and targets in the Debug configuration. An item is
 * written as its place in the folder, then the metadata that the key names: `"None Link"` gives `"a.txt b.txt"`.
 */
export interface Answer {
  readonly files: Record<string, string>;
  readonly properties?: Record<string, string>;
  readonly items?: Record<string, string[]>;
}

const targets = '<Import Project="$(XSharpMsBuildDir)\\XSharp.targets" />';
const properties = (body: string) => `<PropertyGroup>${body}</PropertyGroup>`;
const props = (body: string) => `<Project>${properties(body)}</Project>`;
const classic = (own: string, items = "") =>
  classicProject(`${properties(own)}<ItemGroup>${items}</ItemGroup>${targets}`);
const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));
const v48 = "<TargetFrameworkVersion>v4.8</TargetFrameworkVersion>";

function expressions(answers: Record<string, string>): Answer {
  const given = "<V>1.22.3</V><L>a;b</L><E>a%3Bb</E>";
  const written = Object.keys(answers).map((text, index) => `<P${index}>${text}</P${index}>`);
  return {
    files: { "A.xsproj": classic(given + written.join("")), "v.txt": "7.1\n" },
    properties: Object.fromEntries(Object.values(answers).map((value, index) => [`P${index}`, value])),
  };
}

function conditions(answers: Record<string, boolean>): Answer {
  const written = Object.keys(answers).map((text, index) => `<P${index} Condition="${text}">yes</P${index}>`);
  return {
    files: { "A.xsproj": classic(written.join("")) },
    properties: Object.fromEntries(Object.values(answers).map((holds, index) => [`P${index}`, holds ? "yes" : ""])),
  };
}

export const answers: Record<string, Answer> = {
  "a classic program prefers 32 bits": {
    files: { "A.xsproj": classic(v48) },
    properties: { Prefer32Bit: "true", OutputType: "exe" },
  },
  "but not before .NET Framework 4.5": {
    files: { "A.xsproj": classic("") },
    properties: { Prefer32Bit: "false", TargetFrameworkVersion: "v4.0" },
  },
  "nor does a library": {
    files: { "A.xsproj": classic(`${v48}<OutputType>Library</OutputType>`) },
    properties: { Prefer32Bit: "false" },
  },
  "an SDK project is a program for Windows unless it says otherwise": {
    files: { "A.xsproj": sdkProject() },
    properties: {
      OutputType: "exe",
      Prefer32Bit: "false",
      TargetPlatformIdentifier: "Windows",
      DefineConstants: "DEBUG;TRACE",
    },
  },
  "a classic project reads Directory.Build.props after itself": {
    files: {
      "A.xsproj": classic("<VO2>false</VO2><Seen>$(Team)</Seen>"),
      "Directory.Build.props": props("<VO2>true</VO2><Team>x</Team><Dialect>VO</Dialect>"),
    },
    properties: { VO2: "true", Seen: "", Dialect: "VO" },
  },
  "an SDK project reads it first, and X#'s props then reset some of it": {
    files: {
      "A.xsproj": sdkProject("<VO2>false</VO2>"),
      "Directory.Build.props": props(
        "<VO2>true</VO2><VO3>true</VO3><Dialect>VO</Dialect><DefineConstants>X</DefineConstants><RootNamespace>N</RootNamespace>",
      ),
    },
    properties: { VO2: "false", VO3: "true", Dialect: "Core", DefineConstants: "DEBUG;TRACE", RootNamespace: "A" },
  },
  "what follows the targets wins over Directory.Build.targets and the .user file": {
    files: {
      "A.xsproj": classicProject(`${properties("<X>1</X><Y>1</Y>")}${targets}${properties("<X>$(X)3</X>")}`),
      "Directory.Build.targets": props("<X>$(X)2</X><Y>$(TargetFrameworkIdentifier)</Y>"),
      "A.xsproj.user": props("<ReferencePath>lib</ReferencePath>"),
    },
    properties: { X: "123", Y: ".NETFramework", ReferencePath: "lib" },
  },
  "Directory.Build.targets can be turned off": {
    files: {
      "A.xsproj": sdkProject("<ImportDirectoryBuildTargets>false</ImportDirectoryBuildTargets>"),
      "Directory.Build.targets": props("<X>1</X>"),
    },
    properties: { X: "" },
  },
  "the SDK may be imported by hand": {
    files: {
      "A.xsproj": `<Project>${properties("<Dialect>VO</Dialect>")}<Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />${properties("<TargetFramework>net48</TargetFramework>")}<Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />${properties("<X>$(TargetFrameworkVersion)</X>")}</Project>`,
      "One.prg": "",
    },
    properties: { Dialect: "Core", X: "v4.8" },
    items: { Compile: ["One.prg"] },
  },
  "items know the framework's identifier, and properties do not": {
    files: {
      "A.xsproj": sdkProject(
        "<X>$(TargetFrameworkIdentifier)</X><RuntimeIdentifier>win-x86</RuntimeIdentifier>",
        `<Thing Include="$(TargetFrameworkIdentifier)$(TargetFrameworkVersion)" />`,
      ),
    },
    properties: { X: "", PlatformTarget: "x86" },
    items: { Thing: [".NETCoreAppv10.0"] },
  },
  "designer and XAML sources come first, and .xs files are no sources": {
    files: {
      "A.xsproj": sdkProject(),
      ...empty("b.prg", "A.prg", "Z.designer.prg", "W.xaml.prg", "c.xs", "d/bin/e.prg", "obj/f.prg", ".g/h.prg"),
    },
    items: { Compile: ["W.xaml.prg", "Z.designer.prg", "A.prg", "b.prg", "d/bin/e.prg"] },
  },
  "X#'s own default items cannot be turned off": {
    files: {
      "A.xsproj": sdkProject("<EnableDefaultItems>false</EnableDefaultItems>"),
      ...empty("F.prg", "F.designer.prg", "F.resx", "s/G.resx", "s/G.prg", "M.rc"),
    },
    items: {
      Compile: ["F.designer.prg"],
      "EmbeddedResource DependentUpon": ["F.resx F.prg", "s/G.resx "],
      NativeResource: ["M.rc"],
    },
  },
  "the items of Directory.Build.props come before the default ones": {
    files: {
      "A.xsproj": sdkProject(),
      "Directory.Build.props":
        '<Project><ItemGroup><Compile Include="z.txt" /><Compile Remove="a.prg" /></ItemGroup></Project>',
      "a.prg": "",
    },
    items: { Compile: ["z.txt", "a.prg"] },
  },
  "the moniker wins over a framework version": {
    files: { "A.xsproj": sdkProject("<TargetFrameworkVersion>v4.6</TargetFrameworkVersion>") },
    properties: { TargetFrameworkVersion: "v10.0" },
  },
  "implicit usings": {
    files: {
      "A.xsproj": sdkProject("<ImplicitUsings>true</ImplicitUsings>", '<Using Remove="System.IO;System.Thr*" />'),
    },
    items: { Using: ["System", "System.Collections.Generic", "System.Linq", "System.Net.Http"] },
  },
  "wildcards enter hidden folders, and may name references": {
    files: {
      "A.xsproj": classic(
        "",
        '<None Include="d\\**\\*.*" Exclude="d\\x\\*" Link="%(RecursiveDir)%(Filename)" /><Reference Include="lib\\*.dll" />',
      ),
      ...empty("d/plain", "d/.h/a.txt", "d/x/b.txt", "d/x/y/c.txt", "lib/L.dll"),
    },
    items: { "None Link": ["d/.h/a.txt .h/a", "d/plain plain", "d/x/y/c.txt x/y/c"], Reference: ["lib/L.dll"] },
  },
  "item definitions, copies of lists and transforms": {
    files: {
      "A.xsproj":
        classicProject(`<ItemDefinitionGroup><Content><Copy>Always</Copy><Tag>none</Tag></Content></ItemDefinitionGroup><ItemGroup>
        <Thing Include="a.txt;b.txt" Tag="t" /><Content Include="@(Thing);c.txt" Exclude="b.txt" />
        <None Include="@(Thing->'%(Filename).bak')"><Tag Condition="'%(Filename)' == 'a'">$([System.String]::Copy('%(Tag)%(Extension)').ToUpper())</Tag></None>
        <Page Include="p" Condition="'@(Thing->Count())' == '2' and '@(Resource)' == ''" Tag="@(Thing, '+')" /></ItemGroup>${targets}`),
    },
    items: {
      "Content Copy Tag": ["a.txt Always t", "c.txt Always none"],
      "None Tag": ["a.bak T.BAK", "b.bak t"],
      "Page Tag": ["p a.txt+b.txt"],
    },
  },
  "a function's result is one item, unless it is unescaped": {
    files: {
      "A.xsproj": classic("<L>a;b</L>", `<Thing Include="$(L.ToUpper());$([MSBuild]::Unescape($(L.ToUpper())))" />`),
    },
    items: { Thing: ["A;B", "A", "B"] },
  },
  "property functions": expressions({
    "$(V.Split('.')[1])": "22",
    "$(V.Split('.').Length)": "3",
    "$(V[0])$(V.PadLeft(7, '0'))$(V.Remove(1))$(V.Insert(0, 'v'))": "101.22.31v1.22.3",
    "$(E.Length) $(E.Replace(';', '-')) $(V.TrimEnd('3.'))": "3 a-b 1.22",
    "$(L.StartsWith('A', System.StringComparison.OrdinalIgnoreCase))": "True",
    "$([MSBuild]::Add(1, $([MSBuild]::Multiply(2, 3)))) $([MSBuild]::Divide(7, 2)) $([MSBuild]::Modulo(7, 2))": "7 3 1",
    "$([System.Text.RegularExpressions.Regex]::Replace($(V), '^(\\d+)\\.(\\d+).*', '$2-${1}'))": "22-1",
    "$([System.Text.RegularExpressions.Regex]::IsMatch('net48', '^net\\d+$'))": "True",
    "$([System.IO.File]::ReadAllText('$(MSBuildThisFileDirectory)v.txt').Trim())": "7.1",
    "$([System.IO.Path]::Combine('a', '/b', '..', 'c'))": "/b/../c",
    "$([MSBuild]::GetTargetFrameworkVersion('net472')) $([MSBuild]::GetTargetPlatformIdentifier('net8.0-windows'))":
      "4.7.2 windows",
  }),
  conditions: conditions({
    "'1.0' == '1'": true,
    "0x10 == 16": true,
    "4.10 > 4.7": false,
    "'4.10.0' > '4.7.0'": true,
    "'!off' == 'yes'": true,
    "'$(None)' != '' and $(None.Substring(5)) == 'x'": false,
  }),
};
