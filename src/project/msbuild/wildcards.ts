import platformRules, { type PlatformPath } from "node:path";
import { walkFiles } from "../file-walk.js";
import { resolveWritten, toPosix } from "../paths.js";
import { unescapeValue } from "./expansion.js";

export interface WildcardMatch {
  readonly path: string;
  /** The path as the pattern leads to it, which is relative when the pattern is. */
  readonly name: string;
  /** The folders that wildcards stood for, with a closing slash. */
  readonly recursiveFolder: string;
}

export function hasWildcard(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** Doubled slashes count as one, but for the two that start `\\server\share`. */
function splitAtWildcard(pattern: string): [fixed: string, rest: string] {
  const text = toPosix(pattern).replace(/(?<=.)\/{2,}/g, "/");
  const end = hasWildcard(text) ? text.lastIndexOf("/", text.search(/[*?]/)) + 1 : text.length;
  return [unescapeValue(text.slice(0, end)), text.slice(end)];
}

function literally(text: string): string {
  return text.replace(/[^\w/]/g, "\\$&");
}

function expressionOf(part: string): string {
  if (part.startsWith("**/")) return "(?:.*/)?";
  if (part === "**") return ".*";
  return part.startsWith("*") ? "[^/]*" : part === "?" ? "[^/]" : literally(unescapeValue(part));
}

/** MSBuild knows only `*`, `?` and `**`: brackets and the like are plain characters in file names. */
export function wildcardMatcher(
  folder: string,
  pattern: string,
  rules: PlatformPath = platformRules,
): (path: string) => boolean {
  const [fixed, rest] = splitAtWildcard(pattern);
  // As on Windows, `*.*` matches a name without a dot too.
  const tail = rest.replace(/(?<=^|\/)\*\.\*$/, "*").replace(/(?:\*\*\/)+|\*\*$|\*+|\?|[^*?]+/g, expressionOf);
  const base = literally(toPosix(rules.resolve(folder, fixed)).replace(/\/$/, ""));
  const expression = new RegExp(`^${base}${rest === "" ? "/?" : `/${tail}`}$`, "i");
  return (path) => expression.test(toPosix(path));
}

/** An undefined property before `\**` would search a whole drive, unless the project itself lies at its root. */
export function searchesWholeDrive(folder: string, pattern: string, rules: PlatformPath = platformRules): boolean {
  const [fixed, rest] = splitAtWildcard(pattern);
  const base = rules.resolve(folder, fixed);
  return rest.includes("**") && rules.dirname(base) === base && rules.relative(folder, base) !== "";
}

/** The order that MSBuild gives on Windows. It decides the order in which globals are initialized. */
export function inMsbuildOrder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({ path, key: path.replaceAll("/", "\\").toUpperCase() }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ path }) => path);
}

/** The files that one part of an `Include` names. One without a wildcard is returned even when it does not exist. */
export function expandWildcard(folder: string, pattern: string): WildcardMatch[] {
  const [fixed, rest] = splitAtWildcard(pattern);
  const base = resolveWritten(folder, fixed);
  if (rest === "") return [{ path: base, name: unescapeValue(pattern), recursiveFolder: "" }];
  if (searchesWholeDrive(folder, pattern)) return [];
  const deepest = rest.includes("**") ? Infinity : rest.split("/").length - 1;
  const files = walkFiles(base, (name, _, depth) => depth <= deepest && name !== ".git");
  return inMsbuildOrder(files.filter(wildcardMatcher(folder, pattern))).map((path) => {
    const below = toPosix(platformRules.relative(base, path));
    return { path, name: fixed + below, recursiveFolder: below.replace(/[^/]*$/, "") };
  });
}
