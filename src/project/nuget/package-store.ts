import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { Failure } from "../../diagnostics/failure.js";
import type { PackageReference, SourceProject } from "../model.js";
import { compareVersions } from "../msbuild/versions.js";
import { readXml, type XmlElement } from "../msbuild/xml.js";
import { fileIn, foldersUpFrom, isFile, isFolder, namesIn, resolveWritten, safeName } from "../paths.js";

/** As NuGet orders them: a prerelease comes before its release. */
export function comparePackageVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => /^[^+-]*-([^+]*)/.exec(version)?.[1]);
  const byNumbers = compareVersions(a, b);
  if (byNumbers !== 0 || left === right) return byNumbers;
  if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
  return left.localeCompare(right, "en", { numeric: true, sensitivity: "base" });
}

/** The start of a range such as `[1.2, 2.0)`; a plain version is its own. */
export function lowestVersionOf(range: string): string {
  return range.toLowerCase().replace(/^[[(]\s*|\s*[,\])].*$/g, "");
}

/** NuGet takes the lowest version that a range allows, and the highest that a floating version does. */
function chooseVersion(available: readonly string[], range: string): string | undefined {
  const sorted = available.toSorted(comparePackageVersions);
  const lowest = lowestVersionOf(range);
  if (range === "" || lowest.includes("*")) {
    const allowed = sorted.filter((each) => lowest.includes("-") || !each.includes("-"));
    return allowed.findLast((each) => each.startsWith(lowest.split("*")[0]!));
  }
  const highest = /,\s*([^\s\])]+)/.exec(range)?.[1] ?? /^\[([^,]+)\]$/.exec(range)?.[1];
  const isAbove = (each: string): boolean => comparePackageVersions(each, lowest) >= (range.startsWith("(") ? 1 : 0);
  const isBelow = (each: string): boolean =>
    !highest || comparePackageVersions(each, highest) <= (range.endsWith(")") ? -1 : 0);
  return sorted.find((each) => isAbove(each) && isBelow(each));
}

/** The nuget.config files of a folder and of those above it, nearest first. */
function configFilesAbove(folder: string): string[] {
  return foldersUpFrom(folder).flatMap((each) => fileIn(each, "nuget.config") ?? []);
}

/** NuGet itself reports a file that cannot be read. */
function entriesIn(file: string, section: string): XmlElement[] {
  try {
    const sections = isFile(file) ? readXml(file, "configuration").children : [];
    return sections.filter(({ name }) => name === section).flatMap(({ children }) => children);
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

function foldersSetIn(file: string): string[] {
  const own = entriesIn(file, "config").filter(({ attributes }) =>
    /^globalPackagesFolder$/i.test(attributes.key ?? ""),
  );
  return [...own, ...entriesIn(file, "fallbackPackageFolders")]
    .flatMap(({ attributes }) => attributes.value ?? [])
    .map((value) => value.replace(/%(\w+)%/g, (all, name: string) => process.env[name] ?? all))
    .map((value) => resolveWritten(dirname(file), value));
}

/** The nuget.config file that gives a project a feed other than the public one. It may hold passwords. */
export function privateFeedConfig({ folder }: SourceProject): string | undefined {
  const isPrivate = ({ attributes: { value } }: XmlElement): boolean => !!value && !/\.nuget\.org\//i.test(value);
  return configFilesAbove(folder).find((file) => entriesIn(file, "packageSources").some(isPrivate));
}

/** The folders that NuGet unpacks a project's packages into. */
export class PackageStore {
  private readonly folders: readonly string[];

  constructor({ folder, restore }: SourceProject) {
    const userConfig = process.env.APPDATA ?? join(homedir(), ".nuget");
    const configFiles = [...configFilesAbove(folder), resolveWritten(userConfig, "NuGet/NuGet.Config")];
    // The converted project lies elsewhere, so its restore fills the default folder.
    const usual = process.env.NUGET_PACKAGES || join(homedir(), ".nuget", "packages");
    this.folders = [restore?.packagesFolder ?? [], ...configFiles.map(foldersSetIn), usual].flat();
  }

  /** The folder of the version that NuGet would choose among those that are here. */
  find({ id, version }: PackageReference): string | undefined {
    const name = safeName(id.toLowerCase());
    const chosen = chooseVersion(
      this.folders.flatMap((folder) => namesIn(join(folder, name))),
      version,
    );
    return chosen && this.at(`${name}/${chosen}`);
  }

  /** `place` is `id/version`. */
  at(place: string, otherFolders: readonly string[] = []): string | undefined {
    return [...otherFolders, ...this.folders].map((folder) => join(folder, place)).find(isFolder);
  }
}
