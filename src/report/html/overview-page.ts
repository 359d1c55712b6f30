import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { dialectOf, parseDialect } from "../../options/dialects.js";
import { runtimeOf } from "../../options/runtimes.js";
import type { BuildStatus, Cause, ProjectSummary, Summary, Totals } from "../summary.js";
import { counted, number, percentConverted } from "./figures.js";
import type { FileEntry, FileList } from "./file-list.js";
import { markup, type Content, type Markup, withCode } from "./markup.js";
import { page } from "./page.js";
import { causeHref, groupBy, topicHref } from "./place-pages.js";
import { reviewTopics, topics } from "./review-topics.js";
import { untypedOverview } from "./untyped-page.js";
import { problems, reviews, workChart } from "./work-chart.js";

const examplesPerCause = 3;
const functionsShown = 40;

export function overviewPage(
  title: string,
  summary: Summary,
  diagnostics: ReadonlyMap<string, readonly Diagnostic[]>,
  files: FileList,
): string {
  const causes = summary.causes.map((cause) => causeItem(cause, diagnostics.get(cause.code) ?? [], files));
  const references = summary.missingReferences.map(
    (reference) => markup`<li>${reference.text} ${files.placeOf(reference, "")}</li>`,
  );
  const sections = [
    section("work", "Where the work lies", workChart(files.entries, problems)),
    section("projects", "Projects", projectTable(summary)),
    section(
      "left",
      "What is left",
      causes.length > 0 ? markup`<ol class="causes">${causes}</ol>` : markup`<p>Nothing.</p>`,
    ),
    section("build", "Building the C#", buildResults(summary)),
    section("references", "Missing references", references.length > 0 && markup`<ul>${references}</ul>`),
    section("review", "Places to review", reviewList(summary, files)),
    section("untyped", "What stays untyped", untypedOverview(summary.untypedPlaces, files)),
    section("runtime", "Runtime functions used", runtimeFunctions(summary)),
    section("files", "Files", fileTable(files.entries)),
  ];
  return page(
    `${title}: migration report`,
    "",
    markup`<main class="sheet">
<h1>${title} <small>X# to C# migration report</small></h1>
${headline(summary.totals)}
${refusals(summary)}
${sections}</main>`,
  );
}

function section(id: string, title: string, content: Content): Content {
  return content && markup`<section id="${id}">\n<h2>${title}</h2>\n${content}\n</section>\n`;
}

function headline({ lines, failedLines, members, failedMembers, errors, warnings, files }: Totals): Markup {
  const tile = (label: string, value: string, detail: string, style = ""): Markup =>
    markup`<div class="${style}"><dt>${label}</dt><dd><strong>${value}</strong> ${detail}</dd></div>`;
  const share = (label: string, total: number, failed: number): Markup =>
    tile(label, percentConverted(total, failed), `${number(total - failed)} of ${number(total)}`);
  return markup`<dl class="headline">${[
    share("Lines converted", lines, failedLines),
    share("Members converted", members, failedMembers),
    tile(
      "Errors",
      number(errors),
      errors > 0 ? "to fix first" : `in ${counted(files, "file")}`,
      errors > 0 ? "error" : "",
    ),
    tile(
      "Warnings",
      number(warnings),
      warnings > 0 ? "to read" : `in ${counted(files, "file")}`,
      warnings > 0 ? "warning" : "",
    ),
  ]}</dl>`;
}

/** The totals leave these projects out, and would look better than the truth without this. */
function refusals({ refusedProjects }: Summary): Content {
  const text = `Not converted at all, and not counted above: ${refusedProjects.join(", ")}.`;
  return refusedProjects.length > 0 && markup`<p class="note error">${text}</p>`;
}

function buildResults({ build }: Summary): Content {
  if (!build) return undefined;
  const outcomes: Readonly<Record<BuildStatus, (errors: number) => string>> = {
    built: () => "builds",
    failed: (errors) => `fails with ${counted(errors, "error")}`,
    blocked: () => "was not built, because a project that it references failed",
  };
  const items = build.projects.map(({ name, status, errors }) => markup`<li>${name} ${outcomes[status](errors)}.</li>`);
  return markup`<ul>${items}</ul>`;
}

function kindOf(project: ProjectSummary): string {
  const [dialect, runtime] = [dialectOf({ dialect: parseDialect(project.dialect) }), runtimeOf(project)];
  const calls = dialect.hasRuntimeTypes || !runtime.isShipped ? [runtime.label] : [];
  return [dialect.name, project.framework, ...calls].join(", ");
}

function projectTable({ projects, totals }: Summary): Markup {
  const row = (
    name: string,
    kind: string,
    { files, lines, failedLines, members, failedMembers, errors, warnings }: Totals,
  ) =>
    markup`<tr><th scope="row">${name}</th><td class="text">${kind}</td>${[
      countCell(files),
      countCell(lines),
      shareCell(lines, failedLines),
      countCell(members),
      shareCell(members, failedMembers),
      countCell(errors, "error"),
      countCell(warnings, "warning"),
    ]}</tr>\n`;
  const addsUp = (["errors", "warnings"] as const).every(
    (key) => projects.reduce((sum, project) => sum + project[key], 0) === totals[key],
  );
  const remark = "The total counts a message once when projects share its file, and includes those of no project.";
  const columns = ["Project", "Kind", "Files", "Lines", "Converted", "Members", "Converted", "Errors", "Warnings"];
  return markup`<table>
<thead><tr>${columns.map((column) => markup`<th scope="col">${column}</th>`)}</tr></thead>
<tbody>${projects.map((project) => row(project.name, kindOf(project), project))}</tbody>
${projects.length > 1 && markup`<tfoot>${row("Total", "", totals)}</tfoot>`}
</table>
${!addsUp && markup`<p class="legend">${remark}</p>`}`;
}

function countCell(count: number, style?: string): Markup {
  return style && count > 0 ? markup`<td class="${style}">${number(count)}</td>` : markup`<td>${number(count)}</td>`;
}

function shareCell(total: number, failed: number): Markup {
  return markup`<td>${percentConverted(total, failed)}</td>`;
}

function causeItem(
  { code, severity, title, help, count }: Cause,
  diagnostics: readonly Diagnostic[],
  files: FileList,
): Markup {
  const examples = groupBy(diagnostics, ({ text }) => text)
    .slice(0, examplesPerCause)
    .map(([text, group]) => {
      const place = files.placeOf(group[0] as Diagnostic, "");
      return markup`<li>${text}${place && markup` – ${place}`}${group.length > 1 && ` and ${number(group.length - 1)} more`}</li>`;
    });
  return markup`<li><strong class="${severity}">${number(count)}</strong><div>
<h3><a href="${causeHref(code)}">${title}</a> <small>${severity} ${code}</small></h3>
<p class="advice">${withCode(help)}</p>
<ul>${examples}</ul>
</div></li>\n`;
}

function reviewList({ reviewNotes }: Summary, files: FileList): Content {
  const items = topics
    .map((topic) => ({ topic, count: reviewNotes[topic], ...reviewTopics[topic] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(
      ({ topic, count, title, advice }) => markup`<li><strong class="review">${number(count)}</strong><div>
<h3><a href="${topicHref(topic)}">${title}</a></h3>
<p class="advice">${advice}</p>
</div></li>\n`,
    );
  return items.length > 0 && markup`<ol class="causes">${items}</ol>\n${workChart(files.entries, reviews)}`;
}

function runtimeFunctions({ runtimeCalls }: Summary): Content {
  const items = runtimeCalls.map(
    ({ name, count }) => markup`<li><code>${name}</code> <span>${number(count)}</span></li>`,
  );
  const rest = items.slice(functionsShown);
  const more = markup`<details><summary>${number(rest.length)} more</summary><ul class="calls">${rest}</ul></details>`;
  return items.length > 0 && markup`<ul class="calls">${items.slice(0, functionsShown)}</ul>${rest.length > 0 && more}`;
}

function fileTable(entries: readonly FileEntry[]): Markup {
  const rows = entries
    .toSorted((a, b) => b.errors - a.errors || b.warnings - a.warnings)
    .map(
      ({ file, name, href, project, errors, warnings }) =>
        markup`<tr><th scope="row"><a href="${href}">${name}</a></th><td class="text">${project}</td>${[
          countCell(file.source?.lineCount ?? 0),
          shareCell(file.source?.lineCount ?? 0, file.failedLines),
          countCell(errors, "error"),
          countCell(warnings, "warning"),
          countCell(file.reviewNotes.length, "review"),
        ]}</tr>\n`,
    );
  const columns = ["File", "Project", "Lines", "Converted", "Errors", "Warnings", "To review"];
  return markup`<p><label>Filter <input id="filter" type="search" placeholder="File or project (press /)"></label>
<output for="filter">${counted(entries.length, "file")}</output></p>
<table id="file-table">
<thead><tr>${columns.map((column) => markup`<th scope="col"><button>${column}</button></th>`)}</tr></thead>
<tbody>
${rows}</tbody>
</table>`;
}
