import { dirname, posix } from "node:path";
import type { ProjectItem } from "../model.js";
import { extensionOf, isFile, resolveWritten, safeRelativePath, toPosix } from "../paths.js";
import { peekAtSource } from "../read/project-text.js";

function resxText(item: ProjectItem): string {
  return extensionOf(item.path) === ".resx" ? peekAtSource(item.path).replace(/<!--[^]*?-->/g, "") : "";
}

/** Whether a .resx file holds more than strings. */
export function hasBinaryResources(item: ProjectItem): boolean {
  return /<data\b[^>]*\b(mimetype|type)="(?!System\.(String|Boolean|Int32)\b)/.test(resxText(item));
}

/** The images and other files that a .resx file names, each at the place where it will look for them. */
export function filesNamedBy(item: ProjectItem): ProjectItem[] {
  const names = [...resxText(item).matchAll(/ResXFileRef[^>]*>\s*<value>([^;<]+);/g)].map((match) => match[1]!);
  return names.flatMap((name) => {
    const path = resolveWritten(dirname(item.path), name);
    const link = safeRelativePath(posix.join(posix.dirname(item.link), toPosix(name)));
    return isFile(path) ? { type: "None", path, link, metadata: {} } : [];
  });
}
