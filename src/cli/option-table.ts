import type { Options } from "yargs";

const text = (describe: string, more: Options = {}): Options => ({
  type: "string",
  requiresArg: true,
  describe,
  ...more,
});
const list = (describe: string, more: Options = {}): Options => text(describe, { array: true, nargs: 1, ...more });
const flag = (describe: string, more: Options = {}): Options => ({ type: "boolean", describe, ...more });

function grouped(group: string, options: Record<string, Options>): Record<string, Options> {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, { ...option, group }]));
}

/** Long forms of `xsc` switches that take a value, with the switch that each stands for. */
export const switchOptions = {
  define: "d",
  reference: "r",
  include: "i",
  stddefs: "stddefs",
  namespace: "ns",
  main: "main",
  target: "target",
} as const;

const inputOptions = {
  ...grouped("Compiler (xsc switches work too: /vo3+ -az /d:DEBUG /r:My.dll @options.rsp):", {
    dialect: text("core, vo, vulcan, foxpro, xpp or harbour"),
    define: list("Define a symbol"),
    reference: list("Reference a DLL"),
    include: list("Search a folder for headers"),
    stddefs: text("Use this header in place of the standard one"),
    namespace: text("The namespace of types that declare none"),
    main: text("The class that holds Start"),
    target: text("exe, winexe or library"),
    encoding: text("The code page of files that are not Unicode (default: 1252)"),
  }),
  ...grouped("Projects:", {
    project: list("Only this project, solution folder or XIDE group; a glob; !name leaves out"),
    configuration: text("The configuration to read (default: Debug)", { alias: "c" }),
    property: list("Set an MSBuild property: Name=Value", { alias: "p" }),
    framework: text("The target framework (default: the project's, or net10.0)"),
    runtime: text("What VO code calls (default: the shim, if that is enough)", { choices: ["shim", "xsharp"] }),
    "xsharp-dir": list("A folder with the official X# assemblies"),
    "vo-sdk": text("The source of the VO class libraries, to convert along with the projects"),
  }),
  ...grouped("Types:", {
    "whole-program": flag("These are all the callers and subclasses: public signatures may get types too"),
    infer: flag("Infer the types of untyped code (default); --no-infer leaves it untyped"),
  }),
  ...grouped("Messages:", {
    quiet: flag("Print errors only", { alias: "q" }),
    "all-messages": flag("Print every message, even those that follow from a missing reference"),
    silence: list("Leave out the warning with this code"),
    "warnings-as-errors": flag("Treat every warning as an error"),
  }),
  ...grouped("Options:", {
    jobs: { type: "number", requiresArg: true, alias: "j", describe: "Threads to use (default: by size and cores)" },
    config: text("Read options from this file (default: the nearest xs2cs.config.json)"),
  }),
};

const outputOptions = grouped("Output:", {
  output: text("The folder for the C#", { alias: "o" }),
  "end-of-line": text("The line ends to write (default: as last time, or lf)", { choices: ["lf", "crlf"] }),
  format: text("What goes to standard output (default: text)", { choices: ["text", "json", "sarif", "github"] }),
  report: text("Write an HTML report into this folder"),
});

export const commandOptions = {
  convert: {
    ...outputOptions,
    ...grouped("Output:", {
      build: flag("Build the result, and trace C# errors to their X# lines"),
      force: flag("Overwrite files that xs2cs did not write, or that were edited"),
    }),
    ...inputOptions,
  },
  check: { ...outputOptions, ...inputOptions },
  run: inputOptions,
  explain: {},
} satisfies Record<string, Record<string, Options>>;

export type CommandName = keyof typeof commandOptions;
