import { asWritten, withoutParentheses, type Bound, type BoundOf, type Operator } from "../../binding/bound.js";
import { nullOf, step } from "../../binding/conversions/steps.js";
import { binaryNode } from "../../binding/expressions/operators.js";
import { isNil, languageCall } from "../../binding/runtime-calls.js";
import { categoryOf, is, isInteger } from "../../binding/type-categories.js";
import { sameType } from "../../symbols/index.js";
import { isInt, type Fact } from "../facts.js";
import { lineage } from "../solve/hierarchy.js";
import { isNullObject, plainClassOf, wrappedIn } from "../typed-values.js";
import type { Changes } from "./changes.js";

// USUAL's operators become those of the operands' types, where these give the same.

const orders = new Set<Operator>(["<", "<=", ">", ">="]);
const arithmetic = new Set<Operator>(["+", "-", "*", "%", "&", "|"]);

/** The typed value in a USUAL, if it is an integer that a USUAL holds as a LONG or a DWORD. */
export function integerIn(node: Bound): Bound | undefined {
  const typed = wrappedIn(node);
  return typed && isInteger(typed.type) && !is(typed.type, "long") && !is(typed.type, "ulong") ? typed : undefined;
}

/** Its operands must be known to fit an INT. */
export function intOperation({ binder }: Changes, operator: Operator, a: Bound, b: Bound): Bound {
  const int = binder.type("int");
  const [left, right] = [a, b].map((value) => step(value, int, is(value.type, "uint") ? "cast" : "implicit"));
  return binaryNode(int, operator, left as Bound, right as Bound);
}

function comparesAlike(operator: Operator, left: Bound, right: Bound): boolean {
  if (integerIn(left) && integerIn(right)) return true;
  const [a, b] = [wrappedIn(left), wrappedIn(right)];
  if (!a || !b || !sameType(a.type, b.type)) return false;
  const category = categoryOf(a.type);
  if (category === "date") return true;
  return !orders.has(operator) && (category === "bool" || category === "symbol");
}

function compare({ binder }: Changes, operator: Operator, left: Bound, right: Bound): Bound {
  return binaryNode(binder.type("bool"), operator, wrappedIn(left) as Bound, wrappedIn(right) as Bound);
}

/** C# finds no other operator than USUAL's for these, as long as one operand is a USUAL. */
function isPrimitive(node: Bound | undefined): boolean {
  return node !== undefined && (isInteger(node.type) || is(node.type, "string") || is(node.type, "bool"));
}

function loosenOperands(changes: Changes, node: BoundOf<"binary">): Bound {
  const isSeenAsUsual = (operand: Bound): boolean => is(withoutParentheses(asWritten(operand)).type, "usual");
  const { left, right, operator } = node;
  const isLoose = (operand: Bound): boolean => {
    const typed = changes.inside(operand);
    // The shim adds a FLOAT and a USUAL as it adds two USUALs.
    const isSum = (operator === "+" || operator === "-") && changes.binder.runtime.hasMixedOperators;
    return isPrimitive(typed) || (isSum && typed !== undefined && is(typed.type, "voFloat"));
  };
  if (isLoose(right) && isSeenAsUsual(left)) return { ...node, right: changes.loosened(right) };
  if (isLoose(left) && isSeenAsUsual(right)) return { ...node, left: changes.loosened(left) };
  return node;
}

function simplifyDates(changes: Changes, node: BoundOf<"binary">, isComparison: boolean): Bound | undefined {
  const { operator, left, right } = node;
  const [a, b] = [wrappedIn(left) ?? left, wrappedIn(right) ?? right];
  if (!is(a.type, "date")) return undefined;
  if (isComparison) return is(b.type, "date") ? { ...node, left: a, right: b } : undefined;
  const isShift = (operator === "+" || operator === "-") && is(b.type, "int") && is(node.type, "usual");
  return isShift ? changes.wrap(binaryNode(a.type, operator, a, b)) : undefined;
}

function simplifyStrings(changes: Changes, { operator, left, right }: BoundOf<"binary">): Bound | undefined {
  const [a, b] = [wrappedIn(left), wrappedIn(right)];
  if (!a || !b || !is(a.type, "string") || !is(b.type, "string")) return undefined;
  if (operator === "==") return compare(changes, operator, left, right);
  return operator === "+" ? changes.wrap(binaryNode(a.type, "+", a, b)) : undefined;
}

export function simplifyBinary(changes: Changes, node: BoundOf<"binary">, result: Fact): Bound {
  const { operator, left, right } = node;
  if (!changes.isWrapper(left) && !changes.isWrapper(right)) return node;
  const isComparison = orders.has(operator) || operator === "==" || operator === "!=";
  const dates = simplifyDates(changes, node, isComparison);
  if (dates || !is(left.type, "usual") || !is(right.type, "usual")) return dates ?? node;
  if (isComparison && comparesAlike(operator, left, right)) return compare(changes, operator, left, right);
  const strings = simplifyStrings(changes, node);
  if (strings) return strings;
  const [x, y] = [integerIn(left), integerIn(right)];
  if (x && y && arithmetic.has(operator) && isInt(result)) return changes.wrap(intOperation(changes, operator, x, y));
  return loosenOperands(changes, node);
}

export function simplifyUnary(changes: Changes, node: BoundOf<"unary">, result: Fact): Bound {
  const operand = changes.inside(node.operand);
  if (!operand) return node;
  if (node.operator === "!" && is(operand.type, "bool")) return { ...node, operand };
  const isNegation = node.operator === "-" && is(operand.type, "int") && isInt(result);
  return isNegation ? changes.wrap({ ...node, type: operand.type, operand }) : node;
}

/** `value` holds NULL_OBJECT, where it holds an object of a class without an `==` of its own. */
export function nullTest(changes: Changes, value: Bound, operator: "==" | "!="): Bound | undefined {
  if (changes.binder.dialect.hasLogicalNil) return undefined;
  const object = changes.inside(value);
  const type = object && plainClassOf(object.type);
  if (!type || lineage(type).some((each) => each.findMembers("op_equality").length > 0)) return undefined;
  return binaryNode(changes.binder.type("bool"), operator, object, nullOf(object.type));
}

function compareStrings(changes: Changes, operator: "==" | "!=", left: Bound, right: Bound): Bound | undefined {
  const { binder } = changes;
  const [a, b] = [wrappedIn(left), is(right.type, "string") ? right : wrappedIn(right)];
  if (!a || !b || !is(a.type, "string") || !is(b.type, "string")) return undefined;
  const equals = languageCall(binder, "StringEquals", binder.type("bool"), a, b);
  if (operator === "==") return equals;
  // `!=` has a rule of its own for NULL_STRING.
  const operands = b === right ? [left] : [left, right];
  const isPresent = operands.every((operand) => changes.factOf(operand).absences === 0);
  return isPresent ? { kind: "unary", type: equals.type, operator: "!", operand: equals } : undefined;
}

/** `=` and `!=`, which are calls. */
export function simplifyEquality(changes: Changes, node: BoundOf<"call">, operator: "==" | "!="): Bound {
  const [left, right] = node.arguments.map(({ value }) => value) as [Bound, Bound];
  if (comparesAlike(operator, left, right)) return compare(changes, operator, left, right);
  const typed =
    isNil(right) || isNullObject(right)
      ? nullTest(changes, left, operator)
      : compareStrings(changes, operator, left, right);
  if (typed) return typed;
  // There is an overload for a string on the right.
  const second = changes.inside(right);
  const isLoose = isPrimitive(second) && second && !is(second.type, "string");
  const values = [changes.loosened(left), isLoose ? changes.loosened(right) : right];
  return { ...node, arguments: values.map((value) => ({ value })) };
}
