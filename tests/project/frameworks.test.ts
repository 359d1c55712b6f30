import { expect, test } from "@jest/globals";
import { convertProject } from "../../src/index.js";
import { mergeSources } from "../../src/project/multi-target/merge-sources.js";
import { folderWith, sdkProject, solution } from "./folders.js";

const symbols = [["OLD"], ["NEW", "V8"], ["NEW", "V9"]];
const merge = (...texts: string[]) =>
  mergeSources(texts.map((text, index) => ({ symbols: symbols[index], text: text.replaceAll("|", "\n") })))
    .map((line) => line.text)
    .join("|");

test.each([
  [
    "each branch from its own framework",
    ["a|#if OLD|b|#else|bad|#endif", "a|#if OLD|bad|#else|c|#endif"],
    "a|#if OLD|b|#else|c|#endif",
  ],
  ["a line that differs", ["a|b|z", "a|c|z"], "a|#if OLD|b|#else|c|#endif|z"],
  ["a line that two of three have", ["a", "a|b", "a|b"], "a|#if NEW|b|#endif"],
  ["a file that one lacks", ["", "a|b"], "#if NEW|a|b|#endif"],
  [
    "a difference under another symbol",
    ["#if DEBUG|a|#endif", "#if DEBUG|b|#endif"],
    "#if DEBUG|#if OLD|a|#else|b|#endif|#endif",
  ],
  ["a comment that differs", ["// a|x", "// b|x"], "// a|// b|x"],
  ["a directive in a comment", ["/*|#endif|*/|a", "/*|#endif|*/|a"], "/*|#endif|*/|a"],
  [
    "directives that do not line up",
    ["#if A|x|#endif", "#if B|x|#endif"],
    "#if OLD|#if A|x|#endif|#else|#if B|x|#endif|#endif",
  ],
])("merging keeps %s", (_, texts, expected) => {
  expect(merge(...texts)).toBe(expected);
});

const library = {
  "L/L.xsproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFrameworks>net48;net10.0</TargetFrameworks></PropertyGroup>
    <ItemGroup Condition="'$(TargetFrameworkIdentifier)' == '.NETFramework'"><Reference Include="System.Web" /><Compile Remove="Day.prg" /></ItemGroup></Project>`,
  "L/Day.prg": "CLASS Day\nEXPORT value AS DateOnly\nEND CLASS\n",
  "L/Host.prg":
    "FUNCTION Host() AS OBJECT\n#ifdef NETFRAMEWORK\nRETURN System.Web.HttpContext.current\n#else\nRETURN System.half.MaxValue\n#endif\n",
};

test("each framework of a library is bound against its own references", async () => {
  const application = sdkProject("", '<ProjectReference Include="../L/L.xsproj" />');
  const files = { ...library, "S.sln": solution("A/A.xsproj", "L/L.xsproj"), "A/A.xsproj": application };
  const result = await convertProject(folderWith(files));
  const textOf = (path: string) => result.files.find((file) => file.path === path).text.replace(/\s+/g, " ");
  expect(result.diagnostics).toEqual([]);
  expect(textOf("L/Host.cs")).toMatch(
    /#if NETFRAMEWORK return [\w.]*HttpContext\.Current; #else return [\w.]*Half\.MaxValue; #endif/,
  );
  expect(textOf("L/Day.cs")).toMatch(/#if NET\w* .*class Day.* #endif $/);
  expect(textOf("L/L.csproj")).toContain("<TargetFrameworks>net48;net10.0<");
  expect(textOf("L/L.csproj")).toContain(
    `<ItemGroup Condition="'$(TargetFramework)' == 'net48'"> <Reference Include="System.Web" />`,
  );
});

test("what fails for one framework is reported, and stays in its branch", async () => {
  const { files, diagnostics } = await convertProject(
    folderWith({ ...library, "L/Host.prg": "FUNCTION Host() AS OBJECT\nRETURN System.Half.MaxValue\n" }),
  );
  expect(diagnostics).toMatchObject([{ severity: "error", location: { line: 2 } }]);
  expect(files.find(({ path }) => path.endsWith("Host.cs")).text).toMatch(
    /#if NETFRAMEWORK\s+#error[^]*#else\s+return/,
  );
});
