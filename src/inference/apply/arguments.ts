import { asWritten, type BoundArgument, type BoundOf } from "../../binding/bound.js";
import { constructorsOf, lookupMembers, methodsOf, type Found } from "../../binding/member-lookup.js";
import { choose } from "../../binding/overloads/resolve.js";
import { is } from "../../binding/type-categories.js";
import type { Method, NamedType } from "../../symbols/index.js";
import { isSourceMember, onlyConstructor } from "../keys.js";
import { runtimeCallee } from "../typed-values.js";
import type { Changes } from "./changes.js";

/** The language's own calls have no parameters to look at. From this position on, they take only USUALs. */
const takesUsualsFrom = new Map<string | undefined, number>([
  ...["QOut", "QQOut", "IsNil"].map((name) => [name, 0] as const),
  ...["LateCall", "LateSet", "IVarPut", "ASend"].map((name) => [name, 2] as const),
]);

function loosenAll(changes: Changes, values: readonly BoundArgument[], from = 0): BoundArgument[] {
  return values.map((argument, i) => (i < from ? argument : { ...argument, value: changes.loosened(argument.value) }));
}

/** Leaves the conversions to C#, unless it would then pick another overload. */
function loosenFor(
  changes: Changes,
  rivals: readonly Found<Method>[],
  values: readonly BoundArgument[],
): readonly BoundArgument[] {
  if (rivals.length === 0 || rivals.some(({ member }) => member.typeParameters.length > 0)) return values;
  const loose = loosenAll(changes, values);
  if (rivals.length === 1) return loose;
  const [before, after] = [values, loose].map((each) => {
    const seen = each.map((argument) => ({ ...argument, value: asWritten(argument.value) }));
    const choice = choose(changes.binder, rivals, { arguments: seen, rules: "csharp" });
    return choice && !choice.isAmbiguous ? choice.candidate.member : undefined;
  });
  return before && before === after ? loose : values;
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
  written: readonly BoundArgument[],
): readonly BoundArgument[] {
  const only = "program" in type.definition ? onlyConstructor(type.definition) : undefined;
  const values = only?.kind === "method" ? forInferredTypes(changes, only, written) : written;
  if (!hasWrapper(changes, values)) return values;
  return only ? loosenAll(changes, values) : loosenFor(changes, constructorsOf(changes.binder, type), values);
}

export function callArguments(
  changes: Changes,
  node: BoundOf<"call">,
  callee: BoundOf<"method">,
): readonly BoundArgument[] {
  const { member, owner, receiver } = callee;
  const values = forInferredTypes(changes, member, node.arguments);
  if (!hasWrapper(changes, values) || node.type.kind === "dynamic" || (receiver && member.isStatic)) return values;
  if (member.parameters.length === 0)
    return loosenAll(changes, values, takesUsualsFrom.get(runtimeCallee(node)) ?? Infinity);
  const name = member.originalName ?? member.name;
  return loosenFor(changes, methodsOf(lookupMembers(changes.binder, receiver?.type ?? owner, name)), values);
}
