import { isByReference, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { isClipper } from "../declarations/routines/clipper.js";
import { isDialectLibrary, isRuntimeAssembly } from "../names/libraries.js";
import { is, isEnum, isRuntimeType, type Category } from "../type-categories.js";
import { weightOfFit } from "./argument-fit.js";
import type { CallArgument, Candidate } from "./candidates.js";

// Which of two applicable overloads X# prefers, before C#'s rules get a say.

interface Call {
  readonly binder: Binder;
  readonly values: readonly CallArgument[];
}

/** Whether this is a reason to call `own` and not `other`. A rule that holds both ways decides nothing. */
type Rule = (call: Call, own: Candidate, other: Candidate) => boolean;

function takes({ parameterTypes }: Candidate, category: Category): boolean {
  return parameterTypes.some((type) => is(type, category));
}

const takesPlainArray: Rule = (_, own, other) => takes(own, "array") && takes(other, "arrayOf");

/** The project's own member beats a library's, and a library's beats the runtime's, however well the arguments fit. */
const isDeclaredNearer: Rule = ({ binder }, own, other) => {
  const [assembly, otherAssembly] = [own.member.owner.assembly, other.member.owner.assembly];
  if (assembly === otherAssembly) return false;
  if (assembly === binder.scope.program.assembly) return true;
  return isRuntimeAssembly(otherAssembly) && !isRuntimeAssembly(assembly) && !assembly.name.startsWith("System");
};

/** A function of the dialect's own library beats the base runtime's, however well the arguments fit. */
const isOfDialectLibrary: Rule = (_, own, other) =>
  isDialectLibrary(own.member.owner.assembly) && isRuntimeAssembly(other.member.owner.assembly);

const isTyped: Rule = (_, { member }) => member.kind !== "method" || !isClipper(member);

const suitsArgumentsBetter: Rule = ({ binder, values }, own, other) => {
  const total = ({ parameterTypes }: Candidate): number =>
    parameterTypes.reduce((sum, type, i) => {
      const value = values[i]?.value;
      return value ? sum + weightOfFit(binder, value, type) : sum;
    }, 0);
  return total(own) > total(other);
};

/** At the first parameter that only one of them takes by reference, it does as the call says. */
const passesAsWritten: Rule = ({ values }, own, other) => {
  const takesReference = ({ member }: Candidate, i: number): boolean =>
    member.parameters[i] !== undefined && isByReference(member.parameters[i]);
  const position = values.findIndex((_, i) => takesReference(own, i) !== takesReference(other, i));
  if (position < 0) return false;
  const argument = values[position] as CallArgument;
  return takesReference(own, position) === (argument.passing !== undefined || argument.value?.kind === "address");
};

const hasParameterForEachArgument: Rule = ({ values }, own) => own.parameterTypes.length === values.length;

const keepsUsual: Rule = ({ values }, own, other) =>
  own.parameterTypes.length === other.parameterTypes.length &&
  takes(own, "usual") &&
  values.some(({ value }) => value && is(value.type, "usual"));

/** The first rule that tells the two apart decides. */
const rulesForXBase: readonly Rule[] = [
  takesPlainArray,
  isDeclaredNearer,
  isOfDialectLibrary,
  isTyped,
  suitsArgumentsBetter,
  passesAsWritten,
  hasParameterForEachArgument,
  keepsUsual,
];

const rulesForDotNet: readonly Rule[] = [passesAsWritten];

function mentionsRuntime(type: Type): boolean {
  return isRuntimeType(type.kind === "array" ? type.element : type);
}

function isXBaseArgument({ value }: CallArgument): boolean {
  return value !== undefined && (mentionsRuntime(value.type) || value.type.kind === "null" || isEnum(value.type));
}

function isXBaseMember({ member }: Candidate): boolean {
  const isFunction = member.isStatic && member.owner.name.endsWith("Functions");
  return isFunction || member.parameters.some(({ type, passing }) => passing !== "value" || mentionsRuntime(type));
}

/** Positive when X# prefers the first; zero leaves it to C#'s rules. */
export function compareInXSharp(
  binder: Binder,
  values: readonly CallArgument[],
  first: Candidate,
  second: Candidate,
): number {
  const call = { binder, values };
  const isXBase = binder.hasRuntime && (values.some(isXBaseArgument) || isXBaseMember(first) || isXBaseMember(second));
  for (const rule of isXBase ? rulesForXBase : rulesForDotNet) {
    const preference = Number(rule(call, first, second)) - Number(rule(call, second, first));
    if (preference !== 0) return preference;
  }
  return 0;
}
