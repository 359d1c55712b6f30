import { inTermsOf, isValueType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import { isDeclaredInSource } from "../declarations/source-symbols.js";
import { convertsFromUsual, getsUsualOperators } from "../declarations/types/usual-conversions.js";
import type { KnownTypes } from "../known-types.js";
import { ancestry } from "../member-lookup.js";
import { is, isInterface, isSystemNumber } from "../type-categories.js";
import { hasStandardConversion } from "./standard.js";

/** An `implicit` or `explicit` operator. */
export interface ConversionOperator {
  readonly from: Type;
  readonly to: Type;
}

export interface OperatorSearch {
  /** The one that C# picks; absent when there is none, or when it finds them ambiguous. */
  readonly best?: ConversionOperator;
  readonly applicable: readonly ConversionOperator[];
}

const none: OperatorSearch = { applicable: [] };
const declared = {
  implicit: new WeakMap<Type, ConversionOperator[]>(),
  explicit: new WeakMap<Type, ConversionOperator[]>(),
};
const searches = {
  implicit: new WeakMap<Type, WeakMap<Type, OperatorSearch>>(),
  explicit: new WeakMap<Type, WeakMap<Type, OperatorSearch>>(),
};

function operatorsOf(types: KnownTypes, type: Type, form: "implicit" | "explicit"): ConversionOperator[] {
  let operators = declared[form].get(type);
  if (operators) return operators;
  // Decimal's operators are the built-in numeric conversions.
  const owners = isSystemNumber(type) ? [] : ancestry(types, type);
  operators = owners.flatMap((owner) =>
    (form === "implicit" ? ["op_implicit"] : ["op_implicit", "op_explicit"])
      .flatMap((key) => owner.definition.findMembers(key))
      .flatMap((member) => {
        // X# has no such operator: refine/ writes the cast.
        if (member.name === "op_Explicit" && convertsFromUsual(owner.definition)) return [];
        if (member.kind !== "method" || !member.parameters[0]) return [];
        // C# cannot declare an operator from OBJECT, so converted code has none to call.
        if (is(member.parameters[0].type, "object") && isDeclaredInSource(member)) return [];
        return { from: inTermsOf(owner, member.parameters[0].type), to: inTermsOf(owner, member.returnType) };
      }),
  );
  const root = owners.find(({ definition }) => getsUsualOperators(definition));
  if (root) operators.push({ from: root, to: types.of("usual") });
  declared[form].set(type, operators);
  return operators;
}

function search(types: KnownTypes, from: Type, to: Type, form: "implicit" | "explicit"): OperatorSearch {
  const encompassed = (inner: Type, outer: Type): boolean =>
    !isInterface(inner) && !isInterface(outer) && hasStandardConversion(types, inner, outer);
  const related = (a: Type, b: Type): boolean => encompassed(a, b) || (form === "explicit" && encompassed(b, a));
  const owners = [nullableElement(from) ?? from, nullableElement(to) ?? to];
  const all = new Set(owners.flatMap((owner) => operatorsOf(types, owner, form)));
  const applicable = [...all].filter((operator) => related(from, operator.from) && related(operator.to, to));
  if (applicable.length <= 1) return applicable[0] ? { best: applicable[0], applicable } : none;

  const narrowest = (set: readonly Type[]): Type | undefined => set.find((a) => set.every((b) => encompassed(a, b)));
  const widest = (set: readonly Type[]): Type | undefined => set.find((a) => set.every((b) => encompassed(b, a)));
  const sources = applicable.map((operator) => operator.from);
  const targets = applicable.map((operator) => operator.to);
  const wider = sources.filter((source) => encompassed(from, source));
  const narrower = targets.filter((target) => encompassed(target, to));
  const source = wider.length > 0 ? narrowest(wider) : widest(sources);
  const target = narrower.length > 0 ? widest(narrower) : narrowest(targets);
  const matches = applicable.filter(
    (operator) => source && target && sameType(operator.from, source) && sameType(operator.to, target),
  );
  return { best: matches.length === 1 ? matches[0] : undefined, applicable };
}

export function findConversionOperator(
  types: KnownTypes,
  from: Type,
  to: Type,
  form: "implicit" | "explicit",
): OperatorSearch {
  if (from.kind === "none" || is(from, "object") || is(to, "object")) return none;
  let byTarget = searches[form].get(from);
  if (!byTarget) searches[form].set(from, (byTarget = new WeakMap()));
  let found = byTarget.get(to);
  if (!found) {
    found = search(types, from, to, form);
    const [source, target] = [nullableElement(from), nullableElement(to)];
    if (!found.best && source && target && isValueType(target)) found = search(types, source, target, form);
    byTarget.set(to, found);
  }
  return found;
}
