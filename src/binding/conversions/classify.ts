import { isNamed, isReferenceType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { sameValue, withoutParentheses, type Bound, type BoundLambda, type BoundOf } from "../bound.js";
import { fitsIn } from "../constant-folding.js";
import { tupleElements } from "../known-types.js";
import { delegateSignature } from "../member-lookup.js";
import { methodForDelegate } from "../overloads/method-groups.js";
import { isNullPointer } from "../runtime-calls.js";
import {
  categoryOf,
  integerShape,
  is,
  isEnum,
  isInteger,
  isInterface,
  isNativeInteger,
  isNumber,
  isRuntimeType,
  isVoidPointer,
  underlying,
} from "../type-categories.js";
import { hasStandardCast, hasStandardConversion } from "./standard.js";
import { findConversionOperator } from "./user-defined.js";

/**
 * Which conversions count: those that C# makes by itself, those that X# does, or any that a cast can make. `lenient`
 * is tried only when no overload fits by X#'s conversions, since X# then still accepts many arguments.
 */
export type Rules = "csharp" | "xsharp" | "lenient";

export function lambdaFor(lambda: BoundOf<"unboundLambda">, to: Type): BoundLambda | undefined {
  const signature = delegateSignature(to);
  if (!signature || (lambda.parameterCount ?? signature.parameterTypes.length) !== signature.parameterTypes.length)
    return undefined;
  if (lambda.declaredTypes?.some((type, i) => !sameType(type, signature.parameterTypes[i] as Type))) return undefined;
  return lambda.bind(signature.parameterTypes, signature.returnType);
}

function constantConverts({ constant, type }: Bound, to: Type): boolean {
  if (typeof constant !== "bigint" || !isInteger(type)) return false;
  const target = nullableElement(to) ?? to;
  if (isEnum(target)) return constant === 0n;
  return (
    isInteger(target) && fitsIn(constant, target) && (is(type, "int") || (is(type, "long") && is(target, "ulong")))
  );
}

export function convertsInCSharp(binder: Binder, expression: Bound, to: Type): boolean {
  const { type: from } = expression;
  if (from.kind === "none") {
    const value = withoutParentheses(expression);
    if (value.kind === "unboundLambda") return attempt(() => lambdaFor(value, to)) !== undefined;
    if (value.kind === "methodGroup") return methodForDelegate(binder, value, to) !== undefined;
    return value.kind === "default";
  }
  if (hasStandardConversion(binder.types, from, to) || constantConverts(expression, to)) return true;
  if (from.kind === "dynamic") return to.kind !== "pointer";
  if (
    expression.kind === "interpolated" &&
    (isNamed(to, "System.FormattableString") || isNamed(to, "System.IFormattable"))
  )
    return true;
  if (expression.kind === "tuple") {
    const targets = tupleElements(to);
    if (targets?.length === expression.elements.length) {
      return expression.elements.every(({ value }, i) => convertsInCSharp(binder, value, targets[i] as Type));
    }
  }
  return findConversionOperator(binder.types, from, to, "implicit").best !== undefined;
}

function isConditional(expression: Bound): boolean {
  return withoutParentheses(sameValue(expression)).kind === "conditional";
}

function numberConverts(binder: Binder, expression: Bound, to: Type): boolean {
  const from = underlying(expression.type);
  if (isEnum(expression.type) && isNumber(to)) return true;
  if (is(from, "char")) return is(to, "byte") && binder.has("vo4");
  if (is(to, "char")) return is(from, "ushort") || is(from, "byte");
  if (!isNumber(from) || !isNumber(to)) return false;
  if (binder.has("vo4")) return true;
  if (expression.constant !== undefined && is(from, "double") && is(to, "float")) return true;
  return integerConverts(binder, expression, to);
}

/** Without /vo4, an integer converts where X# can tell that it is small enough. */
function integerConverts(binder: Binder, expression: Bound, to: Type): boolean {
  const [source, target] = [integerShape(underlying(expression.type)), integerShape(to)];
  if (!source || !target) return false;
  if (expression.kind === "typeOperator") return true;
  if (binder.hasRuntime && (source.bits < target.bits || isConditional(expression))) return true;
  const largest = withoutParentheses(expression).largestOperand;
  return largest !== undefined && (sameType(largest, to) || (integerShape(largest)?.bits ?? 64) < target.bits);
}

function pointerConverts(binder: Binder, from: Type, to: Type): boolean {
  if (isNativeInteger(from)) return to.kind === "pointer" || isInteger(to);
  if (isNativeInteger(to)) return from.kind === "pointer" || from.kind === "null" || isInteger(from);
  if (!binder.hasRuntime) return false;
  if (to.kind === "pointer")
    return isInteger(from) || (from.kind === "pointer" && (isVoidPointer(from) || binder.has("vo7")));
  return from.kind === "pointer" && is(to, "object");
}

function isUsualArray(type: Type): boolean {
  return type.kind === "array" && is(type.element, "usual");
}

function runtimeConverts(binder: Binder, expression: Bound, to: Type): boolean {
  const { type: from } = expression;
  const target = categoryOf(to);
  if (from.kind === "none")
    return (
      withoutParentheses(expression).kind === "unboundLambda" && ["codeblock", "usual", "object"].includes(target ?? "")
    );
  if (target === "usual") return !is(from, "void");
  if (is(from, "usual")) {
    if (isUsualArray(to) || isNamed(to, "System.IFormatProvider")) return false;
    return !(to.kind === "named" && /^System\.(ReadOnly)?Span`1$/.test(to.definition.fullName)) && target !== "char";
  }
  if (target === "psz") return is(from, "string") || from.kind === "null" || isNullPointer(expression);
  if (is(from, "object") && (binder.has("lb") || binder.has("vo7"))) {
    return (isReferenceType(to) && !isUsualArray(to)) || to.kind === "pointer" || isNativeInteger(to);
  }
  return false;
}

export function converts(binder: Binder, expression: Bound, to: Type, rules: Rules): boolean {
  const { type: from } = expression;
  if (from === to) return true;
  if (rules === "csharp") return convertsInCSharp(binder, expression, to);
  if (binder.hasRuntime && is(from, "usual"))
    return is(to, "usual") || runtimeConverts(binder, expression, to) || rules === "lenient";
  if (convertsInCSharp(binder, expression, to)) return true;
  if (numberConverts(binder, expression, to) || pointerConverts(binder, from, to)) return true;
  if ((binder.hasRuntime || is(to, "usual")) && runtimeConverts(binder, expression, to)) return true;
  return rules === "lenient" && castConverts(binder, from, to);
}

function castConverts(binder: Binder, from: Type, to: Type): boolean {
  if (from.kind === "none") return false;
  if (from.kind === "unknown" || to.kind === "unknown") return true;
  if (from.kind === "null") return isRuntimeType(to) || isNativeInteger(to);
  if (isInterface(to) && !isInterface(from) && !is(from, "object")) return false;
  return (
    hasStandardCast(binder.types, from, to) ||
    findConversionOperator(binder.types, from, to, "explicit").applicable.length > 0
  );
}
