import { assignsItself } from "../diagnostics/catalogue/places.js";
import type { Member } from "../symbols/index.js";
import type { Binder } from "./binder.js";
import type { Bound } from "./bound.js";
import type { BoundBlock, BoundStatement } from "./bound-statements.js";
import { visitStatement } from "./walk.js";

/** The expressions that a statement evaluates itself, whatever happens. */
function expressionsOf(statement: BoundStatement): readonly Bound[] {
  if (statement.kind === "expressions") return statement.expressions;
  if (statement.kind === "locals") return statement.variables.flatMap(({ initializer }) => initializer ?? []);
  return statement.kind === "jump" ? [...(statement.before ?? []), ...(statement.value ? [statement.value] : [])] : [];
}

function assigns(expression: Bound, property: Member): boolean {
  if (expression.kind === "convert" || expression.kind === "parenthesized")
    return assigns(expression.operand, property);
  if (expression.kind !== "assignment") return false;
  const { target, value } = expression;
  const isOwn = target.kind === "member" && target.member === property && (target.receiver?.kind ?? "self") === "self";
  return isOwn || assigns(value, property);
}

function mayLeave(statement: BoundStatement): boolean {
  let leaves = false;
  const enter = (node: BoundStatement): void => {
    leaves ||= node.kind === "jump" && node.form === "return";
  };
  visitStatement(statement, { statement: { enter } });
  return leaves;
}

/** An assignment under a condition, or after an early RETURN, may be a recursion that ends. */
export function warnIfAssignsItself(binder: Binder, { statements }: BoundBlock): void {
  const { form, member } = binder.routine;
  if (form !== "setter" || member?.kind !== "property") return;
  const position = statements.findIndex((statement) => expressionsOf(statement).some((each) => assigns(each, member)));
  if (position < 0 || statements.slice(0, position).some(mayLeave)) return;
  const at = statements[position]?.span?.start ?? binder.at;
  binder.body.warnings.push({ at, message: assignsItself(member.owner.fullName) });
}
