import { nullableElement, sameType, substitute, type Type, type TypeParameter } from "../../symbols/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { withoutParentheses, type Bound } from "../bound.js";
import { hasStandardConversion } from "../conversions/standard.js";
import { findConversionOperator } from "../conversions/user-defined.js";
import { delegateSignature, supertypes } from "../member-lookup.js";
import { is } from "../type-categories.js";
import { resolveForParameters } from "./method-groups.js";

/** The one of `types` to which all the others convert. */
export function bestCommonType(binder: Binder, types: readonly Type[]): Type | undefined {
  const candidates = types.filter((type) => type.kind !== "null" && type.kind !== "none");
  if (candidates.some((type) => type.kind === "dynamic")) return candidates.find((type) => type.kind === "dynamic");
  const standard = (from: Type, to: Type): boolean => hasStandardConversion(binder.types, from, to);
  return (
    candidates.find((to) => candidates.every((from) => standard(from, to))) ??
    candidates.find((to) => is(to, "usual")) ??
    candidates.find((to) =>
      candidates.every((from) => standard(from, to) || findConversionOperator(binder.types, from, to, "implicit").best),
    )
  );
}

function mentions(type: Type, parameter: TypeParameter): boolean {
  if (type.kind === "named") return type.typeArguments.some((argument) => mentions(argument, parameter));
  return (
    type === parameter || ((type.kind === "array" || type.kind === "pointer") && mentions(type.element, parameter))
  );
}

type Direction = "exact" | "lower" | "upper";

class Inference {
  private readonly bounds: Record<Direction, Type[]>[];
  readonly fixed: (Type | undefined)[];

  constructor(
    private readonly binder: Binder,
    private readonly unknowns: readonly TypeParameter[],
  ) {
    this.bounds = unknowns.map(() => ({ exact: [], lower: [], upper: [] }));
    this.fixed = unknowns.map(() => undefined);
  }

  relate(actual: Type, formal: Type, direction: Direction): void {
    if (actual.kind === "null" || actual.kind === "none" || is(actual, "void")) return;
    if (formal.kind === "parameter") {
      this.bounds[this.unknowns.indexOf(formal)]?.[direction].push(actual);
    } else if (formal.kind === "array" || formal.kind === "pointer") {
      if (actual.kind === formal.kind) this.relate(actual.element, formal.element, direction);
    } else if (formal.kind === "named" && formal.typeArguments.length > 0) {
      const match = supertypes(this.binder.types, actual).find(({ definition }) => definition === formal.definition);
      const element = nullableElement(formal);
      if (!match && element) this.relate(actual, element, direction);
      match?.typeArguments.forEach((argument, i) => {
        const { variance } = formal.definition.typeParameters[i] as TypeParameter;
        const inner = variance === "in" ? "upper" : variance === "out" || actual.kind === "array" ? "lower" : "exact";
        this.relate(argument, formal.typeArguments[i] as Type, inner);
      });
    }
  }

  /** Fixes the unknowns that `types` mention. False if one of them has no bounds yet. */
  fixAllIn(types: readonly Type[]): boolean {
    const needed = this.unknowns
      .map((unknown, i) => (!this.fixed[i] && types.some((type) => mentions(type, unknown)) ? i : -1))
      .filter((i) => i >= 0);
    const choices = needed.map((i) => {
      const { exact, lower, upper } = this.bounds[i] as Record<Direction, Type[]>;
      if (exact[0]) return exact.every((type) => sameType(type, exact[0] as Type)) ? exact[0] : undefined;
      return bestCommonType(this.binder, lower) ?? (lower.length === 0 ? upper[0] : undefined);
    });
    if (choices.includes(undefined)) return false;
    needed.forEach((index, i) => (this.fixed[index] = choices[i]));
    return true;
  }

  /** Learns from the result of a lambda or method group, once its parameters are known. */
  learnFromResult(value: Bound, formal: Type): boolean {
    const signature = delegateSignature(formal);
    if (!signature) return true;
    if (!this.fixAllIn(signature.parameterTypes)) return false;
    if (!this.unknowns.some((unknown) => mentions(signature.returnType, unknown))) return true;
    const inputs = signature.parameterTypes.map((type) => substitute(type, this.unknowns, this.fixed));
    const result = resultOf(this.binder, value, inputs);
    if (result) this.relate(result, signature.returnType, "lower");
    return true;
  }
}

/** What a lambda or method group returns for these parameter types, if it takes them. */
export function resultOf(binder: Binder, value: Bound, inputs: readonly Type[]): Type | undefined {
  if (value.kind === "methodGroup") return resolveForParameters(binder, value, inputs)?.returnType;
  if (value.kind !== "unboundLambda" || (value.parameterCount ?? inputs.length) !== inputs.length) return undefined;
  return attempt(() => value.bind(inputs).returnType);
}

/** The type arguments of a generic method, from its arguments and the parameter type that each meets. */
export function inferTypeArguments(
  binder: Binder,
  unknowns: readonly TypeParameter[],
  values: readonly Bound[],
  formals: readonly Type[],
): readonly Type[] | undefined {
  const inference = new Inference(binder, unknowns);
  let waiting: [Bound, Type][] = [];
  values.forEach((written, i) => {
    const [value, formal] = [withoutParentheses(written), formals[i] as Type];
    if (value.kind !== "unboundLambda" && value.kind !== "methodGroup")
      return inference.relate(value.type, formal, "lower");
    waiting.push([value, formal]);
    const inputs = delegateSignature(formal)?.parameterTypes ?? [];
    if (value.kind === "unboundLambda" && value.declaredTypes?.length === inputs.length) {
      value.declaredTypes.forEach((type, j) => inference.relate(type, inputs[j] as Type, "exact"));
    }
  });
  while (waiting.length > 0) {
    const left = waiting.filter(([value, formal]) => !inference.learnFromResult(value, formal));
    if (left.length === waiting.length) return undefined;
    waiting = left;
  }
  return inference.fixAllIn(unknowns) ? (inference.fixed as Type[]) : undefined;
}
