import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { step } from "../../binding/conversions/steps.js";
import { binaryNode } from "../../binding/expressions/operators.js";
import { derivesFrom } from "../../binding/member-lookup.js";
import { is, isInteger } from "../../binding/type-categories.js";
import { sameType } from "../../symbols/index.js";
import { Absence, isInt } from "../facts.js";
import { plainClassOf, unwrappedBy } from "../typed-values.js";
import type { Changes } from "./changes.js";
import { integerIn, intOperation } from "./operators.js";

// A value that goes into a USUAL and straight out again need not go in.

/** The object that `Usual.ToObject` is given in an added wrapper. */
export function objectBehind(changes: Changes, node: Bound): Bound | undefined {
  const usual = unwrappedBy(node);
  const object = usual && changes.inside(usual);
  return object && plainClassOf(object.type) ? object : undefined;
}

/** An INT64 that is cut down to an INT has the bits that INT arithmetic leaves. */
function truncated(changes: Changes, written: Bound): Bound | undefined {
  const node = withoutParentheses(written);
  if (node.kind !== "binary" || !["+", "-", "*"].includes(node.operator) || changes.piece.isChecked) return undefined;
  const [a, b] = [integerIn(node.left), integerIn(node.right)];
  if (!a || !b || is(a.type, "uint") || is(b.type, "uint") || (a.constant ?? b.constant) === undefined)
    return undefined;
  return a.constant !== undefined && b.constant !== undefined ? undefined : intOperation(changes, node.operator, a, b);
}

function fromInteger(changes: Changes, node: BoundOf<"convert">, typed: Bound): Bound | undefined {
  const { type } = node;
  if (is(type, "long") || is(type, "double") || is(type, "decimal") || is(type, "voFloat"))
    return step(typed, type, "cast");
  const isSameBits = isInt(changes.factOf(node.operand)) || is(typed.type, "int");
  const isNarrowed = isInteger(type) && !is(type, "ulong") && !changes.piece.isChecked;
  return isSameBits && isNarrowed ? step(typed, type, "cast") : undefined;
}

function fromObject(changes: Changes, node: BoundOf<"convert">): Bound | undefined {
  const object = changes.unboxed(node.operand);
  const [from, to] = [object && plainClassOf(object.type), plainClassOf(node.type)];
  if (!object || !from || !to) return undefined;
  if (from === to) return object;
  return derivesFrom(from, to) || derivesFrom(to, from) ? step(object, node.type, "cast") : undefined;
}

export function simplifyConversion(changes: Changes, node: BoundOf<"convert">, original: BoundOf<"convert">): Bound {
  const { operand, type } = node;
  if (operand === original.operand) return node;
  if (!is(operand.type, "usual")) return fromObject(changes, node) ?? node;
  const typed = changes.inside(operand);
  if (!typed) return (is(type, "int") ? truncated(changes, operand) : undefined) ?? node;
  if (!sameType(typed.type, type)) return (integerIn(operand) && fromInteger(changes, node, typed)) ?? node;
  // NULL_STRING comes out of a USUAL as "".
  const mayBeNull = is(type, "string") && (changes.factOf(operand).absences & Absence.value) !== 0;
  return mayBeNull ? binaryNode(type, "??", asWritten(typed), changes.binder.text("")) : typed;
}

/** C# refuses a test or an ASTYPE between classes that are not related. */
export function simplifyTypeTest(changes: Changes, node: BoundOf<"is"> | BoundOf<"as">): Bound {
  const object = changes.unboxed(node.operand);
  const tested = node.kind === "is" ? node.tested : node.type;
  const [from, to] = [object && plainClassOf(object.type), tested && plainClassOf(tested)];
  return object && from && to && (derivesFrom(from, to) || derivesFrom(to, from)) ? { ...node, operand: object } : node;
}
