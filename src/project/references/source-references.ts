import { dirname } from "node:path";
import { classLibraryNotFound } from "../../diagnostics/catalogue/class-libraries.js";
import { Failure } from "../../diagnostics/failure.js";
import { parseFramework, suitability } from "../frameworks.js";
import { type AssemblyReference, diagnosticAt, type SourceProject } from "../model.js";
import { displayPath, isFile } from "../paths.js";
import { preferOwnNativeDlls } from "./native-dlls.js";
import { isClassLibrary, officialAssembliesFor, officialAssembliesIn } from "./official-runtime.js";
import { allDependencies, type ProjectNode } from "./project-graph.js";
import type { VoSdk } from "./vo-sdk.js";

/** The assembly that a reference means: Vulcan's class libraries stand for X#'s. */
function assemblyNameOf(reference: string): string {
  return (officialAssembliesFor(reference).find(isClassLibrary) ?? reference).toLowerCase();
}

function makes({ project }: ProjectNode, name: string): boolean {
  return project.options.assemblyName.toLowerCase() === assemblyNameOf(name);
}

/** The class libraries that come with a project's NuGet packages, whether or not it uses them. */
function packagedLibraries({ packages }: SourceProject): string[] {
  return packages.flatMap(({ id }) => officialAssembliesIn(id)).filter(isClassLibrary);
}

function referencesOf({ project, leftOut }: ProjectNode): AssemblyReference[] {
  const projects = leftOut.filter(({ name }) => officialAssembliesFor(name).some(isClassLibrary));
  return [...project.references, ...projects.map(({ name }) => ({ name }))];
}

/** A library of this framework suits them all: .NET can use one for .NET Framework, and not the other way round. */
function lowestFramework(nodes: readonly ProjectNode[]): string {
  const versionOf = (moniker: string): number => parseFramework(moniker)?.version ?? 0;
  const frameworks = nodes.map(({ project }) => project.framework.replace(/-.*/, ""));
  return frameworks.sort((a, b) => versionOf(a) - versionOf(b))[0]!;
}

/** The VO class libraries that these projects need, directly or not, and do not bring themselves. */
function classLibrariesFor(nodes: readonly ProjectNode[], sdk: VoSdk): ProjectNode[] {
  const namedBy = (node: ProjectNode): string[] =>
    referencesOf(node).flatMap(({ name }) => officialAssembliesFor(name).filter(isClassLibrary));
  const users = nodes.filter((node) => namedBy(node).length + packagedLibraries(node.project).length > 0);
  if (users.length === 0) return [];
  const framework = lowestFramework(users);
  // On .NET Framework a signed assembly can load only signed ones.
  const key = users.map(({ project }) => project.fileProperties.AssemblyOriginatorKeyFile).find(Boolean);
  const all = [...users];
  const add = (name: string): boolean => {
    if ([...nodes, ...all].some((each) => makes(each, name))) return true;
    const library = sdk.read(name, framework);
    if (!library) return false;
    if (!library.isConvertible) throw new Failure(...library.diagnostics);
    const fileProperties = { ...library.fileProperties, ...(key && { AssemblyOriginatorKeyFile: key }) };
    const project = { ...library, fileProperties };
    all.push({ project, dependencies: [], leftOut: [], diagnostics: [...library.diagnostics], isFromSdk: true });
    return true;
  };
  for (const node of all) {
    const { project } = node;
    const packaged = packagedLibraries(project);
    const lacking = packaged.filter((name) => !add(name));
    const [missing] = [
      ...namedBy(node).filter((name) => !add(name)),
      ...(lacking.length < packaged.length ? [] : lacking),
    ];
    if (missing === undefined) continue;
    const message = classLibraryNotFound(missing, project.name, displayPath(sdk.folder));
    throw new Failure(diagnosticAt(project.file, message, project.line));
  }
  return all.slice(users.length);
}

/** Undefined where the DLL has to do: it is one of several, is for another framework, or breaks a cycle. */
function sourceOf(
  { name, hintPath }: AssemblyReference,
  from: ProjectNode,
  nodes: readonly ProjectNode[],
): ProjectNode | undefined {
  const hasDll = hintPath !== undefined && isFile(hintPath);
  const suits = ({ project }: ProjectNode): boolean =>
    suitability(project.framework.replace(/-.*/, ""), from.project.framework) > 0;
  const candidates = nodes.filter(
    (each) => each !== from && makes(each, name) && (suits(each) || !hasDll) && !allDependencies(each).includes(from),
  );
  const hinted = candidates.filter(({ project }) => hintPath && project.outputFolders.includes(dirname(hintPath)));
  return [candidates, hinted, candidates.filter(suits)].find((each) => each.length === 1)?.[0];
}

function inDependencyOrder(nodes: readonly ProjectNode[]): ProjectNode[] {
  const ordered = new Set<ProjectNode>();
  const visit = (node: ProjectNode): void => {
    if (ordered.has(node)) return;
    node.dependencies.forEach(visit);
    ordered.add(node);
  };
  nodes.forEach(visit);
  return [...ordered];
}

/** The project among a node's dependencies that settles a reference to a DLL. */
export function boundProject(node: ProjectNode, reference: string): ProjectNode | undefined {
  return node.dependencies.find((each) => makes(each, reference));
}

/** The DLLs that references to a project's assembly pointed at before they were bound to it. */
export function hintPathsOf(target: ProjectNode, nodes: readonly ProjectNode[]): string[] {
  return nodes.flatMap((node) =>
    node.project.references.flatMap(({ name, hintPath }) =>
      hintPath && boundProject(node, name) === target ? hintPath : [],
    ),
  );
}

/**
 * Adds the class libraries of `sdk` that are needed, and turns each reference to a DLL whose project is in the output
 * into a dependency on that project. Gives all projects, each after its dependencies. Throws a `Failure`.
 */
export function bindReferencesToSources(listed: readonly ProjectNode[], sdk: VoSdk | undefined): ProjectNode[] {
  const own = listed.filter((node) => node.project.language === "xsharp");
  const libraries = sdk ? classLibrariesFor(own, sdk) : [];
  const nodes = [...libraries, ...listed];
  for (const node of nodes) {
    const packaged = packagedLibraries(node.project).map((name) => ({ name }));
    for (const reference of [...referencesOf(node), ...packaged]) {
      const source = boundProject(node, reference.name) ? undefined : sourceOf(reference, node, nodes);
      if (source) node.dependencies.push(source);
    }
  }
  preferOwnNativeDlls(nodes);
  return inDependencyOrder(nodes);
}
