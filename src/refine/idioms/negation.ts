import type { Bound } from "../../binding/bound.js";
import { ancestry } from "../../binding/member-lookup.js";
import { is, isEnum, isInteger } from "../../binding/type-categories.js";
import { isReferenceType, type Type } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { bare } from "./same-value.js";

function hasOwnEquality({ shape }: Refined, type: Type): boolean {
  const owners = ancestry(shape.scope.program.types, type);
  return !is(type, "string") && owners.some(({ definition }) => definition.findMembers("op_equality").length > 0);
}

/** Whether `!=` is the opposite of `==` for this operand, as it is not for a USUAL or a FLOAT. */
export function comparesPlainly(code: Refined, operand: Bound): boolean {
  const { type } = bare(operand);
  if (isInteger(type) || isEnum(type) || is(type, "bool") || type.kind === "null" || type.kind === "pointer")
    return true;
  return type.kind === "named" && isReferenceType(type) && !hasOwnEquality(code, type);
}

export function negated(code: Refined, condition: Bound): Bound | undefined {
  const test = bare(condition);
  // In FoxPro, .NULL. and its negation are both not true.
  const canBeUsual = !code.shape.scope.program.dialect.hasLogicalNil;
  if (!is(test.type, "bool") && !(canBeUsual && is(test.type, "usual"))) return undefined;
  if (test.kind === "unary" && test.operator === "!" && is(bare(test.operand).type, "bool")) return test.operand;
  const isEquality = test.kind === "binary" && (test.operator === "==" || test.operator === "!=");
  if (isEquality && comparesPlainly(code, test.left) && comparesPlainly(code, test.right))
    return { ...test, constant: undefined, operator: test.operator === "==" ? "!=" : "==" };
  return { kind: "unary", type: condition.type, operator: "!", operand: test };
}
