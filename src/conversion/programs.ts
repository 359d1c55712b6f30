import { bindConstant } from "../binding/constants.js";
import { Program } from "../binding/declarations/program.js";
import { usageOfProjects, type SolutionUsage } from "../binding/declarations/usage/solution-usage.js";
import { unreadableAssembly } from "../diagnostics/catalogue/metadata.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { AssemblySet } from "../metadata/assembly-set.js";
import { FormerFramework } from "../metadata/former-framework.js";
import { aspNetCore } from "../metadata/frameworks.js";
import { MetadataError } from "../metadata/metadata-error.js";
import { dialectOf } from "../options/dialects.js";
import { runtimeOf } from "../options/runtimes.js";
import type { Assembly } from "../symbols/index.js";
import type { ProjectInput, ProjectSymbols } from "./contract.js";
import type { ParsedFile } from "./outline.js";
import { symbolsOf } from "./project-symbols.js";

export interface DeclaredProject {
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  readonly symbols?: ProjectSymbols;
}

/** Projects that reference one another must see the same framework types, so they share the first one's. */
function frameworkGroups(projects: readonly ProjectInput[]): Map<string, string> {
  const leaders = new Map(projects.map(({ name }) => [name, name]));
  const leaderOf = (name: string): string => (leaders.get(name) === name ? name : leaderOf(leaders.get(name) ?? name));
  const frameworks = new Map(projects.map(({ name, framework }) => [name, framework]));
  for (const { name, projectReferences } of projects) {
    for (const reference of projectReferences)
      if (leaders.has(reference)) leaders.set(leaderOf(reference), leaderOf(name));
  }
  return new Map(projects.map(({ name }) => [name, frameworks.get(leaderOf(name)) as string]));
}

function usesAspNetCore({ frameworkReferences = [] }: ProjectInput): boolean {
  return frameworkReferences.includes(aspNetCore);
}

/** Declares every project, in dependency order. `files` holds all their files, in the same order. */
export function declareProjects(projects: readonly ProjectInput[], files: readonly ParsedFile[]): DeclaredProject[] {
  const frameworks = frameworkGroups(projects);
  const sets = new Map<string, AssemblySet>();
  // Every DLL is loaded before the first lookup.
  const loaded = projects.map((input) => {
    const framework = frameworks.get(input.name) as string;
    const set = sets.get(framework) ?? new AssemblySet(framework, projects.some(usesAspNetCore));
    sets.set(framework, set);
    const diagnostics: Diagnostic[] = [];
    const libraries = input.assemblyReferences.flatMap((path) => {
      try {
        return [set.load(path)];
      } catch (error) {
        if (!(error instanceof MetadataError)) throw error;
        diagnostics.push(unreadableAssembly(error.path, error.reason));
        return [];
      }
    });
    return { input, set, libraries, diagnostics };
  });

  let next = 0;
  const filesByProject = projects.map(({ sources }) => files.slice(next, (next += sources.length)));
  const usages = usageOfProjects(
    projects,
    filesByProject.map((own) => own.map(({ facts }) => facts)),
  );
  const assemblies = new Map<string, Assembly>();
  // Every .NET Framework has the same index, so the projects that share types share this too.
  const formerOf = new Map<AssemblySet, FormerFramework>();
  for (const { input, set } of loaded)
    if (input.formerFramework && !formerOf.has(set)) formerOf.set(set, new FormerFramework(input.formerFramework, set));
  return loaded.map(({ input, set, libraries, diagnostics }, i) => {
    const references = [
      ...set.frameworkAssemblies(input.desktop, input.frameworkReferences),
      ...(usesAspNetCore(input) ? set.aspNetCoreAssemblies() : []),
      ...(runtimeOf(input).isShipped ? set.shimAssemblies().filter(({ name }) => isInDialect(name, input)) : []),
      ...libraries,
      ...input.projectReferences.flatMap((name) => assemblies.get(name) ?? []),
    ];
    const units = filesByProject[i]?.map(({ unit }) => unit) ?? [];
    const usage = usages[i] as SolutionUsage;
    const program = new Program({
      input,
      units,
      references: [...new Set(references)],
      formerFramework: input.formerFramework === undefined ? undefined : formerOf.get(set),
      usage,
      evaluateConstant: bindConstant,
    });
    assemblies.set(input.name, program.assembly);
    return { program, diagnostics, symbols: input.desktop.wpf ? symbolsOf(program) : undefined };
  });
}

/** Only its own dialect sees the shim's FoxPro or Xbase++ library, whose functions would hide VO's. */
function isInDialect(shimAssembly: string, { options }: ProjectInput): boolean {
  if (shimAssembly === "VoRuntime.Xpp") return dialectOf(options).hasXppSyntax;
  return shimAssembly !== "VoRuntime.Fox" || dialectOf(options).hasFoxLibrary;
}
