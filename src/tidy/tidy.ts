import type * as cs from "../csharp/tree/index.js";
import { bothVisitors, visitUnit, type Visitor } from "../csharp/walk.js";
import { shortenAccessors } from "./accessor-bodies.js";
import { dropClosingReturns } from "./closing-returns.js";
import { useCompoundAssignments } from "./compound-assignments.js";
import { dropEnumCasts } from "./enum-casts.js";
import { useFileScopedNamespace } from "./file-scoped-namespace.js";

/** Makes C# that is right already read better. It sees only the C#, and must keep both its meaning and its comments. */
type Pass = (unit: cs.CompilationUnit) => cs.CompilationUnit;

/** For two passes that enter every body. */
function inOneWalk(first: Visitor, second: Visitor): Pass {
  const visitor = bothVisitors(first, second);
  return (unit) => visitUnit(unit, visitor);
}

/** In order: an accessor may be one statement only once its `return;` is gone. */
const passes: readonly Pass[] = [
  inOneWalk(dropClosingReturns, useCompoundAssignments),
  shortenAccessors,
  dropEnumCasts,
  useFileScopedNamespace,
];

function apply(unit: cs.CompilationUnit, pass: Pass): cs.CompilationUnit {
  try {
    return pass(unit);
  } catch (error) {
    // Code that is nested too deeply for the stack stays as it is.
    if (error instanceof RangeError) return unit;
    throw error;
  }
}

export function tidyUnit(unit: cs.CompilationUnit): cs.CompilationUnit {
  return passes.reduce(apply, unit);
}
