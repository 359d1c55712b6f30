import { homedir } from "node:os";
import { join } from "node:path";
import { filesIn, subfoldersOf } from "../file-walk.js";
import { bestFramework } from "../frameworks.js";
import type { PackageReference } from "../model.js";
import { compareVersions } from "../msbuild/property-functions.js";
import { descendants, readXml } from "../msbuild/xml.js";
import { extensionOf, isFile, namesIn, safeName } from "../paths.js";

export interface ResolvedPackages {
  readonly assemblies: readonly string[];
  readonly missing: readonly PackageReference[];
}

/** NuGet takes the lowest version that a range allows, and the highest that a floating version does. */
function chooseVersion(available: readonly string[], range: string): string | undefined {
  const sorted = available.toSorted((a, b) => compareVersions(a, b) || a.length - b.length);
  const wanted = range.toLowerCase().replace(/^[[(]\s*|\s*[,\])].*$/g, "");
  if (wanted === "" || wanted.includes("*")) return sorted.findLast((each) => each.startsWith(wanted.split("*")[0]!));
  return sorted.find((each) => each === wanted) ?? sorted.find((each) => compareVersions(each, wanted) >= 0);
}

export function findPackageFolder({ id, version }: PackageReference): string | undefined {
  const cache = process.env.NUGET_PACKAGES || join(homedir(), ".nuget", "packages");
  const folder = join(cache, safeName(id.toLowerCase()));
  const chosen = chooseVersion(namesIn(folder), version);
  return chosen && join(folder, chosen);
}

export function packageAssemblies(folder: string, framework: string): string[] {
  for (const kind of ["ref", "lib"]) {
    const best = bestFramework(subfoldersOf(join(folder, kind)), framework);
    const files = filesIn(join(folder, kind, best ?? ""));
    if (best ?? files.length > 0) return files.filter((file) => extensionOf(file) === ".dll");
  }
  return [];
}

function dependenciesOf(folder: string, id: string, framework: string): PackageReference[] {
  const manifest = join(folder, `${safeName(id.toLowerCase())}.nuspec`);
  const [list] = isFile(manifest) ? descendants(readXml(manifest), "dependencies") : [];
  if (!list) return [];
  const groups = list.children.filter((child) => child.name === "group");
  const frameworks = groups.map((group) => group.attributes.targetFramework ?? "");
  const group = groups.length === 0 ? list : groups[frameworks.indexOf(bestFramework(frameworks, framework) ?? "")];
  return (group?.children ?? []).flatMap(({ attributes: { id, version = "" } }) => (id ? { id, version } : []));
}

/** The DLLs of packages and of all that they depend on. The version nearest to the project wins, as in NuGet. */
export function resolvePackages(packages: readonly PackageReference[], framework: string): ResolvedPackages {
  const assemblies: string[] = [];
  const missing: PackageReference[] = [];
  const seen = new Set<string>();
  const queue = [...packages];
  for (const reference of queue) {
    if (seen.has(reference.id.toLowerCase())) continue;
    seen.add(reference.id.toLowerCase());
    const folder = findPackageFolder(reference);
    if (folder) {
      assemblies.push(...packageAssemblies(folder, framework));
      queue.push(...dependenciesOf(folder, reference.id, framework));
    } else if (packages.includes(reference)) {
      // A restore skips dependencies that the framework itself provides.
      missing.push(reference);
    }
  }
  return { assemblies, missing };
}
