import { readFileSync } from "node:fs";
import type { ConvertedProject } from "../../conversion/contract.js";
import { withoutRepeats } from "../../diagnostics/policy.js";
import { shippedPath } from "../../package-root.js";
import type { Summary } from "../summary.js";
import { FileList } from "./file-list.js";
import { filePage } from "./file-page.js";
import { overviewPage } from "./overview-page.js";
import { causeHref, causePage, groupBy, topicHref, topicPage } from "./place-pages.js";
import { topics } from "./review-topics.js";
import { untypedHref, untypedPage } from "./untyped-page.js";

export interface ReportFile {
  /** Relative to the report's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** Shows the figures of `summary` as they are. Gives one page at a time, so that none need stay in memory. */
export function* renderReport(
  summary: Summary,
  projects: readonly ConvertedProject[],
  { title }: { readonly title: string },
): Generator<ReportFile> {
  const files = new FileList(projects, summary.generalDiagnostics);
  const all = [...summary.generalDiagnostics, ...files.entries.flatMap(({ file }) => file.diagnostics)];
  const diagnostics = new Map(groupBy(withoutRepeats(all), ({ code }) => code));

  for (const path of ["report.css", "report.js"]) {
    yield { path, text: readFileSync(shippedPath("assets", "report", path), "utf8") };
  }
  yield { path: "index.html", text: overviewPage(title, summary, diagnostics, files) };
  for (const cause of summary.causes) {
    yield { path: causeHref(cause.code), text: causePage(cause, diagnostics.get(cause.code) ?? [], files) };
  }
  for (const topic of topics) {
    const count = summary.reviewNotes[topic];
    if (count) yield { path: topicHref(topic), text: topicPage(topic, count, files) };
  }
  if (summary.untypedPlaces.length > 0) yield { path: untypedHref, text: untypedPage(summary.untypedPlaces, files) };
  for (const [position, { href }] of files.entries.entries()) yield { path: href, text: filePage(files, position) };
}
