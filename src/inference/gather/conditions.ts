import { withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { isNil } from "../../binding/runtime-calls.js";
import { is } from "../../binding/type-categories.js";
import type { Term } from "../graph.js";
import { typeKey } from "../keys.js";
import { writtenText } from "../late-access.js";
import { isNullObject, plainClassOf, runtimeCallee, unwrappedBy, wrappedIn } from "../typed-values.js";
import type { Piece } from "./piece.js";
import { variableOf } from "./stores.js";
import { termOf } from "./terms.js";
import type { State } from "./variables.js";

export type Outcomes = readonly [whenTrue: State, whenFalse: State];

/** What a test tells about the variable that is its subject. */
interface Finding {
  readonly subject: Bound;
  readonly whenTrue?: (value: Term) => Term;
  readonly whenFalse?: (value: Term) => Term;
}

const opposites = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

function inverted({ subject, whenTrue, whenFalse }: Finding): Finding {
  return { subject, whenTrue: whenFalse, whenFalse: whenTrue };
}

function ofComparison(piece: Piece, { operator, left, right }: BoundOf<"binary">): Finding | undefined {
  if (!(operator in opposites) || !is(left.type, "usual") || !is(right.type, "usual")) return undefined;
  const order = operator as keyof typeof opposites;
  const { builder } = piece;
  return {
    subject: left,
    whenTrue: (value) => builder.apply(order, value, termOf(piece, right)),
    whenFalse: (value) => builder.apply(opposites[order], value, termOf(piece, right)),
  };
}

function instanceTest({ builder }: Piece, subject: Bound, name: string, isByName: boolean): Finding {
  return { subject, whenTrue: (value) => builder.add({ op: "instance", inputs: [value], class: name, isByName }) };
}

function ofCall(piece: Piece, node: BoundOf<"call">): Finding | undefined {
  const [subject, second] = node.arguments.map(({ value }) => value);
  const name = runtimeCallee(node)?.replace(/^__/, "");
  if (!subject || name === undefined) return undefined;
  const className = /^IsInstanceOf(Usual)?$/.test(name) ? writtenText(second) : undefined;
  if (className !== undefined) return instanceTest(piece, subject, className.toLowerCase(), true);
  // FoxPro has two values that count as NIL here, and its tests tell them apart.
  if (piece.code.shape.scope.program.dialect.hasLogicalNil) return undefined;
  const nilTest: Finding = { subject, whenFalse: (value) => piece.builder.apply("present", value) };
  if (name === "IsNil") return nilTest;
  if (!second || !(isNil(second) || isNullObject(second))) return undefined;
  return name === "InexactEquals" ? nilTest : name === "InexactNotEquals" ? inverted(nilTest) : undefined;
}

function findingOf(piece: Piece, node: Bound): Finding | undefined {
  if (node.kind === "binary") return ofComparison(piece, node);
  if (node.kind === "call") return ofCall(piece, node);
  const tested = node.kind === "is" && node.tested && plainClassOf(node.tested);
  if (!tested) return undefined;
  const finding = instanceTest(piece, node.operand, typeKey(tested), false);
  return node.negated ? inverted(finding) : finding;
}

function afterTest(piece: Piece, node: Bound, walk: (node: Bound) => void): Outcomes {
  const { variables } = piece;
  const assignments = variables.assignments.length;
  walk(node);
  const isReached = (value: boolean): boolean =>
    variables.state.isReached && !(node.kind === "literal" && node.constant === !value);
  const outcomes = [variables.copy(isReached(true)), variables.copy(isReached(false))] as const;
  const finding = variables.all.size > 0 && assignments === variables.assignments.length && findingOf(piece, node);
  if (!finding) return outcomes;
  const { subject, whenTrue, whenFalse } = finding;
  const variable = variableOf(piece, unwrappedBy(subject) ?? wrappedIn(subject) ?? subject);
  if (!variable || !variables.isSteady(variable)) return outcomes;
  if (whenTrue) outcomes[0].values[variable.position] = whenTrue(variables.current(variable));
  if (whenFalse) outcomes[1].values[variable.position] = whenFalse(variables.current(variable));
  return outcomes;
}

export function isShortCircuit(node: Bound): node is BoundOf<"binary"> {
  return node.kind === "binary" && (node.operator === "&&" || node.operator === "||");
}

/** Walks a condition, and gives what the variables have when it holds and when it does not. */
export function gatherCondition(piece: Piece, written: Bound, walk: (node: Bound) => void): Outcomes {
  const { variables } = piece;
  const links: BoundOf<"binary">[] = [];
  let node = withoutParentheses(written);
  for (; isShortCircuit(node); node = withoutParentheses(node.left)) links.push(node);
  const first: Bound = node;
  const isNegation = first.kind === "unary" && first.operator === "!" && is(first.operand.type, "bool");
  let [whenTrue, whenFalse] = isNegation
    ? (gatherCondition(piece, first.operand, walk).toReversed() as [State, State])
    : afterTest(piece, first, walk);
  for (const { operator, right } of links.reverse()) {
    const isAnd = operator === "&&";
    variables.state = isAnd ? whenTrue : whenFalse;
    const [rightTrue, rightFalse] = gatherCondition(piece, right, walk);
    variables.merge(isAnd ? [whenFalse, rightFalse] : [whenTrue, rightTrue]);
    [whenTrue, whenFalse] = isAnd ? [rightTrue, variables.state] : [variables.state, rightFalse];
  }
  return [whenTrue, whenFalse];
}
