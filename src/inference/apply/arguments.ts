import { asWritten, pinned, type Bound, type BoundArgument, type BoundOf } from "../../binding/bound.js";
import { callGroup } from "../../binding/expressions/calls.js";
import { constructorsOf, lookupMembers, methodsOf, type Found } from "../../binding/member-lookup.js";
import { calledInCSharp } from "../../binding/overloads/resolve.js";
import { categoryOf, is, type Category } from "../../binding/type-categories.js";
import { noType, sameType, type Method, type NamedType } from "../../symbols/index.js";
import { Absence } from "../facts.js";
import { isSourceMember, onlyConstructor } from "../keys.js";
import { runtimeCallee } from "../typed-values.js";
import type { Changes } from "./changes.js";

/** The language's own calls have no parameters to look at. From this position on, they have no overloads. */
const takesUsualsFrom = new Map<string | undefined, number>([
  ...["QOut", "QQOut", "IVarGet", "IVarPut"].map((name) => [name, 0] as const),
  ...["LateCall", "LateSet", "ASend"].map((name) => [name, 2] as const),
]);

function loosenAll(changes: Changes, values: readonly BoundArgument[], from = 0): BoundArgument[] {
  return values.map((argument, i) => (i < from ? argument : { ...argument, value: changes.loosened(argument.value) }));
}

function overloadFor(
  changes: Changes,
  rivals: readonly Found<Method>[],
  values: readonly BoundArgument[],
): Method | undefined {
  const seen = values.map((argument) => ({ ...argument, value: asWritten(argument.value) }));
  return calledInCSharp(changes.binder, rivals, { arguments: seen })?.member;
}

/** An argument that no longer comes out of a USUAL may fit more overloads. Casts on the others then rule those out. */
function keepingOverload(
  changes: Changes,
  findRivals: () => readonly Found<Method>[],
  values: readonly BoundArgument[],
  bound: readonly BoundArgument[],
): readonly BoundArgument[] {
  const isRetyped = values.some(
    ({ value }, i) => !sameType(asWritten(value).type, asWritten(bound[i]?.value ?? value).type),
  );
  const rivals = isRetyped ? findRivals() : [];
  if (rivals.length <= 1 || overloadFor(changes, rivals, values) === overloadFor(changes, rivals, bound)) return values;
  return values.map((argument) => ({ ...argument, value: pinned(argument.value) }));
}

/** Leaves the conversions to C#, unless it would then pick another overload. */
function loosenFor(
  changes: Changes,
  rivals: readonly Found<Method>[],
  values: readonly BoundArgument[],
): readonly BoundArgument[] {
  const loose = loosenAll(changes, values);
  if (rivals.length === 1 && rivals[0]?.member.typeParameters.length === 0) return loose;
  const [before, after] = [values, loose].map((each) => overloadFor(changes, rivals, each));
  return before?.typeParameters.length === 0 && before === after ? loose : values;
}

/** Converts the arguments for the parameters that have been given a type. */
function forInferredTypes(
  changes: Changes,
  method: Method,
  values: readonly BoundArgument[],
): readonly BoundArgument[] {
  if (!isSourceMember(method) || !method.isClipper || method.parameters.every(({ type }) => is(type, "usual")))
    return values;
  return values.map((argument, position) => {
    const { name, value } = argument;
    const parameter =
      name === undefined ? method.parameters[position] : method.parameters.find((each) => each.name === name);
    const isRetyped = parameter && !parameter.isParams && !is(parameter.type, "usual");
    return isRetyped ? { ...argument, value: changes.asType(value, parameter.type) } : argument;
  });
}

export function hasWrapper(changes: Changes, values: readonly BoundArgument[]): boolean {
  return values.some(({ value }) => changes.isWrapper(value));
}

export function constructorArguments(
  changes: Changes,
  type: NamedType,
  changed: readonly BoundArgument[],
  bound: readonly BoundArgument[],
): readonly BoundArgument[] {
  const rivals = (): Found<Method>[] => constructorsOf(changes.binder, type);
  const written = keepingOverload(changes, rivals, changed, bound);
  const only = "program" in type.definition ? onlyConstructor(type.definition) : undefined;
  const values = only?.kind === "method" ? forInferredTypes(changes, only, written) : written;
  if (!hasWrapper(changes, values)) return values;
  return only ? loosenAll(changes, values) : loosenFor(changes, rivals(), values);
}

export function callArguments(
  changes: Changes,
  node: BoundOf<"call">,
  callee: BoundOf<"method">,
  bound: readonly BoundArgument[] = node.arguments,
): readonly BoundArgument[] {
  const { member, owner, receiver } = callee;
  const rivals = (): Found<Method>[] =>
    methodsOf(lookupMembers(changes.binder, receiver?.type ?? owner, member.originalName ?? member.name));
  const values = forInferredTypes(changes, member, keepingOverload(changes, rivals, node.arguments, bound));
  if (!hasWrapper(changes, values) || node.type.kind === "dynamic" || (receiver && member.isStatic)) return values;
  if (member.parameters.length === 0)
    return loosenAll(changes, values, takesUsualsFrom.get(runtimeCallee(node)) ?? Infinity);
  return loosenFor(changes, rivals(), values);
}

/** The runtime functions whose overloads for these types of a first argument do what the one for a USUAL does. */
const alikeOverloads = new Map<string, readonly (Category | undefined)[]>([
  ["Eval", ["codeblock"]],
  ["Empty", ["array", "int", "uint", "bool"]],
]);

/** The call with its first argument taken out of the wrapper, if that picks an overload that does the same. */
export function typedOverload(
  changes: Changes,
  node: BoundOf<"call">,
  { owner, member }: BoundOf<"method">,
): Bound | undefined {
  const [first, ...rest] = node.arguments;
  const typed = first && changes.inside(first.value);
  if (!typed || !alikeOverloads.get(member.name)?.includes(categoryOf(typed.type))) return undefined;
  if (changes.factOf(first.value).absences & Absence.object || !rest.every(({ value }) => is(value.type, "usual")))
    return undefined;
  const tiers = [methodsOf(lookupMembers(changes.binder, owner, member.name))];
  const group = { kind: "methodGroup", type: noType, name: member.name, tiers } as const;
  return callGroup(changes.binder, group, [{ value: typed }, ...loosenAll(changes, rest)]);
}
