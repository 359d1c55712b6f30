import { posix, relative } from "node:path";
import type { Needs } from "../../conversion/contract.js";
import { shippedPath } from "../../package-root.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { ownFolders } from "../layout.js";
import { toPosix } from "../paths.js";
import { readBytes } from "./file-content.js";
import type { TextFile } from "./output-file.js";

/** The second needs the first, and those of the dialects need both. */
export const shimProjects = [ownFolders.shim, ownFolders.shimData, ownFolders.shimFox, ownFolders.shimXpp] as const;

export type ShimProject = (typeof shimProjects)[number];

export function shimProjectsFor({ runtime, data, fox, xpp }: Needs): ShimProject[] {
  const isNeeded = [runtime || data || fox || xpp, data || fox || xpp, fox, xpp];
  return shimProjects.filter((_, index) => isNeeded[index]);
}

export function shimProjectFile(name: ShimProject): string {
  return posix.join(name, `${name}.csproj`);
}

function shippedText(path: string): TextFile {
  return { path, text: readBytes(shippedPath("runtime", path)).toString().replaceAll("\r\n", "\n") };
}

export function shimFiles(name: ShimProject): TextFile[] {
  const files = walkFiles(shippedPath("runtime", name), (folder) => !isGeneratedFolder(folder));
  return files.map((file) => shippedText(toPosix(relative(shippedPath("runtime"), file))));
}

/** What the C# needs beside the official runtime. */
export function supportFiles({ fox }: Needs): TextFile[] {
  const names = ["XSharpSupport.cs", ...(fox ? ["FoxSupport.cs"] : [])];
  return names.map((name) => shippedText(posix.join(ownFolders.support, name)));
}
