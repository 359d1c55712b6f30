import { type GoldenCase, goldenCases } from "../golden/cases.js";
import { tableCell } from "./diagnostics-page.js";

// The page comes from the golden cases `tour-*`. In them `//# Title | case` starts an entry, and names the case that has
// more on it. Comments survive translation, so the same line marks the entry in the C#.
const marker = /^(\s*)\/\/# (.+) \| ([\w-]+)$/;

const chapters: Readonly<Record<string, string>> = { "tour-core": "Every dialect", "tour-vo": "VO and Vulcan" };
const sourceFiles = ["Statements", "Functions", "Types"];

interface Excerpt {
  readonly title: string;
  readonly fullCase: string;
  readonly code: string;
}

/** An excerpt ends at the next marker, or with the block that it stands in. */
function excerptsOf(text: string): Excerpt[] {
  const lines = text.split("\n");
  return lines.flatMap((line, at) => {
    const [, indent = "", title, fullCase = ""] = marker.exec(line) ?? [];
    if (title === undefined) return [];
    const following = lines.slice(at + 1);
    const end = following.findIndex(
      (each) => marker.test(each) || (/^\s*[^\s#]/.test(each) && !each.startsWith(indent)),
    );
    const own = following.slice(0, end < 0 ? undefined : end).map((each) => each.replace(new RegExp(`^${indent}`), ""));
    return [{ title, fullCase, code: own.join("\n").trimEnd() }];
  });
}

function cell(language: string, code: string): string {
  return `<td>\n\n\`\`\`${language}\n${code}\n\`\`\`\n\n</td>`;
}

function entriesOf(tour: GoldenCase, file: string): { title: string; text: string }[] {
  const translations = excerptsOf(tour.read(`expected/${file}.cs`) ?? "");
  return excerptsOf(tour.read(`${file}.prg`) ?? "").map(({ title, fullCase, code }) => {
    const csharp = translations.find((each) => each.title === title)?.code;
    if (!csharp) throw new Error(`The C# of ${tour.name} has nothing under '${title}'.`);
    const table = `<table><tr valign="top">${cell("xbase", code)}${cell("csharp", csharp)}</tr></table>`;
    const links = `From [${tour.name}](../golden/${tour.name}/${file}.prg). More: [${fullCase}](../golden/${fullCase}).`;
    return { title, text: `### ${title}\n\n${table}\n\n${links}` };
  });
}

function switchesOf(golden: GoldenCase): string {
  return `\`${(golden.read("options.rsp") ?? "").replace(/^#.*/gm, "").trim().split(/\s+/).join(" ")}\``;
}

/** Cases that differ in one switch are worth comparing as folders. */
function switchTable(all: readonly GoldenCase[]): string {
  const rows = all.flatMap((golden) => {
    const [, stem, name] = /^(.*switch-(.+))-on$/.exec(golden.name) ?? [];
    const links = ["off", "on"].map((state) => `[${state}](../golden/${stem}-${state})`).join(", ");
    return name ? [`| ${name} | ${tableCell(switchesOf(golden))} | ${links} |`] : [];
  });
  return ["| Switch | On with | Cases |", "| --- | --- | --- |", ...rows].join("\n");
}

function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

export function constructsPage(): string {
  const all = goldenCases();
  const tours = Object.entries(chapters).map(([name, heading]) => {
    const tour = all.find((golden) => golden.name === name) as GoldenCase;
    return { tour, heading, entries: sourceFiles.flatMap((file) => entriesOf(tour, file)) };
  });
  const contents = tours.map(
    ({ heading, entries }) =>
      `**${heading}:** ${entries.map(({ title }) => `[${title}](#${anchorOf(title)})`).join(" · ")}`,
  );
  const parts = [
    "# How each construct is translated",
    "<!-- Generated from golden/tour-* by `npm run docs`. -->",
    "Each entry is part of a test that converts the X# on the left, compares the result with the C# on the right, and runs it.",
    ...contents,
    ...tours.flatMap(({ tour, heading, entries }) => [
      `## ${heading}`,
      ...(tour.read("options.rsp") ? [`Converted with ${switchesOf(tour)}.`] : []),
      ...entries.map(({ text }) => text),
    ]),
    "## Compiler switches",
    switchTable(all),
  ];
  return `${parts.join("\n\n")}\n`;
}
