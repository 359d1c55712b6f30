import { noTranslation } from "../../diagnostics/catalogue/bodies.js";
import { sameType, type Method, type Parameter, type Property, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { asWritten, isVariable, pinned, type Bound, type BoundArgument } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { isSpanTwin } from "../framework-move/additions.js";
import { derivesFrom } from "../member-lookup.js";
import { read } from "../places/place.js";
import { References } from "../places/references.js";
import type { Steps } from "../places/steps.js";
import { nullPointer } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { needsCallerName } from "./caller-name.js";
import { takesAddressAsReference, type CallArgument, type Candidate } from "./candidates.js";
import { defaultArgument } from "./defaults.js";
import { spreadArgumentArray, warnIfReferenceIsLost } from "./named-parameters.js";
import { canOmit } from "./optional-parameters.js";
import { calledInCSharp, type Choice } from "./resolve.js";

function passOne(
  binder: Binder,
  references: References,
  argument: CallArgument,
  parameter: Parameter,
  type: Type,
): BoundArgument {
  const name = argument.name === undefined ? undefined : parameter.name;
  const given = argument.value ?? argument.declare?.(type) ?? defaultArgument(binder, parameter, type);
  const value =
    given.kind === "address" && takesAddressAsReference(binder, given, parameter, type) ? given.operand : given;
  if (argument.isReceiver) return { value };
  if (parameter.passing === "ref" || parameter.passing === "out") {
    if (!argument.value && !argument.declare)
      return { name, passing: parameter.passing, value: references.scratch(value, type, parameter.passing) };
    const isMarkedOut = parameter.passing === "out" && argument.passing === "out";
    return { name, passing: parameter.passing, isMarkedOut, value: references.variable(value, type) };
  }
  if (value.kind === "declaration")
    binder.fail(noTranslation("An OUT variable for a parameter that is passed by value"));
  return { name, value: passByValue(binder, read(binder, value), parameter, type) };
}

/** An imported function declares a PSZ as an IntPtr; `type` is then still PSZ. */
function passByValue(binder: Binder, value: Bound, parameter: Parameter, type: Type): Bound {
  const converted = convert(binder, value, type);
  if (!is(type, "psz") || !is(parameter.type, "nint")) return converted;
  if (converted.kind === "default") return nullPointer(binder);
  return is(value.type, "nint") ? value : convert(binder, converted, parameter.type);
}

/** What stands for `...` goes in `__arglist(...)`, even when it is nothing. */
function variadicList(binder: Binder, rest: readonly CallArgument[]): Bound {
  const first = rest[0]?.value;
  if (rest.length === 1 && first?.kind === "call" && first.callee.kind === "argList") return first;
  const type = binder.types.named("System.RuntimeArgumentHandle");
  const values = rest.map(({ passing, value }) => ({
    passing,
    value: pinned(read(binder, value ?? binder.reject("This argument cannot be left out"))),
  }));
  return { kind: "call", type, callee: { kind: "argList", type }, arguments: values };
}

function arrange(
  binder: Binder,
  references: References,
  candidate: Candidate,
  values: readonly CallArgument[],
  omits: boolean,
): BoundArgument[] {
  const { member, positions, targets, parameterTypes, isExpanded } = candidate;
  const fixedCount = member.parameters.length - (isExpanded ? 1 : 0);
  const passed: BoundArgument[] = [];
  const rest: CallArgument[] = [];
  const isVariadic = member.kind === "method" && member.isVariadic;
  const hasRest = positions.some((position) => position >= fixedCount);
  let needsNames = values.some(({ name }) => name !== undefined);
  let hasGap = false;
  const isOmissible = (parameter: Parameter): boolean => canOmit(parameter) && !needsCallerName(binder, parameter);
  values.forEach((argument, i) => {
    const position = positions[i] as number;
    const parameter = member.parameters[position];
    if (!parameter && !isVariadic) {
      // X# evaluates an argument that nothing receives.
      const { value } = argument;
      if (value && value.constant === undefined && !isVariable(value))
        binder.fail(noTranslation("An argument that no parameter receives"));
    } else if (!parameter || position >= fixedCount) {
      rest.push(argument);
    } else if (!argument.value && !argument.declare && omits && !hasRest && isOmissible(parameter)) {
      hasGap = needsNames = true;
    } else {
      passed.push(
        passOne(
          binder,
          references,
          hasGap ? { ...argument, name: parameter.name } : argument,
          parameter,
          targets[i] as Type,
        ),
      );
    }
  });
  for (let i = 0; i < fixedCount; i++) {
    if (positions.includes(i)) continue;
    const parameter = member.parameters[i] as Parameter;
    if (isOmissible(parameter) && (omits || needsNames)) needsNames = true;
    else
      passed.push(
        passOne(
          binder,
          references,
          { name: needsNames ? parameter.name : undefined },
          parameter,
          parameterTypes[i] as Type,
        ),
      );
  }
  if (isVariadic) return [...passed, { value: variadicList(binder, rest) }];
  if (rest.length === 0) return passed;
  const element = targets.at(-1) as Type;
  if (is(element, "usual")) return [...passed, ...references.usuals(rest, passed)];
  return [
    ...passed,
    ...rest.map(({ value }) => ({ value: value ? convert(binder, read(binder, value), element) : defaultOf(element) })),
  ];
}

function picksSame<Kind extends Method | Property>(
  binder: Binder,
  { candidate, rivals }: Choice<Kind>,
  passed: readonly BoundArgument[],
  values: readonly CallArgument[],
  typeArguments: readonly Type[] | undefined,
): boolean {
  const seen = passed.map(({ name, passing, value }, i): CallArgument => {
    const written = asWritten(value);
    // A lambda or method is judged by what the source said, before it was bound for one parameter type.
    const unbound = written.type.kind === "none" ? values[i]?.value : undefined;
    return { name, passing, value: unbound ?? written, isReceiver: values[i]?.isReceiver };
  });
  const visible = rivals.filter(
    ({ member }) =>
      member.name === candidate.member.name &&
      (member === candidate.member || !isSpanTwin(binder.scope.program, member)),
  );
  const called = calledInCSharp(binder, visible, { arguments: seen, typeArguments });
  return (
    called?.member === candidate.member &&
    called.typeArguments.every((type, i) => sameType(type, candidate.typeArguments[i] as Type))
  );
}

/** The arguments with just the casts that make C# choose the same overload. */
function withNeededCasts<Kind extends Method | Property>(
  binder: Binder,
  choice: Choice<Kind>,
  passed: readonly BoundArgument[],
  values: readonly CallArgument[],
  typeArguments: readonly Type[] | undefined,
): readonly BoundArgument[] {
  if (choice.rivals.length <= 1 && choice.candidate.typeArguments.length === 0) return passed;
  const isLoose = ({ value }: BoundArgument): boolean => value !== asWritten(value);
  if (!passed.some(isLoose)) return passed;
  const loose = passed.map((argument, i) => (isLoose(argument) ? i : -1)).filter((i) => i >= 0);
  const pin = (indexes: readonly number[]): BoundArgument[] =>
    passed.map((argument, i) => (indexes.includes(i) ? { ...argument, value: pinned(argument.value) } : argument));
  const attempts = [[], ...(loose.length > 1 ? loose.map((i) => [i]) : [])];
  return pin(attempts.find((indexes) => picksSame(binder, choice, pin(indexes), values, typeArguments)) ?? loose);
}

/** The arguments of a call in C#. */
export interface Passing {
  readonly arguments: readonly BoundArgument[];
  /** What must happen around the call. */
  readonly steps: Steps;
  /** C# would call an overload of a subclass, unless the call names the class that declares the chosen one. */
  readonly isHidden: boolean;
}

/** Converts the arguments for the chosen overload. `receiver` is what the call evaluates before them. */
export function passArguments<Kind extends Method | Property>(
  binder: Binder,
  choice: Choice<Kind>,
  values: readonly CallArgument[],
  { receiver, typeArguments }: { receiver?: Bound; typeArguments?: readonly Type[] } = {},
): Passing {
  const { candidate, rivals } = choice;
  const references = new References(binder, receiver ? [receiver] : [], values);
  const { steps } = references;
  warnIfReferenceIsLost(binder, candidate, values);
  const spread = spreadArgumentArray(binder, candidate, values, steps);
  if (spread) return { arguments: spread, steps, isHidden: false };
  const omits = rivals.length <= 1 || !values.some(({ value, declare }) => !value && !declare);
  const arranged = arrange(binder, references, candidate, values, omits);
  const passed = withNeededCasts(binder, choice, arranged, values, typeArguments);
  const hasDerivedRival = rivals.some(
    ({ owner }) =>
      owner.definition !== candidate.owner.definition && derivesFrom(owner.definition, candidate.owner.definition),
  );
  return {
    arguments: passed,
    steps,
    isHidden: hasDerivedRival && !picksSame(binder, choice, passed, values, typeArguments),
  };
}
