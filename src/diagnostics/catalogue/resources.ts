import { defineDiagnostic } from "../diagnostic.js";

export const resourceLeftOut = defineDiagnostic({
  code: "XC5060",
  severity: "warning",
  title: "Native resource left out",
  help: "A line of an `.rc` file names an image, manifest or other file that is not on this machine, so the line is a comment in the output. Put the file into the X# project's folder, where it is found by its name, and convert again. Without its manifest, a program's controls lose their theme.",
  message: (resource: string, file: string) => `'${file}' is not found, so the resource ${resource} is left out.`,
});

export const resourceFileSubstituted = defineDiagnostic({
  code: "XC5061",
  severity: "warning",
  title: "File of a native resource found elsewhere",
  help: "An `.rc` file names a path that is not on this machine, and a file of that name lies in the project. Check that it is the right one.",
  message: (written: string, found: string) => `'${written}' is not found; '${found}' is taken for it.`,
});

export const resourceHeaderMissing = defineDiagnostic({
  code: "XC5062",
  severity: "warning",
  title: "Header of a native resource not found",
  help: "The C# project will not build while this `#include` is active. Name the header's folder with `/i:<folder>`, and convert again.",
  message: (file: string) => `The header '${file}' is not found.`,
});

/** NativeResources.targets reports it. */
export const resourcesNotCompiled = defineDiagnostic({
  code: "XC5065",
  severity: "error",
  title: "Native resources do not compile",
  help: "`dotnet build` gives this for a mistake in an `.rc` file, and when it finds no resource compiler. Outside Windows, install `llvm-rc` or `windres`.",
  message: (problem: string) => problem,
});
