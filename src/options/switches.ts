import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve, win32 } from "node:path";
import { badOptionValue, cannotRead, unknownOption, wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure, reasonOf } from "../diagnostics/failure.js";
import { closestName } from "../diagnostics/suggestion.js";
import { decodeSource } from "../source/decode.js";
import { type CompilerOptions, type SwitchName, switchNames } from "./compiler-options.js";
import { mergeOptions, type PartialOptions } from "./defaults.js";
import { parseDialect } from "./dialects.js";
import { splitArguments, splitList, unquote } from "./response-file.js";

/** What an `xsc` command line says. Paths are absolute, but for a reference that is a bare name. */
export interface CompilerArguments {
  options: PartialOptions;
  readonly sources: string[];
  readonly references: string[];
  readonly libraryPaths: string[];
  readonly resources: { readonly path: string; readonly name: string }[];
  keyFile?: string;
  icon?: string;
  manifest?: string;
  /** A .res file. */
  nativeResources?: string;
  prefers32Bit?: boolean;
}

type PathResolver = (path: string) => string;
type ValueReader = (value: string, into: CompilerArguments, locate: PathResolver) => PartialOptions | void;

const flags = new Map<string, readonly SwitchName[]>([
  ...switchNames.map((name) => [name, [name]] as const),
  ...["ovf", "fovf", "checked"].map((name) => [name, ["ovf", "fovf"]] as const),
  ["memvars", ["memvar"]],
  ["namedarguments", ["namedargs"]],
]);

const readers = new Map<string, ValueReader>();

function defineSwitch(names: string, read: ValueReader): void {
  for (const name of names.split(" ")) readers.set(name, read);
}

defineSwitch("dialect", (value) => ({ dialect: parseDialect(unquote(value)) }));
defineSwitch("define d", (value) => ({ defines: splitList(value) }));
defineSwitch("i", (value, _, locate) => ({ includePaths: unquote(value).split(";").filter(Boolean).map(locate) }));
defineSwitch("ns", (value) => ({ defaultNamespace: unquote(value).replaceAll(" ", "_") }));
defineSwitch("main m", (value) => ({ mainClass: unquote(value) }));
defineSwitch("codepage", (value) => ({ encoding: value }));
defineSwitch("out", (value) => ({ assemblyName: win32.basename(unquote(value)).replace(/\.(exe|dll)$/i, "") }));
defineSwitch("target t", (value) => ({ target: parseTarget(value) }));
defineSwitch("platform", (value, into) => {
  into.prefers32Bit = /32bitpreferred$/i.test(value);
  return { platform: parsePlatform(value) };
});
defineSwitch("stddefs", (value, _, locate) => ({ standardHeader: pathOrName(unquote(value), locate) }));
defineSwitch("keyfile", (value, into, locate) => void (into.keyFile = locate(unquote(value))));
defineSwitch("win32icon", (value, into, locate) => void (into.icon = locate(unquote(value))));
defineSwitch("win32manifest", (value, into, locate) => void (into.manifest = locate(unquote(value))));
defineSwitch("win32res", (value, into, locate) => void (into.nativeResources = locate(unquote(value))));
defineSwitch("lib", (value, into, locate) => void into.libraryPaths.push(...splitList(value).map(locate)));
defineSwitch("reference r link l", (value, into, locate) => {
  into.references.push(...splitList(value.replace(/^\w+=/, "")).map((path) => pathOrName(path, locate)));
});
defineSwitch("resource res", (value, into, locate) => {
  const [path = "", name = win32.basename(path)] = splitList(value);
  into.resources.push({ path: locate(path), name });
});

/** Switches about messages, debugging and the layout of the binary: none changes the C#. */
const ignoredFlags = new Set(
  `ast cf debug delaysign deterministic embed errorendlocation fox1 fullpaths highentropyva lexonly noclipcall
   noconfig noinit nologo norun nosdkpath nostdlib nowin32manifest nullable optimize parallel parseonly ppo publicsign
   refonly s shared showdefines showdefs showincludes tocs usenativeversion utf8output verbose warnaserror wx`.split(
    /\s+/,
  ),
);
const ignoredValues = new Set(
  `additionalfile analyzer analyzerconfig appconfig baseaddress checksumalgorithm clr debug doc embed errorlog errorreport
   features filealign keycontainer langversion languageversion moduleassemblyname modulename nowarn nullable pathmap pdb
   preferreduilang refout ruleset subsystemversion w warn warnaserror wx`.split(/\s+/),
);

function pathOrName(path: string, locate: PathResolver): string {
  return /[\\/]/.test(path) || existsSync(locate(path)) ? locate(path) : path;
}

export function parseTarget(value: string): CompilerOptions["target"] {
  const target = value.trim().toLowerCase();
  if (target === "exe" || target === "winexe" || target === "library") return target;
  throw new Failure(badOptionValue("The target", value, "exe, winexe or library"));
}

export function parsePlatform(value: string): CompilerOptions["platform"] {
  const platform = value.toLowerCase().replaceAll(" ", "");
  if (platform === "x86" || platform === "x64") return platform;
  if (/^(anycpu|anycpu32bitpreferred|arm|arm64|itanium)$/.test(platform)) return "anycpu";
  throw new Failure(badOptionValue("The platform", value, "anycpu, x86 or x64"));
}

function splitSwitch(argument: string): { name: string; isOn: boolean; value?: string } | undefined {
  const match = /^[/-]([a-z]\w*)([+-])?(?::(.*))?$/is.exec(argument);
  return match ? { name: match[1]!.toLowerCase(), isOn: match[2] !== "-", value: match[3] } : undefined;
}

/** Whether `xsc` would take this argument as a switch or a response file. An absolute Unix path is neither. */
export function isCompilerArgument(argument: string): boolean {
  if (argument.startsWith("@")) return !existsSync(argument);
  const parts = splitSwitch(argument);
  if (!parts) return false;
  if (argument.startsWith("/")) return !existsSync(argument);
  return argument.length > 2;
}

/** Whether this is the name of an on/off switch, such as `vo3`. */
export function isFlagName(name: string): boolean {
  return flags.has(name);
}

function applySwitch(argument: string, into: CompilerArguments, locate: PathResolver): void {
  const { name, isOn, value } = splitSwitch(argument)!;
  const switches = flags.get(name);
  const read = readers.get(name);
  if (switches && value === undefined) {
    into.options = mergeOptions(into.options, { switches: Object.fromEntries(switches.map((each) => [each, isOn])) });
  } else if (read && value) {
    into.options = mergeOptions(into.options, read(value, into, locate) ?? {});
  } else if (read) {
    throw new Failure(wrongUsage(`'${argument}' needs a value, as in /${name}:<value>.`));
  } else if (switches) {
    throw new Failure(wrongUsage(`'${argument}' takes no value: write /${name}+ or /${name}-.`));
  } else if (!(value === undefined ? ignoredFlags : ignoredValues).has(name)) {
    const suggestion = closestName(name, [...flags.keys(), ...readers.keys(), ...ignoredFlags, ...ignoredValues]);
    throw new Failure(unknownOption(argument, suggestion && argument[0] + suggestion));
  }
}

function readResponseFile(path: string): string[] {
  try {
    return splitArguments(decodeSource(readFileSync(path)));
  } catch (error) {
    throw new Failure(cannotRead(path, reasonOf(error)));
  }
}

function apply(args: readonly string[], into: CompilerArguments, folder: string, openFiles: readonly string[]): void {
  // `xsc` takes a path from the current folder. One that exists only beside the .rsp file is found too.
  const locate: PathResolver = (written) => {
    const path = written.replaceAll("\\", "/");
    const places = [folder, ...openFiles.slice(-1).map((file) => dirname(file))].map((base) => resolve(base, path));
    return places.find((place) => existsSync(place)) ?? places[0]!;
  };
  for (const argument of args) {
    const bare = argument.startsWith('"') ? unquote(argument) : argument;
    if (bare.startsWith("@")) {
      const path = locate(unquote(bare.slice(1)));
      if (openFiles.includes(path)) throw new Failure(wrongUsage(`The response file '${path}' includes itself.`));
      apply(readResponseFile(path), into, folder, [...openFiles, path]);
    } else if (isCompilerArgument(bare) || /^[/-]s$/i.test(bare)) {
      applySwitch(bare, into, locate);
    } else {
      into.sources.push(locate(unquote(bare)));
    }
  }
}

/** Reads `xsc` switches, `@file.rsp` and file names. Relative paths start at `folder`. Throws a `Failure`. */
export function parseSwitches(
  args: readonly string[],
  folder: string = process.cwd(),
  earlier: CompilerArguments = { options: {}, sources: [], references: [], libraryPaths: [], resources: [] },
): CompilerArguments {
  const result = structuredClone(earlier);
  apply(args, result, folder, []);
  return result;
}
