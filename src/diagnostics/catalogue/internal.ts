import { defineDiagnostic } from "../diagnostic.js";

export const internalError = defineDiagnostic({
  code: "XC9001",
  severity: "error",
  title: "Internal error",
  help: "This is a fault in xs2cs, not in your code. Only this statement or member is lost. Please report it with the lines shown.",
  message: (detail: string) => `xs2cs failed on this code: ${detail}`,
});

export const tooComplex = defineDiagnostic({
  code: "XC9002",
  severity: "error",
  title: "Nested too deeply",
  help: "Split the expression or the block into smaller parts.",
  message: () => "This code is nested too deeply to translate",
});
