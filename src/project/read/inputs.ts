import { accessSync, constants } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { cannotRead } from "../../diagnostics/catalogue/cli.js";
import { Failure, reasonOf } from "../../diagnostics/failure.js";
import { closestName } from "../../diagnostics/suggestion.js";
import { filesIn, isGeneratedFolder, subfoldersOf } from "../file-walk.js";
import { displayPath, extensionOf, isFolder, namesIn, spelledAsOnDisk, stemOf } from "../paths.js";

export interface Inputs {
  readonly projectFiles: readonly string[];
  /** Files, and folders that hold no project. */
  readonly loosePaths: readonly string[];
  /** The folder of each input: the output mirrors the tree below what they share. */
  readonly folders: readonly string[];
}

/** A folder stands for its files of the first kind that it has. */
const projectKinds = [[".slnx", ".sln"], [".xsproj"], [".viproj", ".xiproj"], [".viapp", ".xiapp"]];
const maximumSearchDepth = 12;

function projectFilesBelow(folder: string, depth: number): string[] {
  const files = filesIn(folder);
  for (const extensions of projectKinds) {
    const found = files.filter((file) => extensions.includes(extensionOf(file)));
    const hasNewerTwin = (file: string): boolean =>
      found.includes(join(folder, `${stemOf(file)}.slnx`)) && extensionOf(file) === ".sln";
    if (found.length > 0) return found.filter((file) => !hasNewerTwin(file));
  }
  if (depth === maximumSearchDepth) return [];
  const below = subfoldersOf(folder).filter((name) => !isGeneratedFolder(name));
  return below.flatMap((name) => projectFilesBelow(join(folder, name), depth + 1));
}

function requireReadable(path: string): void {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw new Failure(
      cannotRead(displayPath(path), reasonOf(error), closestName(basename(path), namesIn(dirname(path)))),
    );
  }
}

export function sortInputs(written: readonly string[]): Inputs {
  const projectFiles: string[] = [];
  const loosePaths: string[] = [];
  const paths = [...new Set(written.map((path) => spelledAsOnDisk(resolve(path))))];
  for (const path of paths) {
    requireReadable(path);
    const isProject = [".csproj", ...projectKinds.flat()].includes(extensionOf(path));
    const projects = isFolder(path) ? projectFilesBelow(path, 0) : isProject ? [path] : [];
    if (projects.length > 0) projectFiles.push(...projects);
    else loosePaths.push(path);
  }
  return { projectFiles, loosePaths, folders: paths.map((path) => (isFolder(path) ? path : dirname(path))) };
}
