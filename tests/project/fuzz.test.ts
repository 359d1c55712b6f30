import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { Failure } from "../../src/diagnostics/failure.js";
import { shippedPath } from "../../src/package-root.js";
import { assembleOutput } from "../../src/project/output/assemble.js";
import { classicProject, folderWith, planFor, sdkProject, writeFiles, xideProject } from "./folders.js";

const example = (path: string) => readFileSync(shippedPath("examples", "shop", path), "utf8");
const seeds = {
  "Forms.xsproj": example("Shop.Desktop/Shop.Desktop.xsproj"),
  "Logic.xsproj":
    classicProject(`<PropertyGroup Condition="'$(A.Trim('x'))' == '' and !Exists('a')"><VO3>$([MSBuild]::ValueOrDefault('$(B)', 'true'))</VO3>
    <CommandLineOption>/az /d:A /r:a.dll</CommandLineOption></PropertyGroup>
    <ItemGroup><Compile Include="**\\*.prg" Link="a\\%(Filename).prg" /><None Include="Start.prg" CopyToOutputDirectory="Always" /></ItemGroup>`),
  "Sdk.xsproj": sdkProject(
    "<AssemblyName>A</AssemblyName>",
    '<PackageReference Include="P" Version="1.*" /><ProjectReference Include="Other/Other.xsproj" />',
  ),
  "Shop.sln": example("Shop.sln").replace("Shop.Pricing\\Shop.Pricing", "Other\\Other"),
  "Shop.slnx": '<Solution><Folder Name="/a/b/"><Project Path="Other/Other.xsproj" /></Folder></Solution>',
  "Office.viproj": xideProject,
};
const fragments = [
  ..."<>\"'();,=*%$&\\/\n\0é",
  "$(",
  "@(",
  "..\\",
  "%00",
  "%2F..%2F",
  "&#0;",
  "&#xD800;",
  "<!--",
  "<![CDATA[",
  "__proto__",
  "constructor",
  "C:\\",
];
const edit = fc.record({
  at: fc.nat(999),
  removed: fc.oneof(fc.constant(0), fc.nat(4), fc.nat(60)),
  inserted: fc.array(fc.constantFrom(...fragments), { maxLength: 2 }),
});
const needs = { runtime: false, data: false, unsafe: false, dynamic: false };

test.each(Object.entries(seeds))(
  "a damaged %s gives messages, and paths that stay in the output",
  async (name, seed) => {
    // Deep enough that no damaged path leads out of the test's own folder.
    const place = "a/b/c/d/e/f/g/h/";
    const folder = folderWith({ [`${place}Start.prg`]: "", [`${place}Other/Other.xsproj`]: sdkProject() });
    let planned = 0;
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const text = edits.reduce((before, { at, removed, inserted }) => {
        const start = Math.floor((at * before.length) / 1000);
        return before.slice(0, start) + inserted.join("") + before.slice(start + removed);
      }, seed);
      try {
        const plan = await planFor(writeFiles(folder, { [place + name]: text }), place + name);
        const translations = plan.projects.map((planned) => {
          const files = planned.input.sources.map(({ outputPath }) => ({ outputPath, text: "" }));
          return { planned, converted: { files, needs }, placement: plan.placements.get(planned.node.project) };
        });
        const paths = assembleOutput(plan, translations, { folder }).files.map((file) => file.path);
        expect(paths.filter((path) => isAbsolute(path) || /(^|\/)\.\.(\/|$)|[\\:\0]/.test(path))).toEqual([]);
        planned += Math.min(translations.length, 1);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
      }
    });
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
    expect(planned).toBeGreaterThan(5);
  },
);
