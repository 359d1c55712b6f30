import yargs, { type Options } from "yargs";
import { badOptionValue, unknownOption, wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { closestName, didYouMean } from "../diagnostics/suggestion.js";
import type { ConversionOptions } from "../project/options.js";
import { takeCompilerSwitches } from "./compiler-switches.js";
import { helpFor } from "./help.js";
import { type CommandName, commandOptions } from "./option-table.js";
import { toolVersion } from "./version.js";

export type Format = "text" | "json" | "sarif" | "github";

export interface CommandOptions extends ConversionOptions {
  readonly inputs: readonly string[];
  /** Set by `run`, which needs one program. */
  readonly onlyFirstFramework?: boolean;
  readonly format?: Format;
  readonly report?: string;
  readonly quiet?: boolean;
  readonly allMessages?: boolean;
  /** As it was typed, for a next step that adds to it. */
  readonly commandLine?: readonly string[];
  readonly build?: boolean;
  readonly force?: boolean;
  readonly config?: string;
}

export type Invocation =
  | { readonly command: CommandName; readonly options: CommandOptions; readonly programArguments: readonly string[] }
  | { readonly command: "help"; readonly text: string };

function isCommandName(name: string): name is CommandName {
  return Object.hasOwn(commandOptions, name);
}

function requireChoice(name: string, choices: readonly string[], given: string): void {
  if (choices.includes(given)) return;
  const expected = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new Failure(badOptionValue(`--${name}`, given, expected, closestName(given, choices)));
}

/** Of an option that is given twice, the last counts. yargs' own check of choices would suggest nothing. */
function settleValues(command: CommandName, parsed: Record<string, unknown>): void {
  for (const [name, { array, choices, requiresArg }] of Object.entries<Options>(commandOptions[command])) {
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const values: unknown[] = [parsed[key] ?? []].flat();
    if (requiresArg && values.includes(false)) refuseOption(command, `--no-${name}`);
    if (values.includes("")) throw new Failure(wrongUsage(`--${name} needs a value.`));
    if (choices) for (const value of values) requireChoice(name, choices.map(String), String(value));
    if (!array && values.length > 1) parsed[key] = values.at(-1);
  }
}

function refuseOption(command: CommandName, argument: string): never {
  const name = argument.replace(/^-+|=[^]*/g, "");
  if (name in commandOptions.convert) throw new Failure(wrongUsage(`${argument} is not an option of '${command}'.`));
  const suggestion = closestName(name, Object.keys(commandOptions[command]));
  throw new Failure(unknownOption(argument, suggestion && `--${suggestion}`));
}

function parseOptions(command: CommandName, args: readonly string[]): Record<string, unknown> & { inputs: string[] } {
  const parsed = yargs()
    .locale("en")
    .version(false)
    .help(false)
    .options(commandOptions[command])
    .parserConfiguration({
      "parse-positional-numbers": false,
      "dot-notation": false,
      "strip-dashed": true,
      "strip-aliased": true,
      "short-option-groups": false,
      "unknown-options-as-args": true,
    })
    .updateStrings({ "Not enough arguments following: %s": "The option '%s' needs a value." })
    .middleware((values) => settleValues(command, values), true)
    .fail((message) => {
      throw new Failure(wrongUsage(message.replace(/\s*\n\s*/g, " ")));
    })
    .parseSync(args);
  const inputs = parsed._.map(String);
  const unknown = inputs.find((input) => /^-./.test(input));
  return unknown === undefined ? { ...parsed, inputs } : refuseOption(command, unknown);
}

function parseProperties(assignments: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const at = assignment.indexOf("=");
      if (at < 1) throw new Failure(badOptionValue("--property", assignment, "Name=Value"));
      return [assignment.slice(0, at), assignment.slice(at + 1)];
    }),
  );
}

/** Throws a `Failure` for wrong usage. */
export async function parseCommandLine(all: readonly string[]): Promise<Invocation> {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const [command = "", ...args] = all.slice(0, end);
  const wantsHelp = (argument: string): boolean => ["--help", "-h", "/?", "-?"].includes(argument);
  if (command === "--version" || command === "-v") return { command: "help", text: `${toolVersion()}\n` };
  if (command === "help" || wantsHelp(command))
    return { command: "help", text: await helpFor(args.find(isCommandName)) };
  if (command === "") throw new Failure(wrongUsage(`Name a command.\n\n${await helpFor(undefined)}`));
  if (!isCommandName(command)) {
    const suggestion =
      closestName(command, Object.keys(commandOptions)) ?? (command.includes(".") ? `convert ${command}` : undefined);
    throw new Failure(
      wrongUsage(`Unknown command '${command}'.${didYouMean(suggestion)} 'xs2cs --help' lists the commands.`),
    );
  }
  if (args.some(wantsHelp)) return { command: "help", text: await helpFor(command) };

  const { switches, rest } = takeCompilerSwitches(args);
  const { inputs, ...parsed } = parseOptions(command, rest);
  const property = parsed.property ? parseProperties(parsed.property as string[]) : undefined;
  const afterEnd = all.slice(end + 1);
  const options = {
    ...parsed,
    property,
    switches,
    commandLine: all,
    inputs: command === "run" ? inputs : [...inputs, ...afterEnd],
  };
  return { command, options, programArguments: afterEnd };
}
