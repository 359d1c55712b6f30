import { defineDiagnostic } from "../diagnostic.js";

export const outputFolderNotKept = defineDiagnostic({
  code: "XC5100",
  severity: "info",
  title: "The build's output folder differs",
  help: "A converted project never builds over the X# program. To build elsewhere, set `OutputPath` in a Directory.Build.props beside the new project.",
  message: (folder: string) => `The C# project builds into its own bin folder, not into '${folder}'.`,
});

export const configurationDiffers = defineDiagnostic({
  code: "XC5101",
  severity: "warning",
  title: "Configurations differ in more than symbols",
  help: "Compiler switches, the platform, files and references are those of one configuration. Convert with `--configuration` set to the one that you ship.",
  message: (other: string, chosen: string, things: readonly string[]) =>
    `The ${other} configuration differs from ${chosen} in ${things.join(", ")}. The C# project follows ${chosen} in both.`,
});

export const interopAssemblyMissing = defineDiagnostic({
  code: "XC5110",
  severity: "warning",
  title: "COM reference without its interop assembly",
  help: "The types of a COM library are read from its interop assembly, which Visual Studio makes in the project's obj folder. The C# project references that DLL, since `dotnet build` cannot resolve a COM reference.",
  message: (name: string, file: string, command: string) =>
    `The COM reference '${name}' has no interop assembly here. Build the X# project once on Windows, or ${command}. Put ${file} beside the project, and convert again.`,
});

export const testPackagesAdded = defineDiagnostic({
  code: "XC5111",
  severity: "info",
  title: "Test packages added",
  help: "Visual Studio runs a classic test project with what it has installed. `dotnet test` needs the test SDK and an adapter as packages.",
  message: (ids: readonly string[]) => `For 'dotnet test', the C# project also references ${ids.join(", ")}.`,
});

export const bindingRenamed = defineDiagnostic({
  code: "XC5120",
  severity: "warning",
  title: "A binding follows a renamed property",
  help: "C# does not allow the property's name, and WPF finds a bound property by its exact name at run time. No other property of the converted projects has that name, so the XAML now has the new one. Change it back if the binding's source is of a class from a library.",
  message: (property: string, name: string) =>
    `'${property}' is called '${name}' in C#, so this binding now says that.`,
});

export const bindingAmbiguous = defineDiagnostic({
  code: "XC5121",
  severity: "warning",
  title: "A binding may name a renamed property",
  help: "C# does not allow the property's name, and WPF finds a bound property by its exact name at run time. Other properties keep that name, and XAML does not say which is meant. Rename the property in the X# and the XAML, and convert again.",
  message: (property: string, name: string) =>
    `'${property}' is called '${name}' in C#. If this binding means that property, it no longer finds it.`,
});
