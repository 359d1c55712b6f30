import { dirname } from "node:path";
import type { IndexName } from "../../metadata/frameworks.js";
import { shippedIndex } from "../../metadata/indexes/shipped.js";
import { isNetFramework } from "../frameworks.js";
import type { AssemblyReference, SourceProject } from "../model.js";
import { fileIn, isFile } from "../paths.js";

/** A DLL of the user's, a part of the framework, or neither. */
export type Whereabouts = { readonly path: string } | "framework" | undefined;

/** A project that moves to .NET still names the assemblies of .NET Framework. */
function isFrameworkAssembly(name: string, { framework }: SourceProject): boolean {
  const names: IndexName[] = isNetFramework(framework) ? ["net48"] : ["net48", "net10.0", "net10.0-desktop"];
  return names.some((each) => shippedIndex(each).assemblies.some((assembly) => assembly.name.toLowerCase() === name));
}

/** An assembly that only forwards types is in no index. Each is named after a namespace or a type that it forwards. */
function isFacade(name: string): boolean {
  const index = shippedIndex("net48");
  const dot = name.lastIndexOf(".");
  const isNamespace = index.assemblies.some(({ namespaces }) => namespaces.some((each) => each.toLowerCase() === name));
  return (
    name === "netstandard" ||
    isNamespace ||
    (dot > 0 && index.findTypes(name.slice(0, dot), name.slice(dot + 1)).length > 0)
  );
}

function findIn(folders: readonly string[], name: string): string | undefined {
  for (const folder of new Set(folders)) {
    const path = [".dll", ".exe"].map((ending) => fileIn(folder, name + ending)).find(Boolean);
    if (path) return path;
  }
  return undefined;
}

function foldersOf(project: SourceProject): string[] {
  return [...project.libraryPaths, project.folder, ...(project.file ? project.outputFolders : [process.cwd()])];
}

/** A DLL that was installed on the author's machine is often named with its path by one project only. */
function findForOthers(name: string, others: readonly SourceProject[]): string | undefined {
  const references = others.flatMap((other) => other.references.map((reference) => ({ other, ...reference })));
  const namesakes = references.filter((each) => each.name.toLowerCase() === name.toLowerCase());
  const hinted = references.flatMap(({ hintPath }) => (hintPath ? dirname(hintPath) : []));
  return (
    namesakes.flatMap(({ hintPath }) => hintPath ?? []).find(isFile) ??
    findIn([...namesakes.flatMap(({ other }) => foldersOf(other)), ...hinted], name)
  );
}

/** Where a reference leads. `solution` holds every project of the conversion. */
export function locateReference(
  { name, hintPath }: AssemblyReference,
  project: SourceProject,
  solution: readonly SourceProject[],
): Whereabouts {
  const isInFrameworkFolder = /Reference Assemblies|Microsoft\.NET[\\/]Framework/i.test(hintPath ?? "");
  if (hintPath && !isInFrameworkFolder && isFile(hintPath)) return { path: hintPath };
  if (isFrameworkAssembly(name.toLowerCase(), project)) return "framework";
  const path =
    hintPath && isFile(hintPath) ? hintPath : (findIn(foldersOf(project), name) ?? findForOthers(name, solution));
  if (path) return { path };
  return (!hintPath || isInFrameworkFolder) && isFacade(name.toLowerCase()) ? "framework" : undefined;
}
