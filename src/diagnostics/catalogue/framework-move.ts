import { defineDiagnostic } from "../diagnostic.js";

export const removedFromFramework = defineDiagnostic({
  code: "XC4100",
  severity: "error",
  title: "Only in .NET Framework",
  help: "The code uses a type or member that .NET does not have. Replace it, reference a package that has it, or leave out `--framework` to stay on .NET Framework.",
  message: (name: string) => `'${name}' is part of .NET Framework, and neither .NET nor a reference has it`,
});

export const unsupportedOnNet = defineDiagnostic({
  code: "XC4101",
  severity: "warning",
  title: "Does not work on .NET",
  help: "This builds on .NET, but throws `PlatformNotSupportedException` or has no effect. Replace it, or stay on .NET Framework.",
  message: (name: string, reason: string) => `'${name}' does not work on .NET: ${reason}`,
});

export const defaultEncodingChanged = defineDiagnostic({
  code: "XC4102",
  severity: "warning",
  title: "Encoding.Default is UTF-8 on .NET",
  help: "Files and bytes with accented letters change. `Encoding.GetEncoding(0)` is the Windows code page on both frameworks.",
  message: () => "Encoding.Default was the Windows code page, and is UTF-8 on .NET. GetEncoding(0) gives the old one",
});

export const fractionTextChanged = defineDiagnostic({
  code: "XC4103",
  severity: "warning",
  title: "A REAL8 or REAL4 gives other text on .NET",
  help: "Without a format, .NET prints up to 17 digits where .NET Framework printed 15 (7 for a REAL4): `0.1 + 0.2` is 0.30000000000000004. The format `G15` (`G7`) gives the old digits. With a format, the exact value is rounded, so 2.675 is 2.67 and not 2.68, and -0.001 is -0.00. Converting to DECIMAL first rounds as before.",
  message: () => "On .NET this number may be printed with more digits, rounded the other way, or as -0",
});

export const shellExecuteChanged = defineDiagnostic({
  code: "XC4104",
  severity: "warning",
  title: "UseShellExecute is off on .NET",
  help: "Without it only programs can be started, and not documents, folders or web addresses. Pass a `ProcessStartInfo` whose `UseShellExecute` is set.",
  message: () => "UseShellExecute was on by default and is off on .NET, so this cannot open a document or address",
});

export const castSaturates = defineDiagnostic({
  code: "XC4105",
  severity: "warning",
  title: "A cast from a fraction saturates on .NET",
  help: "A value that fits the integer type gives what it gave. Since .NET 9 any other gives the nearest one that fits, and NaN gives 0: -1.0 as a DWORD is 0, and was 4294967295. To wrap around as before, cast to INT64 first.",
  message: (type: string) => `On .NET a value outside the range of ${type} gives another result in this conversion`,
});

export const behaviourChanged = defineDiagnostic({
  code: "XC4106",
  severity: "warning",
  title: "Behaves differently on .NET",
  help: "No project setting brings the old behaviour back. Check whether the code relies on it.",
  message: (name: string, change: string) => `On .NET, '${name}' ${change}`,
});

export const extensionCaptured = defineDiagnostic({
  code: "XC4107",
  severity: "error",
  title: "Delegate to an extension method that .NET hides",
  help: "In C# the delegate would call .NET's own method of that name. Write a lambda that calls the extension.",
  message: (name: string) => `.NET has its own '${name}', so C# cannot make a delegate of this extension method`,
});

export const configurationIgnored = defineDiagnostic({
  code: "XC5070",
  severity: "warning",
  title: "App.config setting that .NET does not read",
  help: "On .NET, App.config gives only `appSettings`, `connectionStrings`, user settings and your own sections. Make this setting in code or in the project file, and remove it: a section that .NET does not know makes `ConfigurationManager` throw.",
  message: (element: string) => `.NET does not read <${element}>.`,
});
