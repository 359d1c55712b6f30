import { interfacesOf, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { isClipper } from "../declarations/source-symbols.js";
import { ancestry } from "../member-lookup.js";
import { isRuntimeAssembly } from "../names/libraries.js";
import {
  categoryOf,
  is,
  isEnum,
  isFraction,
  isInteger,
  isNumber,
  isRuntimeType,
  underlying,
} from "../type-categories.js";
import type { CallArgument, Candidate } from "./candidates.js";

// Where its own types, functions, enums or NULL take part in a call, X# rates each overload before C#'s rules get a say.

function mentionsRuntime(type: Type): boolean {
  return isRuntimeType(type.kind === "array" ? type.element : type);
}

function fitsInUsual(type: Type): boolean {
  const category = categoryOf(type);
  return category !== undefined && category !== "char" && category !== "void" && category !== "nuint";
}

function rateNumbers(from: Type, to: Type, isConstant: boolean): number {
  for (const [own, system] of [
    ["voFloat", "double"],
    ["currency", "decimal"],
  ] as const) {
    if (!is(from, own) && !is(to, own)) continue;
    return (is(from, system) || is(to, system) ? 100 : 80) - (isConstant ? 10 : 0);
  }
  if (!isNumber(from) || !isNumber(to)) return 0;
  const rating = isInteger(from) ? (isInteger(to) ? 40 : 25) : isFraction(to) ? 30 : 20;
  return rating - (isConstant ? 5 : 0);
}

function rateArgument(binder: Binder, value: Bound, declared: Type): number {
  if (value.type.kind === "none" || value.type.kind === "null") return 0;
  const isConstant = value.constant !== undefined;
  const parameter = (!nullableElement(value.type) && nullableElement(declared)) || declared;
  const implemented = value.type.kind === "named" ? interfacesOf(value.type) : [];
  if (sameType(value.type, parameter) || implemented.some((type) => sameType(type, parameter)))
    return isConstant ? 90 : 100;
  const [from, to] = [underlying(value.type), underlying(parameter)];
  if (is(to, "object") || is(to, "usual")) {
    if (is(from, "usual")) return 100;
    return fitsInUsual(from) ? 55 : is(to, "object") ? -1 : 0;
  }
  if (is(from, "usual")) return fitsInUsual(to) ? 55 : 50;
  const distance = ancestry(binder.types, from).findIndex((type) => sameType(type, to));
  return distance > 0 ? (isConstant ? 25 : 35) - distance : rateNumbers(from, to, isConstant);
}

function rate(binder: Binder, values: readonly CallArgument[], { parameterTypes }: Candidate): number {
  return parameterTypes.reduce((sum, type, i) => {
    const value = values[i]?.value;
    return sum + (value ? rateArgument(binder, value, type) : 0);
  }, 0);
}

function isRated(values: readonly CallArgument[], candidates: readonly Candidate[]): boolean {
  return (
    values.some(
      ({ value }) => value && (mentionsRuntime(value.type) || value.type.kind === "null" || isEnum(value.type)),
    ) ||
    candidates.some(
      ({ member }) =>
        (member.isStatic && member.owner.name.endsWith("Functions")) ||
        member.parameters.some(({ type, passing }) => passing !== "value" || mentionsRuntime(type)),
    )
  );
}

const prefer = (first: boolean, second: boolean): number => Number(first) - Number(second);

function compareByReference(values: readonly CallArgument[], first: Candidate, second: Candidate): number {
  for (const [i, { value, passing }] of values.entries()) {
    const [a, b] = [first, second].map(({ member }) => ["ref", "out"].includes(member.parameters[i]?.passing ?? ""));
    const wantsReference = passing !== undefined || value?.kind === "address";
    if (a !== b) return a === wantsReference ? 1 : -1;
  }
  return 0;
}

/** The project's own member beats a library's, and a library's beats the runtime's, however well the arguments fit. */
function isCloser(binder: Binder, candidate: Candidate, other: Candidate): boolean {
  const [own, others] = [candidate.member.owner.assembly, other.member.owner.assembly];
  if (own === others) return false;
  if (own === binder.scope.program.assembly) return true;
  return isRuntimeAssembly(others) && !isRuntimeAssembly(own) && !own.name.startsWith("System");
}

/** Positive when X# prefers the first; zero leaves it to C#'s rules. */
export function compareInXSharp(
  binder: Binder,
  values: readonly CallArgument[],
  first: Candidate,
  second: Candidate,
): number {
  const byReference = compareByReference(values, first, second);
  if (!binder.hasRuntime || !isRated(values, [first, second])) return byReference;
  const takes = (candidate: Candidate, category: "array" | "arrayOf" | "usual"): boolean =>
    candidate.parameterTypes.some((type) => is(type, category));
  const isTyped = ({ member }: Candidate): boolean => member.kind !== "method" || !isClipper(member);
  const preference =
    prefer(takes(first, "array") && takes(second, "arrayOf"), takes(second, "array") && takes(first, "arrayOf")) ||
    prefer(isCloser(binder, first, second), isCloser(binder, second, first)) ||
    prefer(isTyped(first), isTyped(second)) ||
    rate(binder, values, first) - rate(binder, values, second) ||
    byReference;
  if (preference !== 0) return preference;
  const [a, b] = [first.parameterTypes.length, second.parameterTypes.length];
  if (a !== b) return prefer(a === values.length, b === values.length);
  return values.some(({ value }) => value && is(value.type, "usual"))
    ? prefer(takes(first, "usual"), takes(second, "usual"))
    : 0;
}
