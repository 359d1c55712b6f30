import { resolve } from "node:path";
import type { RuntimeChoice } from "../conversion/contract.js";
import { badOptionValue, cannotRead } from "../diagnostics/catalogue/cli.js";
import { findKind } from "../diagnostics/catalogue/index.js";
import { Failure } from "../diagnostics/failure.js";
import { type CompilerArguments, parseSwitches } from "../options/switches.js";
import { isKnownEncoding } from "../source/decode.js";
import { parseFramework } from "./frameworks.js";
import type { EndOfLine } from "./output/output-file.js";
import { isFolder } from "./paths.js";
import type { PlanRequest } from "./plan.js";

/** The options of a conversion, as the library takes them and as xs2cs.config.json holds them. */
export interface ConversionOptions {
  /** The folder for the C#. Without it, nothing is written. */
  readonly output?: string;
  /** `core`, `vo` or `vulcan`. A project's own is used when this is absent. */
  readonly dialect?: string;
  /** X# compiler switches as `xsc` spells them, such as `/vo3+`, `/r:My.dll` and `@options.rsp`. */
  readonly switches?: readonly string[];
  /** A target framework moniker, such as `net10.0` or `net48`. */
  readonly framework?: string;
  readonly configuration?: string;
  /** MSBuild properties. */
  readonly property?: Readonly<Record<string, string>>;
  /** Names or globs of projects, solution folders and XIDE groups; a leading `!` leaves them out. */
  readonly project?: readonly string[];
  readonly runtime?: RuntimeChoice;
  /** Folders with the official X# assemblies. */
  readonly xsharpDir?: readonly string[];
  /** A folder at or above the source of the VO class libraries. Those that are referenced are converted too. */
  readonly voSdk?: string;
  /** The converted projects are all the callers and subclasses there are, so public signatures may get types too. */
  readonly wholeProgram?: boolean;
  /** `false` leaves every untyped declaration a USUAL, and every late-bound member late-bound. */
  readonly infer?: boolean;
  /** The code page of files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
  readonly endOfLine?: EndOfLine;
  /** Codes of warnings to leave out. */
  readonly silence?: readonly string[];
  readonly warningsAsErrors?: boolean;
  readonly jobs?: number;
}

export interface ConversionRequest extends ConversionOptions {
  readonly inputs: readonly string[];
  readonly text?: string;
  /** Switches that come before `switches`, already read. */
  readonly earlierSwitches?: CompilerArguments;
  readonly onlyFirstFramework?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
  readonly buildDependency?: PlanRequest["buildDependency"];
}

export function silencedCodes({ silence = [] }: ConversionOptions): string[] {
  return silence
    .flatMap((codes) => codes.split(/[,;]/))
    .map((code) => {
      const kind = findKind(code.trim());
      if (kind && kind.severity !== "error") return kind.code;
      throw new Failure(badOptionValue("--silence", code, "the code of a warning"));
    });
}

function compilerArgumentsOf(request: ConversionRequest): CompilerArguments {
  const { dialect, encoding } = request;
  const switches = [
    ...(request.switches ?? []),
    ...(dialect ? [`/dialect:${dialect}`] : []),
    ...(encoding ? [`/codepage:${encoding}`] : []),
  ];
  const compilerArguments = parseSwitches(switches, process.cwd(), request.earlierSwitches);
  const codePage = compilerArguments.options.encoding;
  if (codePage !== undefined && !isKnownEncoding(codePage)) {
    throw new Failure(badOptionValue("The encoding", codePage, "a code page such as 850 or windows-1250"));
  }
  return compilerArguments;
}

function checkValues({ framework, jobs, property = {}, voSdk, xsharpDir = [] }: ConversionOptions): void {
  if (framework !== undefined && !parseFramework(framework)) {
    throw new Failure(badOptionValue("--framework", framework, "a moniker such as net10.0 or net48"));
  }
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0)) {
    throw new Failure(badOptionValue("--jobs", `${jobs}`, "a whole number above 0"));
  }
  const badName = Object.keys(property).find((name) => !/^[a-z_][\w-]*$/i.test(name));
  if (badName !== undefined) throw new Failure(badOptionValue("--property", badName, "Name=Value"));
  const missing = [...xsharpDir, voSdk].find((folder) => folder !== undefined && !isFolder(folder));
  if (missing !== undefined) throw new Failure(cannotRead(missing, "there is no such folder"));
}

/** Checks the options. Throws a `Failure`. */
export function toPlanRequest(request: ConversionRequest): PlanRequest {
  const { framework, property = {}, voSdk, xsharpDir = [] } = request;
  const compilerArguments = compilerArgumentsOf(request);
  checkValues(request);
  const configured = Object.entries(property).find(([name]) => name.toLowerCase() === "configuration")?.[1];
  return {
    inputs: request.inputs,
    text: request.text,
    compilerArguments,
    configuration: request.configuration ?? configured,
    properties: property,
    framework: framework?.toLowerCase(),
    onlyFirstFramework: request.onlyFirstFramework,
    projects: request.project ?? [],
    runtime: request.runtime,
    xsharpFolders: xsharpDir.map((folder) => resolve(folder)),
    voSdk: voSdk && resolve(voSdk),
    inference: request.infer === false ? "none" : request.wholeProgram ? "wholeProgram" : undefined,
    output: request.output && resolve(request.output),
    buildDependency: request.buildDependency,
  };
}
