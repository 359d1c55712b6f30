import { posix } from "node:path";
import { counted, number } from "./figures.js";
import type { FileEntry } from "./file-list.js";
import { markup, type Markup } from "./markup.js";
import { groupBy } from "./place-pages.js";

const barCount = 10;

interface Series {
  readonly style: string;
  readonly noun: string;
  readonly plural: string;
  readonly count: (entry: FileEntry) => number;
}

export const problems: readonly Series[] = [
  { style: "error", noun: "error", plural: "errors", count: (entry) => entry.errors },
  { style: "warning", noun: "warning", plural: "warnings", count: (entry) => entry.warnings },
];

/** Charted apart: there are often thousands, and they would dwarf what must be fixed. */
export const reviews: readonly Series[] = [
  {
    style: "review",
    noun: "place to review",
    plural: "places to review",
    count: (entry) => entry.file.reviewNotes.length,
  },
];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Stacked bars for the files with the most to do, or for the folders when the work is spread over many files. */
export function workChart(entries: readonly FileEntry[], series: readonly Series[]): Markup | undefined {
  const withWork = entries.filter((entry) => series.some(({ count }) => count(entry) > 0));
  if (withWork.length === 0) return undefined;
  const folders = groupBy(withWork, ({ name }) => posix.dirname(name));
  const isByFolder = withWork.length > 3 * barCount && folders.length > 2;
  const bars = (isByFolder ? folders : withWork.map((entry) => [entry.name, [entry]] as const))
    .map(([label, group]) => ({ label, group, counts: series.map(({ count }) => sum(group.map(count))) }))
    .sort((a, b) => sum(b.counts) - sum(a.counts));
  const longest = sum(bars[0]?.counts ?? []);

  const rows = bars.slice(0, barCount).map(({ label, group, counts }) => {
    const name = isByFolder ? `${label}/` : markup`<a href="${group[0]?.href}">${label}</a>`;
    return markup`<li><span>${name}</span>${bar(series, counts, longest)}<span>${number(sum(counts))}</span></li>\n`;
  });
  const legend = series.map(({ style, plural }) => markup`<span class="key ${style}">${plural}</span> `);
  const scope =
    bars.length > barCount && `The top ${barCount} of ${counted(bars.length, isByFolder ? "folder" : "file")}.`;
  return markup`<p class="legend">${legend}${scope}</p>\n<ol class="chart">\n${rows}</ol>`;
}

function bar(series: readonly Series[], counts: readonly number[], longest: number): Markup {
  const percent = (value: number): string => `${((100 * value) / longest).toFixed(2)}%`;
  const labels = series.map(({ noun, plural }, i) => counted(counts[i] ?? 0, noun, plural));
  const parts = series.map(({ style }, i) => {
    const [x, width] = [percent(sum(counts.slice(0, i))), percent(counts[i] ?? 0)];
    return markup`<rect class="${style}" x="${x}" width="${width}" height="100%"><title>${labels[i]}</title></rect>`;
  });
  return markup`<svg role="img" aria-label="${labels.join(", ")}">${parts}</svg>`;
}
