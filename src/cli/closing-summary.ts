import { type Paint, printable } from "../diagnostics/views/text.js";
import type { BuildSummary, Summary } from "../report/summary.js";

const maximumRows = 12;

export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Columns of numbers are aligned to the right. */
function table(heading: readonly string[], rows: readonly (readonly (string | number)[])[], paint: Paint): string[] {
  if (rows.length === 0) return [];
  const shown = rows.slice(0, maximumRows);
  const widths = heading.map((title, column) => Math.max(title.length, ...shown.map((row) => `${row[column]}`.length)));
  const format = (row: readonly (string | number)[]): string => {
    const cells = row.map((cell, column) =>
      `${cell}`[typeof rows[0]![column] === "number" ? "padStart" : "padEnd"](widths[column]!),
    );
    return printable(`  ${cells.join("  ")}`.trimEnd());
  };
  const rest =
    rows.length > shown.length ? [`  ... and ${rows.length - shown.length} more; --format json lists them all`] : [];
  return ["", paint("dim", format(heading)), ...shown.map(format), ...rest];
}

function buildLines({ projects, causes }: BuildSummary, paint: Paint): string[] {
  const count = (status: string): number => projects.filter((project) => project.status === status).length;
  const blocked = count("blocked") > 0 ? `, ${count("blocked")} blocked by a failed reference` : "";
  const worstFirst = projects.toSorted((a, b) => Number(a.status === "built") - Number(b.status === "built"));
  return [
    ...table(
      ["Build", "Errors", "Project"],
      worstFirst.map(({ name, status, errors }) => [status, errors, name]),
      paint,
    ),
    ...table(
      ["Count", "Code", "Build error"],
      causes.map(({ code, text, count }) => [count, code, text.replace(/^(.{100}).+/, "$1…")]),
      paint,
    ),
    "",
    `${counted(projects.length, "project")}: ${count("built")} built, ${count("failed")} failed${blocked}.`,
  ];
}

/** What a command ends with: the figures, what is left by cause, and then `closing`, which names the next step. */
export function formatClosingSummary(summary: Summary, closing: readonly string[], paint: Paint): string {
  const { totals, causes, projects, refusedProjects, build } = summary;
  const share = Math.floor((1000 * (totals.lines - totals.failedLines)) / Math.max(totals.lines, 1)) / 10;
  const extent = `${counted(totals.files, "file")} (${counted(totals.lines, "line")}) in ${counted(projects.length, "project")}`;
  const problems = `${counted(totals.errors, "error")}, ${counted(totals.warnings, "warning")}`;
  const lines = [
    ...(totals.errors + totals.warnings > 5
      ? table(
          ["Count", "Code", "Cause"],
          causes.map(({ count, code, title }) => [count, code, title]),
          paint,
        )
      : []),
    ...(totals.errors + totals.warnings > 0 ? [""] : []),
    `Converted ${totals.failedLines > 0 ? `${share}% of ` : ""}${extent}: ${paint(totals.errors > 0 ? "red" : "green", problems)}.`,
    ...(refusedProjects.length > 0
      ? [`${counted(refusedProjects.length, "project")} could not be converted at all.`]
      : []),
    ...(build ? buildLines(build, paint) : []),
    ...closing,
  ];
  return `${lines.join("\n")}\n`;
}

/** For a next step that the user can paste. */
export function quoted(path: string): string {
  if (/^[\w./\\:=@+-]+$/.test(path)) return path;
  // A Unix shell reads `!` and `$` even between double quotes.
  return process.platform !== "win32" && /[!$`]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}
