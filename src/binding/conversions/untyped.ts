import { pinned, type Bound } from "../bound.js";
import { delegateSignature } from "../member-lookup.js";
import { methodForDelegate, naturalDelegate } from "../overloads/method-groups.js";
import { is, isRuntimeType } from "../type-categories.js";
import { lambdaFor } from "./classify.js";
import { plainForm, type Request } from "./request.js";
import { defaultOf } from "./steps.js";

/** A lambda, a method or DEFAULT, which has no type until it is converted. */
export function fromUntyped(request: Request): Bound | undefined {
  const { binder, value, to, convert } = request;
  if (value.kind === "default") return defaultOf(to);
  let converted: Bound | undefined;
  if (value.kind === "unboundLambda" && delegateSignature(to)) {
    const lambda = lambdaFor(value, to);
    converted = lambda && { kind: "lambda", type: value.type, lambda, end: value.end };
  } else if (value.kind === "unboundLambda" && binder.hasRuntime && (isRuntimeType(to) || is(to, "object"))) {
    return convert(binder, value.asCodeblock(), to);
  } else if (value.kind === "methodGroup" && delegateSignature(to)) {
    converted = methodForDelegate(binder, value, to);
  } else {
    const natural = naturalDelegate(binder, value);
    return natural && convert(binder, pinned(convert(binder, value, natural)), to);
  }
  return converted && { kind: "convert", type: to, operand: converted, form: plainForm(request) };
}
