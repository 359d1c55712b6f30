import { dirname, extname, join, posix, resolve } from "node:path";
import { parseFramework, suitability } from "../frameworks.js";
import { findAbove, resolveWritten, stemOf, toPosix } from "../paths.js";

type Result = string | number | boolean;
type Implementation = (...args: string[]) => Result;

function trim(text: string, characters: string, side: "start" | "end" | "both"): string {
  const isTrimmed = (character: string): boolean => (characters || " \t\n").includes(character);
  let [start, end] = [0, text.length];
  while (side !== "end" && start < end && isTrimmed(text[start]!)) start++;
  while (side !== "start" && start < end && isTrimmed(text[end - 1]!)) end--;
  return text.slice(start, end);
}

export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((text) => (text.split(/[-+]/)[0]!.match(/\d+/g) ?? []).map(Number));
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

const stringMethods = new Map<string, Implementation>(
  Object.entries({
    length: (text = "") => text.length,
    contains: (text = "", part = "") => text.includes(part),
    startswith: (text = "", part = "") => text.startsWith(part),
    endswith: (text = "", part = "") => text.endsWith(part),
    equals: (text = "", other = "") => text === other,
    indexof: (text = "", part = "") => text.indexOf(part),
    lastindexof: (text = "", part = "") => text.lastIndexOf(part),
    replace: (text = "", from = "", to = "") => (from === "" ? text : text.split(from, 1000).join(to)),
    substring: (text = "", start = "0", length = `${text.length}`) => text.slice(+start, +start + +length),
    tolower: (text = "") => text.toLowerCase(),
    tolowerinvariant: (text = "") => text.toLowerCase(),
    toupper: (text = "") => text.toUpperCase(),
    toupperinvariant: (text = "") => text.toUpperCase(),
    tostring: (text = "") => text,
    trim: (text = "", characters = "") => trim(text, characters, "both"),
    trimstart: (text = "", characters = "") => trim(text, characters, "start"),
    trimend: (text = "", characters = "") => trim(text, characters, "end"),
  }),
);

const identifiers = { netframework: ".NETFramework", netcore: ".NETCoreApp", netstandard: ".NETStandard" };

function staticFunctions(folder: string): Record<string, Implementation> {
  const fullPath = (...parts: string[]): string =>
    resolve(folder, ...parts.map(toPosix)) + (/[\\/]$/.test(parts.at(-1) ?? "") ? "/" : "");
  const withSlash = (path = ""): string => (path === "" || /[\\/]$/.test(path) ? path : `${path}/`);
  const above = (start: string, name: string): string => findAbove(resolveWritten(folder, start), name) ?? "";
  return {
    "system.io.path::getfullpath": fullPath,
    "system.io.path::combine": (...parts) => join(...parts.map(toPosix)),
    "system.io.path::getdirectoryname": (path = "") => toPosix(path).replace(/\/?[^/]*$/, ""),
    "system.io.path::getfilename": (path = "") => posix.basename(toPosix(path)),
    "system.io.path::getfilenamewithoutextension": (path = "") => stemOf(toPosix(path)),
    "system.io.path::getextension": (path = "") => extname(path),
    "system.string::isnullorempty": (text = "") => text === "",
    "system.string::isnullorwhitespace": (text = "") => text.trim() === "",
    "system.string::copy": (text = "") => text,
    "system.string::concat": (...parts) => parts.join(""),
    "system.environment::getenvironmentvariable": (name = "") => process.env[name] ?? "",
    "msbuild::normalizepath": fullPath,
    "msbuild::normalizedirectory": (...parts) => withSlash(fullPath(...parts)),
    "msbuild::ensuretrailingslash": withSlash,
    "msbuild::valueordefault": (value = "", fallback = "") => value || fallback,
    "msbuild::getpathoffileabove": (name = "", start = "") => above(start, name),
    "msbuild::getdirectorynameoffileabove": (start = "", name = "") =>
      above(start, name) && dirname(above(start, name)),
    // X# projects are written for Windows, and the output must not depend on where it is made.
    "msbuild::isosplatform": (name = "") => name.toLowerCase() === "windows",
    "msbuild::istargetframeworkcompatible": (target = "", library = "") => suitability(library, target) >= 100_000,
    "msbuild::gettargetframeworkidentifier": (moniker = "") => {
      const framework = parseFramework(moniker);
      return framework ? identifiers[framework.family] : "";
    },
    "msbuild::versionequals": (a = "", b = "") => compareVersions(a, b) === 0,
    "msbuild::versiongreaterthan": (a = "", b = "") => compareVersions(a, b) > 0,
    "msbuild::versiongreaterthanorequals": (a = "", b = "") => compareVersions(a, b) >= 0,
    "msbuild::versionlessthan": (a = "", b = "") => compareVersions(a, b) < 0,
    "msbuild::versionlessthanorequals": (a = "", b = "") => compareVersions(a, b) <= 0,
  };
}

function asText(result: Result | undefined): string | undefined {
  return typeof result === "boolean" ? (result ? "True" : "False") : result?.toString();
}

/** Undefined for a method that is not implemented. */
export function callStringMethod(text: string, name: string, args: readonly string[]): string | undefined {
  return asText(stringMethods.get(name.toLowerCase())?.(text, ...args));
}

export function callStaticFunction(type: string, name: string, args: string[], folder: string): string | undefined {
  return asText(staticFunctions(folder)[`${type}::${name}`.toLowerCase()]?.(...args));
}
