import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { alignLines, statementsOfLines } from "./alignment.js";
import { counted, percentConverted } from "./figures.js";
import type { FileEntry, FileList } from "./file-list.js";
import { highlightCSharp, highlightXSharp, type HighlightedLine } from "./highlight.js";
import { Markup, markup } from "./markup.js";
import { page } from "./page.js";
import { causeHref, topicHref } from "./place-pages.js";
import { reviewTopics } from "./review-topics.js";

/** The browser lays out only the sections in view. report.css knows this number. */
const rowsPerSection = 200;

export function filePage(files: FileList, position: number): string {
  const entry = files.entries[position] as FileEntry;
  const { file, name, project, errors, warnings } = entry;
  const source = highlightXSharp(file.source?.text ?? "");
  const csharp = highlightCSharp(file.text);
  const statements = statementsOfLines(source, csharp, file.lineMap);
  const notes = notesByLine(entry, files, source.length);

  const rows = alignLines(source, csharp, file.lineMap).map(([left, right]) => {
    const cells = cell("L", left, source, statements.source) + cell("C", right, csharp, statements.csharp);
    return `<p>${cells}</p>\n${(left && notes.get(left)?.join("")) || ""}`;
  });
  const sections: string[] = [];
  for (let i = 0; i < rows.length; i += rowsPerSection) {
    sections.push(`<section>\n${rows.slice(i, i + rowsPerSection).join("")}</section>\n`);
  }

  const neighbour = (step: number, label: string): Markup | undefined => {
    const other = files.entries[position + step];
    return other && markup`<a href="../${other.href}" title="${other.name}">${label}</a>`;
  };
  const lineCount = file.source?.lineCount ?? 0;
  const converted = file.source
    ? `${percentConverted(lineCount, file.failedLines)} of ${counted(lineCount, "line")} converted`
    : "has no X# source";
  return page(
    name,
    "../",
    markup`<header class="bar">
<nav><a href="../index.html">Overview</a> ${neighbour(-1, "Previous file")} ${neighbour(1, "Next file")}</nav>
<h1>${name}</h1>
<p>${project} · ${converted} · ${counted(errors, "error")} · ${counted(warnings, "warning")}</p>
<p class="keys"><kbd>↑</kbd><kbd>↓</kbd> select a line <kbd>←</kbd><kbd>→</kbd> go to its partner <kbd>n</kbd><kbd>p</kbd> next, previous message</p>
<div class="sides"><h2>X#</h2><h2>C# <small>${file.outputPath}</small></h2></div>
</header>
<main id="listing" tabindex="0" aria-label="X# and C# side by side">
${new Markup((notes.get(0)?.join("") ?? "") + sections.join(""))}</main>`,
  );
}

function cell(
  side: "L" | "C",
  line: number,
  lines: readonly HighlightedLine[],
  statements: ReadonlyMap<number, number>,
): string {
  if (line === 0) return "<span></span>";
  const statement = statements.has(line) ? ` data-s="${statements.get(line)}"` : "";
  return `<code id="${side}${line}" data-n="${line}"${statement}>${lines[line - 1]?.html}</code>`;
}

/** As markup. Those that have no line in this file are under 0. */
function notesByLine({ file, diagnostics }: FileEntry, files: FileList, lineCount: number): Map<number, string[]> {
  const notes = new Map<number, string[]>();
  const add = (line: number, note: Markup): void => {
    const key = Math.min(line, lineCount);
    if (!notes.get(key)?.push(note.source)) notes.set(key, [note.source]);
  };
  for (const diagnostic of diagnostics) {
    const { location } = diagnostic;
    if (location && location.path === file.source?.path) add(location.line, diagnosticNote(diagnostic, ""));
    else add(0, diagnosticNote(diagnostic, location ? ` (${files.displayPath(location.path)}:${location.line})` : ""));
  }
  for (const { topic, line } of new Map(file.reviewNotes.map((note) => [`${note.line}${note.topic}`, note])).values()) {
    const link = markup`<a href="../${topicHref(topic)}">${reviewTopics[topic].title}</a>`;
    add(line, markup`<aside class="note review">review: ${link}</aside>\n`);
  }
  return notes;
}

function diagnosticNote({ severity, code, text }: Diagnostic, place: string): Markup {
  const link = severity === "info" ? code : markup`<a href="../${causeHref(code)}">${code}</a>`;
  return markup`<aside class="note ${severity}">${severity} ${link}: ${text}${place}</aside>\n`;
}
