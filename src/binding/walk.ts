import type { Member, Type } from "../symbols/index.js";
import type { Span } from "../syntax/tree/index.js";
import { Steps, visitChain, visitWith, type Chain, type Hooks, type Step } from "../traversal/steps.js";
import {
  asWritten,
  type Bound,
  type BoundArgument,
  type BoundClause,
  type BoundLambda,
  type BoundOf,
  type MethodTier,
} from "./bound.js";
import type { BoundCode } from "./bound-code.js";
import type { BoundBlock, BoundCatch, BoundSection, BoundStatement, BoundVariable } from "./bound-statements.js";
import type { Local } from "./locals.js";

/** Reads or replaces the nodes of a bound tree, in the order in which they run. Only what changes is copied. */
export interface BoundVisitor {
  readonly expression?: Hooks<Bound>;
  readonly statement?: Hooks<BoundStatement>;
  readonly block?: Hooks<BoundBlock>;
}

/** What holds no nodes. */
// prettier-ignore
type Leaf =
  | string | number | bigint | boolean | ((...values: never[]) => unknown) | Type | Member | Local | Span
  | readonly (Type | Local | MethodTier)[];

const steps = new Steps<Leaf, BoundVisitor>();
const [expression, block] = [visitExpression, visitBlock];
const unchanged = <Value>(value: Value): Value => value;
const expressions = steps.list(expression);
const statements = steps.list(visitStatement);

function withValue<Holder extends { readonly value: Bound }>(holder: Holder, visitor: BoundVisitor): Holder {
  const value = expression(holder.value, visitor);
  return value === holder.value ? holder : { ...holder, value };
}

const values = steps.list<BoundArgument>(withValue);

type Part = BoundOf<"interpolated">["parts"][number];
const hole = steps.record<Exclude<Part, string>>({ value: expression, alignment: expression });

const clause = steps.byKind<BoundClause>({
  from: { source: expression },
  let: { value: expression },
  where: { value: expression },
  select: { value: expression },
  join: { source: expression, outerKey: expression, innerKey: expression },
  orderBy: { keys: steps.list(withValue) },
  group: { value: expression, key: expression },
  into: {},
});

const expressionChildren = steps.childrenByKind<Bound>({
  literal: {},
  default: {},
  interpolated: { parts: steps.list<Part>((part, visitor) => (typeof part === "string" ? part : hole(part, visitor))) },
  local: {},
  declaration: {},
  self: {},
  base: {},
  argList: {},
  member: { receiver: expression },
  looseMember: { receiver: expression },
  lateMember: { receiver: expression, name: expression },
  indexedProperty: { receiver: expression, arguments: values },
  method: { receiver: expression },
  methodGroup: { receiver: expression },
  unboundLambda: {},
  lambda: { lambda: steps.record<BoundLambda>({ body: block }) },
  call: { callee: expression, arguments: values },
  index: { receiver: expression, arguments: values },
  conditionalAccess: { receiver: expression, access: expression },
  conditionalReceiver: {},
  new: { arguments: values, initializer: expressions },
  memberInitializer: { value: expression },
  initializer: { elements: expressions },
  newArray: { sizes: expressions, elements: expressions },
  anonymous: { members: values },
  tuple: { elements: values },
  convert: { operand: expression },
  unary: { operand: expression },
  address: { operand: expression },
  fixedAddress: { operand: expression },
  increment: { operand: expression },
  binary: { left: expression, right: expression },
  range: { left: expression, right: expression },
  assignment: { target: expression, value: expression },
  conditional: { condition: expression, whenTrue: expression, whenFalse: expression },
  is: { operand: expression },
  as: { operand: expression },
  typeOperator: {},
  checked: { operand: expression },
  nameOf: { operand: (operand, visitor) => ("type" in operand ? expression(operand, visitor) : operand) },
  pointerCall: { pointer: expression, arguments: values },
  query: { clauses: steps.list(clause) },
  parenthesized: { operand: expression },
  sequence: { before: expressions, value: expression, after: expressions },
});

const variable = steps.record<BoundVariable>({ initializer: expression, startValue: expression });
const variables = steps.list(variable);

const statementChildren = steps.childrenByKind<BoundStatement>({
  locals: { variables },
  localFunction: { defaults: expressions as Step<readonly (Bound | undefined)[], BoundVisitor>, body: block },
  expressions: { expressions },
  constructorCall: { before: expressions, arguments: values, after: expressions },
  if: { branches: steps.list(steps.record({ condition: expression, body: block })), otherwise: block },
  while: { condition: expression, body: block },
  do: { body: block, condition: expression },
  for: {
    initializer: (start, visitor) => ("kind" in start ? expression(start, visitor) : variable(start, visitor)),
    condition: expression,
    body: block,
    step: expression,
  },
  foreach: { source: expression, variable, body: block },
  switch: {
    value: expression,
    sections: steps.list(
      steps.record<BoundSection>({ value: expression, pattern: unchanged, when: expression, body: block }),
    ),
  },
  try: {
    body: block,
    catches: steps.list(steps.record<BoundCatch>({ when: expression, body: block })),
    finally: block,
  },
  guarded: {
    resource: (held, visitor) => ("kind" in held ? expression(held, visitor) : variables(held, visitor)),
    body: block,
  },
  scope: { body: block },
  jump: { before: expressions, value: expression },
  nothing: {},
  failed: { error: unchanged, message: unchanged },
});

const blockChildren = steps.children<BoundBlock>({ statements, fallback: expression });

const chain: Chain<Bound, BoundVisitor> = {
  below: (node) => (node.kind === "binary" ? node.left : node.kind === "convert" ? node.operand : undefined),
  relink(link, below, visitor) {
    if (link.kind === "convert") return below === link.operand ? link : { ...link, operand: below };
    const { left, right: written } = link as BoundOf<"binary">;
    const right = expression(written, visitor);
    return below === left && right === written ? link : { ...(link as BoundOf<"binary">), left: below, right };
  },
};

export function visitExpression(node: Bound, visitor: BoundVisitor): Bound {
  const { kind } = node;
  return kind === "binary" && asWritten(node.left).kind === "binary"
    ? visitChain(node, visitor.expression, expressionChildren, visitor, chain)
    : visitWith(node, visitor.expression, expressionChildren[kind], visitor);
}

/** A statement that is nested too deeply for the stack costs only itself, as it does in the other stages. */
export function visitStatement(node: BoundStatement, visitor: BoundVisitor): BoundStatement {
  try {
    return visitWith(node, visitor.statement, statementChildren[node.kind], visitor);
  } catch (error) {
    if (error instanceof RangeError && node.span) return { kind: "failed", error, span: node.span };
    throw error;
  }
}

export function visitBlock(node: BoundBlock, visitor: BoundVisitor): BoundBlock {
  return visitWith(node, visitor.block, blockChildren, visitor);
}

export function visitCode<Code extends BoundCode>(code: Code, visitor: BoundVisitor): Code {
  switch (code.kind) {
    case "routine": {
      const prologue = statements(code.prologue, visitor);
      const body = block(code.body, visitor);
      const epilogue = statements(code.epilogue, visitor);
      const isSame = prologue === code.prologue && body === code.body && epilogue === code.epilogue;
      return isSame ? code : { ...code, prologue, body, epilogue };
    }
    case "value": {
      const value = expression(code.value, visitor);
      return value === code.value ? code : { ...code, value };
    }
    case "attribute":
      return { ...code, arguments: values(code.arguments, visitor), properties: expressions(code.properties, visitor) };
  }
}
