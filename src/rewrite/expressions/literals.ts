import type { Bound, BoundOf } from "../../binding/bound.js";
import { is, categoryOf, isSystemNumber } from "../../binding/type-categories.js";
import { string, token } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { isReferenceType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteExpression } from "./rewrite-expression.js";

function integerText(value: bigint, digits: string | undefined, type: Type): string {
  const text = digits ?? String(value);
  const category = categoryOf(type);
  // A suffix is needed only where C# would pick a smaller type for the value.
  if (category === "uint") return value < 2n ** 31n ? `${text}U` : text;
  if (category === "long") return value < 2n ** 32n ? `${text}L` : text;
  return category === "ulong" && value < 2n ** 63n ? `${text}UL` : text;
}

function fractionText(value: number, digits: string | undefined, type: Type): string {
  const category = categoryOf(type);
  if (!Number.isFinite(value))
    return `${category}.${Number.isNaN(value) ? "NaN" : value > 0 ? "PositiveInfinity" : "NegativeInfinity"}`;
  const text = (digits ?? String(value)).replace(/^\./, "0.").replace(/\.(?!\d)/, category === "decimal" ? "" : ".0");
  if (category === "double") return /[.e]/i.test(text) ? text : `${text}.0`;
  return text + (category === "float" ? "f" : "m");
}

export function rewriteLiteral({ constant, digits, note, type }: BoundOf<"literal">): cs.Expression {
  if (typeof constant === "string")
    return categoryOf(type) === "char" ? { kind: "char", value: constant } : string(constant);
  if (typeof constant === "number") return token(fractionText(constant, digits, type));
  if (typeof constant !== "bigint") return token(String(constant ?? null));
  return {
    ...token(integerText(constant, digits, type)),
    comments: note ? [{ kind: "block", text: ` ${note} ` }] : undefined,
  };
}

/** No comment can stand inside the quotes, so its values take none. */
export function rewriteInterpolated(context: BodyContext, bound: BoundOf<"interpolated">): cs.Expression {
  const rewrite = (value: Bound): cs.Expression => rewriteExpression(context, value);
  const parts = context.within(undefined, undefined, () =>
    bound.parts.map((part) =>
      typeof part === "string"
        ? part
        : { ...part, value: rewrite(part.value), alignment: part.alignment && rewrite(part.alignment) },
    ),
  );
  return { kind: "interpolated", parts };
}

export function rewriteDefault(context: BodyContext, type: Type): cs.Expression {
  return type.kind === "none"
    ? token("default")
    : { kind: "typeOperator", operator: "default", type: context.typeName(type) };
}

/** The default of `type`, where C# already knows that type. */
export function plainDefault(type: Type): cs.Expression {
  if (isReferenceType(type) || type.kind === "pointer" || nullableElement(type)) return token("null");
  if (categoryOf(type) === "bool") return token("false");
  return token(isSystemNumber(type) && categoryOf(type) !== "char" ? "0" : "default");
}

/** A value that is assigned or returned, so that its type need not be repeated. */
export function rewriteTargetTyped(context: BodyContext, value: Bound, type: Type = value.type): cs.Expression {
  if (value.kind === "default" && sameType(value.type, type)) return plainDefault(type);
  const rewritten = rewriteExpression(context, value);
  if (is(type, "array") && sameType(value.type, type) && rewritten.kind === "new" && !rewritten.arguments?.length)
    return { kind: "collection", elements: rewritten.initializer ?? [], comments: rewritten.comments };
  const isListed =
    value.kind === "newArray" &&
    value.type.kind === "array" &&
    value.type.rank === 1 &&
    !value.sizes &&
    sameType(value.type, type);
  return isListed && rewritten.kind === "newArray" && rewritten.elements?.length
    ? { kind: "collection", elements: rewritten.elements, comments: rewritten.comments }
    : rewritten;
}
