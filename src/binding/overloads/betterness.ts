import { findAttribute, isNamed, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { withoutParentheses, type Bound } from "../bound.js";
import { hasStandardConversion, isSubtype } from "../conversions/standard.js";
import { findConversionOperator } from "../conversions/user-defined.js";
import { delegateSignature } from "../member-lookup.js";
import { integerShape, is } from "../type-categories.js";
import type { CallArgument, Candidate } from "./candidates.js";
import { resultOf } from "./inference.js";

// C#'s rules for the better of two overloads. Each comparison is positive when the first is better.

const prefer = (first: boolean, second: boolean): number => Number(first) - Number(second);

export function compareTargets(binder: Binder, first: Type, second: Type): number {
  const converts = (from: Type, to: Type): boolean =>
    hasStandardConversion(binder.types, from, to) ||
    (is(from, "object") && is(to, "usual") && binder.runtime.convertsObjectToUsual) ||
    findConversionOperator(binder.types, from, to, "implicit").best !== undefined;
  const byConversion = prefer(converts(first, second), converts(second, first));
  if (byConversion !== 0) return byConversion;
  const [a, b] = [first, second].map((type) => integerShape(nullableElement(type) ?? type));
  if (a && b) return prefer(a.signed && !b.signed && a.bits <= b.bits, b.signed && !a.signed && b.bits <= a.bits);
  const task = "System.Threading.Tasks.Task`1";
  if (first.kind === "named" && second.kind === "named" && isNamed(first, task) && isNamed(second, task)) {
    return compareTargets(binder, first.typeArguments[0] as Type, second.typeArguments[0] as Type);
  }
  return 0;
}

export function compareConversions(binder: Binder, written: Bound, first: Type, second: Type): number {
  if (sameType(first, second)) return 0;
  const value = withoutParentheses(written);
  const exact = prefer(sameType(value.type, first), sameType(value.type, second));
  if (exact !== 0) return exact;
  const [a, b] = [delegateSignature(first), delegateSignature(second)];
  if (value.type.kind !== "none" || !a || !b) return compareTargets(binder, first, second);
  const result = resultOf(binder, value, a.parameterTypes);
  if (!result) return 0;
  return (
    prefer(sameType(result, a.returnType), sameType(result, b.returnType)) ||
    prefer(!is(a.returnType, "void"), !is(b.returnType, "void")) ||
    (is(result, "usual") ? prefer(is(a.returnType, "object"), is(b.returnType, "object")) : 0) ||
    compareTargets(binder, a.returnType, b.returnType) ||
    prefer(
      isNamed(first, "System.Linq.Expressions.Expression`1"),
      isNamed(second, "System.Linq.Expressions.Expression`1"),
    )
  );
}

/** Positive if some comparison favours the first and none the second; `undefined` if they disagree. */
export function dominance(comparisons: readonly number[]): number | undefined {
  const [first, second] = [comparisons.some((c) => c > 0), comparisons.some((c) => c < 0)];
  return first && second ? undefined : prefer(first, second);
}

function compareSpecificity(first: Type, second: Type): number {
  if (first.kind === "named" && second.kind === "named" && first.definition === second.definition) {
    return (
      dominance(first.typeArguments.map((type, i) => compareSpecificity(type, second.typeArguments[i] as Type))) ?? 0
    );
  }
  if (first.kind === "array" && second.kind === "array") return compareSpecificity(first.element, second.element);
  return prefer(first.kind !== "parameter", second.kind !== "parameter");
}

function priorityOf({ member }: Candidate): number {
  return Number(findAttribute(member, "OverloadResolutionPriorityAttribute")?.arguments[0] ?? 0);
}

/** An overload of a subclass beats one of its base class: before all else in C#, after all else in X#. */
export function compareDepth(binder: Binder, first: Candidate, second: Candidate): number {
  if (first.owner.definition === second.owner.definition || first.member.isOverride || second.member.isOverride)
    return 0;
  return prefer(isSubtype(binder.types, first.owner, second.owner), isSubtype(binder.types, second.owner, first.owner));
}

export function compareInCSharp(
  binder: Binder,
  values: readonly CallArgument[],
  first: Candidate,
  second: Candidate,
): number {
  const byArguments = dominance(
    values.map(({ value }, i) =>
      value ? compareConversions(binder, value, first.targets[i] as Type, second.targets[i] as Type) : 0,
    ),
  );
  if (byArguments !== 0) return byArguments ?? 0;
  if (priorityOf(first) !== priorityOf(second)) return priorityOf(first) - priorityOf(second);
  const byForm = prefer(!first.isExpanded, !second.isExpanded) || prefer(!first.usesDefaults, !second.usesDefaults);
  if (!first.targets.every((type, i) => sameType(type, second.targets[i] as Type)))
    return first.member.parameters.length === second.member.parameters.length ? 0 : byForm;
  const declared = ({ member, positions }: Candidate, i: number): Type =>
    member.parameters[positions[i] as number]?.type ?? binder.type("object");
  const passesByValue = ({ member }: Candidate): boolean => member.parameters.every(({ passing }) => passing !== "in");
  return (
    prefer(first.typeArguments.length === 0, second.typeArguments.length === 0) ||
    byForm ||
    (first.isExpanded ? first.member.parameters.length - second.member.parameters.length : 0) ||
    (dominance(values.map((_, i) => compareSpecificity(declared(first, i), declared(second, i)))) ?? 0) ||
    prefer(passesByValue(first), passesByValue(second)) ||
    // Overloads that differ only in a PARAMS array or span do the same, so the tie goes to the array.
    prefer(first.parameterTypes.at(-1)?.kind === "array", second.parameterTypes.at(-1)?.kind === "array")
  );
}
