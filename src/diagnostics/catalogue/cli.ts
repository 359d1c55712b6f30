import { defineDiagnostic } from "../diagnostic.js";
import { didYouMean } from "../suggestion.js";

export const wrongUsage = defineDiagnostic({
  code: "XC0001",
  severity: "error",
  title: "Wrong usage",
  help: "The command line is incomplete or contradicts itself. `xs2cs --help` lists the commands and options.",
  message: (problem: string) => problem,
});

export const unknownOption = defineDiagnostic({
  code: "XC0002",
  severity: "error",
  title: "Unknown option",
  help: "This is neither an option of xs2cs nor a switch of the X# compiler. Check its spelling against `xs2cs convert --help`.",
  message: (option: string, suggestion?: string) => `Unknown option '${option}'.${didYouMean(suggestion)}`,
});

export const badOptionValue = defineDiagnostic({
  code: "XC0003",
  severity: "error",
  title: "Bad value for an option",
  help: "Give the option one of the values that the message names.",
  message: (option: string, value: string, expected: string, suggestion?: string) =>
    `${option} cannot be '${value}': expected ${expected}.${didYouMean(suggestion)}`,
});

export const unsupportedDialect = defineDiagnostic({
  code: "XC0004",
  severity: "error",
  title: "Dialect not supported",
  help: "docs/dialects.md lists the dialects that xs2cs translates. Keep a project of another in X#, build it, and leave it out with `--project`: converted projects then use its DLL.",
  message: (dialect: string) => `The ${dialect} dialect is not supported.`,
});

export const switchNeedsRuntime = defineDiagnostic({
  code: "XC0005",
  severity: "warning",
  title: "Switch has no effect in Core",
  help: "The X# compiler refuses this switch in the Core dialect, so it is treated as off. If the code is VO or Vulcan, say so with `/dialect:VO` or `/dialect:Vulcan`.",
  message: (name: string) => `/${name} needs the VO or Vulcan dialect, and is ignored in Core.`,
});

export const cannotRead = defineDiagnostic({
  code: "XC0010",
  severity: "error",
  title: "Cannot read a file",
  help: "Check the path and its permissions.",
  message: (path: string, reason: string, suggestion?: string) =>
    `Cannot read '${path}': ${reason}.${didYouMean(suggestion)}`,
});

export const nothingToConvert = defineDiagnostic({
  code: "XC0011",
  severity: "error",
  title: "Nothing to convert",
  help: "An input is a .prg file, a folder, or a .xsproj, .sln, .slnx, .viproj or .viapp file.",
  message: (path: string) => `'${path}' holds no X# source or project.`,
});

export const badConfigFile = defineDiagnostic({
  code: "XC0012",
  severity: "error",
  title: "Bad configuration file",
  help: "xs2cs.config.json is one JSON object whose keys are the long options in camel case, such as `output` and `endOfLine`.",
  message: (path: string, problem: string) => `${path}: ${problem}`,
});

export const cannotWrite = defineDiagnostic({
  code: "XC0020",
  severity: "error",
  title: "Cannot write a file",
  help: "No file is left half-written. Remove the cause and run the same command again.",
  message: (path: string, reason: string) => `Cannot write '${path}': ${reason}.`,
});

export const foreignFile = defineDiagnostic({
  code: "XC0021",
  severity: "error",
  title: "A file is in the way",
  help: "The output folder holds a file that xs2cs did not write, where it would write one. Nothing was changed. Move the file, choose another folder, or overwrite it with `--force`.",
  message: (path: string) => `'${path}' was not written by xs2cs. Move it, or overwrite it with --force.`,
});

export const editedFile = defineDiagnostic({
  code: "XC0022",
  severity: "error",
  title: "An output file was edited",
  help: "Converting again would lose the edit, so nothing was changed. Make the change in the X# source, or drop it with `--force`. `xs2cs check` shows the difference.",
  message: (path: string) => `'${path}' was edited after xs2cs wrote it. Use --force to lose the edit.`,
});

export const outOfDate = defineDiagnostic({
  code: "XC0030",
  severity: "error",
  title: "The output is out of date",
  help: "`check` found a file that differs from a fresh conversion. Run `xs2cs convert` with the same options, and commit the result.",
  message: (kind: "added" | "changed" | "stale") =>
    ({
      added: "A fresh conversion adds this file.",
      changed: "A fresh conversion changes this file.",
      stale: "A fresh conversion removes this file.",
    })[kind],
});

export const sourcesNotFound = defineDiagnostic({
  code: "XC5150",
  severity: "error",
  title: "A project's sources are not found",
  help: "The project names its files by folders of another machine, and they are not beside it either. Copy them beside the project, or correct its `Folder` lines.",
  message: (first: string) => `none of its source files is found, neither at '${first}' nor beside the project.`,
});

export const looseFilesSkipped = defineDiagnostic({
  code: "XC5151",
  severity: "warning",
  title: "Source files belong to no project",
  help: "A folder that holds projects stands for those projects. To convert other `.prg` files too, name them or their folder as an input.",
  message: (paths: readonly string[]) =>
    `In no project, and not converted: ${paths.slice(0, 5).join(", ")}${paths.length > 5 ? ` and ${paths.length - 5} more` : ""}.`,
});

export const folderLocked = defineDiagnostic({
  code: "XC5152",
  severity: "error",
  title: "Another conversion is writing the folder",
  help: "Only one conversion at a time writes a folder. Wait for the other to end. A lock whose process is gone, or that is ten minutes old, is removed by the next run.",
  message: (lock: string, holder: string) => `Another conversion (${holder}) holds '${lock}'. Nothing was written.`,
});
