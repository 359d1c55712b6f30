import type { BoundCode } from "../binding/bound-code.js";
import type { Local } from "../binding/locals.js";
import type { BoundUnit } from "../binding/unit/bound-unit.js";
import { keepCapturedLocalsInPlace } from "./captured-locals.js";
import { dropUnreadBlockTexts } from "./codeblock-texts.js";
import { findUnassignedLocals } from "./definite-assignment.js";
import { moveDeclarations } from "./idioms/declarations.js";
import { useIdioms } from "./idioms/idioms.js";
import { LocalNames } from "./local-names.js";
import { renameClashingLocals } from "./name-clashes.js";
import type { Refined, RefinedUnit } from "./refined-code.js";

/** Adapts one piece of bound code to a rule of C#, or finds what the rewriter must know to obey it. */
type Pass = (code: Refined) => Refined;

/** In order. A pass that changes the tree goes before the last two, which describe the tree that they are given. */
const passes: readonly Pass[] = [
  dropUnreadBlockTexts,
  moveDeclarations,
  useIdioms,
  keepCapturedLocalsInPlace,
  renameClashingLocals,
  findUnassignedLocals,
];

const none: ReadonlySet<Local> = new Set();

function refineCode(code: BoundCode): Refined {
  const start: Refined = { ...code, names: new LocalNames(code), needsDefault: none, readsItself: none };
  // Most DEFINEs are a literal, and a library may have tens of thousands.
  if (code.kind === "value" && code.value.kind === "literal") return start;
  return passes.reduce((refined, pass) => pass(refined), start);
}

export function refineUnit(unit: BoundUnit): RefinedUnit {
  return unit.map(refineCode);
}
