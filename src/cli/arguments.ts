import yargs, { type Argv, type Options } from "yargs";
import { badOptionValue, unknownOption, wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { closestName, didYouMean } from "../diagnostics/suggestion.js";
import { isCompilerArgument, isFlagName } from "../options/switches.js";
import type { ConversionOptions } from "../project/options.js";
import { type CommandName, commandOptions, switchOptions } from "./option-table.js";
import { toolVersion } from "./version.js";

export type Format = "text" | "json" | "sarif" | "github";

export interface CommandOptions extends ConversionOptions {
  readonly inputs: readonly string[];
  readonly format?: Format;
  readonly report?: string;
  readonly quiet?: boolean;
  readonly build?: boolean;
  readonly force?: boolean;
  readonly config?: string;
}

export type Invocation =
  | { readonly command: CommandName; readonly options: CommandOptions; readonly programArguments: readonly string[] }
  | { readonly command: "help"; readonly text: string };

const descriptions: Readonly<Record<CommandName, readonly [usage: string, summary: string]>> = {
  convert: ["<input>... [-o <dir>]", "Write C# sources and project files; without -o, print the C# of one file"],
  check: ["<input>... -o <dir>", "Write nothing; show how <dir> differs from a fresh conversion"],
  run: ["<input>... [-- args]", "Convert to a temporary folder, build, and run in the current folder"],
  explain: ["<code>", "Say what a diagnostic means and what to do about it"],
};

const examples: readonly (readonly [string, string])[] = [
  ["convert Invoice.prg /dialect:VO", "Print the C# of one file"],
  ["convert Shop.sln -o csharp --build", "Convert a solution and build it"],
  ["convert Shop.sln --report report", "See how much would convert"],
  ["check Shop.sln -o csharp", "Fail when csharp/ is out of date"],
  ["run Hello.prg -- first second", "Run a program with arguments"],
  ["explain XC5020", "Look up a code"],
];

function isCommandName(name: string): name is CommandName {
  return Object.hasOwn(commandOptions, name);
}

function createParser(command: CommandName | undefined): Argv {
  const parser = yargs()
    .scriptName("xs2cs")
    .locale("en")
    .version(false)
    .help(false)
    .wrap(Math.min(process.stdout.columns || 120, 120))
    .parserConfiguration({
      "parse-positional-numbers": false,
      "dot-notation": false,
      "strip-dashed": true,
      "strip-aliased": true,
    })
    .fail((message) => {
      throw new Failure(wrongUsage(message.replace(/\s*\n\s*/g, " ")));
    });
  return command ? parser.options(commandOptions[command]) : parser;
}

async function helpFor(command: CommandName | undefined): Promise<string> {
  const parser = createParser(command).option("help", { alias: "h", type: "boolean", describe: "Show help" });
  if (command) {
    parser.usage(`$0 ${command} ${descriptions[command].join("\n\n")}.`);
  } else {
    const commands = Object.entries(descriptions).map(
      ([name, [usage, summary]]) => `  $0 ${`${name} ${usage}`.padEnd(32)}${summary}`,
    );
    parser.usage(`$0 translates X# into C#.\n\nCommands:\n${commands.join("\n")}`);
    parser.option("version", { type: "boolean", describe: "Show the version" });
  }
  for (const [line, purpose] of examples) if (line.startsWith(command ?? "")) parser.example(`$0 ${line}`, purpose);
  const inputs =
    'An input is a .prg file, a folder, a .xsproj, .sln, .slnx, .viproj or .viapp, or "-" for standard input.';
  const statuses = "Exit status: 0 clean; 1 errors, a failed build or a difference; 2 wrong usage or an unusable file.";
  if (command !== "explain")
    parser.epilog([inputs, statuses, ...(command ? [] : ["'xs2cs <command> --help' lists the options."])].join("\n"));
  return `${await parser.getHelp()}\n`;
}

function requireChoice(name: string, { choices }: Options, given: string): void {
  const words = choices?.map(String);
  if (!words || words.includes(given)) return;
  const expected = `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
  throw new Failure(badOptionValue(`--${name}`, given, expected, closestName(given, words)));
}

/** yargs cannot read `/vo3+` or `-az`, so the compiler's switches are taken out first, and the inputs with them. */
function separate(
  command: CommandName,
  args: readonly string[],
): { own: string[]; switches: string[]; inputs: string[] } {
  const options = Object.entries<Options>(commandOptions[command]);
  const [own, switches, inputs] = [[], [], []] as [string[], string[], string[]];
  const rest = [...args];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [, dashes, negation, name = "", value] = /^(--?)(no-)?([^=]+)(?:=([^]*))?$/.exec(argument) ?? [];
    const [long, option] = options.find(([each, { alias }]) => name === (dashes === "-" ? alias : each)) ?? [];
    if (long && option?.requiresArg && !negation) {
      const given = value ?? (/^--./.test(rest[0] ?? "") ? undefined : rest.shift());
      if (!given) throw new Failure(wrongUsage(`--${long} needs a value.`));
      requireChoice(long, option, given);
      if (long in switchOptions) switches.push(`/${switchOptions[long as keyof typeof switchOptions]}:${given}`);
      else own.push(`--${long}=${given}`);
    } else if (option && !option.requiresArg) own.push(argument);
    else if (dashes === "--" && isFlagName(name) && value === undefined)
      switches.push(`/${name}${negation ? "-" : "+"}`);
    else if (isCompilerArgument(argument) && !(dashes && name in commandOptions.convert)) switches.push(argument);
    else if (!dashes) inputs.push(argument);
    else if (name in commandOptions.convert && dashes === "--")
      throw new Failure(wrongUsage(`${argument} is not an option of '${command}'.`));
    else {
      const suggestion = closestName(
        name,
        options.map(([each]) => each),
      );
      throw new Failure(unknownOption(argument, suggestion && `--${suggestion}`));
    }
  }
  return { own, switches, inputs };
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

  const { own, switches, inputs } = separate(command, args);
  const parsed: Record<string, unknown> = createParser(command).parseSync(own);
  for (const [name, option] of Object.entries<Options>(commandOptions[command])) {
    // Of an option that is given twice, the last counts.
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (!option.array && Array.isArray(parsed[key])) parsed[key] = parsed[key].at(-1);
  }
  const property = parsed.property ? parseProperties(parsed.property as string[]) : undefined;
  const afterEnd = all.slice(end + 1);
  const options = { ...parsed, property, switches, inputs: command === "run" ? inputs : [...inputs, ...afterEnd] };
  return { command, options, programArguments: afterEnd };
}
