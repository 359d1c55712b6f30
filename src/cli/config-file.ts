import { dirname, resolve } from "node:path";
import { badConfigFile } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { closestName, didYouMean } from "../diagnostics/suggestion.js";
import { type CompilerArguments, parseSwitches } from "../options/switches.js";
import type { ConversionOptions } from "../project/options.js";
import { displayPath, findAbove, realPathOf, resolveWritten, toPosix } from "../project/paths.js";
import { readProjectText } from "../project/read/project-text.js";
import type { CommandOptions } from "./arguments.js";

const configName = "xs2cs.config.json";

interface Config extends ConversionOptions {
  readonly inputs?: readonly string[];
  readonly version?: number;
}

/** Rises only if a key changes its meaning. A file that names no version is of the first, for good. */
const configVersion = 1;

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const text: Rule = ["a string that is not empty", (value) => isText(value) && value !== ""];
const number: Rule = ["a number", (value) => typeof value === "number"];
const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
const list: Rule = ["an array of strings", (value) => Array.isArray(value) && value.every(isText)];
const oneOf = (...words: string[]): Rule => [
  words.map((word) => `"${word}"`).join(" or "),
  (value) => words.includes(value as string),
];

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const rules = new Map<string, Rule>(
  Object.entries({
    ...{ inputs: list, switches: list, project: list, xsharpDir: list, silence: list },
    ...{ output: text, dialect: text, framework: text, configuration: text, encoding: text, voSdk: text },
    runtime: oneOf("shim", "xsharp"),
    endOfLine: oneOf("lf", "crlf"),
    property: ["an object of strings", (value) => isObject(value) && Object.values(value).every(isText)],
    ...{ warningsAsErrors: flag, wholeProgram: flag, infer: flag },
    ...{ jobs: number, version: number },
  } satisfies Record<keyof Config, Rule>),
);

/** On one line, and with a line number in place of an offset. */
function parserComplaint({ message }: Error, content: string): string {
  const lineAt = (_: string, offset: string): string =>
    `on line ${content.slice(0, Number(offset)).split("\n").length}`;
  return message
    .replace(/in JSON at position (\d+).*/, lineAt)
    .replace(/ is not valid JSON$/, "")
    .replace(/\s+/g, " ");
}

function readConfig(path: string): Config {
  const refuse = (problem: string): Failure => new Failure(badConfigFile(displayPath(path), problem));
  const content = readProjectText(path);
  let data: unknown;
  try {
    data = JSON.parse(content);
  } catch (error) {
    throw refuse(`it is not valid JSON: ${parserComplaint(error as Error, content)}.`);
  }
  if (!isObject(data)) throw refuse("it must hold one JSON object.");
  const { version, ...settings } = data;
  if (typeof version === "number" && version > configVersion)
    throw refuse("it is for a later version of xs2cs. Upgrade.");
  for (const [key, value] of Object.entries(data)) {
    const rule = rules.get(key);
    if (!rule) throw refuse(`'${key}' is not an option.${didYouMean(closestName(key, rules.keys()))}`);
    if (!rule[1](value)) throw refuse(`'${key}' must be ${rule[0]}.`);
  }
  return settings;
}

/** The command line wins over the file; switches, properties and silenced codes add up. */
export function withConfigFile(options: CommandOptions): CommandOptions & { earlierSwitches?: CompilerArguments } {
  const path = options.config ? resolve(options.config) : findAbove(process.cwd(), configName);
  if (!path) return options;
  const { inputs, output, xsharpDir, voSdk, project, switches = [], dialect, encoding, ...config } = readConfig(path);
  const locate = (written: string): string => displayPath(resolve(dirname(path), toPosix(written)));
  // The team's file may have been written on Windows, and be read on Linux.
  const find = (written: string): string => displayPath(resolveWritten(dirname(path), written));
  const identify = (paths: readonly string[]): string => paths.map((each) => realPathOf(resolve(each))).join("\0");
  const sameInputs = (own: readonly string[]): boolean => identify(own.map(find)) === identify(options.inputs);
  // Converting some other file must not replace the team's output with it.
  const isForTheseInputs = !inputs || options.inputs.length === 0 || sameInputs(inputs);
  const ownSwitches = [
    ...switches,
    ...(dialect ? [`/dialect:${dialect}`] : []),
    ...(encoding ? [`/codepage:${encoding}`] : []),
  ];
  return {
    ...config,
    ...(isForTheseInputs && { output: output && locate(output), project }),
    xsharpDir: xsharpDir?.map(find),
    voSdk: voSdk && find(voSdk),
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    inputs: options.inputs.length > 0 ? options.inputs : (inputs ?? []).map(find),
    property: { ...config.property, ...options.property },
    silence: [...(config.silence ?? []), ...(options.silence ?? [])],
    earlierSwitches: parseSwitches(ownSwitches, dirname(path)),
  };
}
