import { nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Bound } from "../bound.js";
import { create, languageType, staticField } from "../runtime-calls.js";
import { is, isEnum, isNumber, underlying } from "../type-categories.js";
import { plainForm, type Request } from "./request.js";
import { contentOf, step, type Form } from "./steps.js";
import { findConversionOperator } from "./user-defined.js";

// The conversions into and out of a USUAL.

function unwrap({ binder, to, convert }: Request, usual: Bound, form: Form): Bound {
  const operator = findConversionOperator(binder.types, usual.type, to, "implicit").best;
  if (operator && sameType(operator.to, nullableElement(to) ?? to)) return step(usual, to, form);
  if (operator && sameType(operator.to, to)) return step(usual, to, form);
  const through = (middle: Type): Bound => convert(binder, step(usual, middle, "cast"), to);
  if (isEnum(to)) return through(underlying(to));
  if (is(to, "char")) return through(binder.type("ushort"));
  if (is(to, "winBool")) return through(binder.type("bool"));
  if (is(to, "winDate")) return through(binder.type("date"));
  if (to.kind === "pointer") return through(binder.type("nint"));
  return step(contentOf(binder, usual), to, is(to, "object") || to.kind === "dynamic" ? "implicit" : "cast");
}

function wrap({ binder, expression, from }: Request, form: Form): Bound {
  const usual = binder.type("usual");
  if (isEnum(from)) return step(step(expression, underlying(from), "cast"), usual, form);
  if (is(from, "winBool")) return step(step(expression, binder.type("bool"), "cast"), usual, form);
  if (from.kind === "null") return staticField(languageType(binder), "NullObject", usual);
  if (from.kind !== "dynamic" && findConversionOperator(binder.types, from, usual, "implicit").best)
    return step(expression, usual, form);
  return create(usual, step(expression, binder.type("object"), from.kind === "dynamic" ? "cast" : "implicit"));
}

export function fromUsual(request: Request): Bound | undefined {
  return is(request.from, "usual") ? unwrap(request, request.expression, plainForm(request)) : undefined;
}

export function toUsual(request: Request): Bound | undefined {
  return is(request.to, "usual") ? wrap(request, plainForm(request)) : undefined;
}

/** A cast would unbox exactly one type. By way of a USUAL, a boxed number of any type converts. */
export function objectToNumber(request: Request): Bound | undefined {
  const { binder, from, to, isImplicit } = request;
  if (!is(from, "object") || !isImplicit || !binder.hasRuntime || !isNumber(to)) return undefined;
  return unwrap(request, wrap(request, "implicit"), "implicit");
}
