import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { corePhrases } from "./core-phrases.js";
import { countLines, ModuleWriter } from "./module-writer.js";
import { Random } from "./random.js";
import { voHeader, voPhrases } from "./vo-phrases.js";

const voSettings = `<Dialect>VO</Dialect><LB>true</LB><VO2>true</VO2><VO3>true</VO3><VO4>true</VO4><VO7>true</VO7>
    <VO11>true</VO11><VO15>true</VO15>`;
const voReferences = ["Core", "RT", "RDD"].map((name) => `<Reference Include="XSharp.${name}" />`).join("");

const projects = [
  { name: "Office", share: 0.7, phrases: voPhrases, settings: voSettings, references: voReferences },
  { name: "Services", share: 0.3, phrases: corePhrases, settings: "<Dialect>Core</Dialect>", references: "" },
] as const;

function write(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

function writeProjectFile(folder: string, { name, settings, references }: (typeof projects)[number]): string {
  return write(
    join(folder, `${name}.xsproj`),
    `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework><OutputType>Library</OutputType>
    ${settings}
  </PropertyGroup>
  <ItemGroup>${references}</ItemGroup>
</Project>
`,
  );
}

function* modules(writer: ModuleWriter, random: Random, lines: number): Generator<{ name: string; text: string }> {
  for (let left = lines; left > 0;) {
    const module = writer.write(
      Math.min(left, random.chance(10) ? random.between(800, 3000) : random.between(60, 600)),
    );
    left -= countLines(module.text);
    yield module;
  }
}

/** Writes a solution of a VO and a Core project, a module to a file, and gives its path. */
export function generateSolution(folder: string, lines: number, seed: number): string {
  const random = new Random(seed);
  write(join(folder, projects[0].name, "Limits.vh"), voHeader);
  for (const project of projects) {
    writeProjectFile(join(folder, project.name), project);
    for (const { name, text } of modules(new ModuleWriter(project.phrases, random), random, lines * project.share))
      write(join(folder, project.name, `${name}.prg`), text);
  }
  const entries = projects.map(({ name }) => `  <Project Path="${name}/${name}.xsproj" />\n`);
  return write(join(folder, "Generated.slnx"), `<Solution>\n${entries.join("")}</Solution>\n`);
}

/** Writes a VO project that has all its modules in one file, and gives its path. */
export function generateLongFile(folder: string, lines: number, seed: number): string {
  const random = new Random(seed);
  const texts = [...modules(new ModuleWriter(voPhrases, random), random, lines)].map(({ text }) => text);
  const once = /^(#include|STATIC GLOBAL).*\n/gm;
  write(join(folder, "All.prg"), texts.map((text, i) => (i === 0 ? text : text.replace(once, "\n"))).join(""));
  write(join(folder, "Limits.vh"), voHeader);
  return writeProjectFile(folder, projects[0]);
}
