import { dirname } from "node:path";
import { missingReference, notCarriedOver, packageNotRestored } from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { AssemblyReference, PackageReference, SourceProject } from "../model.js";
import { displayPath, isFile, stemOf, toPosix } from "../paths.js";
import { locateReference } from "./library-search.js";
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
  /**
   * The official assemblies that lie in its NuGet packages. The project need not use them, so they do not make it
   * need the official runtime; but if it is on that runtime, it references them.
   */
  readonly bundled: Set<string>;
  /** The folders in which the project's own references and packages have official assemblies. */
  readonly officialFolders: string[];
  readonly packages: readonly PackageReference[];
  readonly packageAssemblies: string[];
  /** The parts of .NET that its packages reference for it. */
  readonly packageFrameworkNames: string[];
  readonly messages: Message[];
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
  const { resolvePackages } = await import("../nuget/resolution.js");
  const { assemblies, frameworkNames, missing, privateFeedConfig } = resolvePackages(node);
  into.packageFrameworkNames.push(...frameworkNames);
  if (privateFeedConfig && into.packages.length > 0) {
    into.messages.push(notCarriedOver([`the package sources of ${displayPath(privateFeedConfig)}`]));
  }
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

export async function sortReferences(node: ProjectNode, solution: readonly SourceProject[]): Promise<References> {
  const { project } = node;
  const result: References = {
    ...{ libraries: [], frameworkNames: [], official: new Set(), bundled: new Set(), officialFolders: [] },
    packages: project.packages.filter(({ id }) => officialAssembliesIn(id).length === 0),
    ...{ packageAssemblies: [], packageFrameworkNames: [], messages: [] },
  };
  for (const { name, path } of node.leftOut) {
    if (boundProject(node, name)) continue;
    if (!addOfficial(result, name, path) && path) result.libraries.push({ name, path, isBuiltInPlace: true });
  }
  for (const reference of project.references) {
    const { name, hintPath, embedsInteropTypes } = reference;
    if (boundProject(node, name)) continue;
    if (addOfficial(result, name, hintPath) || isFromPackage(reference, project.packages)) continue;
    const found = locateReference(reference, project, solution);
    if (found === "framework") result.frameworkNames.push(name);
    else if (!found) result.messages.push(missingReference(name));
    else if (!result.libraries.some((each) => each.path === found.path))
      result.libraries.push({ name, path: found.path, embedsInteropTypes });
  }
  await addPackages(result, node);
  return result;
}
