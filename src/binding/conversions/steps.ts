import { nullType, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { literal, pinned, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import { conversionOverflows, foldConversion } from "../constant-folding.js";
import { staticCall } from "../runtime-calls.js";
import { integerShape, is, isInteger, isSystemNumber } from "../type-categories.js";

// The single conversions from which the others are put together.

export type Form = BoundOf<"convert">["form"];

/** One conversion that C# has. */
export function step(operand: Bound, type: Type, form: Form): Bound {
  if (sameType(operand.type, type)) return operand;
  const inner = withoutParentheses(operand);
  const [middle, last] = [integerShape(inner.type), integerShape(type)];
  // `(int)(uint)x` keeps the bits that `(int)x` keeps.
  if (
    inner.kind === "convert" &&
    inner.form === "unchecked" &&
    middle &&
    last &&
    last.bits <= middle.bits &&
    isInteger(inner.operand.type) &&
    form === "unchecked"
  ) {
    return step(inner.operand, type, "unchecked");
  }
  const constant = foldConversion(operand.constant, operand.type, type);
  // C# makes no chain of conversions by itself, and a cast would start from the type it sees.
  const source =
    operand.kind === "convert" &&
    isSystemNumber(operand.operand.type) &&
    isInteger(operand.type) &&
    isSystemNumber(type) &&
    form !== "implicit"
      ? operand
      : pinned(operand);
  return {
    kind: "convert",
    type,
    constant,
    operand: source,
    form: conversionOverflows(operand.constant, operand.type, type) ? "unchecked" : form,
  };
}

export function defaultOf(type: Type): Bound {
  return { kind: "default", type };
}

export function nullOf(type: Type): Bound {
  return step(literal(nullType, null), type, "implicit");
}

/** What a USUAL holds, as an OBJECT. Any other expression is left alone. */
export function contentOf(binder: Binder, expression: Bound): Bound {
  if (!is(expression.type, "usual")) return expression;
  const held = expression.kind === "convert" ? expression.operand : expression;
  const object = binder.type("object");
  // An object of a class comes out of a USUAL as it went in.
  if (held.type.kind === "named" && held.type.definition.form === "class" && !sameType(held.type, object))
    return step(held, object, "implicit");
  return staticCall(binder.type("usual"), "ToObject", object, pinned(expression));
}
