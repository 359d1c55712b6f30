import type {
  ConvertedFile,
  ConvertedProject,
  ReviewNote,
  RuntimeChoice,
  UntypedPlace,
} from "../conversion/contract.js";
import { findKind } from "../diagnostics/catalogue/index.js";
import { unreadableAssembly } from "../diagnostics/catalogue/metadata.js";
import * as projectMessages from "../diagnostics/catalogue/projects.js";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.js";
import { withoutRepeats } from "../diagnostics/policy.js";

export interface Totals {
  /** X# files. */
  readonly files: number;
  readonly lines: number;
  /** X# lines that stand under an `#error`. */
  readonly failedLines: number;
  readonly members: number;
  readonly failedMembers: number;
  readonly errors: number;
  readonly warnings: number;
}

export interface ProjectSummary extends Totals {
  readonly name: string;
  readonly dialect: string;
  readonly framework: string;
  readonly runtime: RuntimeChoice;
  /** Relative to the output folder. */
  readonly projectFile: string;
}

/** All diagnostics of one code. */
export interface Cause {
  readonly code: string;
  readonly severity: Severity;
  readonly title: string;
  readonly help: string;
  readonly count: number;
}

/** `blocked` means that a project that it references failed. */
export type BuildStatus = "built" | "failed" | "blocked";

export interface BuildSummary {
  readonly succeeded: boolean;
  readonly projects: readonly { readonly name: string; readonly status: BuildStatus; readonly errors: number }[];
  /** The C# compiler's and MSBuild's errors by code, most frequent first. */
  readonly causes: readonly { readonly code: string; readonly text: string; readonly count: number }[];
}

/** The figures of a conversion. The closing summary, `--format json` and the HTML report all show these. */
export interface Summary {
  readonly totals: Totals;
  readonly projects: readonly ProjectSummary[];
  /** Projects that were chosen and could not be converted at all. */
  readonly refusedProjects: readonly string[];
  /** Errors and warnings, most frequent first. */
  readonly causes: readonly Cause[];
  readonly missingReferences: readonly Diagnostic[];
  /** Most frequent first. */
  readonly runtimeCalls: readonly { readonly name: string; readonly count: number }[];
  readonly reviewNotes: Readonly<Record<ReviewNote["topic"], number>>;
  /** Where one AS clause would help. The place that gains most comes first. */
  readonly untypedPlaces: readonly UntypedPlace[];
  /** Those that belong to no converted file: about projects, references and the build. */
  readonly generalDiagnostics: readonly Diagnostic[];
  readonly build?: BuildSummary;
}

export interface SummarizedProject extends Omit<ProjectSummary, keyof Totals | "name"> {
  readonly converted: ConvertedProject;
}

const missingReferenceCodes: readonly string[] = [
  ...[projectMessages.missingReference, projectMessages.missingProject, projectMessages.packageNotRestored],
  ...[projectMessages.projectNotBuilt, projectMessages.officialRuntimeMissing, projectMessages.notInShim],
  ...[projectMessages.projectNotReferenced, unreadableAssembly],
].map((kind) => kind.code);

export function isMissingReference({ code }: Diagnostic): boolean {
  return missingReferenceCodes.includes(code);
}

export function diagnosticsOf({ diagnostics, files }: ConvertedProject): Diagnostic[] {
  return [...diagnostics, ...files.flatMap((file) => file.diagnostics)];
}

function totalsOf(files: readonly ConvertedFile[], diagnostics: readonly Diagnostic[]): Totals {
  const sum = (measure: (file: ConvertedFile) => number): number =>
    files.reduce((total, file) => total + measure(file), 0);
  return {
    files: sum((file) => (file.source ? 1 : 0)),
    lines: sum((file) => file.source?.lineCount ?? 0),
    failedLines: sum((file) => Math.min(file.failedLines, file.source?.lineCount ?? 0)),
    members: sum((file) => file.members.total),
    failedMembers: sum((file) => file.members.failed),
    errors: diagnostics.filter((each) => each.severity === "error").length,
    warnings: diagnostics.filter((each) => each.severity === "warning").length,
  };
}

function mostFrequentFirst(counts: Iterable<readonly [string, number]>): [string, number][] {
  const totals = new Map<string, number>();
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
  return [...totals].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
}

export function gainOf({ declarations, lateAccesses }: UntypedPlace): number {
  return declarations + lateAccesses;
}

function causesOf(diagnostics: readonly Diagnostic[]): Cause[] {
  const problems = diagnostics.filter((each) => each.severity !== "info");
  return mostFrequentFirst(problems.map(({ code }) => [code, 1])).map(([code, count]) => {
    const { severity, text } = problems.find((each) => each.code === code)!;
    return { code, severity, title: findKind(code)?.title ?? text, help: findKind(code)?.help ?? "", count };
  });
}

/** `others` holds the diagnostics that are in none of the projects. */
export function summarize(
  projects: readonly SummarizedProject[],
  others: readonly Diagnostic[],
  refusedProjects: readonly string[] = [],
  build?: BuildSummary,
): Summary {
  const files = projects.flatMap(({ converted }) => converted.files);
  const generalDiagnostics = withoutRepeats([...others, ...projects.flatMap(({ converted }) => converted.diagnostics)]);
  const diagnostics = withoutRepeats([...generalDiagnostics, ...files.flatMap((file) => file.diagnostics)]);
  const reviewNotes = { lateBinding: 0, macro: 0, pointer: 0, windowsOnly: 0 };
  for (const { topic } of files.flatMap((file) => file.reviewNotes)) reviewNotes[topic]++;
  const calls = mostFrequentFirst(files.flatMap((file) => Object.entries(file.runtimeCalls)));
  return {
    totals: totalsOf(files, diagnostics),
    projects: projects.map(({ converted, ...facts }) => ({
      name: converted.name,
      ...facts,
      ...totalsOf(converted.files, withoutRepeats(diagnosticsOf(converted))),
    })),
    refusedProjects,
    causes: causesOf(diagnostics),
    missingReferences: generalDiagnostics.filter(isMissingReference),
    runtimeCalls: calls.map(([name, count]) => ({ name, count })),
    reviewNotes,
    untypedPlaces: projects
      .flatMap(({ converted }) => converted.untypedPlaces ?? [])
      .sort((a, b) => gainOf(b) - gainOf(a)),
    generalDiagnostics,
    build: build && { succeeded: build.succeeded, projects: build.projects, causes: build.causes },
  };
}
