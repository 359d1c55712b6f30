import { referenceIsLost } from "../../diagnostics/catalogue/places.js";
import type { Method, Property } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { assignTo, type Bound, type BoundArgument } from "../bound.js";
import { SourceMethod } from "../declarations/members/source-method.js";
import { isClipper, takesArgumentArray } from "../declarations/routines/clipper.js";
import { isDeclaredInSource } from "../declarations/source-symbols.js";
import { isRuntimeAssembly } from "../names/libraries.js";
import { isUnaffected, noEffects } from "../places/effects.js";
import type { Steps } from "../places/steps.js";
import { languageCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { isUntyped, type CallArgument, type Candidate } from "./candidates.js";

// In X# a Clipper routine takes one array of USUALs. Most get named parameters in C#, and these are the calls that
// could tell the difference.

/** A converted Clipper routine with named parameters, in this conversion, in an earlier one or in the shim. */
function hasNamedParameters(member: Method | Property): member is Method {
  if (member.kind !== "method") return false;
  if (isDeclaredInSource(member) || isClipper(member)) return isClipper(member) && !takesArgumentArray(member);
  return isUntyped(member);
}

/** The USUAL[] that is the only argument. X# takes it for the whole list of arguments. */
function argumentArrayIn([only, other]: readonly CallArgument[]): Bound | undefined {
  const value = only && !other && !only.name && !only.passing && !only.isReceiver ? only.value : undefined;
  return value?.type.kind === "array" && value.type.rank === 1 && is(value.type.element, "usual") ? value : undefined;
}

/** The elements of such an array, one for each parameter. */
export function spreadArgumentArray(
  binder: Binder,
  { member }: Candidate,
  values: readonly CallArgument[],
  steps: Steps,
): BoundArgument[] | undefined {
  const given = argumentArrayIn(values);
  if (!given || !hasNamedParameters(member) || member.parameters.length === 0) return undefined;
  const canRepeat = member.parameters.length === 1 || isUnaffected(binder, given, noEffects);
  const array = canRepeat ? given : steps.declare("arguments", given.type);
  const first = canRepeat ? given : assignTo(array, given);
  return member.parameters.map(({ type }, i) => ({
    value: languageCall(binder, "Argument", type, i === 0 ? first : array, binder.integer(i)),
  }));
}

function mayAssignParameter(method: Method, position: number | undefined): boolean {
  if (!(method instanceof SourceMethod)) return !isRuntimeAssembly(method.owner.assembly);
  const assigned = method.facts?.assignedParameters ?? [];
  return position === undefined ? assigned.length > 0 : assigned.includes(position);
}

/** The signature is chosen from the calls that the syntax shows. This checks that choice, now that the callee is known. */
export function warnIfReferenceIsLost(binder: Binder, candidate: Candidate, values: readonly CallArgument[]): void {
  const { member, positions } = candidate;
  const array = argumentArrayIn(values);
  const isMarked = ({ passing, value }: CallArgument): boolean =>
    passing !== undefined || (value?.kind === "address" && binder.has("vo7"));
  if (!(array || values.some(isMarked)) || !hasNamedParameters(member)) return;
  const isLost = array
    ? array.kind !== "newArray" && mayAssignParameter(member, undefined)
    : values.some((argument, i) => isMarked(argument) && mayAssignParameter(member, positions[i]));
  if (isLost) binder.warn(referenceIsLost(member.name === ".ctor" ? member.owner.name : member.name));
}
