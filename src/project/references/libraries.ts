import { dirname } from "node:path";
import { missingReference, packageNotRestored } from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { AssemblyReference, PackageReference, SourceProject } from "../model.js";
import { isFile, resolveWritten, stemOf, toPosix } from "../paths.js";
import { officialAssembliesFor, officialAssembliesIn } from "./official-runtime.js";
import { allDependencies, type ProjectNode } from "./project-graph.js";
import { boundProject } from "./source-references.js";

export interface Library {
  readonly name: string;
  readonly path: string;
  /** The DLL of a project that stays in X# is referenced where it is built. Any other is copied into the output. */
  readonly isBuiltInPlace?: boolean;
  readonly embedsInteropTypes?: boolean;
  /** Only has to lie beside the program. */
  readonly isLoadedAtRunTime?: boolean;
}

/** A project's references, sorted by where they come from. */
export interface References {
  readonly libraries: Library[];
  readonly frameworkNames: string[];
  /** Names of the official runtime's assemblies and class libraries. */
  readonly official: Set<string>;
  /** Those that its packages bring along: no reason to choose the official runtime, but there on it. */
  readonly bundled: Set<string>;
  /** Where the project itself says that those are. */
  readonly officialFolders: string[];
  readonly packages: readonly PackageReference[];
  readonly packageAssemblies: string[];
  readonly messages: Message[];
}

/** Framework assemblies are referenced by name alone, and all their names start in a few ways. */
const frameworkName =
  /^(mscorlib|netstandard|Accessibility|ReachFramework|CustomMarshalers|(System|Presentation|UIAutomation|Windows)\w*(\..+)?|Microsoft\.(CSharp|VisualBasic|JScript|Build)(\..+)?)$/i;

function findLibrary({ name, hintPath }: AssemblyReference, project: SourceProject): string | undefined {
  if (hintPath && isFile(hintPath)) return hintPath;
  const folders = [
    ...project.libraryPaths,
    project.folder,
    ...(project.file ? project.outputFolders : [process.cwd()]),
  ];
  return folders
    .flatMap((folder) => [".dll", ".exe"].map((ending) => resolveWritten(folder, name + ending)))
    .find(isFile);
}

/** packages.config lists each DLL of a package as a reference too. */
function isFromPackage({ hintPath = "" }: AssemblyReference, packages: readonly PackageReference[]): boolean {
  return packages.some(({ id, version }) =>
    toPosix(hintPath).toLowerCase().includes(`/${id}.${version}/`.toLowerCase()),
  );
}

function addOfficial(into: References, name: string, path: string | undefined): boolean {
  const names = officialAssembliesFor(name);
  for (const each of names) into.official.add(each);
  if (names.length > 0 && path && isFile(path)) into.officialFolders.push(dirname(path));
  return names.length > 0;
}

async function addPackages(into: References, node: ProjectNode): Promise<void> {
  const { project } = node;
  const all = [node, ...allDependencies(node)].flatMap((each) => each.project.packages);
  if (all.length === 0) return;
  const { resolvePackages } = await import("./nuget-cache.js");
  const { assemblies, missing } = resolvePackages(all, project.framework);
  for (const path of assemblies) {
    const names = officialAssembliesFor(stemOf(path));
    for (const name of names) into.bundled.add(name);
    if (names.length > 0) into.officialFolders.push(dirname(path));
    else into.packageAssemblies.push(path);
  }
  for (const reference of project.packages) {
    const official = officialAssembliesIn(reference.id);
    for (const name of official) if (!boundProject(node, name)) into.official.add(name);
    if (official.length > 0 || !missing.includes(reference)) continue;
    const unpacked = project.references
      .filter((each) => isFromPackage(each, [reference]))
      .map((each) => each.hintPath!);
    into.packageAssemblies.push(...unpacked.filter(isFile));
    if (!unpacked.some(isFile)) into.messages.push(packageNotRestored(reference.id, reference.version));
  }
}

export async function sortReferences(node: ProjectNode): Promise<References> {
  const { project } = node;
  const result: References = {
    ...{ libraries: [], frameworkNames: [], official: new Set(), bundled: new Set(), officialFolders: [] },
    packages: project.packages.filter(({ id }) => officialAssembliesIn(id).length === 0),
    ...{ packageAssemblies: [], messages: [] },
  };
  for (const { name, path } of node.leftOut) {
    if (boundProject(node, name)) continue;
    if (!addOfficial(result, name, path) && path) result.libraries.push({ name, path, isBuiltInPlace: true });
  }
  for (const reference of project.references) {
    const { name, hintPath, embedsInteropTypes } = reference;
    if (boundProject(node, name)) continue;
    if (addOfficial(result, name, hintPath) || isFromPackage(reference, project.packages)) continue;
    const isFramework =
      frameworkName.test(name) &&
      !(hintPath && isFile(hintPath) && !/Reference Assemblies|Microsoft\.NET/i.test(hintPath));
    const path = isFramework ? undefined : findLibrary(reference, project);
    if (isFramework) result.frameworkNames.push(name);
    else if (!path) result.messages.push(missingReference(name));
    else if (!result.libraries.some((each) => each.path === path))
      result.libraries.push({ name, path, embedsInteropTypes });
  }
  await addPackages(result, node);
  return result;
}
