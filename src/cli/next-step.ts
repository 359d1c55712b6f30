import { join } from "node:path";
import { followsFailure } from "../diagnostics/catalogue/bodies.js";
import * as projects from "../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isNetFramework } from "../project/frameworks.js";
import type { Migration } from "../project/migration.js";
import type { Summary } from "../report/summary.js";
import type { CommandOptions } from "./arguments.js";
import { counted, quoted } from "./closing-summary.js";

// After errors, "Next:" gives the command that cures the most of them.

const mostProjectsNamed = 8;

interface Situation {
  readonly migration: Migration;
  readonly summary: Summary;
  readonly options: CommandOptions;
}

function again({ commandLine = [] }: CommandOptions, added: string): string {
  return ["xs2cs", ...commandLine.map(quoted), added].join(" ");
}

function needsClassLibraries({ text }: Diagnostic, { options }: Situation): boolean {
  return options.voSdk === undefined && text.includes("--vo-sdk");
}

function withClassLibraries({ migration, options }: Situation): string[] {
  const moves = !options.framework && migration.plan.projects.some(({ input }) => isNetFramework(input.framework));
  return [
    `Next: ${again(options, `--vo-sdk <dir>${moves ? " --framework net10.0" : ""}`)}`,
    "      <dir> holds the source of the VO class libraries: src/Runtime in X#'s public repository.",
  ];
}

/** What has been written can be restored without X#, and has no packages.config, which `dotnet` would skip. */
function restorable({ migration: { plan, translations }, options }: Situation): string | undefined {
  const file = plan.solutionFile ?? translations[0]?.placement.projectFile;
  return options.commandLine?.[0] === "convert" && options.output && file ? join(options.output, file) : undefined;
}

/** For the faults that only an edit of the X# solution or of its projects can cure. */
function editFor({ code, location }: Diagnostic, { migration }: Situation): string[] | undefined {
  if (code === projects.missingProject.code && location)
    return [`Next: correct or remove that project in ${location.path}, and convert again (${code}).`];
  if (code !== projects.projectNotReferenced.code) return undefined;
  const additions = migration.translations.flatMap(({ planned, converted }) => {
    const names = converted.unreferencedProjects?.map(({ name }) => name) ?? [];
    const isReported = converted.diagnostics.some((each) => each.code === code);
    return isReported ? `      ${planned.node.project.name} needs ${names.join(", ")}` : [];
  });
  return [`Next: add these project references, and convert again (${code}).`, ...additions.slice(0, mostProjectsNamed)];
}

function cureFor(cause: Diagnostic, situation: Situation): string[] | undefined {
  const { options } = situation;
  const { code, text, location } = cause;
  if (needsClassLibraries(cause, situation)) return withClassLibraries(situation);
  if (code === projects.officialRuntimeMissing.code)
    return [
      `Next: ${again(options, "--xsharp-dir <dir>")}`,
      "      <dir> is the X# installation, or a folder with its DLLs.",
    ];
  if (code === projects.missingReference.code)
    return [
      `Next: ${again(options, "-lib:<dir>")}`,
      `      <dir> holds ${/'(.*)'/.exec(text)?.[1] ?? "the DLL"}.dll (${code}).`,
    ];
  if (code === projects.packageNotRestored.code && location)
    return [
      `Next: dotnet restore ${quoted(restorable(situation) ?? location.path)}`,
      `      Then convert again (${code}).`,
    ];
  if (
    code === projects.projectNotBuilt.code &&
    options.commandLine?.[0] === "convert" &&
    options.output &&
    !options.build
  )
    return [`Next: ${again(options, "--build")}`];
  return editFor(cause, situation);
}

function referenceCure(situation: Situation): string[] | undefined {
  const causes = situation.migration.rootCauses.filter(
    ({ following, diagnostic }) => following.size > 0 || diagnostic.severity === "error",
  );
  // The class libraries also spare the official runtime, which other messages may ask for.
  const first = causes.filter(({ diagnostic }) => needsClassLibraries(diagnostic, situation));
  return [...first, ...causes].map(({ diagnostic }) => cureFor(diagnostic, situation)).find(Boolean);
}

/** A project file states its dialect, so only loose files can have been read in the wrong one. */
function dialectCure({ migration, options }: Situation): string[] | undefined {
  const isLoose = migration.plan.projects.every(({ node }) => node.project.file === undefined);
  const asksForVo = ({ severity, text }: Diagnostic): boolean =>
    severity === "error" && /dialect:VO|the VO .*dialect/.test(text);
  const isStated = options.dialect !== undefined || options.switches?.some((each) => /^.dialect:/i.test(each));
  return isLoose && !isStated && migration.diagnostics.some(asksForVo)
    ? [`Next: ${again(options, "--dialect vo")}`]
    : undefined;
}

function explanation({ summary: { causes, missingReferences }, options }: Situation): string[] {
  const errors = causes.filter((cause) => cause.severity === "error");
  const first = missingReferences[0] ?? errors.find((cause) => cause.code !== followsFailure.code) ?? errors[0];
  const report = options.report === undefined ? "; --report <dir> shows each place beside its C#" : "";
  return [`Next: 'xs2cs explain ${first?.code ?? "<code>"}' says what to do${report}.`];
}

/** Where a few projects have errors, the others can go ahead without them and without those that need them. */
function withoutFailed({ migration, summary, options }: Situation): string[] {
  const failed = new Set(summary.projects.filter(({ errors }) => errors > 0).map(({ name }) => name));
  const own = migration.ownTranslations.map(({ planned }) => planned);
  const held = own.filter(({ input }) => [input.name, ...input.projectReferences].some((name) => failed.has(name)));
  const names = [...held.map(({ node }) => node.project.name), ...summary.refusedProjects];
  if (names.length === 0 || names.length > mostProjectsNamed || held.length === own.length) return [];
  const patterns = names.map((name) => `--project ${quoted(`!${name}`)}`);
  return [`Or, for the other ${counted(own.length - held.length, "project")}: ${again(options, patterns.join(" "))}`];
}

export function stepsAfterErrors(migration: Migration, summary: Summary, options: CommandOptions): string[] {
  const situation = { migration, summary, options };
  return [
    ...(referenceCure(situation) ?? dialectCure(situation) ?? explanation(situation)),
    ...withoutFailed(situation),
  ];
}
