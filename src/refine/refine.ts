import type { BoundCode } from "../binding/bound-code.js";
import type { Local } from "../binding/locals.js";
import { findUnassignedLocals } from "./definite-assignment.js";
import { LocalNames } from "./local-names.js";
import { renameClashingLocals } from "./name-clashes.js";
import type { Refined } from "./refined-code.js";

type Pass = <Code extends BoundCode>(code: Refined<Code>) => Refined<Code>;

/** In order. A pass that changes the tree goes before these two, which describe the tree that they are given. */
const passes: readonly Pass[] = [renameClashingLocals, findUnassignedLocals];

const none: ReadonlySet<Local> = new Set();

export function refineCode<Code extends BoundCode>(code: Code): Refined<Code> {
  const start: Refined<Code> = { ...code, names: new LocalNames(code.locals), needsDefault: none, readsItself: none };
  return passes.reduce((refined, pass) => pass<Code>(refined), start);
}
