import { extname, posix, relative } from "node:path";
import type { SourceProject } from "./model.js";
import { commonFolder, isInside, safeName, safeRelativePath, UniqueNames } from "./paths.js";

/** The folders at the top of the output that hold no project of the user's. */
export const ownFolders = {
  shim: "VoRuntime",
  shimData: "VoRuntime.Data",
  shimFox: "VoRuntime.Fox",
  shimXpp: "VoRuntime.Xpp",
  support: "XSharpSupport",
  libraries: "References",
} as const;

/** Where a project goes. Paths are relative to the output folder, with forward slashes. */
export interface Placement {
  /** Empty for the output folder itself. */
  readonly folder: string;
  readonly projectFile: string;
}

export interface Layout {
  /** The folder of the input that the output folder mirrors. */
  readonly root: string;
  readonly placements: ReadonlyMap<SourceProject, Placement>;
}

/** The SDK and NuGet read these as MSBuild's syntax in a project's own path, however they are escaped. */
function withoutMsbuildSyntax(path: string): string {
  return path.replace(/;|[$@%](?=\()|%(?=[\da-f]{2})/gi, "_");
}

/** Where the output has its counterpart of a path that a carried project names. */
export function mirroredPath(path: string, project: SourceProject, { root, placements }: Layout): string {
  return isInside(project.folder, path)
    ? posix.join(placements.get(project)!.folder, safeRelativePath(relative(project.folder, path)))
    : safeRelativePath(relative(root, path));
}

/** The output mirrors the tree of the projects. Those of `libraries` come from elsewhere, and get a folder at the top. */
export function layOut(
  projects: readonly SourceProject[],
  inputFolders: readonly string[],
  libraries: readonly SourceProject[] = [],
): Layout {
  const own = projects.filter((project) => !libraries.includes(project));
  const root = commonFolder([...inputFolders, ...own.map((project) => project.folder)]);
  const folders = new UniqueNames(Object.values(ownFolders));
  const stems = new UniqueNames([ownFolders.shim, ownFolders.shimData, ownFolders.shimFox, ownFolders.shimXpp]);
  const sharers = new Map<string, number>();
  for (const { folder } of own) sharers.set(folder, (sharers.get(folder) ?? 0) + 1);
  const place = (project: SourceProject): Placement => {
    const stem = stems.claim(withoutMsbuildSyntax(safeName(project.fileStem)));
    const isMirrored = isInside(root, project.folder) && own.includes(project);
    const mirrored = isMirrored ? safeRelativePath(relative(root, project.folder)) : stem;
    // `dotnet build` wants one project or solution in a folder, and two projects cannot share their obj folder.
    const isShared = project.language === "xsharp" && (sharers.get(project.folder) ?? 0) > 1;
    const wanted = isShared || (mirrored === "" && projects.length > 1) ? posix.join(mirrored, stem) : mirrored;
    const folder = wanted && folders.claim(withoutMsbuildSyntax(wanted));
    const extension = project.language === "xsharp" ? ".csproj" : extname(project.key);
    return { folder, projectFile: posix.join(folder, stem + extension) };
  };
  return { root, placements: new Map([...own, ...libraries].map((project) => [project, place(project)])) };
}
