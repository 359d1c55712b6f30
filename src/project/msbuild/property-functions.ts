import platformRules, { dirname, type PlatformPath, win32 } from "node:path";
import { suitability } from "../frameworks.js";
import { findAbove, isFile, isFolder, resolveWritten, toPosix } from "../paths.js";
import { peekAtSource } from "../read/project-text.js";
import type { Implementation, Value } from "./string-methods.js";
import { partsOfFramework } from "./target-framework.js";
import { compareVersions } from "./versions.js";

type Functions = Readonly<Record<string, Implementation>>;

function withSlash(path = ""): string {
  return path === "" || /[\\/]$/.test(path) ? path : `${path}/`;
}

/** As in .NET, a rooted part drops those before it, and nothing is simplified. */
function combine(...parts: string[]): string {
  return parts.reduce((path, part) => (win32.isAbsolute(part) ? part : part ? withSlash(path) + part : path), "");
}

function directoryName(path = ""): string {
  const { root } = win32.parse(path);
  return path === root ? "" : root + path.slice(root.length).replace(/[\\/]?[^\\/]*$/, "");
}

function fileName(path = ""): string {
  return path.replace(/^[^]*[\\/]/, "");
}

function pathFunctions(folder: string, rules: PlatformPath): Functions {
  const keepingSlash = (written: string, path: string): string => (/[\\/]$/.test(written) ? withSlash(path) : path);
  const absolute = (path: string): string => rules.resolve(folder, toPosix(path));
  const fullPath = (...parts: string[]): string => keepingSlash(combine(...parts), absolute(combine(...parts)));
  const above = (start: string, name: string): string => findAbove(resolveWritten(folder, start), name) ?? "";
  return {
    "system.io.path::getfullpath": (path = "", base = "") => fullPath(base, path),
    "system.io.path::combine": combine,
    "system.io.path::getdirectoryname": directoryName,
    "system.io.path::getfilename": fileName,
    "system.io.path::getfilenamewithoutextension": (path = "") => fileName(path).replace(/\.[^.]*$/, ""),
    "system.io.path::getextension": (path = "") => /\.[^.\\/]+$/.exec(path)?.[0] ?? "",
    "system.io.path::ispathrooted": (path = "") => win32.isAbsolute(path),
    "system.io.path::directoryseparatorchar": () => "\\",
    "system.io.file::exists": (path = "") => isFile(resolveWritten(folder, path)),
    "system.io.file::readalltext": (path = "") => {
      const file = resolveWritten(folder, path);
      return isFile(file) ? peekAtSource(file) : undefined;
    },
    "system.io.directory::exists": (path = "") => path !== "" && isFolder(resolveWritten(folder, path)),
    "msbuild::normalizepath": fullPath,
    "msbuild::normalizedirectory": (...parts) => withSlash(fullPath(...parts)),
    "msbuild::ensuretrailingslash": withSlash,
    "msbuild::makerelative": (base = "", path = "") =>
      keepingSlash(path, rules.relative(absolute(base), absolute(path))),
    "msbuild::getpathoffileabove": (name = "", start = "") => above(start, name),
    "msbuild::getdirectorynameoffileabove": (start = "", name = "") =>
      above(start, name) && dirname(above(start, name)),
  };
}

/** Undefined for a pattern that JavaScript refuses, or would read differently from .NET. */
function regularExpression(pattern: string, options: string): RegExp | undefined {
  if (/\\[AZzGpP]|-\[/.test(pattern) || !/^([\w.]*\.(IgnoreCase|None))?$/.test(options)) return undefined;
  const ignoresCase = pattern.startsWith("(?i)") || options.endsWith("IgnoreCase");
  try {
    return new RegExp(pattern.replace(/^\(\?i\)/, ""), ignoresCase ? "gi" : "g");
  } catch {
    return undefined;
  }
}

function withPattern(pattern: string, options: string, use: (expression: RegExp) => Value): Value | undefined {
  const expression = regularExpression(pattern, options);
  return expression && use(expression);
}

const textFunctions: Functions = {
  "system.string::isnullorempty": (text = "") => text === "",
  "system.string::isnullorwhitespace": (text = "") => text.trim() === "",
  "system.string::empty": () => "",
  "system.string::copy": (text = "") => text,
  "system.string::new": (text = "") => text,
  "system.string::concat": (...parts) => parts.join(""),
  "system.text.regularexpressions.regex::ismatch": (text = "", pattern = "", options = "") =>
    withPattern(pattern, options, (expression) => expression.test(text)),
  "system.text.regularexpressions.regex::match": (text = "", pattern = "", options = "") =>
    withPattern(pattern, options, (expression) => expression.exec(text)?.[0] ?? ""),
  "system.text.regularexpressions.regex::replace": (text = "", pattern = "", to = "", options = "") =>
    withPattern(pattern, options, (expression) =>
      text.replace(expression, to.replace(/\$\{(\w+)\}/g, "$<$1>").replace(/\$<(\d+)>/g, "$$$1")),
    ),
  "msbuild::valueordefault": (value = "", fallback = "") => value || fallback,
};

function arithmetic(operate: (a: number, b: number) => number): Implementation {
  return (a = "", b = "") => {
    const result = operate(Number(a), Number(b));
    if (!Number.isFinite(result)) return undefined;
    return `${a}${b}`.includes(".") ? result : Math.trunc(result);
  };
}

const numberFunctions: Functions = {
  "msbuild::add": arithmetic((a, b) => a + b),
  "msbuild::subtract": arithmetic((a, b) => a - b),
  "msbuild::multiply": arithmetic((a, b) => a * b),
  "msbuild::divide": arithmetic((a, b) => a / b),
  "msbuild::modulo": arithmetic((a, b) => a % b),
  "msbuild::versionequals": (a = "", b = "") => compareVersions(a, b) === 0,
  "msbuild::versionnotequals": (a = "", b = "") => compareVersions(a, b) !== 0,
  "msbuild::versiongreaterthan": (a = "", b = "") => compareVersions(a, b) > 0,
  "msbuild::versiongreaterthanorequals": (a = "", b = "") => compareVersions(a, b) >= 0,
  "msbuild::versionlessthan": (a = "", b = "") => compareVersions(a, b) < 0,
  "msbuild::versionlessthanorequals": (a = "", b = "") => compareVersions(a, b) <= 0,
};

const platformFunctions: Functions = {
  // X# projects are written for Windows, and the output must not depend on where it is made.
  "msbuild::isosplatform": (name = "") => name.toLowerCase() === "windows",
  "msbuild::isosunixlike": () => false,
  "msbuild::istargetframeworkcompatible": (target = "", library = "") => suitability(library, target) >= 100_000,
  "msbuild::gettargetframeworkidentifier": (moniker = "") => partsOfFramework(moniker).identifier,
  "msbuild::gettargetframeworkversion": (moniker = "") => partsOfFramework(moniker).version,
  "msbuild::gettargetplatformidentifier": (moniker = "") => partsOfFramework(moniker).platform,
};

/** Undefined for a function that is not implemented. Relative paths start at `folder`. */
export function callStaticFunction(
  name: string,
  args: readonly string[],
  folder: string,
  rules: PlatformPath = platformRules,
): Value | undefined {
  const key = name.toLowerCase();
  const implementation =
    textFunctions[key] ?? numberFunctions[key] ?? platformFunctions[key] ?? pathFunctions(folder, rules)[key];
  return implementation?.(...args);
}
