import { byValue, type Bound } from "../../binding/bound.js";
import { isVariable } from "../../binding/expressions/assignment.js";
import { languageCall } from "../../binding/runtime-calls.js";
import type * as cs from "../../csharp/tree/index.js";
import { isValueType, noType } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteExpression } from "./rewrite-expression.js";

/** Whether the garbage collector cannot move it, so that C# allows `&`. */
export function isFixed(value: Bound): boolean {
  if (value.kind === "local")
    return value.local.role !== "static" && !value.local.isCaptured && (value.local.passing ?? "value") === "value";
  if (value.kind === "member")
    return (
      value.member.kind === "field" &&
      value.receiver !== undefined &&
      (isValueType(value.receiver.type) || value.receiver.kind === "unary") &&
      isFixed(value.receiver)
    );
  if (value.kind !== "index") return value.kind === "unary" && value.operator === "*";
  const { receiver } = value;
  const isBuffer = receiver.kind === "member" && receiver.member.kind === "field" && receiver.member.isFixedBuffer;
  return isBuffer ? isFixed(receiver) : receiver.type.kind === "pointer";
}

/** Like X#, this does not pin the variable. */
export function movableAddress(context: BodyContext, variable: cs.Expression): cs.Expression {
  const call = rewriteExpression(context, languageCall(context.binder, "AddressOf", noType));
  return call.kind === "call" ? { ...call, arguments: [{ modifier: "ref", value: variable }] } : call;
}

export function rewriteAddress(context: BodyContext, operand: Bound, at: number | undefined): cs.Expression {
  const { binder } = context;
  const { type } = operand;
  const variable: Bound =
    type.kind === "array"
      ? {
          kind: "index",
          type: type.element,
          receiver: operand,
          arguments: byValue(Array.from({ length: type.rank }, () => binder.integer(0))),
        }
      : operand;
  if (!isVariable(variable)) binder.reject("Only a variable has an address", at);
  if (at !== undefined) context.file.review(at, "pointer");
  const rewritten = rewriteExpression(context, variable);
  return isFixed(variable) ? { kind: "prefix", operator: "&", operand: rewritten } : movableAddress(context, rewritten);
}
