import { cannotConvert } from "../../diagnostics/catalogue/bodies.js";
import { describeType, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { sameValue, withoutParentheses, type Bound } from "../bound.js";
import { is, isEnum, isNumber, isRuntimeType, underlying } from "../type-categories.js";
import {
  addressCast,
  intPtrThroughInt64,
  dwordToIntPtr,
  nullToAddress,
  pszToObject,
  stringToPsz,
  unboxedPsz,
} from "./addresses.js";
import {
  castThroughObject,
  floatToInteger,
  logicToNumber,
  numberToEnum,
  numberToLogic,
  standardCast,
  userDefinedCast,
} from "./casts.js";
import { convertsInCSharp } from "./classify.js";
import {
  iifOfLiterals,
  real4Literal,
  sizeAsNumber,
  stackAllocAsSpan,
  tupleLiteral,
  unwrappedLiteral,
} from "./literals.js";
import type { Conversion, Request } from "./request.js";
import { defaultOf, step, type Form } from "./steps.js";
import { fromUntyped } from "./untyped.js";
import { fromUsual, objectToNumber, toUsual } from "./usuals.js";

/** A missing type has been reported where it is named, so whatever converts from or to it passes. */
function withMissingType({ expression, from, to }: Request): Bound | undefined {
  if (from.kind !== "unknown" && to.kind !== "unknown") return undefined;
  return { kind: "convert", type: to, operand: expression, form: "implicit" };
}

function implicitInCSharp({ binder, expression, to, wanted }: Request): Bound | undefined {
  return convertsInCSharp(binder, expression, to) ? step(expression, to, wanted) : undefined;
}

function nullToEmptyValue({ from, to }: Request): Bound | undefined {
  return from.kind === "null" && (isRuntimeType(to) || to.kind === "parameter") ? defaultOf(to) : undefined;
}

function enumAsNumber({ binder, expression, from, to, wanted }: Request): Bound | undefined {
  return isEnum(from) ? tryConvert(binder, step(expression, underlying(from), "cast"), to, wanted) : undefined;
}

function winBoolAsLogic({ binder, expression, from, to, wanted }: Request): Bound | undefined {
  if (!is(from, "winBool")) return undefined;
  return tryConvert(binder, step(expression, binder.type("bool"), "cast"), to, wanted);
}

/** In the order in which they are tried. */
const conversions: readonly Conversion[] = [
  sizeAsNumber,
  iifOfLiterals,
  unwrappedLiteral,
  real4Literal,
  fromUsual,
  toUsual,
  nullToAddress,
  stringToPsz,
  tupleLiteral,
  stackAllocAsSpan,
  withMissingType,
  pszToObject,
  implicitInCSharp,
  nullToEmptyValue,
];

/** Tried after those. C# would make none of them by itself. */
const casts: readonly Conversion[] = [
  objectToNumber,
  unboxedPsz,
  intPtrThroughInt64,
  dwordToIntPtr,
  addressCast,
  standardCast,
  enumAsNumber,
  floatToInteger,
  numberToEnum,
  userDefinedCast,
  winBoolAsLogic,
  logicToNumber,
  numberToLogic,
  castThroughObject,
];

function firstThatApplies(list: readonly Conversion[], request: Request): Bound | undefined {
  for (const conversion of list) {
    const converted = conversion(request);
    if (converted) return converted;
  }
  return undefined;
}

function tryConvert(binder: Binder, expression: Bound, to: Type, wanted: Form): Bound | undefined {
  const { type: from } = expression;
  if (is(from, "void")) return undefined;
  const value = withoutParentheses(expression);
  const request = { binder, expression, value, from, to, wanted, isImplicit: wanted === "implicit", convert };
  if (from.kind === "none") return fromUntyped(request);
  return (
    firstThatApplies(conversions, request) ?? (from.kind === "null" ? undefined : firstThatApplies(casts, request))
  );
}

/** `expression` as a value of type `to`, by X#'s rules. An `implicit` conversion becomes a cast where C# needs one. */
export function convert(binder: Binder, expression: Bound, to: Type, form: Form = "implicit"): Bound {
  if (sameType(expression.type, to)) return expression;
  const value = sameValue(expression);
  if (value !== expression && (isNumber(underlying(to)) || is(to, "usual"))) return convert(binder, value, to, form);
  return (
    tryConvert(binder, expression, to, form) ??
    binder.fail(cannotConvert(describeType(expression.type), describeType(to)))
  );
}

export function toUsualValue(binder: Binder, expression: Bound): Bound {
  return convert(binder, expression, binder.type("usual"));
}

export function toCondition(binder: Binder, expression: Bound): Bound {
  const { type } = expression;
  const hasTruth = type.kind === "named" && !is(type, "usual") && type.definition.findMembers("op_true").length > 0;
  return hasTruth && !convertsInCSharp(binder, expression, binder.type("bool"))
    ? expression
    : convert(binder, expression, binder.type("bool"));
}
