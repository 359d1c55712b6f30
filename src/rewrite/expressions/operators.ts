import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { conversionOverflows } from "../../binding/constant-folding.js";
import { lookupMembers } from "../../binding/member-lookup.js";
import { is } from "../../binding/type-categories.js";
import { binary, cast, keywordType } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteTargetTyped } from "./literals.js";
import { rewriteExpression, rewriteItem, withComments } from "./rewrite-expression.js";
import { isSetting, rewriteSettingAsValue } from "./setters.js";

export function unchecked(operand: cs.Expression): cs.Expression {
  return { kind: "checked", isChecked: false, operand };
}

export function rewriteConversion(context: BodyContext, { form, operand, type }: BoundOf<"convert">): cs.Expression {
  if (form === "implicit") return rewriteExpression(context, operand);
  const wasChecked = context.isChecked;
  const needsUnchecked =
    form === "unchecked" && (wasChecked || conversionOverflows(operand.constant, operand.type, type));
  if (needsUnchecked) context.isChecked = false;
  const value = rewriteExpression(context, operand);
  context.isChecked = wasChecked;
  const isDelegate = value.kind === "lambda" || operand.kind === "method";
  if (isDelegate && type.kind === "named" && type.definition.form === "delegate")
    return { kind: "new", type: context.typeName(type), arguments: [{ value }] };
  const converted = cast(
    context.typeName(type),
    needsUnchecked && value.kind === "checked" && !value.isChecked ? value.operand : value,
  );
  return needsUnchecked ? unchecked(converted) : converted;
}

export function rewriteChecked(context: BodyContext, { isChecked, operand }: BoundOf<"checked">): cs.Expression {
  const outer = context.isChecked;
  context.isChecked = isChecked;
  const value = rewriteExpression(context, operand);
  context.isChecked = outer;
  return { kind: "checked", isChecked, operand: value };
}

export function rewriteParenthesized(context: BodyContext, { type, operand }: BoundOf<"parenthesized">): cs.Expression {
  const value = rewriteExpression(context, operand);
  const isLogical = operand.kind === "binary" && (operand.operator === "&&" || operand.operator === "||");
  // X# authors often put a comparison in parentheses. In C# they only add noise.
  return is(type, "bool") && !isLogical ? value : { kind: "parenthesized", operand: value };
}

export function rewriteUnary(context: BodyContext, { operator, operand, overflows }: BoundOf<"unary">): cs.Expression {
  const inner = withoutParentheses(operand);
  if (operator === "!" && inner.kind === "is") return rewriteExpression(context, { ...inner, negated: !inner.negated });
  const result: cs.Expression = { kind: "prefix", operator, operand: rewriteExpression(context, operand) };
  return overflows ? unchecked(result) : result;
}

export function rewriteTypeOperator(
  context: BodyContext,
  { operator, operand, constant, isUnbound }: BoundOf<"typeOperator">,
): cs.Expression {
  // The size of a type that is not built in is known only to unsafe code.
  if (operator === "sizeof" && constant === undefined) context.note({ kind: "pointer", element: operand });
  const type = context.typeName(operand);
  if (!isUnbound || type.kind !== "named") return { kind: "typeOperator", operator, type };
  return {
    kind: "typeOperator",
    operator,
    type: { ...type, typeArguments: type.typeArguments?.map(() => keywordType("")) },
  };
}

export function rewriteBinary(context: BodyContext, bound: BoundOf<"binary">): cs.Expression {
  // A long chain leans left, so it is walked in a loop.
  const chain: BoundOf<"binary">[] = [];
  let innermost: Bound = bound;
  while (innermost.kind === "binary") {
    chain.push(innermost);
    const left: Bound = asWritten(innermost.left);
    innermost = left.kind === "binary" ? left : innermost.left;
  }
  let result = rewriteItem(context, innermost);
  for (const link of chain.reverse()) {
    result = binary(
      result,
      link.operator,
      link === bound
        ? rewriteExpression(context, link.right)
        : withComments(context, rewriteExpression(context, link.right), link.end, 2),
    );
    if (link.overflows) result = unchecked(result);
  }
  return result;
}

export function rewriteAssignment(context: BodyContext, bound: BoundOf<"assignment">): cs.Expression {
  if (isSetting(bound)) return rewriteSettingAsValue(context, bound);
  const { operator, target, value } = bound;
  const left = rewriteItem(context, target);
  const isTyped = !operator && target.kind !== "declaration" && target.type.kind !== "dynamic";
  return {
    kind: "assignment",
    operator,
    target: left,
    value: isTyped ? rewriteTargetTyped(context, value, target.type) : rewriteExpression(context, value),
  };
}

export function rewriteTypeTest(
  context: BodyContext,
  { operand, negated, tested, local }: BoundOf<"is">,
): cs.Expression {
  const type = tested && context.typeName(tested);
  const test: cs.Expression = {
    kind: "is",
    operand: rewriteExpression(context, operand),
    type,
    name: local && context.names.of(local),
  };
  if (!negated) return test;
  // After `is not`, C# takes a name for a member or variable before it takes it for a type.
  const own = context.scope.container?.type;
  const isHidden =
    type?.kind === "named" &&
    (context.names.has(type.name) || (own && lookupMembers(context, own, type.name).length > 0));
  if (!isHidden || !tested) return { ...test, negated };
  const qualified = context.file.namer.typeName(tested, context.scope, (name) => name === type.name);
  return { ...test, type: qualified, negated };
}
