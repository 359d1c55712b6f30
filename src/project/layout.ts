import { extname, posix, relative } from "node:path";
import type { SourceProject } from "./model.js";
import { commonFolder, isInside, safeName, safeRelativePath, UniqueNames } from "./paths.js";

/** The folders at the top of the output that hold no project of the user's. */
export const ownFolders = {
  shim: "VoRuntime",
  shimData: "VoRuntime.Data",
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

export function layOut(projects: readonly SourceProject[], inputFolders: readonly string[]): Layout {
  const root = commonFolder([...inputFolders, ...projects.map((project) => project.folder)]);
  const folders = new UniqueNames(Object.values(ownFolders));
  const stems = new UniqueNames([ownFolders.shim, ownFolders.shimData]);
  const sharers = new Map<string, number>();
  for (const { folder } of projects) sharers.set(folder, (sharers.get(folder) ?? 0) + 1);
  const place = (project: SourceProject): Placement => {
    const stem = stems.claim(safeName(project.fileStem));
    const mirrored = isInside(root, project.folder) ? safeRelativePath(relative(root, project.folder)) : stem;
    // `dotnet build` wants one project or solution in a folder, and two projects cannot share their obj folder.
    const isShared = project.language === "xsharp" && sharers.get(project.folder)! > 1;
    const wanted = isShared || (mirrored === "" && projects.length > 1) ? posix.join(mirrored, stem) : mirrored;
    const folder = wanted && folders.claim(wanted);
    const extension = project.language === "xsharp" ? ".csproj" : extname(project.key);
    return { folder, projectFile: posix.join(folder, stem + extension) };
  };
  return { root, placements: new Map(projects.map((project) => [project, place(project)])) };
}
