import type { Diagnostic } from "./diagnostic.js";

export interface WarningPolicy {
  /** Codes in their full form. An error is never silenced. */
  readonly silence?: readonly string[];
  readonly warningsAsErrors?: boolean;
}

export function applyPolicy(
  diagnostics: readonly Diagnostic[],
  { silence = [], warningsAsErrors }: WarningPolicy,
): Diagnostic[] {
  return diagnostics
    .filter(({ severity, code }) => severity === "error" || !silence.includes(code))
    .map((each) => (warningsAsErrors && each.severity === "warning" ? { ...each, severity: "error" } : each));
}

/** A fault in a shared header or import is met once for each file that uses it. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ code, text, location: at }: Diagnostic): string =>
    JSON.stringify([code, text, at?.path, at?.line, at?.column]);
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((each) => each.severity === "error");
}
