import { defineDiagnostic } from "../diagnostic.js";

export const assignsItself = defineDiagnostic({
  code: "XC4020",
  severity: "warning",
  title: "An ASSIGN calls itself without end",
  help: "Inside an ASSIGN, its own name means a variable only if the class has an INSTANCE or non-public field of that name. Otherwise it is the property again, and the stack overflows, in X# as in the C#. Assign a field instead, or drop the assignment. Only the first such ASSIGN of a class is reported.",
  message: (className: string) =>
    `This ASSIGN assigns its own name, which is no field of '${className}', so it calls itself without end`,
});

export const referenceIsLost = defineDiagnostic({
  code: "XC4021",
  severity: "warning",
  title: "An argument by reference is not written back",
  help: "The untyped routine has named parameters in C#, which are passed by value. If it is in a library, convert the library together with this project. Otherwise call PCount() in it, which makes it keep its argument array.",
  message: (name: string) => `What '${name}' assigns to its parameter does not reach this argument`,
});
