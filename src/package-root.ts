import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const packageRoot = findPackageRoot();

/** The path of something that ships with the package, whether this code runs from `src/` or from `dist/`. */
export function shippedPath(...segments: string[]): string {
  return join(packageRoot, ...segments);
}
