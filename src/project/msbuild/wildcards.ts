import { dirname, relative, resolve } from "node:path";
import { walkFiles } from "../file-walk.js";
import { resolveWritten, toPosix } from "../paths.js";
import { unescapeValue } from "./expansion.js";

export interface WildcardMatch {
  readonly path: string;
  /** The folders that `**` stood for, with a closing slash. */
  readonly recursiveFolder: string;
}

export function hasWildcard(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** MSBuild knows only `*`, `?` and `**`: brackets and the like are plain characters in file names. */
export function wildcardMatcher(folder: string, pattern: string): (path: string) => boolean {
  const plain = (text: string): string => text.replace(/[^\w/]/g, "\\$&");
  const [fixed, rest] = splitAtWildcard(pattern);
  const tail = rest.replace(/(?:\*\*\/)+|\*\*$|\*+|\?|[^*?]+/g, (part) => {
    if (part.startsWith("**/")) return "(?:.*/)?";
    if (part === "**") return ".*";
    return part.startsWith("*") ? "[^/]*" : part === "?" ? "[^/]" : plain(unescapeValue(part));
  });
  const base = plain(toPosix(resolve(folder, unescapeValue(fixed))));
  const expression = new RegExp(`^${base}${rest === "" ? "" : `/${tail}`}$`, "i");
  return (path) => expression.test(toPosix(path));
}

function splitAtWildcard(pattern: string): [fixed: string, rest: string] {
  const text = toPosix(pattern).replace(/\/+/g, "/");
  if (!hasWildcard(text)) return [text, ""];
  const end = text.lastIndexOf("/", text.search(/[*?]/)) + 1;
  return [text.slice(0, end), text.slice(end)];
}

/** The files that one part of an `Include` names. One without a wildcard is returned even when it does not exist. */
export function expandWildcard(folder: string, pattern: string): WildcardMatch[] {
  const [fixed, rest] = splitAtWildcard(pattern);
  const base = resolveWritten(folder, unescapeValue(fixed));
  if (rest === "") return [{ path: base, recursiveFolder: "" }];
  // An undefined property before `\**` would search the whole disk, which MSBuild refuses too.
  if (dirname(base) === base) return [];
  const deepest = rest.includes("**") ? Infinity : rest.split("/").length - 1;
  return walkFiles(base, (name, _, depth) => depth <= deepest && !name.startsWith("."))
    .filter(wildcardMatcher(folder, pattern))
    .map((path) => ({ path, recursiveFolder: toPosix(relative(base, path)).replace(/[^/]*$/, "") }));
}
