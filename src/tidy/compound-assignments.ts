import type * as cs from "../csharp/tree/index.js";
import type { Visitor } from "../csharp/walk.js";

const compound: readonly cs.BinaryOperator[] = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

/** A name, or a member of `this`: nothing in it is evaluated once where it was twice. */
function isSameTarget(a: cs.Expression, b: cs.Expression): boolean {
  if (a.comments || b.comments) return false;
  if (a.kind === "name") return b.kind === "name" && a.name === b.name;
  if (a.kind !== "member" || b.kind !== "member" || a.name !== b.name) return false;
  return a.target.kind === "token" && b.target.kind === "token" && a.target.text === b.target.text;
}

function withoutParentheses(value: cs.Expression): cs.Expression {
  return value.kind === "parenthesized" && !value.comments ? withoutParentheses(value.operand) : value;
}

function shortened(statement: cs.Statement): cs.Statement | undefined {
  const assignment = statement.kind === "expression" ? statement.expression : undefined;
  if (statement.kind !== "expression" || assignment?.kind !== "assignment" || assignment.operator) return undefined;
  const value = withoutParentheses(assignment.value);
  if (value.kind !== "binary" || value.comments || !compound.includes(value.operator)) return undefined;
  if (!isSameTarget(assignment.target, value.left)) return undefined;
  return {
    ...statement,
    expression: { ...assignment, operator: value.operator, value: withoutParentheses(value.right) },
  };
}

/** `x = x + y;` becomes `x += y;`. */
export const useCompoundAssignments: Visitor = { statement: { leave: shortened } };
