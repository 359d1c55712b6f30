import { noTranslation } from "../../diagnostics/catalogue/bodies.js";
import {
  arrayOf,
  pointerTo,
  sameType,
  type Method,
  type Parameter,
  type Property,
  type Type,
} from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import {
  assignTo,
  asWritten,
  isVariable,
  literal,
  pinned,
  readLocal,
  withoutParentheses,
  type Bound,
  type BoundArgument,
} from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { isAssignable, markAssigned, store } from "../expressions/assignment.js";
import { isSpanTwin } from "../framework-move/additions.js";
import type { Local } from "../locals.js";
import { derivesFrom } from "../member-lookup.js";
import { create, isNullPointer, nil, nullPointer } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { needsCallerName } from "./caller-name.js";
import { takesAddressAsReference, type CallArgument, type Candidate } from "./candidates.js";
import { defaultArgument } from "./defaults.js";
import { canOmit } from "./optional-parameters.js";
import { choose, type Choice } from "./resolve.js";

/** The arguments of a call in C#, and what must happen around it for those that X# passes by reference and C# cannot. */
export class Passing {
  arguments: BoundArgument[] = [];
  /** C# would call an overload of a subclass, unless the call names the class that declares the chosen one. */
  isHidden = false;
  private readonly temporaries: Local[] = [];
  private readonly before: Bound[] = [];
  private readonly after: Bound[] = [];

  constructor(private readonly binder: Binder) {}

  around(value: Bound): Bound {
    const { temporaries, before, after } = this;
    return temporaries.length === 0 ? value : { kind: "sequence", type: value.type, temporaries, before, value, after };
  }

  private temporary(name: string, value: Bound, type: Type): Bound {
    const local = this.binder.temporary(name, type);
    this.temporaries.push(local);
    this.before.push(assignTo(readLocal(local), value));
    return readLocal(local);
  }

  /** A variable to pass with `ref` or `out`: the argument itself, or a stand-in that is copied back. */
  variable(written: Bound, type: Type): Bound {
    const { binder } = this;
    const value = withoutParentheses(written);
    const isReadOnly =
      value.kind === "member" &&
      value.member.kind === "field" &&
      value.member.isReadOnly &&
      binder.routine.form !== "constructor";
    if (isReadOnly) return this.temporary("argument", convert(binder, value, type), type);
    if (isVariable(value) && sameType(value.type, type)) {
      markAssigned(binder, value);
      return value;
    }
    // NULL goes as a reference to address 0, which the callee can test with `@parameter == NULL`.
    if (value.type.kind === "null" || isNullPointer(value))
      return { kind: "unary", type, operator: "*", operand: convert(binder, value, pointerTo(type), "cast") };
    if (value.type.kind === "pointer" && sameType(value.type.element, type))
      return { kind: "unary", type, operator: "*", operand: value };
    const standIn = this.temporary("argument", convert(binder, value, type), type);
    if (isAssignable(value)) this.after.push(store(binder, value, standIn));
    return standIn;
  }

  /** For a parameter by reference that the call leaves out. */
  scratch(value: Bound, type: Type, passing: "ref" | "out"): Bound {
    return passing === "out"
      ? { kind: "declaration", type, showsType: false }
      : this.temporary("argument", value, type);
  }

  /** The USUALs of a Clipper or late-bound call. If any goes by reference, they go in an array that is read afterwards. */
  usuals(values: readonly CallArgument[]): BoundArgument[] {
    const { binder } = this;
    const usual = binder.type("usual");
    const targets: (Bound | undefined)[] = [];
    const elements = values.map(({ value, passing, declare }, i) => {
      if (declare || value?.kind === "declaration") {
        const declared = value ?? declare?.(usual);
        const local = declared?.kind === "declaration" ? declared.local : undefined;
        if (local) this.temporaries.push(local);
        targets[i] = local && readLocal(local);
        return nil(binder);
      }
      if (!value) return nil(binder);
      const isAddress = value.kind === "address" && takesAddressAsReference(binder, value, anyUsual(usual), usual);
      const variable = isAddress ? value.operand : value;
      if ((passing || isAddress) && isAssignable(variable)) targets[i] = variable;
      return toUsualValue(binder, variable);
    });
    if (!targets.some(Boolean)) return elements.map((value) => ({ value }));
    // X# marks each such argument. Only IsByRef() can tell, so only a program that calls it gets the marks.
    if (binder.scope.program.usage.callsFunction("IsByRef")) {
      for (const [i, element] of elements.entries())
        if (targets[i]) elements[i] = create(usual, pinned(element), literal(binder.type("bool"), true));
    }
    const array = this.temporary("arguments", { kind: "newArray", type: arrayOf(usual), elements }, arrayOf(usual));
    targets.forEach((target, i) => {
      if (target)
        this.after.push(
          store(binder, target, {
            kind: "index",
            type: usual,
            receiver: array,
            arguments: [{ value: binder.integer(i) }],
          }),
        );
    });
    return [{ value: array }];
  }
}

function anyUsual(type: Type): Parameter {
  return { name: "", type, passing: "value", isParams: true, isOptional: false, attributes: [] };
}

function passOne(
  binder: Binder,
  passing: Passing,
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
      return { name, passing: parameter.passing, value: passing.scratch(value, type, parameter.passing) };
    const isMarkedOut = parameter.passing === "out" && argument.passing === "out";
    return { name, passing: parameter.passing, isMarkedOut, value: passing.variable(value, type) };
  }
  if (value.kind === "declaration")
    binder.fail(noTranslation("An OUT variable for a parameter that is passed by value"));
  return { name, value: passByValue(binder, value, parameter, type) };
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
    value: pinned(value ?? binder.reject("This argument cannot be left out")),
  }));
  return { kind: "call", type, callee: { kind: "argList", type }, arguments: values };
}

function arrange(
  binder: Binder,
  passing: Passing,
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
          passing,
          hasGap ? { ...argument, name: parameter.name } : argument,
          parameter,
          targets[i] as Type,
        ),
      );
    }
  });
  for (const [i, parameter] of member.parameters.slice(0, fixedCount).entries()) {
    if (positions.includes(i)) continue;
    if (isOmissible(parameter) && (omits || needsNames)) needsNames = true;
    else
      passed.push(
        passOne(
          binder,
          passing,
          { name: needsNames ? parameter.name : undefined },
          parameter,
          parameterTypes[i] as Type,
        ),
      );
  }
  if (isVariadic) return [...passed, { value: variadicList(binder, rest) }];
  const element = targets.at(-1) as Type;
  if (rest.length > 0 && is(element, "usual")) return [...passed, ...passing.usuals(rest)];
  return [
    ...passed,
    ...rest.map(({ value }) => ({ value: value ? convert(binder, value, element) : defaultOf(element) })),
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
  const choice = choose(binder, visible, { arguments: seen, typeArguments, rules: "csharp" });
  return (
    choice !== undefined &&
    !choice.isAmbiguous &&
    choice.candidate.member === candidate.member &&
    choice.candidate.typeArguments.every((type, i) => sameType(type, candidate.typeArguments[i] as Type))
  );
}

/** Converts the arguments for the chosen overload, with just the casts that make C# choose it too. */
export function passArguments<Kind extends Method | Property>(
  binder: Binder,
  choice: Choice<Kind>,
  values: readonly CallArgument[],
  typeArguments?: readonly Type[],
): Passing {
  const { candidate, rivals } = choice;
  const passing = new Passing(binder);
  const isOverloaded = rivals.length > 1;
  const passed = arrange(
    binder,
    passing,
    candidate,
    values,
    !isOverloaded || !values.some(({ value, declare }) => !value && !declare),
  );
  const mayDiffer = isOverloaded || candidate.typeArguments.length > 0;
  const loose = mayDiffer ? passed.map(({ value }, i) => (value !== pinned(value) ? i : -1)).filter((i) => i >= 0) : [];
  if (loose.length > 0) {
    const pin = (indexes: readonly number[]): BoundArgument[] =>
      passed.map((argument, i) => (indexes.includes(i) ? { ...argument, value: pinned(argument.value) } : argument));
    const attempts = [[], ...(loose.length > 1 ? loose.map((i) => [i]) : [])];
    passing.arguments = pin(
      attempts.find((indexes) => picksSame(binder, choice, pin(indexes), values, typeArguments)) ?? loose,
    );
  } else {
    passing.arguments = passed;
  }
  const hasDerivedRival = rivals.some(
    ({ owner }) =>
      owner.definition !== candidate.owner.definition && derivesFrom(owner.definition, candidate.owner.definition),
  );
  passing.isHidden = hasDerivedRival && !picksSame(binder, choice, passing.arguments, values, typeArguments);
  return passing;
}
