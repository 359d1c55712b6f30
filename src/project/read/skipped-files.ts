import { resolve } from "node:path";
import { looseFilesSkipped } from "../../diagnostics/catalogue/cli.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { diagnosticAt, type SourceProject } from "../model.js";
import { displayPath, isFolder, isInside, spelledAsOnDisk } from "../paths.js";
import { isSourceFile } from "./loose-files.js";

/** A warning for each input folder with source files that none of the projects has. */
export function skippedFiles(inputs: readonly string[], projects: readonly SourceProject[]): Diagnostic[] {
  const folders = inputs.map((input) => spelledAsOnDisk(resolve(input))).filter(isFolder);
  if (folders.length === 0 || projects.every(({ file }) => file === undefined)) return [];
  const paths = projects.flatMap(({ items, allSources = [] }) => [...items.map(({ path }) => path), ...allSources]);
  const listed = new Set(paths.map((path) => path.toLowerCase()));
  // A project that was refused has said so, and lists no files.
  const refused = projects.filter(({ isConvertible }) => !isConvertible);
  const isSkipped = (path: string): boolean =>
    isSourceFile(path) && !listed.has(path.toLowerCase()) && !refused.some(({ folder }) => isInside(folder, path));
  return folders.flatMap((folder) => {
    const skipped = walkFiles(folder, (name) => !isGeneratedFolder(name)).filter(isSkipped);
    return skipped.length > 0 ? [diagnosticAt(skipped[0], looseFilesSkipped(skipped.map(displayPath)))] : [];
  });
}
