import type { Options } from "yargs";
import { wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { isCompilerArgument, isFlagName } from "../options/switches.js";
import { commandOptions, switchOptions } from "./option-table.js";

const allOptions = Object.entries<Options>(commandOptions.convert);

function takesValue(argument: string): boolean {
  return allOptions.some(
    ([name, { alias, requiresArg }]) => requiresArg && (argument === `--${name}` || argument === `-${String(alias)}`),
  );
}

function isValue(argument: string | undefined): boolean {
  return argument !== undefined && !argument.startsWith("--");
}

/** The switch that a long option stands for: `--define X` is `/d:X`, and `--no-lb` is `/lb-`. */
function fromLongForm(argument: string, following: string[]): string | undefined {
  const [, negation, name = "", value] = /^--(no-)?([^=]+)(?:=([^]*))?$/.exec(argument) ?? [];
  if (isFlagName(name) && value === undefined) return `/${name}${negation ? "-" : "+"}`;
  if (negation || !Object.hasOwn(switchOptions, name)) return undefined;
  const given = value ?? (isValue(following[0]) ? following.shift() : undefined);
  if (!given) throw new Failure(wrongUsage(`--${name} needs a value.`));
  return `/${switchOptions[name as keyof typeof switchOptions]}:${given}`;
}

/** yargs cannot read `/vo3+` or `-az`, and forgets the order of options, which decides among switches. */
export function takeCompilerSwitches(args: readonly string[]): { switches: string[]; rest: string[] } {
  const [switches, rest, following] = [[] as string[], [] as string[], [...args]];
  for (let argument = following.shift(); argument !== undefined; argument = following.shift()) {
    const isOwn = argument.startsWith("-") && Object.hasOwn(commandOptions.convert, argument.slice(1));
    const found = !isOwn && isCompilerArgument(argument) ? argument : fromLongForm(argument, following);
    if (found !== undefined) switches.push(found);
    // Joined to its option, a value cannot be taken for a switch or for another option.
    else if (takesValue(argument) && isValue(following[0])) rest.push(`${argument}=${following.shift()}`);
    else rest.push(argument);
  }
  return { switches, rest };
}
