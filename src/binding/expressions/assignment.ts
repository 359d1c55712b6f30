import { isValueType, nullableElement, type Type } from "../../symbols/index.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import {
  assignTo,
  asWritten,
  isRepeatable,
  isVariable,
  readLocal,
  withoutParentheses,
  type Bound,
  type BoundArgument,
} from "../bound.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import type { Local } from "../locals.js";
import { delegateSignature } from "../member-lookup.js";
import { is, isEnum, isInteger, isSystemNumber, isVoidPointer } from "../type-categories.js";
import { combine } from "./binary.js";
import { isMemVar, memVar } from "./dynamic-variables.js";
import { readLate } from "./indexed-properties.js";
import { accessLate } from "./late-members.js";
import { bindMember } from "./members.js";
import { bindName } from "./names.js";
import { bindTupleOf } from "./tuples.js";
import { declaredOperators } from "./user-operators.js";

export function isAssignable(value: Bound): boolean {
  if (value.kind === "member" && value.member.kind === "property") return value.member.setter !== undefined;
  return isVariable(value) || ["index", "lateMember", "indexedProperty", "looseMember"].includes(value.kind);
}

export function markAssigned(binder: Binder, target: Bound): void {
  if (isMemVar(target)) binder.body.usesMemVarScope = true;
  if (target.kind === "tuple") target.elements.forEach(({ value }) => markAssigned(binder, value));
  const whole = target.kind === "member" || target.kind === "index" ? target.receiver : undefined;
  if (whole?.kind === "local" && isValueType(whole.type)) whole.local.isModified = true;
  if (target.kind === "local") target.local.isAssigned = true;
}

/** On an ARRAY, `a[i][j]` is the element `a[i, j]`, which C# can assign to. */
function joinIndexes(target: Bound): Bound {
  if (target.kind !== "index" || !is(target.receiver.type, "usual")) return target;
  const inner = joinIndexes(target.receiver);
  if (inner.kind !== "index" || !is(inner.receiver.type, "array")) return target;
  const all = [...inner.arguments, ...target.arguments];
  return all.every(({ value }) => is(value.type, "int") || (is(value.type, "uint") && all.length === 2))
    ? { ...inner, arguments: all }
    : target;
}

/** Binds the left side of `:=`, which is not read. */
export function bindTarget(binder: Binder, syntax: Expression): Bound {
  if (syntax.kind === "name" && syntax.name.text === "_" && !binder.findLocal("_"))
    return { kind: "declaration", type: binder.type("object"), showsType: false };
  if (syntax.kind === "name") return bindName(binder, syntax, false);
  if (syntax.kind === "member") return bindMember(binder, syntax, "assign");
  if (syntax.kind === "macro")
    return memVar(binder, convert(binder, binder.bindValue(syntax.operand), binder.type("string")));
  if (syntax.kind !== "parenthesized") return joinIndexes(binder.bindExpression(syntax));
  const targets = syntax.expressions.map((expression) => bindTarget(binder, expression));
  return targets.length === 1
    ? (targets[0] as Bound)
    : bindTupleOf(
        binder,
        targets.map((value) => ({ value })),
      );
}

/** C# refuses to assign to an element of a structure that is no variable, though a USUAL only refers to its array. */
function indexesUsualCopy(target: Bound): boolean {
  if (target.kind !== "index" || !is(target.receiver.type, "usual")) return false;
  const { receiver } = target;
  return !isVariable(receiver) || (receiver.kind === "local" && receiver.local.passing === "in");
}

function hasCompoundForm(target: Bound): boolean {
  return target.kind !== "lateMember" && target.kind !== "indexedProperty" && !indexesUsualCopy(target);
}

export function store(binder: Binder, target: Bound, value: Bound): Bound {
  if (target.kind === "lateMember") return accessLate(binder, target, toUsualValue(binder, value));
  if (indexesUsualCopy(target)) return withStable(binder, target, (stable) => store(binder, stable, value));
  if (target.kind === "methodGroup" || target.constant !== undefined) binder.reject("This cannot be assigned to");
  const converted =
    target.kind === "tuple" || target.kind === "declaration" ? value : convert(binder, value, target.type);
  markAssigned(binder, target);
  return assignTo(target.kind === "indexedProperty" ? readLate(binder, target) : target, converted);
}

/** Runs `update` on a form of `target` that can be evaluated twice: what it depends on goes into temporaries. */
function withStable(binder: Binder, target: Bound, update: (stable: Bound) => Bound): Bound {
  const temporaries: Local[] = [];
  const before: Bound[] = [];
  const hold = (value: Bound): Bound => {
    const isCopy = target.kind === "index" && value === target.receiver && indexesUsualCopy(target);
    if (
      !isCopy &&
      (isRepeatable(value) || (value.kind === "member" && (!value.receiver || isRepeatable(value.receiver))))
    )
      return value;
    // A copy of a structure would take the assignment.
    if (!isCopy && isVariable(value) && value.type.kind === "named" && value.type.definition.form === "struct")
      return stabilize(value);
    const local = binder.temporary(is(value.type, "int") ? "index" : "target", value.type);
    temporaries.push(local);
    before.push(assignTo(readLocal(local), value));
    return readLocal(local);
  };
  const holdAll = (values: readonly BoundArgument[]): BoundArgument[] =>
    values.map((argument) => ({ ...argument, value: hold(argument.value) }));
  const stabilize = (value: Bound): Bound => {
    if (value.kind === "index")
      return { ...value, receiver: hold(value.receiver), arguments: holdAll(value.arguments) };
    if (value.kind === "indexedProperty")
      return { ...value, receiver: value.receiver && hold(value.receiver), arguments: holdAll(value.arguments) };
    if (value.kind === "lateMember") return { ...value, receiver: hold(value.receiver), name: hold(value.name) };
    return value.kind === "member" && value.receiver ? { ...value, receiver: hold(value.receiver) } : value;
  };
  const value = update(stabilize(target));
  return temporaries.length === 0
    ? value
    : { kind: "sequence", type: value.type, temporaries, before, value, after: [] };
}

/** `target op= value` as one C# operator, where that gives the same. */
function asCompound(binder: Binder, target: Bound, result: Bound): Bound | undefined {
  if (!hasCompoundForm(target)) return undefined;
  const operation =
    result.kind === "convert" && isInteger(result.type) && isInteger(result.operand.type) ? result.operand : result;
  if (operation.kind !== "binary" || asWritten(operation.left) !== target) return undefined;
  const { operator, right } = operation;
  const compound = (value: Bound): Bound => ({ kind: "assignment", type: target.type, operator, target, value });
  const written = asWritten(right);
  if (!isSystemNumber(operation.type) || !isSystemNumber(target.type))
    return convertsInCSharp(binder, operation, target.type) ? compound(right) : undefined;
  if (operator === "<<" || operator === ">>" || convertsInCSharp(binder, written, target.type)) return compound(right);
  // These keep the low bits whether the operand or the result is narrowed.
  const isModular =
    isInteger(target.type) && isInteger(written.type) && ["+", "-", "*", "&", "|", "^"].includes(operator);
  return isModular && !binder.has("ovf") ? compound(convert(binder, written, target.type)) : undefined;
}

export function update(binder: Binder, target: Bound, operator: BinaryOperator, value: Bound): Bound {
  const current = readLate(binder, target);
  const compound = asCompound(binder, target, combine(binder, operator, current, value, true));
  markAssigned(binder, target);
  return (
    compound ??
    withStable(binder, target, (stable) =>
      store(binder, stable, combine(binder, operator, readLate(binder, stable), value, true)),
    )
  );
}

/** Binds a value that will be stored in something of this type. */
export function bindValueFor(binder: Binder, syntax: Expression, type: Type | undefined): Bound {
  const expectsDelegate = type !== undefined && delegateSignature(type) !== undefined;
  return (expectsDelegate === binder.context.expectsDelegate ? binder : binder.with({ expectsDelegate })).bindValue(
    syntax,
  );
}

export function bindAssignment(
  binder: Binder,
  syntax: Pick<ExpressionOf<"assignment">, "target" | "value" | "operator">,
): Bound {
  const { operator } = syntax;
  const target = bindTarget(binder, syntax.target);
  const value = bindValueFor(binder, syntax.value, target.type);
  return operator ? update(binder, target, operator, value) : store(binder, target, value);
}

export function increment(binder: Binder, operator: "++" | "--", isPrefix: boolean, operand: Bound): Bound {
  const { type } = operand;
  const isBuiltIn =
    isSystemNumber(type) ||
    isEnum(type) ||
    type.kind === "dynamic" ||
    (type.kind === "pointer" && !isVoidPointer(type)) ||
    nullableElement(type) !== undefined;
  const hasOperator =
    isBuiltIn || declaredOperators(binder, operator === "++" ? "op_increment" : "op_decrement", [type]).length > 0;
  if (hasOperator && hasCompoundForm(operand)) {
    markAssigned(binder, operand);
    return { kind: "increment", type, operator, isPrefix, operand };
  }
  const sign = operator === "++" ? "+" : "-";
  if (isPrefix) return update(binder, operand, sign, binder.integer(1));
  return withStable(binder, operand, (stable) => {
    const old = binder.temporary("previous", type);
    const before = [
      assignTo(readLocal(old), readLate(binder, stable)),
      store(binder, stable, combine(binder, sign, readLocal(old), binder.integer(1), true)),
    ];
    return { kind: "sequence", type, temporaries: [old], before, value: readLocal(old), after: [] };
  });
}

export function bindIncrement(
  binder: Binder,
  operator: "++" | "--",
  isPrefix: boolean,
  syntax: Expression,
  isStatement = false,
): Bound {
  const operand = withoutParentheses(bindTarget(binder, syntax));
  return increment(binder, operator, isPrefix || (isStatement && !hasCompoundForm(operand)), operand);
}
