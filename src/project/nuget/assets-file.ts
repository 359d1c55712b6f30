import { join } from "node:path";
import { parseFramework } from "../frameworks.js";
import type { PackageReference, SourceProject } from "../model.js";
import { extensionOf, isFile, safeRelativePath } from "../paths.js";
import { peekAtSource } from "../read/project-text.js";
import type { PackageContents } from "./package-contents.js";
import { comparePackageVersions, lowestVersionOf, type PackageStore } from "./package-store.js";

export interface RestoredPackage extends PackageContents {
  readonly folder: string;
}

type Entries = (readonly [key: string, value: unknown])[];

/** The file is anybody's JSON, so each step into it is checked. */
function entriesAt(json: unknown, ...keys: string[]): Entries {
  const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
  const found = keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), json);
  return isObject(found) ? Object.entries(found) : [];
}

function textAt(json: unknown, key: string): string {
  const value = entriesAt(json).find(([name]) => name === key)?.[1];
  return typeof value === "string" ? value : "";
}

function parse(file: string): unknown {
  try {
    return JSON.parse(peekAtSource(file));
  } catch {
    return undefined;
  }
}

/** A key is `net8.0` or `.NETFramework,Version=v4.8`. One with a `/` is for a runtime, not for the compiler. */
function entryFor(entries: Entries, moniker: string): unknown {
  const wanted = parseFramework(moniker);
  const candidates = entries
    .map(([key, value]) => ({ framework: parseFramework(key.replace(",Version=v", "")), value }))
    .filter(({ framework }) => framework?.family === wanted?.family && framework?.version === wanted?.version);
  return (candidates.find(({ framework }) => framework?.isWindows === wanted?.isWindows) ?? candidates[0])?.value;
}

function isSameRange(a: string, b: string): boolean {
  const [left = "", right = ""] = [a, b].map(lowestVersionOf);
  return left.includes("*") || right.includes("*") ? left === right : comparePackageVersions(left, right) === 0;
}

/** Whether the restore saw the packages that the project has now. */
function isCurrent(json: unknown, { framework }: SourceProject, packages: readonly PackageReference[]): boolean {
  const declared = entriesAt(entryFor(entriesAt(json, "project", "frameworks"), framework), "dependencies");
  const ranges = new Map(declared.map(([id, value]) => [id.toLowerCase(), textAt(value, "version")]));
  return packages.every(({ id, version }) => {
    const range = ranges.get(id.toLowerCase());
    return range !== undefined && (version === "" || isSameRange(range, version));
  });
}

/**
 * What NuGet's last restore chose for a project. Undefined when there was none, when it is out of date or for another
 * framework, or when its packages are not on this machine.
 */
export function readAssetsFile(
  project: SourceProject,
  packages: readonly PackageReference[],
  store: PackageStore,
): RestoredPackage[] | undefined {
  const file = project.restore?.assetsFile;
  const json = file && isFile(file) ? parse(file) : undefined;
  const target = entryFor(entriesAt(json, "targets"), project.framework);
  if (target === undefined || !isCurrent(json, project, packages)) return undefined;
  const packageFolders = entriesAt(json, "packageFolders").map(([folder]) => folder);
  const restored: RestoredPackage[] = [];
  for (const [name, entry] of entriesAt(target).filter(([, each]) => textAt(each, "type") === "package")) {
    const dlls = entriesAt(entry, "compile").flatMap(([path]) => (extensionOf(path) === ".dll" ? path : []));
    const folder = store.at(safeRelativePath(name.toLowerCase()), packageFolders);
    if (!folder && dlls.length > 0) return undefined;
    const frameworkNames = ["frameworkAssemblies", "frameworkReferences"]
      .flatMap((list) => entriesAt(entry, list))
      .flatMap(([, value]) => (typeof value === "string" ? value : []));
    if (folder)
      restored.push({ folder, frameworkNames, assemblies: dlls.map((path) => join(folder, safeRelativePath(path))) });
  }
  return restored;
}
