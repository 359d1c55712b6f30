import { defineDiagnostic } from "../diagnostic.js";

export const unknownName = defineDiagnostic({
  code: "XC4001",
  severity: "error",
  title: "Unknown name",
  help: "Check the spelling, and that the file or library that declares the name is part of the conversion (/r adds a DLL). Undeclared variables need /memvar and /undeclared.",
  message: (name: string, suggestion?: string) =>
    `The name '${name}' is not declared${suggestion ? `; did you mean '${suggestion}'?` : ""}`,
});

export const unknownFunction = defineDiagnostic({
  code: "XC4002",
  severity: "error",
  title: "Unknown function",
  help: "Add the file or library that declares it. If it is an X# runtime function that the shim lacks, write it in your own code or convert with --runtime xsharp.",
  message: (name: string, onShim: boolean) =>
    `The function '${name}' is not declared${onShim ? ", and the runtime shim does not have it" : ""}`,
});

export const unknownMember = defineDiagnostic({
  code: "XC4003",
  severity: "error",
  title: "Unknown member",
  help: "Check the spelling and the references. A member of an OBJECT or USUAL needs late binding (/lb).",
  message: (owner: string, name: string, suggestion?: string) =>
    `'${owner}' has no member '${name}'${suggestion ? `; did you mean '${suggestion}'?` : ""}`,
});

export const noMatchingOverload = defineDiagnostic({
  code: "XC4004",
  severity: "error",
  title: "Arguments do not fit",
  help: "Compare the arguments with the declaration. A missing reference, or a switch such as /vo7, can be the cause.",
  message: (name: string, types: string) => `'${name}' cannot be called with (${types})`,
});

export const cannotConvert = defineDiagnostic({
  code: "XC4005",
  severity: "error",
  title: "No conversion",
  help: "Convert the value explicitly in the X# source.",
  message: (from: string, to: string) => `A value of type '${from}' cannot be converted to '${to}'`,
});

export const badOperands = defineDiagnostic({
  code: "XC4006",
  severity: "error",
  title: "Operator does not apply",
  help: "Convert the operands to types that have this operator.",
  message: (operator: string, types: string) => `The operator '${operator}' cannot be applied to ${types}`,
});

export const misplaced = defineDiagnostic({
  code: "XC4007",
  severity: "error",
  title: "Not allowed here",
  help: "The X# compiler rejects this too. Correct the source, or check the dialect and the switches.",
  message: (problem: string) => problem,
});

export const needsMissingType = defineDiagnostic({
  code: "XC4008",
  severity: "error",
  title: "Depends on a missing type",
  help: "The translation depends on a type that no reference declares. Add the library that has it.",
  message: (type: string, decision: string) =>
    `Cannot decide ${decision}: the type '${type}' is not among the references`,
});

export const noTranslation = defineDiagnostic({
  code: "XC4009",
  severity: "error",
  title: "No C# equivalent",
  help: "Rewrite this statement by hand, in X# or in the C#. The original text stands in the output under the #error line.",
  message: (what: string) => `${what} has no equivalent in C#`,
});

export const inactiveBranchFailed = defineDiagnostic({
  code: "XC4010",
  severity: "warning",
  title: "Code of another configuration kept as a comment",
  help: "The code is in an #ifdef branch that the chosen configuration does not compile. Convert that configuration to see the cause, or port it by hand.",
  message: (cause: string) => `Kept as a comment in a branch that is not compiled: ${cause}`,
});

export const ambiguousCall = defineDiagnostic({
  code: "XC4011",
  severity: "warning",
  title: "Overloads fit equally well",
  help: "The C# calls the overload that the message names. Check that it is the one you meant, or cast the arguments in the X# source.",
  message: (name: string, chosen: string) => `More than one overload of '${name}' fits; the C# calls (${chosen})`,
});

export const runtimeDiffers = defineDiagnostic({
  code: "XC4012",
  severity: "warning",
  title: "The shim follows the help, not the official runtime",
  help: "Here X# 3.0 does not do what its help says, and the shim does. Check that the program does not rely on the official behaviour.",
  message: (difference: string) => difference,
});

export const outParameterCleared = defineDiagnostic({
  code: "XC4013",
  severity: "warning",
  title: "OUT parameter may keep the caller's value",
  help: "X# lets a routine read an OUT parameter first, or return without assigning it. On .NET Framework the C# must clear it first. If callers rely on the old value, declare the parameter REF.",
  message: (name: string) => `The C# clears the OUT parameter '${name}', which may be read or left unassigned`,
});

export const followsFailure = defineDiagnostic({
  code: "XC4014",
  severity: "error",
  title: "Uses a variable whose declaration failed",
  help: "Fix the error on the variable's declaration, and this one goes too.",
  message: (name: string) => `The type of '${name}' is not known, because its declaration could not be translated`,
});

export const surprisingOverload = defineDiagnostic({
  code: "XC4015",
  severity: "warning",
  title: "X# may call the CHAR overload",
  help: "X# converts a BYTE, a WORD or an enum to CHAR by itself, which is seldom meant. Cast the argument in the X# source to say which overload you want.",
  message: (name: string, outcome: string) => `X# passes this argument of '${name}' as a CHAR; the C# ${outcome}`,
});

export const exitInSwitch = defineDiagnostic({
  code: "XC4016",
  severity: "warning",
  title: "EXIT inside SWITCH",
  help: "X# refuses most of these, and lets the rest leave the SWITCH. To leave the loop around it, use DO CASE in place of SWITCH.",
  message: () => "This EXIT leaves only the SWITCH, not a loop around it",
});

export const losesBits = defineDiagnostic({
  code: "XC4017",
  severity: "warning",
  title: "X# computes in a type that may be too small",
  help: "An IIF has the type of the largest operand in its arms, and under /vo4 a constant on the left decides the type of an operation. The C# does the same. If that is not meant, cast the operands in the X# source.",
  message: (type: string) => `X# cuts this value down to '${type}', and so does the C#`,
});
