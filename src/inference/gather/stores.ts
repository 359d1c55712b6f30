import { withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { isMemVar } from "../../binding/dynamic-variables.js";
import { is } from "../../binding/type-categories.js";
import { integers } from "../facts.js";
import type { Term } from "../graph.js";
import { writtenText } from "../late-access.js";
import { variableKeyOf } from "./member-uses.js";
import type { Piece } from "./piece.js";
import { isUntyped, keptTermOf, termOf, termOfOperator } from "./terms.js";
import type { Variable } from "./variables.js";

export function variableOf(piece: Piece, written: Bound): Variable | undefined {
  const node = withoutParentheses(written);
  return node.kind === "local" ? piece.variables.all.get(node.local) : undefined;
}

/** A NIL that is written out needs no room in the variable's type, unless it is read. */
export function storeInVariable(piece: Piece, variable: Variable, value: Term): Term {
  const { builder } = piece;
  const into = variable.subject;
  const stored = into === undefined ? value : builder.add({ op: "store", inputs: [value], line: piece.line, into });
  if (value !== builder.nil) builder.flow(stored, variable.held);
  piece.variables.assign(variable, stored);
  return stored;
}

export function readVariable(piece: Piece, node: Bound, variable: Variable): void {
  const { builder } = piece;
  const value = piece.variables.read(variable);
  piece.record(node, value);
  builder.flow(builder.apply("absences", value), variable.held);
}

/** C# assigns to an element only through a variable, so that must stay a USUAL unless it becomes an ARRAY. */
function storeInElement(piece: Piece, target: BoundOf<"index">): void {
  const { builder, zone } = piece;
  const { receiver, arguments: indexes } = target;
  if (isMemVar(target)) return piece.usesByName(["globals"], writtenText(indexes[0]?.value)?.toLowerCase());
  const key = variableKeyOf(piece, receiver);
  const held = key === undefined ? variableOf(piece, receiver)?.held : builder.slot(key, "held 0");
  if (held === undefined) return;
  const hasNumbers = indexes.every(({ value }) => is(value.type, "int"));
  builder.flow(hasNumbers ? builder.add({ op: "indexed", inputs: [held], zone }) : builder.unknown, held);
}

function store(piece: Piece, target: Bound, value: Term): void {
  const variable = variableOf(piece, target);
  const key = variableKeyOf(piece, target);
  if (variable) storeInVariable(piece, variable, value);
  else if (key !== undefined) piece.builder.give(value, key, "given 0", piece.line);
  else if (target.kind === "index") storeInElement(piece, target);
}

export function gatherAssignment(piece: Piece, node: BoundOf<"assignment">): void {
  const { target, operator, value } = node;
  if (!isUntyped(target.type)) return;
  const given = keptTermOf(piece, value);
  const result = operator ? termOfOperator(piece, operator, target, value) : given;
  store(piece, target, result);
  const held = piece.unread.has(node) ? undefined : variableOf(piece, target)?.held;
  if (held !== undefined) piece.builder.flow(piece.builder.apply("absences", result), held);
  piece.record(node, result);
}

export function gatherIncrement(piece: Piece, node: BoundOf<"increment">): void {
  const { operand, operator, isPrefix } = node;
  if (!is(operand.type, "usual")) return;
  const { builder } = piece;
  const old = termOf(piece, operand);
  // A USUAL wraps around where a checked INT throws.
  const next = piece.isChecked
    ? builder.apply(operator === "++" ? "+" : "-", old, builder.constant(integers(1, 1)))
    : builder.apply(operator, old);
  store(piece, operand, next);
  piece.record(node, isPrefix ? next : old);
}
