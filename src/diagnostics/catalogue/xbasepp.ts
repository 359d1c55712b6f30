import { defineDiagnostic } from "../diagnostic.js";

export const refusedInXppClass = defineDiagnostic({
  code: "XC1060",
  severity: "error",
  title: "X# does not compile this Xbase++ class either",
  help: "xs2cs translates what X# compiles, which is not all of Xbase++. docs/dialects.md lists what is missing.",
  message: (what: string) => `X# does not compile ${what} either, so it has no translation`,
});

export const classNotInFile = defineDiagnostic({
  code: "XC1061",
  severity: "error",
  title: "A method without its Xbase++ class",
  help: "A method that stands outside CLASS ... ENDCLASS must follow that class, in the same file and namespace.",
  message: (method: string, owner: string | undefined) =>
    `'${method}' needs ${owner ? `CLASS ${owner}` : "a CLASS"} ... ENDCLASS above it in this file`,
});

export const ignoredInXppClass = defineDiagnostic({
  code: "XC1062",
  severity: "warning",
  title: "X# ignores this part of an Xbase++ class",
  help: "X# accepts this and does nothing with it, and the C# does the same. Under Xbase++ it had an effect.",
  message: (what: string) => `X# ignores ${what}, and so does the C#`,
});

export const methodNotWritten = defineDiagnostic({
  code: "XC1063",
  severity: "warning",
  title: "A declared method has no code",
  help: "The file has no METHOD for this declaration, so X# leaves it out of the class, even if it is DEFERRED. A late-bound call still finds the method of a subclass.",
  message: (method: string, owner: string) => `'${method}' is declared but not written, so ${owner} does not have it`,
});

export const methodNotDeclared = defineDiagnostic({
  code: "XC1064",
  severity: "warning",
  title: "A method that its class does not declare",
  help: "X# adds the method to the class and makes it public. Declare it in the section that should give its visibility.",
  message: (method: string, owner: string) => `${owner} does not declare '${method}', which is therefore public`,
});

export const assignsThroughAccess = defineDiagnostic({
  code: "XC1065",
  severity: "warning",
  title: "An assignment calls the ACCESS method",
  help: "Where a variable has an ACCESS method and another ASSIGN method, X# hands the assigned value to the ACCESS method, and never calls the other. The C# does the same. Change its setter to get what Xbase++ does.",
  message: (variable: string, access: string, assign: string) =>
    `As in X#, an assignment to '${variable}' calls '${access}', not '${assign}'`,
});
