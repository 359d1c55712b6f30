import { defineDiagnostic } from "../diagnostic.js";

export const dotnetMissing = defineDiagnostic({
  code: "XC7001",
  severity: "error",
  title: "The .NET SDK is not found",
  help: "`run` and `--build` need the .NET 10 SDK, with `dotnet` on the PATH. Converting needs Node alone.",
  message: (found: string) =>
    `The .NET 10 SDK is needed to build, and ${found}. Install it from https://dotnet.microsoft.com/download.`,
});

export const csharpError = defineDiagnostic({
  code: "XC7002",
  severity: "error",
  title: "The C# does not compile",
  help: "The message points at the X# line that the C# came from, and ends with the place in the C#. If the X# compiles and every reference was found, this is a fault of xs2cs: please report it with that line.",
  message: (code: string, text: string, place?: string) => `${code}: ${text}${place ? ` [${place}]` : ""}`,
});

export const buildError = defineDiagnostic({
  code: "XC7003",
  severity: "error",
  title: "The build failed",
  help: "MSBuild or NuGet stopped before or after the C# compiler. Run `dotnet build` in the output folder for the whole log.",
  message: (text: string) => text,
});

export const nothingToRun = defineDiagnostic({
  code: "XC7004",
  severity: "error",
  title: "No single program to run",
  help: "`run` needs exactly one program: code with a `Start` function. Pick one out of a solution with `--project`.",
  message: (programs: readonly string[]) =>
    programs.length === 0
      ? "There is no program to run: no Start function is found."
      : `There are several programs: ${programs.join(", ")}. Pick one with --project.`,
});
