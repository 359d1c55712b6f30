import { posix, relative } from "node:path";
import { shippedPath } from "../../package-root.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { ownFolders } from "../layout.js";
import { toPosix } from "../paths.js";
import { readBytes } from "./file-content.js";
import type { TextFile } from "./output-file.js";

export type ShimProject = typeof ownFolders.shim | typeof ownFolders.shimData;

export const supportFile = posix.join(ownFolders.support, "XSharpSupport.cs");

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

export function supportFiles(): TextFile[] {
  return [shippedText(supportFile)];
}
