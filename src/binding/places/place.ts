import { isReferenceType, isValueType, type Property } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { assignTo, byValue, isVariable, type Bound, type BoundArgument, type BoundOf } from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { accessorOf } from "../declarations/members/source-property.js";
import { isMemVar, noteMemVarAssigned } from "../dynamic-variables.js";
import { bindIndexedProperty } from "../expressions/indexed-properties.js";
import { accessLate } from "../expressions/late-members.js";
import { noteSettingAssigned } from "../expressions/runtime-notes.js";
import { isAccessible } from "../member-lookup.js";
import { is } from "../type-categories.js";
import { effectsOf, effectsOfCall, isReadOnlyVariable, isUnaffected, noEffects, type Effects } from "./effects.js";
import { Steps } from "./steps.js";

// A place is what can be assigned: a local, field, property, element, property with parameters, late-bound member,
// memvar or field of a table. Its parts are the expressions that say which one it is: the receiver, the indexes, the
// name. Every use of a place reads it with `read`, assigns it with `store`, and, if it does more than one of these,
// first has `locate` evaluate the parts once.

function canSet(binder: Binder, property: Property): boolean {
  const setter = accessorOf(property, "set");
  return setter !== undefined && isAccessible(binder, property.owner, setter);
}

export function isPlace(binder: Binder, value: Bound): boolean {
  if ((value.kind === "member" || value.kind === "indexedProperty") && value.member.kind === "property")
    return canSet(binder, value.member);
  if (value.kind === "index") return !is(value.receiver.type, "string");
  if (isVariable(value)) return !isReadOnlyVariable(binder, value);
  return value.kind === "lateMember" || value.kind === "looseMember";
}

/** C# refuses to assign to an element of a structure that is no variable, though a USUAL only refers to its array. */
function indexesUsualCopy(binder: Binder, place: Bound): boolean {
  if (place.kind !== "index" || !is(place.receiver.type, "usual")) return false;
  return !isVariable(place.receiver) || isReadOnlyVariable(binder, place.receiver);
}

/** Whether C# can have it on the left of its own assignment operators. */
export function isPlaceInCSharp(binder: Binder, place: Bound): boolean {
  return place.kind !== "lateMember" && place.kind !== "indexedProperty" && !indexesUsualCopy(binder, place);
}

/** A copy of a structure would take the assignment, so such a receiver is a place itself, with parts of its own. */
function isInnerPlace(receiver: Bound): boolean {
  return (
    isVariable(receiver) &&
    !isReferenceType(receiver.type) &&
    receiver.type.kind !== "pointer" &&
    !is(receiver.type, "usual")
  );
}

type PartRole = "target" | "index" | "name";

/** The place with each of its parts replaced, in the order in which they are evaluated. */
function withParts(place: Bound, replace: (part: Bound, role: PartRole) => Bound): Bound {
  const receiver = (value: Bound): Bound =>
    isInnerPlace(value) ? withParts(value, replace) : replace(value, "target");
  const indexes = (values: readonly BoundArgument[]): BoundArgument[] =>
    values.map((index) => (index.passing ? index : { ...index, value: replace(index.value, "index") }));
  switch (place.kind) {
    case "member":
      return { ...place, receiver: place.receiver && receiver(place.receiver) };
    case "looseMember":
      return { ...place, receiver: receiver(place.receiver) };
    case "index":
      return { ...place, receiver: receiver(place.receiver), arguments: indexes(place.arguments) };
    case "indexedProperty":
      return { ...place, receiver: place.receiver && receiver(place.receiver), arguments: indexes(place.arguments) };
    case "lateMember":
      return { ...place, receiver: replace(place.receiver, "target"), name: replace(place.name, "name") };
    case "unary":
      return { ...place, operand: replace(place.operand, "target") };
    default:
      return place;
  }
}

export function partsOf(place: Bound): Bound[] {
  const parts: Bound[] = [];
  withParts(place, (part) => (parts.push(part), part));
  return parts;
}

/**
 * The place in a form that can be used several times. A part goes into a temporary if it has effects, or if a later
 * part or the code that runs `meanwhile` could change it. `reread` is a part that is meant to see such a change.
 */
export function locate(binder: Binder, place: Bound, steps: Steps, meanwhile: Effects, reread?: Bound): Bound {
  const later = partsOf(place);
  const copied = place.kind === "index" && indexesUsualCopy(binder, place) ? place.receiver : undefined;
  return withParts(place, (part, role) => {
    later.shift();
    const effects = part === reread ? noEffects : effectsOf(binder, later, meanwhile);
    return part !== copied && isUnaffected(binder, part, effects) ? part : steps.hold(role, part);
  });
}

/** C# reads an indexed USUAL last, and X# first. That shows where the indexes or `value` assign to that local. */
export function withUsualHeld(binder: Binder, place: Bound, value: Bound, steps: Steps): Bound {
  if (place.kind !== "index" || place.receiver.kind !== "local" || !is(place.receiver.type, "usual")) return place;
  const { locals } = effectsOf(binder, [place, value]);
  return locals.has(place.receiver.local) ? { ...place, receiver: steps.hold("target", place.receiver) } : place;
}

/** Finishes an expression that turns out to be read. */
export function read(binder: Binder, place: Bound): Bound {
  if (place.kind === "indexedProperty" && place.arguments.length === 0) return bindIndexedProperty(binder, place, []);
  if (place.kind !== "lateMember") return place;
  const value = accessLate(binder, place);
  value.end = place.end;
  return value;
}

export function markAssigned(binder: Binder, place: Bound): void {
  if (place.kind === "conditionalAccess") binder.reject("A member behind '?' cannot be assigned to");
  if (isMemVar(place)) noteMemVarAssigned(binder, place);
  if (place.kind === "tuple") place.elements.forEach(({ value }) => markAssigned(binder, value));
  if (place.kind === "member") noteSettingAssigned(binder, place.member);
  const whole = place.kind === "member" || place.kind === "index" ? place.receiver : undefined;
  if (whole?.kind === "local" && isValueType(whole.type)) whole.local.isModified = true;
  if (place.kind === "local") place.local.isAssigned = true;
}

/** `(a, b) := value`, where C# cannot deconstruct into `a` or `b`. */
function storeElements(binder: Binder, places: BoundOf<"tuple">, value: Bound): Bound {
  const steps = new Steps(binder);
  const meanwhile = effectsOf(binder, [places, value], effectsOfCall);
  const located = places.elements.map((element) => locate(binder, element.value, steps, meanwhile));
  const items = located.map((place) => (place.kind === "declaration" ? place : steps.declare("item", place.type)));
  const received = { ...places, type: binder.types.tuple(items.map(({ type }) => type)), elements: byValue(items) };
  const whole = steps.hold("items", assignTo(received, value));
  located.forEach((place, i) => place !== items[i] && steps.before.push(store(binder, place, items[i] as Bound)));
  return steps.around(whole);
}

/** Where its value is used, the rewriter evaluates a receiver that is a structure last. That must make no difference. */
function callSetter(binder: Binder, property: Bound, value: Bound): Bound {
  if (property.kind !== "indexedProperty" || !property.receiver || !isInnerPlace(property.receiver))
    return assignTo(property, value);
  const steps = new Steps(binder);
  return steps.around(assignTo(locate(binder, property, steps, effectsOf(binder, [value])), value));
}

/** Assigns to the place, and gives the value that was assigned. Evaluates each part once, before `value`. */
export function store(binder: Binder, place: Bound, value: Bound): Bound {
  if (place.kind === "lateMember") return accessLate(binder, place, toUsualValue(binder, value));
  if (place.kind === "index" && indexesUsualCopy(binder, place)) {
    const steps = new Steps(binder);
    return steps.around(store(binder, { ...place, receiver: steps.hold("target", place.receiver) }, value));
  }
  if (place.kind === "tuple" && !place.elements.every((element) => isPlaceInCSharp(binder, element.value)))
    return storeElements(binder, place, value);
  if (place.kind === "methodGroup" || place.constant !== undefined) binder.reject("This cannot be assigned to");
  const converted = place.kind === "tuple" || place.kind === "declaration" ? value : convert(binder, value, place.type);
  markAssigned(binder, place);
  return place.kind === "indexedProperty"
    ? callSetter(binder, read(binder, place), converted)
    : assignTo(place, converted);
}
