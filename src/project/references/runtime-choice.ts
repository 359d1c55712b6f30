import type { RuntimeChoice } from "../../conversion/contract.js";
import {
  missingReference,
  notInShim,
  officialRuntimeChosen,
  officialRuntimeMissing,
} from "../../diagnostics/catalogue/projects.js";
import { Failure } from "../../diagnostics/failure.js";
import { dialectOf } from "../../options/dialects.js";
import { stemOf } from "../paths.js";
import type { AssemblyDependencies } from "./assembly-dependencies.js";
import { foxNeedOfOfficial } from "./fox-needs.js";
import type { Library, References } from "./libraries.js";
import {
  findOfficialAssembly,
  foxAssemblies,
  isClassLibrary,
  isRuntimeAssembly,
  isShimmed,
  languageAssemblies,
  loadedAtRunTime,
  officialAssembliesFor,
} from "./official-runtime.js";
import { allDependencies, type ProjectNode } from "./project-graph.js";

export interface ChosenRuntime {
  readonly runtime: RuntimeChoice;
  /** The official DLLs. */
  readonly assemblies: readonly Library[];
  /** Whether the types that XSharpSupport.cs builds on are there. */
  readonly hasLanguageTypes: boolean;
}

export interface RuntimeSettings {
  readonly runtime?: RuntimeChoice;
  readonly xsharpFolders: readonly string[];
  readonly voSdk?: string;
  readonly dependencies: AssemblyDependencies;
}

type Projects = ReadonlyMap<ProjectNode, References>;

const shim: ChosenRuntime = { runtime: "shim", assemblies: [], hasLanguageTypes: true };

function lackingInShim({ project }: ProjectNode, official: ReadonlySet<string>): string[] {
  const { hasFoxLibrary, library } = dialectOf(project.options);
  const own = hasFoxLibrary ? foxAssemblies : [library?.official];
  return [...official].filter((name) => !isShimmed(name) && !own.includes(name));
}

function ownReason(
  node: ProjectNode,
  references: References,
  { dependencies, voSdk }: RuntimeSettings,
): string | undefined {
  const { project } = node;
  if (isRuntimeAssembly(project.options.assemblyName)) return "it is a part of that runtime";
  const isOfficial = officialAssembliesFor(project.options.assemblyName).length > 0;
  if (isOfficial && voSdk === undefined) return "it is a class library of that runtime";
  const [lacking] = lackingInShim(node, references.official);
  if (lacking) return `it references ${lacking}`;
  const built = [...references.libraries.map((library) => library.path), ...references.packageAssemblies].find((path) =>
    dependencies.namesOf(path).some(isRuntimeAssembly),
  );
  if (built) return `it references ${stemOf(built)}, which is built on it`;
  return dialectOf(project.options).hasFoxLibrary ? foxNeedOfOfficial(project) : undefined;
}

/** Projects that hand each other USUALs and ARRAYs must mean the same types by them. */
function reasonsForOfficial(projects: Projects, settings: RuntimeSettings): Map<ProjectNode, string> {
  const usesRuntime = (node: ProjectNode): boolean =>
    dialectOf(node.project.options).hasRuntimeTypes || (projects.get(node)?.official.size ?? 0) > 0;
  const reasons = new Map<ProjectNode, string>();
  const needs = new Map([...projects.keys()].map((node) => [node, allDependencies(node)]));
  for (const [node, references] of projects) {
    const reason = ownReason(node, references, settings);
    if (reason) reasons.set(node, reason);
  }
  for (const node of reasons.keys()) {
    for (const [other, needed] of needs) {
      const isTied = needed.includes(node) || (needs.get(node)!.includes(other) && usesRuntime(other));
      if (isTied && !reasons.has(other)) reasons.set(other, `it is linked with '${node.project.name}', which does`);
    }
  }
  return reasons;
}

function officialRuntimeOf(
  node: ProjectNode,
  projects: Projects,
  folders: readonly string[],
): ChosenRuntime | undefined {
  const { project } = node;
  const family = [node, ...allDependencies(node)];
  const converted = family.map((each) => each.project.options.assemblyName.toLowerCase());
  const isConverted = (name: string): boolean => converted.includes(name.toLowerCase());
  const names = new Set(
    family.flatMap((each) => [...(projects.get(each)?.official ?? []), ...(projects.get(each)?.bundled ?? [])]),
  );
  // Loose files have no list of references, so they get what X#'s templates have.
  const { hasFoxLibrary, library } = dialectOf(project.options);
  if (project.file === undefined && !hasFoxLibrary) names.add(library?.official ?? "XSharp.VO");
  if (project.file === undefined || dialectOf(project.options).hasRuntimeTypes) {
    for (const name of languageAssemblies) names.add(name);
  }
  if (family.some((each) => dialectOf(each.project.options).hasFoxLibrary)) {
    for (const name of foxAssemblies) names.add(name);
  }
  const find = (name: string): string | undefined => findOfficialAssembly(name, folders, project.framework);
  const assemblies: Library[] = [];
  for (const name of [...names].sort().filter((each) => !isConverted(each))) {
    const path = find(name);
    if (path) assemblies.push({ name, path });
    else if (languageAssemblies.includes(name)) return undefined;
    else if (projects.get(node)!.official.has(name)) projects.get(node)!.messages.push(missingReference(name));
  }
  if (project.options.target !== "library" && names.size > 0) {
    for (const name of loadedAtRunTime.filter((each) => !names.has(each) && !isConverted(each))) {
      const path = find(name);
      if (path) assemblies.push({ name, path, isLoadedAtRunTime: true });
    }
  }
  return { runtime: "xsharp", assemblies, hasLanguageTypes: names.has("XSharp.RT") || isConverted("XSharp.RT") };
}

/** Settles each project's runtime, and adds to its messages what the user should know of that. */
export function chooseRuntimes(projects: Projects, settings: RuntimeSettings): Map<ProjectNode, ChosenRuntime> {
  const reasons = settings.runtime ? undefined : reasonsForOfficial(projects, settings);
  const hinted = new Set([...projects.values()].flatMap((references) => references.officialFolders));
  const choose = (node: ProjectNode, { official, officialFolders, messages }: References): ChosenRuntime => {
    const reason = reasons?.get(node);
    if (settings.runtime !== "xsharp" && !reason) {
      const lacking = lackingInShim(node, official);
      messages.push(...lacking.map((name) => notInShim(name, isClassLibrary(name) ? "it" : undefined)));
      return shim;
    }
    const chosen = officialRuntimeOf(node, projects, [
      ...new Set([...settings.xsharpFolders, ...officialFolders, ...hinted]),
    ]);
    if (!chosen && !reason) throw new Failure(officialRuntimeMissing("of --runtime xsharp"));
    const library = [...official].find(isClassLibrary);
    if (reason) {
      const { name } = node.project;
      messages.push(chosen ? officialRuntimeChosen(name, reason, library) : officialRuntimeMissing(reason, library));
    }
    return chosen ?? shim;
  };
  return new Map([...projects].map(([node, references]) => [node, choose(node, references)]));
}
