import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { foldersUpFrom, isInside, realPathOf } from "../project/paths.js";

/**
 * Code hosts want a place for every message, by its path from the root of the repository. A message about the whole
 * conversion stands at `mainFile`, whose repository it is.
 */
export function placedInRepository(diagnostics: readonly Diagnostic[], mainFile: string | undefined): Diagnostic[] {
  const main = realPathOf(resolve(mainFile ?? "."));
  const root = foldersUpFrom(main).find((folder) => existsSync(join(folder, ".git")));
  const paths = new Map<string, string>();
  const fromRoot = (path: string): string => {
    if (root === undefined) return path;
    if (!paths.has(path)) {
      const real = realPathOf(resolve(path));
      paths.set(path, isInside(root, real) ? relative(root, real) || "." : real);
    }
    return paths.get(path) as string;
  };
  return diagnostics.map((diagnostic) => {
    const location = diagnostic.location ?? { path: mainFile ?? ".", line: 1, column: 1 };
    return { ...diagnostic, location: { ...location, path: fromRoot(location.path) } };
  });
}
