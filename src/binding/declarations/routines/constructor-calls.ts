import type { Block, Expression, ExpressionOf, Statement } from "../../../syntax/tree/index.js";
import { forEachChild, type BodyNode } from "../../../syntax/walk.js";

/** `SUPER(...)` or `SELF(...)`; under /vo1 also `SUPER:Init(...)`. */
export interface ConstructorCall {
  readonly call: ExpressionOf<"call">;
  readonly target: "super" | "self";
}

export function asConstructorCall(node: BodyNode, initIsConstructor: boolean): ConstructorCall | undefined {
  if (node.kind !== "call") return undefined;
  const { callee } = node;
  const isInit = initIsConstructor && callee.kind === "member" && callee.name.text.toLowerCase() === "init";
  const target = isInit ? callee.target?.kind : callee.kind;
  return target === "super" || target === "self" ? { call: node, target } : undefined;
}

/** Visits a node and everything in it, without recursion: chains of operators can be thousands deep. */
export function forEachNode(root: BodyNode, visit: (node: BodyNode) => void): void {
  const pending = [root];
  const push = (child: BodyNode): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    forEachChild(node, push);
  }
}

/** The names that a node mentions, in lower case; `self` stands for SELF and SUPER. */
export function namesIn(nodes: readonly (BodyNode | undefined)[]): Set<string> {
  const names = new Set<string>();
  for (const root of nodes) {
    if (!root) continue;
    forEachNode(root, (node) => {
      if (node.kind === "name") names.add(node.name.text.toLowerCase());
      else if (node.kind === "self" || node.kind === "super") names.add("self");
    });
  }
  return names;
}

export interface ConstructorCalls {
  readonly calls: readonly ConstructorCall[];
  /** When there is one call and it is a statement of the body itself: the statements before it. */
  readonly before: readonly Statement[] | undefined;
  /** Moving the call first could be noticed. */
  readonly isLate: boolean;
}

export function findConstructorCalls(
  body: Block | Expression | undefined,
  initIsConstructor: boolean,
): ConstructorCalls {
  const calls: ConstructorCall[] = [];
  if (body) {
    forEachNode(body, (node) => {
      const found = asConstructorCall(node, initIsConstructor);
      if (found) calls.push(found);
    });
  }
  calls.sort((a, b) => a.call.start - b.call.start);
  const [first] = calls;
  if (!first || body?.kind !== "block") return { calls, before: [], isLate: false };
  const index = body.statements.findIndex(
    (statement) => statement.kind === "expressions" && statement.expressions[0] === first.call,
  );
  if (index < 0 || calls.length > 1) return { calls, before: undefined, isLate: true };
  const before = body.statements.slice(0, index);
  const used = namesIn(first.call.arguments.map(({ value }) => value));
  return { calls, before, isLate: !before.every((statement) => hasNoEffect(statement, used)) };
}

function hasNoEffect(statement: Statement, used: ReadonlySet<string>): boolean {
  if (statement.kind === "nop") return true;
  if (statement.kind !== "local") return false;
  return statement.variables.every(
    ({ name, initializer, dimensions }) =>
      !used.has(name.text.toLowerCase()) && [initializer, ...(dimensions ?? [])].every(isLiteralOrAbsent),
  );
}

function isLiteralOrAbsent(value: Expression | undefined): boolean {
  if (value?.kind === "arrayLiteral") return value.elements.every(isLiteralOrAbsent);
  if (value?.kind === "prefix") return value.operator === "-" && isLiteralOrAbsent(value.operand);
  return value === undefined || value.kind === "literal";
}
