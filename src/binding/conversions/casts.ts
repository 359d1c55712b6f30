import { isReferenceType, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound } from "../bound.js";
import { staticCall } from "../runtime-calls.js";
import { is, isEnum, isInteger, isNumber, isSystemFraction, underlying } from "../type-categories.js";
import { castForm, type Request } from "./request.js";
import { hasStandardCast, hasStandardConversion } from "./standard.js";
import { step, type Form } from "./steps.js";
import { findConversionOperator } from "./user-defined.js";

// What C# converts only with a cast, or not at all: numbers, enums, LOGICs and objects.

/** FLOAT's own casts round as the running program's /vo11 says. Under /vo4 the switch of this code decides. */
function decidesRounding(binder: Binder): boolean {
  const { target, switches } = binder.scope.program.options;
  return binder.has("vo4") && (target === "library" || binder.has("vo11") !== switches.vo11);
}

function narrow(binder: Binder, expression: Bound, to: Type, form: Form): Bound {
  const rounds = isSystemFraction(expression.type) && isInteger(to) && binder.has("vo4") && binder.has("vo11");
  if (!rounds || to.kind !== "named") return step(expression, to, form);
  return staticCall(binder.types.named("System.Convert"), `To${to.definition.name}`, to, pinned(expression));
}

export function standardCast(request: Request): Bound | undefined {
  const { binder, expression, from, to } = request;
  return hasStandardCast(binder.types, from, to) ? narrow(binder, expression, to, castForm(request)) : undefined;
}

export function floatToInteger(request: Request): Bound | undefined {
  const { binder, expression, from, to } = request;
  if (!is(from, "voFloat") || !isInteger(to) || !decidesRounding(binder)) return undefined;
  return narrow(binder, step(expression, binder.type("double"), "cast"), to, castForm(request));
}

export function numberToEnum({ binder, expression, from, to, convert }: Request): Bound | undefined {
  if (!isEnum(to) || !isNumber(from)) return undefined;
  return step(pinned(convert(binder, expression, underlying(to), "cast")), to, "cast");
}

export function userDefinedCast({ binder, expression, from, to }: Request): Bound | undefined {
  const { best, applicable } = findConversionOperator(binder.types, from, to, "explicit");
  if (best) return step(expression, to, "cast");
  // C# finds the operators ambiguous, so the casts spell out the one that is meant.
  const operator = applicable.find((candidate) => sameType(candidate.to, to)) ?? applicable[0];
  return operator && step(step(step(expression, operator.from, "cast"), operator.to, "cast"), to, "cast");
}

export function logicToNumber(request: Request): Bound | undefined {
  const { binder, expression, value, from, to, isImplicit, convert } = request;
  if (!is(from, "bool") || !isNumber(to) || (isImplicit && value.kind !== "binary")) return undefined;
  const [whenTrue, whenFalse] = [binder.integer(1), binder.integer(0)];
  const number: Bound =
    expression.constant === undefined
      ? { kind: "conditional", type: binder.type("int"), condition: expression, whenTrue, whenFalse }
      : binder.integer(expression.constant ? 1 : 0);
  return convert(binder, number, to, castForm(request));
}

export function numberToLogic({ binder, expression, from, to, isImplicit, convert }: Request): Bound | undefined {
  if (!is(to, "bool") || isImplicit) return undefined;
  if (!isInteger(underlying(from)) && from.kind !== "pointer" && !is(from, "nint")) return undefined;
  const constant = expression.constant === undefined ? undefined : expression.constant !== 0n;
  const zero = convert(binder, binder.integer(0), from);
  return { kind: "binary", type: to, constant, operator: "!=", left: expression, right: zero };
}

/** C# refuses a cast that it can prove wrong; X# leaves some of these to run time. */
export function castThroughObject({ binder, expression, from, to, isImplicit }: Request): Bound | undefined {
  const object = binder.type("object");
  const mayBeObject = (type: Type): boolean => isReferenceType(type) || type.kind === "parameter";
  const applies = !isImplicit && [from, to].some(mayBeObject) && hasStandardConversion(binder.types, from, object);
  return applies ? step(step(expression, object, "cast"), to, "cast") : undefined;
}
