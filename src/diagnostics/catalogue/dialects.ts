import { defineDiagnostic } from "../diagnostic.js";

export const notInDialect = defineDiagnostic({
  code: "XC1020",
  severity: "error",
  title: "Not in this dialect",
  help: "The X# compiler refuses this in the chosen dialect too. Without a project file or /dialect:, the dialect is Core, in which much VO code would mean something else: arrays count from 0 there.",
  message: (what: string, dialect: string, isInVo: boolean = true) =>
    `${what} is not available in the ${dialect} dialect${isInVo ? "; if this is VO code, convert with /dialect:VO" : ""}`,
});

export const onlyInOlderCompilers = defineDiagnostic({
  code: "XC1021",
  severity: "warning",
  title: "Only older X# compilers accept this",
  help: "The C# does what the older compiler did. In the Core dialect, this can also be a sign that the code is meant for /dialect:VO.",
  message: (what: string, meaning: string) => `X# 3 no longer accepts ${what}; as before, ${meaning}`,
});

export const voLiteralInCore = defineDiagnostic({
  code: "XC1022",
  severity: "warning",
  title: "A VO literal in the Core dialect",
  help: "The Core dialect lacks the type of this literal, and X# takes it for NULL or an empty string there. If this is VO code, convert with /dialect:VO.",
  message: (literal: string, meaning: string) => `Without /dialect:VO, ${literal} is only ${meaning}`,
});
