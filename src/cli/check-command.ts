import { join, resolve } from "node:path";
import { outOfDate, wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { hasErrors } from "../diagnostics/policy.js";
import { type Paint, printable } from "../diagnostics/views/text.js";
import { diagnosticAt } from "../project/model.js";
import { findDifferences } from "../project/output/differences.js";
import type { CommandOptions } from "./arguments.js";
import { counted } from "./closing-summary.js";
import { stepsAfterErrors } from "./next-step.js";
import { presentResults, requireSeparateReport } from "./results.js";
import { startMigration } from "./start-migration.js";
import { paintFor, type Streams } from "./terminal.js";

function paintPatch(patch: string, paint: Paint): string {
  return patch.replace(/^(?:(---|\+\+\+) |[-+@]).*/gm, (line, isHeader?: string) =>
    paint(isHeader ? "bold" : line[0] === "+" ? "green" : line[0] === "-" ? "red" : "cyan", line),
  );
}

export async function checkCommand(options: CommandOptions, streams: Streams): Promise<number> {
  const { output: folder, format = "text" } = options;
  if (folder === undefined) throw new Failure(wrongUsage("check needs the folder to compare with: add -o <dir>."));
  requireSeparateReport(options);
  const migration = await startMigration(options, streams);
  const { files } = migration.assemble({ folder });
  const differences = migration.translations.length > 0 ? findDifferences(resolve(folder), files) : [];
  const { stdout } = streams;
  if (format === "text") {
    for (const { patch } of differences)
      stdout.write(paintPatch(stdout.isTTY ? printable(patch) : patch, paintFor(stdout, streams.env)));
  }

  const summary = migration.summarize();
  const count = (kind: string): number => differences.filter((each) => each.kind === kind).length;
  const kinds = `${count("changed")} changed, ${count("added")} added, ${count("stale")} stale`;
  const closing =
    differences.length > 0
      ? [
          `${folder} differs in ${counted(differences.length, "file")}: ${kinds}.`,
          "Next: run 'xs2cs convert' with the same options.",
        ]
      : migration.translations.length > 0
        ? [`${folder} is up to date.`]
        : [];
  if (summary.totals.errors > 0) closing.push(...stepsAfterErrors(migration, summary, options));
  // These two formats have no other place for a difference.
  const annotated = format === "sarif" || format === "github" ? differences : [];
  const diagnostics = [
    ...migration.diagnostics,
    ...annotated.map(({ path, kind }) => diagnosticAt(join(resolve(folder), path), outOfDate(kind))),
  ];
  await presentResults(migration, { summary, diagnostics, differences, closing }, options, streams);
  return differences.length > 0 || hasErrors(diagnostics) ? 1 : 0;
}
