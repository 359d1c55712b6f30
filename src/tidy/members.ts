import type * as cs from "../csharp/tree/index.js";
import { visitUnit } from "../csharp/walk.js";

/** Replaces the members of types, and enums as a whole, without the cost of entering their bodies. */
export function mapMembers(
  unit: cs.CompilationUnit,
  replace: (member: cs.Declaration) => cs.Declaration,
): cs.CompilationUnit {
  const holdsMembers = (node: cs.Declaration): boolean =>
    node.kind === "namespace" || (node.kind === "type" && node.keyword !== "enum");
  return visitUnit(unit, { declaration: { enter: (node) => (holdsMembers(node) ? undefined : replace(node)) } });
}
