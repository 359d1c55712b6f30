import { defineDiagnostic } from "../diagnostic.js";
import { didYouMean } from "../suggestion.js";

export const malformedProject = defineDiagnostic({
  code: "XC5001",
  severity: "error",
  title: "Malformed project file",
  help: "The project or solution file cannot be understood, so it is not converted. Check that it opens in Visual Studio or XIDE.",
  message: (problem: string) => `The project file cannot be understood: ${problem}`,
});

export const missingProject = defineDiagnostic({
  code: "XC5002",
  severity: "error",
  title: "Project not found",
  help: "A solution or a project reference names a project that is not there. Restore it, or remove the entry.",
  message: (name: string, namesake?: string) =>
    `The project '${name}' is not found.${namesake ? ` Did you mean '${namesake}'?` : ""}`,
});

export const projectCycle = defineDiagnostic({
  code: "XC5003",
  severity: "error",
  title: "Projects reference each other",
  help: "Projects in a cycle cannot be built in any order. Remove one of the references.",
  message: (names: readonly string[]) => `The project references form a cycle: ${names.join(" -> ")}.`,
});

export const noSuchProject = defineDiagnostic({
  code: "XC5004",
  severity: "error",
  title: "No project matches",
  help: "`--project` takes the name of a project, a solution folder or a XIDE group, or a glob such as `Billing.*`. A leading `!` leaves projects out.",
  message: (pattern: string, suggestion?: string) => `No project matches '${pattern}'.${didYouMean(suggestion)}`,
});

export const unknownConfiguration = defineDiagnostic({
  code: "XC5005",
  severity: "warning",
  title: "Unknown configuration",
  help: "The project does not declare the configuration that `--configuration` names, so none of its per-configuration settings apply.",
  message: (name: string, known: readonly string[]) =>
    `The project has no configuration '${name}'. It has ${known.join(", ")}.`,
});

export const missingImport = defineDiagnostic({
  code: "XC5006",
  severity: "warning",
  title: "Import not found",
  help: "Switches and files that the import would add are missing. If its path uses a property, set that with `--property Name=Value`.",
  message: (path: string) => `The import '${path}' is not found.`,
});

export const unevaluatedExpression = defineDiagnostic({
  code: "XC5007",
  severity: "warning",
  title: "MSBuild expression not evaluated",
  help: "xs2cs evaluates the common string, path and MSBuild property functions. Any other gives an empty value. If the value matters, set the property with `--property Name=Value`.",
  message: (expression: string) => `'${expression}' is not evaluated, and counts as empty.`,
});

export const notCarriedOver = defineDiagnostic({
  code: "XC5010",
  severity: "warning",
  title: "Not carried over",
  help: "A C# project has no direct place for these. Copy build events and targets by hand, in a Directory.Build.targets beside the new project.",
  message: (things: readonly string[]) => `Not carried over to the C# project: ${things.join(", ")}.`,
});

export const missingItem = defineDiagnostic({
  code: "XC5011",
  severity: "warning",
  title: "Project item not found",
  help: "The project names a resource, key or content file that is not on the disk. The C# project leaves it out.",
  message: (paths: readonly string[]) => `Not found, and left out: ${paths.join(", ")}.`,
});

export const oneFrameworkOnly = defineDiagnostic({
  code: "XC5012",
  severity: "warning",
  title: "Only one target framework is converted",
  help: "`--framework` chooses one framework. Without it, all are converted.",
  message: (all: string, chosen: string) => `The project targets ${all}; the C# project targets ${chosen}.`,
});

export const frameworkRaised = defineDiagnostic({
  code: "XC5013",
  severity: "warning",
  title: "Target framework raised",
  help: "The runtime shim, the test packages, and the package that reads images from .resx resources need .NET Framework 4.6.2 or later. Choose a framework yourself with `--framework`.",
  message: (from: string, to: string) =>
    `The C# project needs .NET Standard 2.0, which ${from} lacks, so it targets ${to}.`,
});

export const missingReference = defineDiagnostic({
  code: "XC5020",
  severity: "warning",
  title: "Reference not found",
  help: "Code that uses this assembly cannot be translated. Put the DLL where the project expects it, or name its folder with `/lib:<folder>`.",
  message: (name: string) => `The reference '${name}' is not found.`,
});

export const packageNotRestored = defineDiagnostic({
  code: "XC5021",
  severity: "warning",
  title: "Package not restored",
  help: "Packages are read from the NuGet cache, and xs2cs downloads none. Restore the X# project, or the converted one, and convert again.",
  message: (id: string, version: string) =>
    `The package ${`${id} ${version}`.trim()} is not in the NuGet cache. Run 'dotnet restore' on this project or on the converted one, then convert again.`,
});

export const projectNotBuilt = defineDiagnostic({
  code: "XC5022",
  severity: "warning",
  title: "Referenced project not built",
  help: "A project that is not converted is read from its built DLL. Build it and convert again. `convert --build` and `run` build a C# project themselves.",
  message: (name: string, path?: string) =>
    `The referenced project '${name}' has no built DLL to read names from. Build it${path ? ` (dotnet build "${path}")` : ""}, then convert again.`,
});

export const convertedAsReference = defineDiagnostic({
  code: "XC5023",
  severity: "warning",
  title: "A left-out project is converted too",
  help: "`--project` leaves out a project that a chosen one references, and it has no built DLL. Build it in X# to keep it there.",
  message: (name: string) => `'${name}' is referenced and has no built DLL, so it is converted too.`,
});

export const projectNotReferenced = defineDiagnostic({
  code: "XC5024",
  severity: "warning",
  title: "A needed project is not referenced",
  help: "Names that the project does not find are declared by another project of the conversion. X# needs that reference too. Add it to the X# project, and convert again.",
  message: (project: string, [first, second, ...others]: readonly string[]) =>
    `The project '${project}' is not referenced, and declares what is unknown here: ${second ? `${first}, ${second}` : first}${others.length > 0 ? ` and ${others.length} more` : ""}.`,
});

function orConvert(classLibrary: string | undefined): string {
  return classLibrary
    ? ` To convert ${classLibrary} too, name the source of the VO class libraries with --vo-sdk.`
    : "";
}

export const officialRuntimeChosen = defineDiagnostic({
  code: "XC5030",
  severity: "info",
  title: "The official X# runtime is used",
  help: "The project needs something that the shim does not have, so its C# calls the official X# assemblies. `--runtime xsharp` says so outright, and `--runtime shim` forbids it. `--vo-sdk` converts the VO class libraries too, so that they are no reason for it.",
  message: (project: string, reason: string, library?: string) =>
    `'${project}' uses the official X# runtime, because ${reason}.${orConvert(library)}`,
});

export const officialRuntimeMissing = defineDiagnostic({
  code: "XC5031",
  severity: "error",
  title: "The official X# runtime is not found",
  help: "Give `--xsharp-dir` the X# installation, or any folder that holds XSharp.Core.dll, XSharp.RT.dll and the class libraries that the project references. Or, where only the VO class libraries are needed, name their source with `--vo-sdk`.",
  message: (reason: string, library?: string) =>
    `The official X# runtime is needed, because ${reason}. Name the folder of its DLLs with --xsharp-dir.${orConvert(library)}`,
});

export const notInShim = defineDiagnostic({
  code: "XC5032",
  severity: "warning",
  title: "The shim lacks a referenced library",
  help: "Code that uses this library cannot be translated on the shim. Use `--runtime xsharp`, or `--vo-sdk` for a VO class library.",
  message: (name: string, library?: string) => `The shim has no counterpart of '${name}'.${orConvert(library)}`,
});
