import { basename, join, posix } from "node:path";
import type { ProjectInput, RuntimeChoice, SourceInput } from "../conversion/contract.js";
import { nothingToConvert, switchNeedsRuntime } from "../diagnostics/catalogue/cli.js";
import { missingItem, projectNotBuilt } from "../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Failure } from "../diagnostics/failure.js";
import { aspNetCore } from "../metadata/frameworks.js";
import { refusedSwitches, resolveOptions } from "../options/defaults.js";
import { dialectOf } from "../options/dialects.js";
import { formerFrameworkOf } from "./framework-move/move.js";
import { isNetFramework } from "./frameworks.js";
import { type Layout, layOut, mirroredPath, type Placement } from "./layout.js";
import { diagnosticAt, type ProjectItem, type ReadSettings, type SourceProject } from "./model.js";
import { displayPath, extensionOf, isFile, stemOf, UniqueNames } from "./paths.js";
import { sortInputs } from "./read/inputs.js";
import { readLooseFiles, standardInputPath } from "./read/loose-files.js";
import { skippedFiles } from "./read/skipped-files.js";
import { AssemblyDependencies } from "./references/assembly-dependencies.js";
import { type References, sortReferences } from "./references/libraries.js";
import { allDependencies, findBuiltAssembly, ProjectGraph, type ProjectNode } from "./references/project-graph.js";
import { type ChosenRuntime, chooseRuntimes } from "./references/runtime-choice.js";
import { sharedFrameworksIn } from "./references/shared-frameworks.js";
import { bindReferencesToSources, hintPathsOf } from "./references/source-references.js";

export interface PlanRequest extends ReadSettings {
  readonly inputs: readonly string[];
  /** Source text that is not in a file. */
  readonly text?: string;
  readonly projects: readonly string[];
  readonly runtime?: RuntimeChoice;
  readonly xsharpFolders: readonly string[];
  /** A folder at or above the source of the VO class libraries. */
  readonly voSdk?: string;
  readonly inference?: ProjectInput["inference"];
  /** Where an earlier `--build` may have left the DLL of a C# project. */
  readonly output?: string;
  /** Builds a C# project that X# code references, and gives the DLL. */
  readonly buildDependency?: (project: SourceProject) => Promise<string | undefined>;
}

export interface PlannedProject {
  readonly node: ProjectNode;
  readonly input: ProjectInput;
  readonly references: References;
  readonly runtime: ChosenRuntime;
  /** Its files that exist, each at its place in the output; a source's place is that of its C#. */
  readonly items: readonly ProjectItem[];
  readonly diagnostics: readonly Diagnostic[];
}

/** All that is known before any source is translated. */
export interface Plan {
  /** In dependency order. */
  readonly projects: readonly PlannedProject[];
  /** The C# projects of a mixed solution. */
  readonly carried: readonly ProjectNode[];
  readonly refused: readonly SourceProject[];
  /** The solutions, projects and imports that were read. */
  readonly projectFiles: readonly string[];
  readonly root: string;
  readonly placements: ReadonlyMap<SourceProject, Placement>;
  /** The name of the solution file, when the output has one. */
  readonly solutionFile?: string;
  readonly assemblyDependencies: AssemblyDependencies;
  readonly diagnostics: readonly Diagnostic[];
}

function placeItems(project: SourceProject): { items: ProjectItem[]; missing: string[] } {
  const links = new UniqueNames();
  const seen = new Set<string>();
  const copies = new Map<string, string>();
  const missing = Object.values(project.fileProperties).filter((path) => !isFile(path));
  const items = project.items.flatMap((item) => {
    const use = JSON.stringify([item.type, item.path, item.type === "Compile" || [item.link, item.metadata]]);
    if (seen.has(use)) return [];
    seen.add(use);
    if (item.type !== "Compile" && !isFile(item.path)) {
      missing.push(item.path);
      return [];
    }
    const { dir, name, ext } = posix.parse(item.link);
    const ending = item.type === "Compile" ? ".cs" : ext;
    // A file that the project uses in two ways is copied once.
    const copy = JSON.stringify([item.path, item.link, ending]);
    if (!copies.has(copy)) copies.set(copy, links.claim(posix.join(dir, name), ending));
    return { ...item, link: copies.get(copy)! };
  });
  return { items, missing: missing.map((path) => basename(path)) };
}

function sourceOf({ path, link, text }: ProjectItem): SourceInput {
  return { path: path === standardInputPath ? path : displayPath(path), outputPath: link, text };
}

function buildSymbolsOf({ symbols, frameworks = {} }: SourceProject): string[] {
  const varying = (lists: (readonly string[])[]): string[] =>
    lists.flat().filter((symbol) => !lists.every((list) => list.includes(symbol)));
  return [...new Set(["DEBUG", ...varying(Object.values(symbols)), ...varying(Object.values(frameworks))])];
}

function desktopOf(
  project: SourceProject,
  { frameworkNames }: References,
  shared: ProjectInput["desktop"],
): ProjectInput["desktop"] {
  const names = (pattern: RegExp): boolean => frameworkNames.some((name) => pattern.test(name));
  return {
    windowsForms: project.usesWindowsForms || shared.windowsForms || names(/^System\.Windows\.Forms$/i),
    wpf: project.usesWpf || shared.wpf || names(/^Presentation(Framework|Core)$/i),
  };
}

/** The SDK references these in every .NET Framework project, so C# will see their names. */
const implicitReferences = "Data Drawing Xml Xml.Linq Numerics Runtime.Serialization IO.Compression.FileSystem"
  .split(" ")
  .map((name) => `System.${name}`);

class Planner {
  private readonly planned = new Map<ProjectNode, PlannedProject>();
  private readonly names = new UniqueNames();

  constructor(
    private readonly carriedAssemblies: ReadonlyMap<ProjectNode, string | undefined>,
    private readonly inference: ProjectInput["inference"],
  ) {}

  add(node: ProjectNode, references: References, runtime: ChosenRuntime): PlannedProject {
    const { project } = node;
    const { items, missing } = placeItems(project);
    const needed = allDependencies(node);
    const earlier = needed.flatMap((each) => this.planned.get(each)?.input ?? []);
    const shared = sharedFrameworksIn(
      [node, ...needed].map((each) => each.project),
      references.packageFrameworkNames,
    );
    const desktop = desktopOf(project, references, shared);
    const needsWindows =
      desktop.windowsForms || desktop.wpf || earlier.some((each) => each.framework.includes("-windows"));
    const framework = project.framework + (needsWindows && /^net\d+\.\d+$/.test(project.framework) ? "-windows" : "");
    const libraries = [...runtime.assemblies.filter((each) => !each.isLoadedAtRunTime), ...references.libraries];
    const input: ProjectInput = {
      name: this.names.claim(project.name),
      options: resolveOptions({
        ...project.options,
        buildSymbols: buildSymbolsOf(project),
        referencesRuntime: references.official.size > 0 || undefined,
        lacksDialectLibrary: lacksDialectLibrary(project, references) || undefined,
      }),
      sources: items.filter((item) => item.type === "Compile").map(sourceOf),
      framework,
      formerFramework: formerFrameworkOf(project),
      desktop,
      inference: this.inference,
      isClassLibrary: node.isFromSdk,
      frameworkReferences: isNetFramework(framework)
        ? [...implicitReferences, ...references.frameworkNames, ...references.packageFrameworkNames]
        : shared.aspNetCore
          ? [aspNetCore]
          : undefined,
      runtime: runtime.runtime,
      assemblyReferences: [
        ...libraries.map((library) => library.path),
        ...references.packageAssemblies,
        ...needed.flatMap((each) => this.carriedAssemblies.get(each) ?? []),
      ],
      projectReferences: earlier.map((each) => each.name),
    };
    const unbuilt = node.dependencies.filter(
      (each) => each.project.language === "other" && !this.carriedAssemblies.get(each),
    );
    const messages = [
      ...refusedSwitches(project.options).map(switchNeedsRuntime),
      ...references.messages,
      ...unbuilt.map((each) => projectNotBuilt(each.project.name, displayPath(each.project.key))),
      ...(missing.length > 0 ? [missingItem(missing)] : []),
    ];
    const diagnostics = [
      ...node.diagnostics,
      ...messages.map((each) => diagnosticAt(project.file, each, project.line)),
    ];
    const result = { node, input, references, runtime, items, diagnostics };
    this.planned.set(node, result);
    return result;
  }
}

/** The DLLs of the C# projects that X# code references. */
async function findCarriedAssemblies(
  converted: readonly ProjectNode[],
  layout: Layout,
  { output, buildDependency }: PlanRequest,
): Promise<Map<ProjectNode, string | undefined>> {
  const assemblies = new Map<ProjectNode, string | undefined>();
  for (const node of new Set(converted.flatMap(allDependencies))) {
    const { project } = node;
    if (project.language === "xsharp") continue;
    const copied = output ? project.outputFolders.map((each) => join(output, mirroredPath(each, project, layout))) : [];
    const isDirect = converted.some((each) => each.dependencies.includes(node));
    const fresh = isDirect ? await buildDependency?.(project) : undefined;
    const built = fresh ?? findBuiltAssembly(project, [...project.outputFolders, ...copied]);
    assemblies.set(node, built ?? hintPathsOf(node, converted).find(isFile));
  }
  return assemblies;
}

function solutionFileFor(projectFiles: readonly string[], root: string, isNeeded: boolean): string | undefined {
  const [first = ""] = projectFiles;
  const isOnly = projectFiles.length === 1;
  if (isOnly && extensionOf(first).startsWith(".sln")) return stemOf(first) + extensionOf(first);
  return isNeeded ? `${(isOnly ? stemOf(first) : basename(root)) || "Converted"}.sln` : undefined;
}

/** Reads the inputs, and settles what is converted, against what, and where it goes. Throws a `Failure`. */
export async function planConversion(request: PlanRequest): Promise<Plan> {
  const { projectFiles, loosePaths, folders } = sortInputs([...request.inputs, ...request.compilerArguments.sources]);
  const workspace =
    projectFiles.length > 0 ? new (await import("./read/workspace.js")).Workspace(projectFiles, request) : undefined;
  const hasLoose = loosePaths.length > 0 || request.text !== undefined;
  const listed = [
    ...(workspace?.listed ?? []),
    ...(hasLoose ? [readLooseFiles(loosePaths, request.text, request)] : []),
  ];
  if (!listed.some((project) => project.language === "xsharp")) {
    throw new Failure(...(workspace?.diagnostics ?? []), nothingToConvert(request.inputs.join(" ")));
  }
  const { nodes: linked, refused } = new ProjectGraph(listed, {
    patterns: request.projects,
    xsharpFolders: request.xsharpFolders,
    follow: (from, reference) => workspace?.follow(from, reference),
  });
  const sdk = request.voSdk ? new (await import("./references/vo-sdk.js")).VoSdk(request.voSdk) : undefined;
  const nodes = bindReferencesToSources(linked, sdk);
  const converted = nodes.filter((node) => node.project.language === "xsharp");
  const carried = nodes.filter((node) => node.project.language === "other");
  const { root, placements } = layOut(
    nodes.map((node) => node.project),
    folders,
    nodes.filter((node) => node.isFromSdk).map((node) => node.project),
  );

  const references = new Map<ProjectNode, References>();
  for (const node of converted)
    references.set(
      node,
      await sortReferences(
        node,
        nodes.map((each) => each.project),
      ),
    );
  const assemblyDependencies = new AssemblyDependencies();
  const runtimes = chooseRuntimes(references, { ...request, dependencies: assemblyDependencies });
  const planner = new Planner(await findCarriedAssemblies(converted, { root, placements }, request), request.inference);
  const projects = converted.map((node) => planner.add(node, references.get(node)!, runtimes.get(node)!));
  const isAtTop = nodes.length === 1 && placements.get(nodes[0]!.project)!.folder === "";
  return {
    ...{ projects, carried, refused, root, placements, assemblyDependencies },
    projectFiles: [...projectFiles, ...[workspace, sdk].flatMap((reader) => [...(reader?.files.paths ?? [])])],
    solutionFile: solutionFileFor(projectFiles, root, !isAtTop),
    diagnostics: [
      ...(workspace?.diagnostics ?? []),
      ...skippedFiles(request.inputs, [...listed, ...nodes.map((node) => node.project)]),
      ...[...refused, ...carried].flatMap((each) => each.diagnostics),
    ],
  };
}

function lacksDialectLibrary({ file, options }: SourceProject, { official }: References): boolean {
  const { library } = dialectOf(options);
  return library !== undefined && file !== undefined && !official.has(library.official);
}
