import { arrayOf, pointerTo, sameType, type Parameter, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import {
  assignTo,
  byValue,
  isVariable,
  literal,
  pinned,
  readLocal,
  withoutParentheses,
  type Bound,
  type BoundArgument,
} from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { takesAddressAsReference, type CallArgument } from "../overloads/candidates.js";
import { create, isNullPointer, nil } from "../runtime-calls.js";
import { effectsOf, effectsOfCall, isReadOnlyVariable, isUnaffected } from "./effects.js";
import { isPlace, locate, markAssigned, read, store } from "./place.js";
import { Steps } from "./steps.js";

function anyUsual(type: Type): Parameter {
  return { name: "", type, passing: "value", isParams: true, isOptional: false, attributes: [] };
}

/**
 * The places that one call passes by reference. Where C# cannot, the call gets a copy, which is stored back afterwards.
 * As in X#, the parts of such places are evaluated before the receiver and the other arguments.
 */
export class References {
  readonly steps: Steps;

  /** `callee` holds what the call evaluates before its arguments. */
  constructor(
    private readonly binder: Binder,
    private readonly callee: readonly Bound[],
    private readonly values: readonly CallArgument[],
  ) {
    this.steps = new Steps(binder);
  }

  private locate(place: Bound): Bound {
    const { binder } = this;
    if (place.kind === "local") return place;
    const passed = this.values.flatMap(({ value, passing }): Bound[] => {
      if (!value) return [];
      return [passing ? { kind: "address", type: value.type, operand: withoutParentheses(value) } : value];
    });
    // X# stores back into the ARRAY or late-bound object that the variable holds after the call.
    const isReread = place.kind === "lateMember" || (place.kind === "index" && !isVariable(place));
    const meanwhile = effectsOf(binder, [...this.callee, ...passed], effectsOfCall);
    return locate(binder, place, this.steps, meanwhile, isReread ? place.receiver : undefined);
  }

  /** A variable to pass with `ref` or `out`: the argument itself, or a copy. */
  variable(written: Bound, type: Type): Bound {
    const { binder, steps } = this;
    const value = withoutParentheses(written);
    if (isVariable(value) && sameType(value.type, type) && !isReadOnlyVariable(binder, value)) {
      markAssigned(binder, value);
      return value;
    }
    // NULL goes as a reference to address 0, which the callee can test with `@parameter == NULL`.
    if (value.type.kind === "null" || isNullPointer(value))
      return { kind: "unary", type, operator: "*", operand: convert(binder, value, pointerTo(type), "cast") };
    if (value.type.kind === "pointer" && sameType(value.type.element, type))
      return { kind: "unary", type, operator: "*", operand: value };
    const place = isPlace(binder, value) ? this.locate(value) : undefined;
    const copy = steps.hold("argument", convert(binder, read(binder, place ?? value), type), type);
    if (place) steps.after.push(store(binder, place, copy));
    return copy;
  }

  /** For a parameter by reference that the call leaves out. */
  scratch(value: Bound, type: Type, passing: "ref" | "out"): Bound {
    return passing === "out"
      ? { kind: "declaration", type, showsType: false }
      : this.steps.hold("argument", value, type);
  }

  /** What one argument of a Clipper call puts into the array, and the place that takes it back. */
  private element({ value, passing, declare }: CallArgument): { value: Bound; place?: Bound } {
    const { binder } = this;
    const usual = binder.type("usual");
    const given = value ?? declare?.(usual);
    if (!given) return { value: nil(binder) };
    if (given.kind === "declaration") {
      if (given.local) this.steps.temporaries.push(given.local);
      return { value: nil(binder), place: given.local && readLocal(given.local) };
    }
    const isAddress = given.kind === "address" && takesAddressAsReference(binder, given, anyUsual(usual), usual);
    const variable = isAddress ? given.operand : passing ? withoutParentheses(given) : given;
    const place = (passing || isAddress) && isPlace(binder, variable) ? this.locate(variable) : undefined;
    return { value: toUsualValue(binder, read(binder, place ?? variable)), place };
  }

  /**
   * The USUALs of a Clipper or late-bound call, after the arguments in `leading`. If any goes by reference, they go in
   * an array that is read afterwards.
   */
  usuals(values: readonly CallArgument[], leading: readonly BoundArgument[] = []): BoundArgument[] {
    const { binder, steps } = this;
    const passed = values.map((argument) => this.element(argument));
    if (!passed.some(({ place }) => place)) return passed.map(({ value }) => ({ value }));
    const usual = binder.type("usual");
    // X# marks each such argument. Only IsByRef() can tell, so only a program that calls it gets the marks.
    const marks = binder.scope.program.usage.callsFunction("IsByRef");
    const elements = passed.map(({ value, place }) =>
      place && marks ? create(usual, pinned(value), literal(binder.type("bool"), true)) : value,
    );
    const created: Bound = { kind: "newArray", type: arrayOf(usual), elements };
    const effects = effectsOf(binder, elements);
    const earlier = [...this.callee, ...leading.map(({ value }) => value)];
    const canGoFirst = earlier.every((value) => isUnaffected(binder, value, effects));
    const array = canGoFirst ? steps.hold("arguments", created) : steps.declare("arguments", created.type);
    passed.forEach(({ place }, i) => {
      const element: Bound = { kind: "index", type: usual, receiver: array, arguments: byValue([binder.integer(i)]) };
      if (place) steps.after.push(store(binder, place, element));
    });
    return [{ value: canGoFirst ? array : assignTo(array, created) }];
  }
}
