import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Cause } from "../summary.js";
import { counted, number } from "./figures.js";
import type { FileList } from "./file-list.js";
import { markup, type Content, withCode } from "./markup.js";
import { page } from "./page.js";
import { reviewTopics, type Topic } from "./review-topics.js";

export const causeHref = (code: string): string => `places/${code.replace(/\W/g, "")}.html`;
export const topicHref = (topic: Topic): string => `places/${topic}.html`;

/** The largest group first. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Every place of one cause, by message: one unknown name often explains hundreds. */
export function causePage(cause: Cause, diagnostics: readonly Diagnostic[], files: FileList): string {
  const groups = groupBy(diagnostics, ({ text }) => text).map(([text, group]) => {
    const places = group.map((diagnostic) => markup`${files.placeOf(diagnostic, "../")} `);
    return markup`<li><h2>${text} <small>×${number(group.length)}</small></h2><p>${places}</p></li>\n`;
  });
  return placesPage(`${cause.code}: ${cause.title}`, cause.help, cause.count, groups);
}

export function topicPage(topic: Topic, count: number, files: FileList): string {
  const groups = files.entries.map(({ file, name, href }) => {
    const lines = new Set(file.reviewNotes.filter((note) => note.topic === topic).map(({ line }) => line));
    const links = [...lines].sort((a, b) => a - b).map((line) => markup`<a href="../${href}#L${line}">${line}</a> `);
    return lines.size > 0 && markup`<li><h2>${name}</h2><p>${links}</p></li>\n`;
  });
  return placesPage(reviewTopics[topic].title, reviewTopics[topic].advice, count, groups);
}

export function placesPage(title: string, advice: string, count: number, groups: Content): string {
  return page(
    title,
    "../",
    markup`<main class="sheet">
<nav><a href="../index.html">Overview</a></nav>
<h1>${title} <small>${counted(count, "place")}</small></h1>
<p class="advice">${withCode(advice)}</p>
<ul class="places">
${groups}</ul>
</main>`,
  );
}
