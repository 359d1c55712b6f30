import { defineDiagnostic } from "../diagnostic.js";

export const unknownType = defineDiagnostic({
  code: "XC3001",
  severity: "error",
  title: "Unknown type",
  help: "Check the spelling and the USING lines, and that the file or library that declares the type is part of the conversion (/r adds a DLL).",
  message: (name: string) => `The type '${name}' is not declared`,
});

export const unknownImport = defineDiagnostic({
  code: "XC3002",
  severity: "warning",
  title: "USING names nothing",
  help: "No source file or reference declares this namespace or class. Add the reference if names from it are reported as unknown.",
  message: (name: string) => `'${name}' is not among the references, so this USING has no effect`,
});

export const missingType = defineDiagnostic({
  code: "XC3003",
  severity: "error",
  title: "Declaration without a type",
  help: "Add an AS clause. Untyped declarations need the VO or Vulcan dialect.",
  message: (name: string) => `'${name}' needs a type`,
});

export const circularDeclaration = defineDiagnostic({
  code: "XC3004",
  severity: "error",
  title: "Declaration depends on itself",
  help: "Break the cycle of base types or of constant values.",
  message: (name: string) => `The declaration of '${name}' depends on itself`,
});

export const duplicateDeclaration = defineDiagnostic({
  code: "XC3005",
  severity: "error",
  title: "Declared twice",
  help: "Rename or remove one of the two. Names that differ only in letter case are the same name, unless /cs is on.",
  message: (name: string) => `'${name}' is already declared`,
});

export const invalidDeclaration = defineDiagnostic({
  code: "XC3006",
  severity: "error",
  title: "Invalid declaration",
  help: "The X# compiler rejects this too. Correct the source, or check the dialect and the switches.",
  message: (problem: string) => problem,
});

export const memberRenamed = defineDiagnostic({
  code: "XC3007",
  severity: "info",
  title: "Renamed for C#",
  help: "C# does not allow the X# name here. All converted code uses the new name; other C# code that uses the assembly must too.",
  message: (name: string, renamed: string, reason: string) => `'${name}' becomes '${renamed}': ${reason}`,
});

export const constructorOrderChanged = defineDiagnostic({
  code: "XC3008",
  severity: "warning",
  title: "The base constructor runs earlier than in X#",
  help: "C# runs a base constructor first. Check that it does not depend on the statements that stood before SUPER(), nor they on it.",
  message: (consequence: string) => consequence,
});

export const constructorNotExpressible = defineDiagnostic({
  code: "XC3009",
  severity: "error",
  title: "Constructor call cannot be moved first",
  help: "C# calls a library's constructor once, before anything else. Call SUPER() once, outside any block, with arguments that earlier statements do not compute from SELF.",
  message: (base: string) => `This constructor cannot call that of '${base}' first, as C# requires`,
});

export const accessorDispatchChanged = defineDiagnostic({
  code: "XC3010",
  severity: "warning",
  title: "ACCESS and ASSIGN cannot be overridden apart",
  help: "A C# override cannot add an accessor. Give the base class both ACCESS and ASSIGN, or check the code that uses the property through the base class.",
  message: (consequence: string) => consequence,
});

export const noEntryPoint = defineDiagnostic({
  code: "XC3011",
  severity: "error",
  title: "No entry point",
  help: "Add FUNCTION Start, name the class that holds it with /main, or convert with /target:library.",
  message: (mainClass?: string) =>
    mainClass ? `The class '${mainClass}' has no static method Start` : "The program has no function Start",
});

export const visibilityWidened = defineDiagnostic({
  code: "XC3012",
  severity: "info",
  title: "Type made more visible",
  help: "C# requires a type to be as visible as the declarations that name it; X# only warns.",
  message: (name: string, visibility: string) =>
    `'${name}' becomes ${visibility}, because a more visible declaration uses it`,
});

export const constructorNotSkipped = defineDiagnostic({
  code: "XC3013",
  severity: "warning",
  title: "The base constructor cannot be skipped",
  help: "C# cannot leave out a library's constructor. Where a RETURN or an IF skipped it in X#, it now runs, with the arguments as they then stand; the other skipped statements stay skipped. Check that it does no harm then, or move the test to the code that creates the object.",
  message: (base: string) =>
    `In X# a RETURN or an IF can skip this call; in C# the constructor of '${base}' always runs`,
});
