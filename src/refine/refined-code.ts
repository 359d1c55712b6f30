import type { BoundCode } from "../binding/bound-code.js";
import type { Local } from "../binding/locals.js";
import type { BoundUnit } from "../binding/unit/bound-unit.js";
import type { LocalNames } from "./local-names.js";

/** What C# demands of a piece of code, and X# does not. */
export interface Refinements {
  readonly names: LocalNames;
  /** The locals that C# could not prove assigned where they are read, and such OUT parameters where control leaves. */
  readonly needsDefault: ReadonlySet<Local>;
  /** The locals that their own initializers name, as a recursive lambda does. */
  readonly readsItself: ReadonlySet<Local>;
}

export type Refined<Code extends BoundCode = BoundCode> = Code & Refinements;

export type RefinedUnit = BoundUnit<Refined>;
