import { relative } from "node:path";
import { walkFiles } from "../../src/project/file-walk.js";
import { toPosix } from "../../src/project/paths.js";
import { readSource } from "../../src/source/decode.js";
import { type GoldenCase, goldenCases } from "../golden/cases.js";
import { tableCell } from "./diagnostics-page.js";

/** By the start of a case's name. */
const areas: Readonly<Record<string, string>> = {
  core: "Core",
  vo: "VO",
  vulcan: "Vulcan",
  pp: "Preprocessor",
  data: "Files and tables",
};

function fenced(language: string, text: string): string {
  const fence = text.includes("```") ? "````" : "```";
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

function switchesOf(golden: GoldenCase): string {
  const switches = (golden.read("options.rsp") ?? "").replace(/^#.*/gm, "").trim().split(/\s+/).join(" ");
  return switches && `\`${switches}\``;
}

/** A file's name is shown only where there are several. */
function listings(language: string, files: readonly (readonly [path: string, text: string])[]): string[] {
  return files.flatMap(([path, text]) => [...(files.length > 1 ? [`\`${path}\``] : []), fenced(language, text)]);
}

function section(golden: GoldenCase): string {
  const sources = walkFiles(golden.folder, (name) => name !== "expected")
    .filter((path) => /\.(prg|xh|ch|vh)$/i.test(path))
    .map((path) => [toPosix(relative(golden.folder, path)), readSource(path)] as const);
  const csharp = Object.entries(golden.expectedFiles()).filter(
    ([path]) => !/(^|\/)(Program|AssemblyAttributes)\.cs$/.test(path),
  );
  const closing = Object.entries({
    "It prints:": golden.read("expected.txt"),
    "xs2cs reports:": golden.read("diagnostics.txt"),
  });
  const title = [
    `<a href="../golden/${golden.name}">${golden.name}</a>`,
    switchesOf(golden).replace(/^`(.*)`$/, "<code>$1</code>"),
  ];
  return [
    `<details><summary>${title.join(" ").trim()}</summary>`,
    ...listings("xbase", sources),
    ...listings("csharp", csharp),
    ...closing.flatMap(([lead, text]) => (text?.trim() ? [lead, fenced("text", text.replace(/^\n+/, ""))] : [])),
    "</details>",
  ].join("\n\n");
}

/** Cases that differ in one switch are worth comparing as folders, and too alike to print twice. */
function switchTable(cases: readonly GoldenCase[]): string {
  const rows = cases.map(
    (golden) => `| [${golden.name}](../golden/${golden.name}) | ${tableCell(switchesOf(golden))} |`,
  );
  return ["| Case | Switches |", "| --- | --- |", ...rows].join("\n");
}

export function constructsPage(): string {
  const all = goldenCases();
  const areaOf = (golden: GoldenCase): string => areas[golden.name.split("-")[0]!] ?? "Others";
  const isSwitchedOff = (golden: GoldenCase): boolean => /-switch-.*-off$/.test(golden.name);
  const shown = all.filter((golden) => !isSwitchedOff(golden));
  const chapters = [...Object.values(areas), "Others"].flatMap((area) => {
    const cases = shown.filter((golden) => areaOf(golden) === area);
    return cases.length > 0 ? [`## ${area}`, ...cases.map(section)] : [];
  });
  const introduction = `# How each construct is translated

<!-- Generated from golden/ by \`npm run docs\`. -->

Each entry is a test: it shows the X#, the C# that xs2cs writes for it, and what that C# prints. The generated entry
point is left out.`;
  return `${[introduction, ...chapters, "## The same code with a switch off", switchTable(all.filter(isSwitchedOff))].join("\n\n")}\n`;
}
