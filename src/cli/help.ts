import yargs from "yargs";
import { type CommandName, commandOptions } from "./option-table.js";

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

export async function helpFor(command: CommandName | undefined): Promise<string> {
  const parser = yargs()
    .scriptName("xs2cs")
    .locale("en")
    .version(false)
    .help(false)
    .wrap(Math.min(process.stdout.columns || 120, 120))
    .options(command ? commandOptions[command] : {})
    .option("help", { alias: "h", type: "boolean", describe: "Show help" });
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
