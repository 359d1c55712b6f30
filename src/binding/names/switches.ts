import type { CompilerOptions, SwitchName } from "../../options/compiler-options.js";
import type { SourceUnit } from "../../syntax/tree/index.js";

/** The value of a switch at a token, after any `#pragma options`. */
export function switchAt(unit: SourceUnit, options: CompilerOptions, name: SwitchName, token: number): boolean {
  if (unit.switchChanges.length === 0) return options.switches[name];
  const change = unit.switchChanges.findLast((candidate) => candidate.name === name && candidate.at <= token);
  return change?.value ?? options.switches[name];
}
