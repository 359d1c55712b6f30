import { pointerTo, type Type } from "../../symbols/index.js";
import type { Expression } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { byValue, readLocal, withoutParentheses, type Bound } from "../bound.js";
import type { Local } from "../locals.js";
import { is } from "../type-categories.js";
import { bindReference } from "./bind-arguments.js";
import { binaryNode } from "./operators.js";

/** The pointer that keeps a DIM array in place for the rest of its block. */
function pinOf(binder: Binder, local: Local, element: Type): Bound {
  local.pin ??= binder.temporary(`${local.name}Start`, pointerTo(element));
  return readLocal(local.pin);
}

function pinnable(binder: Binder, value: Bound): Local | undefined {
  const isOwnDim =
    value.kind === "local" &&
    value.local.isDim &&
    value.local.role === "variable" &&
    value.local.depth === binder.function.depth;
  return isOwnDim &&
    value.type.kind === "array" &&
    (value.type.element.kind === "pointer" || !is(value.type.element, "string"))
    ? value.local
    : undefined;
}

export function addressOf(binder: Binder, written: Bound): Bound {
  const operand = withoutParentheses(written);
  const { type } = operand;
  if (operand.kind === "member" && operand.member.kind === "field" && operand.member.isFixedBuffer) return operand;
  const dim = pinnable(binder, operand);
  if (dim && type.kind === "array") return pinOf(binder, dim, type.element);
  const container =
    operand.kind === "index" && operand.arguments.length === 1 ? pinnable(binder, operand.receiver) : undefined;
  if (container && operand.kind === "index") {
    const start = pinOf(binder, container, type);
    const offset = operand.arguments[0]?.value as Bound;
    return offset.constant === 0n ? start : binaryNode(start.type, "+", start, offset);
  }
  if (type.kind === "array" && (operand.kind === "local" || operand.kind === "member") && !binder.has("vo7")) {
    const first: Bound = {
      kind: "index",
      type: type.element,
      receiver: operand,
      arguments: byValue(Array.from({ length: type.rank }, () => binder.integer(0))),
    };
    return { kind: "address", type: pointerTo(type.element), operand: first };
  }
  if (operand.kind === "local") operand.local.isAssigned = operand.local.isAddressed = true;
  return { kind: "address", type: pointerTo(type.kind === "array" ? type.element : type), operand };
}

export function bindAddress(binder: Binder, syntax: Expression): Bound {
  if (syntax.kind === "call") binder.reject("The address of a function or method can only be given to a delegate");
  return addressOf(binder, bindReference(binder, syntax));
}
