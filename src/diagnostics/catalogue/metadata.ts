import { defineDiagnostic } from "../diagnostic.js";

export const unreadableAssembly = defineDiagnostic({
  code: "XC6001",
  severity: "error",
  title: "A referenced assembly cannot be read",
  help:
    "The reference must be a .NET assembly. Check the path, and build or restore the library again if the file is " +
    "damaged. A native DLL needs no reference: _DLL declarations name it. Code that uses the assembly's types is " +
    "not translated until it can be read.",
  message: (path: string, reason: string) => `Cannot read the assembly '${path}': ${reason}.`,
});
