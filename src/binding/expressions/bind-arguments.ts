import type { Type } from "../../symbols/index.js";
import type { Argument, Expression } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import type { CallArgument } from "../overloads/candidates.js";
import { bindTarget } from "./assignment.js";
import { isDiscard, findVariable } from "./names.js";

/** Without /namedargs, `x := 1` assigns. Where there is no such variable, it can only name a parameter. */
function namedWithoutSwitch(binder: Binder, syntax: Expression): { name: string; value: Expression } | undefined {
  if (syntax.kind !== "assignment" || syntax.operator || syntax.target.kind !== "name" || binder.has("undeclared"))
    return undefined;
  return findVariable(binder, syntax.target.name, false)
    ? undefined
    : { name: syntax.target.name.text, value: syntax.value };
}

/** The operand of REF or `@`: a place that may be both read and assigned. */
export function bindReference(binder: Binder, syntax: Expression): Bound {
  if (syntax.kind === "parenthesized" && syntax.expressions.length === 1)
    return bindReference(binder, syntax.expressions[0] as Expression);
  return binder.bindExpression(syntax);
}

export function bindArguments(binder: Binder, written: readonly Argument[]): CallArgument[] {
  return written.map(({ name, modifier: passing, value, declares }): CallArgument => {
    const named = value && !passing ? namedWithoutSwitch(binder, value) : undefined;
    if (named) return { name: named.name, value: binder.bindValue(named.value) };
    if (value && passing === "ref") return { name: name?.text, passing, value: bindReference(binder, value) };
    if (value && !passing) return { name: name?.text, value: binder.bindValue(value) };
    if (value && !isDiscard(binder, value)) return { name: name?.text, passing, value: bindTarget(binder, value) };
    if (!passing) return {};
    const declare = (type: Type): Bound => {
      const local = declares && declares.name.text !== "_" ? binder.declare(declares.name, type) : undefined;
      return { kind: "declaration", type, local, showsType: declares?.type !== undefined };
    };
    return declares?.type
      ? { passing, value: declare(binder.scope.resolveType(declares.type)) }
      : { name: name?.text, passing, declare };
  });
}
