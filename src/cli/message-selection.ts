import { officialRuntimeMissing } from "../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { type Migration } from "../project/migration.js";
import type { RootCause } from "../report/missing-references.js";
import { isMissingReference } from "../report/summary.js";
import { type CommandOptions } from "./arguments.js";
import { counted } from "./closing-summary.js";
import { printDiagnostics, type Streams } from "./terminal.js";

const limits = {
  /** So few messages are shown as they are. */
  few: 10,
  ordinary: 50,
  /** While references are missing, other messages can wait. */
  besideCauses: 4,
  causesOfOneCode: 3,
};

const severities = ["error", "warning", "info"];

interface Selection {
  readonly shown: readonly Diagnostic[];
  /** Says what is left out. */
  readonly note?: string;
}

/** The gravest first, and among those one of each code before a second of any. */
function mostTelling(diagnostics: readonly Diagnostic[], limit: number): Set<Diagnostic> {
  const seen = new Map<string, number>();
  const ranked = diagnostics.map((diagnostic) => {
    const turn = seen.get(diagnostic.code) ?? 0;
    seen.set(diagnostic.code, turn + 1);
    return { diagnostic, turn, gravity: severities.indexOf(diagnostic.severity) };
  });
  ranked.sort((a, b) => a.gravity - b.gravity || a.turn - b.turn);
  return new Set(ranked.slice(0, limit).map(({ diagnostic }) => diagnostic));
}

function leadingCauses(causes: readonly RootCause[]): Diagnostic[] {
  const all = causes.map(({ diagnostic }) => diagnostic);
  const gravestFirst = all.toSorted((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
  const codes = [...new Set(gravestFirst.map(({ code }) => code))];
  // Whatever asks for the official runtime, the cure is the same.
  const limitOf = (code: string): number => (code === officialRuntimeMissing.code ? 1 : limits.causesOfOneCode);
  return codes.flatMap((code) => all.filter((each) => each.code === code).slice(0, limitOf(code)));
}

/** What a person should read first: each missing reference once, not what follows from it, and only so much of the rest. */
function selectMessages(diagnostics: readonly Diagnostic[], causes: readonly RootCause[]): Selection {
  const following = new Set(causes.flatMap((cause) => [...cause.following]));
  const heldBack = diagnostics.filter((each) => following.has(each)).length;
  const leading = heldBack > 0 ? leadingCauses(causes) : [];
  const others = diagnostics.filter((each) => heldBack === 0 || !(following.has(each) || isMissingReference(each)));
  const kept = mostTelling(others, heldBack > 0 ? limits.besideCauses : limits.ordinary);
  const shown = [...leading, ...others.filter((each) => kept.has(each))];
  if (heldBack === 0 && shown.length === diagnostics.length) return { shown };
  const reason = heldBack > 0 ? `, of which ${heldBack.toLocaleString("en")} may follow from missing references` : "";
  const count = counted(diagnostics.filter((each) => !shown.includes(each)).length, "more message");
  return { shown, note: `Not shown: ${count}${reason}. --all-messages or --report <dir> has them all.` };
}

export function printMessages(
  streams: Streams,
  migration: Migration,
  diagnostics: readonly Diagnostic[],
  { quiet, allMessages }: CommandOptions,
): void {
  const wanted = diagnostics.filter((each) => !quiet || each.severity === "error");
  const showsAll = allMessages || wanted.length <= limits.few;
  const { shown, note }: Selection = showsAll ? { shown: wanted } : selectMessages(wanted, migration.rootCauses);
  printDiagnostics(streams, shown);
  if (note) streams.stderr.write(`${note}\n`);
}
