import { withoutParentheses, type Bound, type Operator } from "../../binding/bound.js";
import { isNil } from "../../binding/runtime-calls.js";
import { is, isRuntimeType, isSystemNumber } from "../../binding/type-categories.js";
import type { Type } from "../../symbols/index.js";
import { nullObject, someValue } from "../facts.js";
import type { Operation, Term } from "../graph.js";
import { factOfTyped, isNullObject, unwrappedBy, wrappedIn } from "../typed-values.js";
import type { Piece } from "./piece.js";

export function isUntyped(type: Type): boolean {
  return is(type, "usual") || is(type, "object");
}

const operations: Partial<Record<Operator, Operation>> = {
  ...{ "+": "+", "-": "-", "*": "*", "%": "%" },
  ...{ "&": "bitwise", "|": "bitwise" },
};

/** There .NULL. spreads through an operator, and NIL is a logic that `&` and `|` take. */
const foxOperations: typeof operations = { ...operations, "+": "+ or null", "&": undefined, "|": undefined };

export function termOfOperator(piece: Piece, operator: Operator, left: Bound, right: Bound): Term {
  const { builder } = piece;
  const isBuiltIn = ({ type }: Bound): boolean => isRuntimeType(type) || isSystemNumber(type);
  if (operator === "??" || !isBuiltIn(left) || !isBuiltIn(right)) return builder.unknown;
  const known = piece.code.shape.scope.program.dialect.hasLogicalNil ? foxOperations : operations;
  const operation = is(left.type, "usual") && is(right.type, "usual") ? known[operator] : undefined;
  if (!operation) return builder.constant(someValue, "overflow");
  return builder.apply(operation, termOf(piece, left), termOf(piece, right));
}

function termOfObject(piece: Piece, node: Bound): Term {
  const content = node.kind === "convert" ? node.operand : unwrappedBy(node);
  return content ? piece.builder.apply("asObject", termOf(piece, content)) : piece.builder.unknown;
}

function termOfUsual(piece: Piece, node: Bound): Term {
  const { builder } = piece;
  const typed = wrappedIn(node);
  if (typed) return termOf(piece, typed);
  if (isNil(node) || node.kind === "default") return builder.nil;
  if (isNullObject(node)) return builder.constant(nullObject);
  if (node.kind === "unary" && node.operator === "-" && is(node.operand.type, "usual"))
    return builder.apply("negate", termOf(piece, node.operand));
  return node.kind === "index" ? builder.anything("element") : builder.unknown;
}

/** The values of an expression that has been walked. What depends on the point in the code was recorded then. */
export function termOf(piece: Piece, written: Bound): Term {
  const node = withoutParentheses(written);
  if (!isUntyped(node.type))
    return piece.builder.constant(factOfTyped(node), isSystemNumber(node.type) ? "number" : "unknown");
  const known = piece.latest.get(node);
  if (known !== undefined) return known;
  if (node.kind === "sequence") return termOf(piece, node.value);
  if (node.kind === "conditional")
    return piece.builder.either(termOf(piece, node.whenTrue), termOf(piece, node.whenFalse));
  return is(node.type, "usual") ? termOfUsual(piece, node) : termOfObject(piece, node);
}

/** As `termOf`, for an expression whose fact will be asked for when the code is changed. */
export function keptTermOf(piece: Piece, node: Bound): Term {
  const term = termOf(piece, node);
  piece.keep(node, term);
  return term;
}
