import { nullableElement, type Type } from "../../symbols/index.js";
import type { BinaryOperator } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, type Bound, type Operator } from "../bound.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert } from "../conversions/convert.js";
import { combine } from "../expressions/binary.js";
import { declaredOperators } from "../expressions/user-operators.js";
import { is, isEnum, isInteger, isRuntimeType, isSystemNumber, isVoidPointer } from "../type-categories.js";
import { effectsOfCall, noEffects } from "./effects.js";
import { isPlaceInCSharp, locate, markAssigned, read, store } from "./place.js";
import { Steps } from "./steps.js";

// The operators that both read and assign a place.

/** The shim's `&` and `|` also take a LOGIC, so refine replaces them with calls, which have no compound form. */
function becomesCall({ runtime }: Binder, operator: Operator, type: Type): boolean {
  return (operator === "&" || operator === "|") && is(type, "usual") && runtime.hasShortForms;
}

/** `place op= value` as one C# operator, where that gives the same. */
function asCompound(binder: Binder, place: Bound, result: Bound): Bound | undefined {
  const operation =
    result.kind === "convert" && isInteger(result.type) && isInteger(result.operand.type) ? result.operand : result;
  if (operation.kind !== "binary" || asWritten(operation.left) !== place) return undefined;
  const { operator, right } = operation;
  if (becomesCall(binder, operator, operation.type)) return undefined;
  const compound = (value: Bound): Bound => ({ kind: "assignment", type: place.type, operator, target: place, value });
  const written = asWritten(right);
  if (!isSystemNumber(operation.type) || !isSystemNumber(place.type))
    return convertsInCSharp(binder, operation, place.type) ? compound(right) : undefined;
  if (operator === "<<" || operator === ">>" || convertsInCSharp(binder, written, place.type)) return compound(right);
  // These keep the low bits whether the operand or the result is narrowed.
  const isModular =
    isInteger(place.type) && isInteger(written.type) && ["+", "-", "*", "&", "|", "^"].includes(operator);
  return isModular && !binder.has("ovf") ? compound(convert(binder, written, place.type)) : undefined;
}

/** `place ??= value`, which assigns only if the place holds NULL. */
function storeIfNull(binder: Binder, place: Bound, value: Bound): Bound {
  const steps = new Steps(binder);
  const located = locate(binder, place, steps, effectsOfCall);
  return steps.around(combine(binder, "??", read(binder, located), store(binder, located, value)));
}

export function update(binder: Binder, place: Bound, operator: BinaryOperator, value: Bound): Bound {
  const compound =
    isPlaceInCSharp(binder, place) && asCompound(binder, place, combine(binder, operator, place, value, true));
  if (compound) {
    markAssigned(binder, place);
    return compound;
  }
  if (operator === "??") return storeIfNull(binder, place, value);
  // In `set(parts, get(parts) + value)`, nothing runs between the two evaluations of the parts.
  const steps = new Steps(binder);
  const located = locate(binder, place, steps, noEffects);
  return steps.around(store(binder, located, combine(binder, operator, read(binder, located), value, true)));
}

function hasBuiltInIncrement(type: Type): boolean {
  if (type.kind === "pointer") return !isVoidPointer(type);
  return isSystemNumber(type) || isEnum(type) || type.kind === "dynamic" || nullableElement(type) !== undefined;
}

export function increment(
  binder: Binder,
  place: Bound,
  operator: "++" | "--",
  gives: "new value" | "old value" | "nothing",
): Bound {
  const { type } = place;
  const key = operator === "++" ? "op_increment" : "op_decrement";
  const isDeclared = !hasBuiltInIncrement(type) && declaredOperators(binder, key, [type]).length > 0;
  if ((isDeclared || hasBuiltInIncrement(type)) && isPlaceInCSharp(binder, place)) {
    markAssigned(binder, place);
    return { kind: "increment", type, operator, isPrefix: gives === "new value", operand: place };
  }
  const sign = operator === "++" ? "+" : "-";
  const addsOne = !isDeclared || isRuntimeType(type);
  if (addsOne && gives !== "old value") return update(binder, place, sign, binder.integer(1));

  const steps = new Steps(binder);
  const located = locate(binder, place, steps, effectsOfCall);
  const previous = steps.hold("previous", read(binder, located), type);
  const next: Bound = addsOne
    ? combine(binder, sign, previous, binder.integer(1), true)
    : { kind: "increment", type, operator, isPrefix: true, operand: steps.hold("next", previous) };
  const stored = store(binder, located, next);
  if (gives !== "old value") return steps.around(stored);
  steps.before.push(stored);
  return steps.around(previous);
}
