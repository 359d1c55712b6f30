import picomatch from "picomatch";
import {
  convertedAsReference,
  missingProject,
  noSuchProject,
  projectCycle,
  projectNotBuilt,
} from "../../diagnostics/catalogue/projects.js";
import type { Diagnostic, Message } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { closestName } from "../../diagnostics/suggestion.js";
import { diagnosticAt, type ProjectReference, type SourceProject } from "../model.js";
import { isFile, resolveWritten } from "../paths.js";
import { findOfficialAssembly, isRuntimeAssembly, officialAssembliesFor } from "./official-runtime.js";

/** A project that goes into the output, converted or carried over. */
export interface ProjectNode {
  project: SourceProject;
  readonly dependencies: ProjectNode[];
  /** Referenced projects that stay in X#, each with its DLL when there is one to read. */
  readonly leftOut: { readonly name: string; readonly path?: string }[];
  readonly diagnostics: Diagnostic[];
  /** A VO class library that `--vo-sdk` supplies. */
  readonly isFromSdk?: boolean;
}

export interface GraphSettings {
  /** What `--project` says; empty for all. */
  readonly patterns: readonly string[];
  readonly xsharpFolders: readonly string[];
  readonly follow: (from: SourceProject, reference: ProjectReference) => SourceProject | undefined;
}

function select(listed: readonly SourceProject[], patterns: readonly string[]): Set<SourceProject> {
  const namesOf = ({ name, groups }: SourceProject): string[] => [name, ...groups, groups.join("/")].filter(Boolean);
  const matching = (pattern: string): SourceProject[] => {
    const isMatch = pattern === "" ? () => false : picomatch(pattern, { nocase: true, dot: true, bash: true });
    const isNamed = (name: string): boolean => name.toLowerCase() === pattern.toLowerCase() || isMatch(name);
    const found = listed.filter((project) => namesOf(project).some(isNamed));
    if (found.length === 0) throw new Failure(noSuchProject(pattern, closestName(pattern, listed.flatMap(namesOf))));
    return found;
  };
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const chosen = new Set(wanted.length > 0 ? wanted.flatMap(matching) : listed);
  const unwanted = new Set(patterns.filter((each) => each.startsWith("!")).flatMap((each) => matching(each.slice(1))));
  return new Set(listed.filter((project) => chosen.has(project) && !unwanted.has(project)));
}

export function findBuiltAssembly(project: SourceProject, folders = project.outputFolders): string | undefined {
  const names = [".dll", ".exe"].map((extension) => project.options.assemblyName + extension);
  return folders.flatMap((folder) => names.map((name) => resolveWritten(folder, name))).find(isFile);
}

/** The chosen projects and those that they need, each after its dependencies. */
export class ProjectGraph {
  readonly nodes: ProjectNode[] = [];
  /** Chosen, but not convertible. */
  readonly refused: SourceProject[];
  private readonly chosen: Set<SourceProject>;
  private readonly finished = new Map<SourceProject, ProjectNode>();
  private readonly open: SourceProject[] = [];

  constructor(
    listed: readonly SourceProject[],
    private readonly settings: GraphSettings,
  ) {
    this.chosen = select(listed, settings.patterns);
    this.refused = [...this.chosen].filter((project) => !project.isConvertible);
    for (const project of this.chosen) if (project.isConvertible) this.visit(project);
  }

  private visit(project: SourceProject): ProjectNode {
    const known = this.finished.get(project);
    if (known) return known;
    const node: ProjectNode = { project, dependencies: [], leftOut: [], diagnostics: [...project.diagnostics] };
    this.open.push(project);
    for (const reference of project.projectReferences) this.link(node, reference);
    this.open.pop();
    this.finished.set(project, node);
    this.nodes.push(node);
    return node;
  }

  private link(node: ProjectNode, reference: ProjectReference): void {
    const { project } = node;
    const report = (message: Message): void =>
      void node.diagnostics.push(diagnosticAt(project.file, message, project.line));
    const target = this.settings.follow(project, reference);
    const name = target?.options.assemblyName ?? reference.name;
    const isOfficial = target ? isRuntimeAssembly(name) : officialAssembliesFor(name).length > 0;
    if (isOfficial && !(target && this.chosen.has(target) && target.isConvertible)) {
      node.leftOut.push({ name, path: target && findBuiltAssembly(target) });
    } else if (!target) {
      report(missingProject(reference.name));
    } else if (this.open.includes(target)) {
      report(projectCycle([...this.open.slice(this.open.indexOf(target)), target].map((each) => each.name)));
    } else if (this.goesIntoOutput(target)) {
      node.dependencies.push(this.visit(target));
    } else {
      const path = findBuiltAssembly(target) ?? this.findInstalled(name, project.framework);
      if (path ?? project.language === "other") {
        node.leftOut.push({ name, path });
      } else if (target.isConvertible) {
        if (!this.finished.has(target)) report(convertedAsReference(target.name));
        node.dependencies.push(this.visit(target));
      } else {
        if (!this.chosen.has(target)) node.diagnostics.push(...target.diagnostics);
        report(projectNotBuilt(target.name));
      }
    }
  }

  private goesIntoOutput(project: SourceProject): boolean {
    const isWanted = this.chosen.has(project) || this.settings.patterns.length === 0 || project.language === "other";
    return isWanted && project.isConvertible;
  }

  private findInstalled(name: string, framework: string): string | undefined {
    const [official] = officialAssembliesFor(name);
    return official && findOfficialAssembly(official, this.settings.xsharpFolders, framework);
  }
}

/** Every project that a node needs, directly or not. */
export function allDependencies(node: ProjectNode): ProjectNode[] {
  const found = new Set(node.dependencies);
  for (const each of found) for (const dependency of each.dependencies) found.add(dependency);
  return [...found];
}
