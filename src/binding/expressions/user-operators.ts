import { nullableElement, type Method, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { asWritten, byValue, pinned, type Bound, type Operator } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { ancestry, type Found } from "../member-lookup.js";
import { calledInCSharp, choose } from "../overloads/resolve.js";
import { is, isSystemNumber } from "../type-categories.js";

// prettier-ignore
export const operatorKeys: Partial<Record<Operator, string>> = {
  "+": "op_addition", "-": "op_subtraction", "*": "op_multiply", "/": "op_division", "%": "op_modulus",
  "<<": "op_leftshift", ">>": "op_rightshift", "<": "op_lessthan", "<=": "op_lessthanorequal", ">": "op_greaterthan",
  ">=": "op_greaterthanorequal", "==": "op_equality", "!=": "op_inequality", "&": "op_bitwiseand", "|": "op_bitwiseor",
  "^": "op_exclusiveor",
};

export interface AppliedOperator {
  readonly type: Type;
  readonly operands: readonly Bound[];
}

export function declaredOperators(binder: Binder, key: string, types: readonly Type[]): Found<Method>[] {
  const found: Found<Method>[] = [];
  for (const written of types) {
    const type = nullableElement(written) ?? written;
    if (isSystemNumber(type) || is(type, "string") || is(type, "bool")) continue;
    for (const owner of ancestry(binder.types, type)) {
      if (found.some((other) => other.owner.definition === owner.definition)) continue;
      for (const member of owner.definition.findMembers(key))
        if (member.kind === "method") found.push({ member, owner });
    }
  }
  return found;
}

/** The operands converted for the operator that X# picks among `rivals`, with just the casts that make C# pick it too. */
export function applyOperator(
  binder: Binder,
  key: string,
  rivals: readonly Found<Method>[],
  values: readonly Bound[],
): AppliedOperator | undefined {
  const choice = choose(binder, rivals, { arguments: byValue(values), rules: "csharp" });
  const chosen =
    choice && !choice.isAmbiguous ? choice : choose(binder, rivals, { arguments: byValue(values), rules: "xsharp" });
  if (!chosen) return undefined;
  const { candidate } = chosen;
  const converted = values.map((value, i) => convert(binder, value, candidate.targets[i] as Type));
  const type = candidate.returnType;
  if (converted.every((value) => value === asWritten(value))) return { type, operands: converted };
  const picksSame = (operands: readonly Bound[]): boolean => {
    const written = operands.map(asWritten);
    const visible = declaredOperators(
      binder,
      key,
      written.map(({ type }) => type),
    );
    return calledInCSharp(binder, visible, { arguments: byValue(written) })?.member === candidate.member;
  };
  const attempts = [
    converted,
    ...converted.map((_, i) => converted.map((value, j) => (i === j ? pinned(value) : value))),
  ];
  return { type, operands: attempts.find(picksSame) ?? converted.map(pinned) };
}

/**
 * FLOAT, DATE and SYMBOL have operators for a USUAL operand. X# does not reach them by making a USUAL of another value,
 * unless that is added to a DATE or subtracted from it.
 */
function needsRealUsual({ name, owner, parameters }: Method, values: readonly Bound[]): boolean {
  const position = parameters.findIndex(({ type }) => is(type, "usual"));
  const value = position < 0 ? undefined : values[position];
  if (!value || is(value.type, "usual")) return false;
  if (is(owner.type, "date")) return position === 0 || !["op_Addition", "op_Subtraction"].includes(name);
  return is(owner.type, "voFloat") || is(owner.type, "symbol");
}

/** The operator that one of the operands' types declares, lifted if an operand is nullable. */
export function userOperator(binder: Binder, key: string, values: readonly Bound[]): AppliedOperator | undefined {
  const rivals = declaredOperators(
    binder,
    key,
    values.map(({ type }) => type),
  ).filter(({ member }) => !needsRealUsual(member, values));
  if (rivals.length === 0) return undefined;
  const applied = applyOperator(binder, key, rivals, values);
  if (applied || !values.some(({ type }) => nullableElement(type))) return applied;
  const plain = values.map(({ type }): Bound => ({ kind: "conditionalReceiver", type: nullableElement(type) ?? type }));
  const type = choose(binder, rivals, { arguments: byValue(plain), rules: "csharp" })?.candidate.returnType;
  return type && { type: is(type, "bool") ? type : binder.types.nullable(type), operands: values };
}
