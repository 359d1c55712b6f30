import type { SourceUnit } from "../../../syntax/tree/index.js";

interface BranchStart {
  readonly at: number;
  readonly branch: number;
}

const startsByUnit = new WeakMap<SourceUnit, readonly BranchStart[]>();

function branchStarts(unit: SourceUnit): readonly BranchStart[] {
  const starts: BranchStart[] = [];
  const open: number[] = [];
  for (const { kind, text, at } of unit.trivia) {
    const word = kind === "directive" ? /^#(if|elif|else|endif)\b/.exec(text)?.[1] : undefined;
    if (!word) continue;
    if (word !== "if") open.pop();
    if (word !== "endif") open.push(starts.length + 1);
    starts.push({ at, branch: open.at(-1) ?? 0 });
  }
  return starts;
}

/** A number for the innermost kept `#if` branch around a token; 0 outside any. */
export function branchAt(unit: SourceUnit, token: number): number {
  let starts = startsByUnit.get(unit);
  if (!starts) startsByUnit.set(unit, (starts = branchStarts(unit)));
  return starts.findLast(({ at }) => at <= token)?.branch ?? 0;
}

/** Whether the chosen configuration compiles this token. */
export function isActiveAt(unit: SourceUnit, token: number): boolean {
  return !unit.inactive.some(({ start, end }) => start <= token && token <= end);
}
