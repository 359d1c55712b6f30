import type * as cs from "../csharp/tree/index.js";
import { mapMembers } from "./members.js";

function isOfSiblings(value: cs.Expression, siblings: ReadonlySet<string>): boolean {
  if (value.kind === "parenthesized") return isOfSiblings(value.operand, siblings);
  if (value.kind !== "binary") return value.kind === "name" && siblings.has(value.name);
  return isOfSiblings(value.left, siblings) && (value.right.kind === "token" || isOfSiblings(value.right, siblings));
}

function withoutCasts(value: cs.Expression, siblings: ReadonlySet<string>): cs.Expression {
  const clean = (inner: cs.Expression): cs.Expression => withoutCasts(inner, siblings);
  if (value.kind === "binary") return { ...value, left: clean(value.left), right: clean(value.right) };
  if (value.kind === "parenthesized" || value.kind === "prefix") return { ...value, operand: clean(value.operand) };
  return value.kind === "cast" && isOfSiblings(value.operand, siblings) ? clean(value.operand) : value;
}

/** Inside an enum, C# gives the other members the underlying type, so they need no cast to it. */
export function dropEnumCasts(unit: cs.CompilationUnit): cs.CompilationUnit {
  return mapMembers(unit, (type) => {
    if (type.kind !== "type") return type;
    const siblings = new Set(type.members.flatMap((member) => (member.kind === "enumMember" ? member.name : [])));
    const members = type.members.map((member) =>
      member.kind === "enumMember" && member.value
        ? { ...member, value: withoutCasts(member.value, siblings) }
        : member,
    );
    return { ...type, members };
  });
}
