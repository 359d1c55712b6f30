import { inTurn, Steps, visitChain, visitWith, type Chain, type Hooks, type KindTable } from "../traversal/steps.js";
import type * as cs from "./tree/index.js";

/** Reads or replaces the nodes of a C# tree, in the order in which they are printed. Only what changes is copied. */
export interface Visitor {
  readonly expression?: Hooks<cs.Expression>;
  readonly statement?: Hooks<cs.Statement>;
  /** For every block, whether it is a statement or the body of something. */
  readonly block?: Hooks<cs.Block>;
  readonly declaration?: Hooks<cs.Declaration>;
}

/** Any part of a body. */
export type Code = cs.Expression | cs.Statement | cs.Argument | undefined | readonly Code[];

/** What holds no nodes. */
type Leaf = string | number | boolean | cs.TypeName | readonly (string | cs.TypeName | cs.Comment)[];

const steps = new Steps<Leaf, Visitor>();
const [expression, block] = [visitExpression, visitBlock];
const unchanged = <Value>(value: Value): Value => value;
const expressions = steps.list(expression);
const statements = steps.list(visitStatement);
const declarations = steps.list(visitDeclaration);

function withValue<Holder extends { value: cs.Expression }>(holder: Holder, visitor: Visitor): Holder {
  const value = expression(holder.value, visitor);
  return value === holder.value ? holder : { ...holder, value };
}

function body(node: cs.Block | cs.Expression, visitor: Visitor): cs.Block | cs.Expression {
  return node.kind === "block" ? block(node, visitor) : expression(node, visitor);
}

const values = steps.list<cs.Argument>(withValue);
const attributes = steps.list(steps.record<cs.Attribute>({ arguments: values }));
const parameters = steps.list(steps.record<cs.Parameter>({ attributes, defaultValue: expression }));
const typeParameters = steps.list(steps.record<cs.TypeParameter>({ attributes }));
const variables = steps.list(
  steps.record<cs.Variables["variables"][number]>({ fixedSize: expression, initializer: expression }),
);
const declared = steps.record<cs.Variables>({ variables });
const hole = steps.record<Exclude<cs.Interpolation, string>>({ value: expression, alignment: expression });

function variablesOrExpression(node: cs.Variables | cs.Expression, visitor: Visitor): cs.Variables | cs.Expression {
  return "variables" in node ? declared(node, visitor) : expression(node, visitor);
}

const clause = steps.byKind<cs.QueryClause>({
  from: { source: expression },
  let: { value: expression },
  where: { value: expression },
  select: { value: expression },
  join: { source: expression, outerKey: expression, innerKey: expression },
  orderBy: { keys: steps.list(withValue) },
  group: { value: expression, key: expression },
  into: {},
});

const expressionChildren = steps.childrenByKind<cs.Expression>({
  token: {},
  string: {},
  char: {},
  interpolated: { parts: steps.list((part, visitor) => (typeof part === "string" ? part : hole(part, visitor))) },
  name: {},
  type: {},
  member: { target: expression },
  call: { callee: expression, arguments: values },
  index: { target: expression, arguments: values },
  new: { arguments: values, initializer: expressions },
  newArray: { sizes: expressions, elements: expressions },
  initializer: { elements: expressions },
  collection: { elements: expressions },
  tuple: { elements: values },
  declaration: {},
  cast: { operand: expression },
  prefix: { operand: expression },
  postfix: { operand: expression },
  binary: { left: expression, right: expression },
  range: { left: expression, right: expression },
  assignment: { target: expression, value: expression },
  conditional: { condition: expression, whenTrue: expression, whenFalse: expression },
  is: { operand: expression },
  as: { operand: expression },
  typeOperator: {},
  checked: { operand: expression },
  lambda: { parameters, body },
  query: { clauses: steps.list(clause) },
  parenthesized: { operand: expression },
});

const labels = steps.list(steps.record<cs.SwitchLabel>({ value: expression, pattern: unchanged, when: expression }));

const statementTable: KindTable<cs.Statement, Leaf, Visitor> = {
  block: { statements },
  local: { variables },
  localFunction: { typeParameters, parameters, body },
  expression: { expression },
  if: { branches: steps.list(steps.record({ condition: expression, body: block })), otherwise: block },
  while: { condition: expression, body: block },
  do: { body: block, condition: expression },
  for: { initializer: variablesOrExpression, condition: expression, step: expression, body: block },
  foreach: { source: expression, body: block },
  switch: { value: expression, sections: steps.list(steps.record({ labels, statements })) },
  try: {
    body: block,
    catches: steps.list(steps.record<cs.CatchClause>({ when: expression, body: block })),
    finally: block,
  },
  guarded: { resource: variablesOrExpression, body: block },
  keywordBlock: { body: block },
  jump: { value: expression },
  label: {},
  nothing: {},
};

const statementChildren = steps.childrenByKind<cs.Statement>(statementTable);

const declarationChildren = steps.childrenByKind<cs.Declaration>({
  method: { attributes, typeParameters, parameters, chain: steps.record({ arguments: values }), body },
  property: {
    attributes,
    parameters,
    accessors: steps.list(steps.record<cs.Accessor>({ attributes, body })),
    initializer: expression,
  },
  type: { attributes, typeParameters, parameters, members: declarations },
  field: { attributes, variables },
  enumMember: { attributes, value: expression },
  namespace: { members: declarations },
  using: {},
  attributes: { attributes },
  nothing: {},
});

const chain: Chain<cs.Expression, Visitor> = {
  below: (node) => (node.kind === "binary" ? node.left : undefined),
  relink(node, left, visitor) {
    const link = node as cs.ExpressionOf<"binary">;
    const right = expression(link.right, visitor);
    return left === link.left && right === link.right ? link : { ...link, left, right };
  },
};

export function visitExpression(node: cs.Expression, visitor: Visitor): cs.Expression {
  const { kind } = node;
  return kind === "binary" && node.left.kind === "binary"
    ? visitChain(node, visitor.expression, expressionChildren, visitor, chain)
    : visitWith(node, visitor.expression, expressionChildren[kind], visitor);
}

export function visitStatement(node: cs.Statement, visitor: Visitor): cs.Statement {
  const hooks = visitor.statement;
  if (node.kind !== "block") return visitWith(node, hooks, statementChildren[node.kind], visitor);
  // A block that is a statement gets the hooks of both.
  const replaced = hooks?.enter?.(node);
  if (replaced) return replaced;
  const mapped = block(node, visitor);
  return hooks?.leave?.(mapped) || mapped;
}

export function visitBlock(node: cs.Block, visitor: Visitor): cs.Block {
  return visitWith(node, visitor.block, statementChildren.block, visitor);
}

export function visitDeclaration(node: cs.Declaration, visitor: Visitor): cs.Declaration {
  return visitWith(node, visitor.declaration, declarationChildren[node.kind], visitor);
}

export function visitUnit(unit: cs.CompilationUnit, visitor: Visitor): cs.CompilationUnit {
  return { ...unit, members: declarations(unit.members, visitor) };
}

/** At each node, the second sees what the first has made of it. */
export function bothVisitors(first: Visitor, second: Visitor): Required<Visitor> {
  return {
    expression: inTurn(first.expression, second.expression),
    statement: inTurn(first.statement, second.statement),
    block: inTurn(first.block, second.block),
    declaration: inTurn(first.declaration, second.declaration),
  };
}

function isStatement(node: cs.Expression | cs.Statement): node is cs.Statement {
  return node.kind in statementTable;
}

/** Calls `visit` for every statement and expression, each before its children. */
export function forEachNode(code: Code, visit: (node: cs.Expression | cs.Statement) => void): void {
  const hooks = { enter: (node: cs.Expression | cs.Statement): void => void visit(node) };
  const visitor: Visitor = { expression: hooks, statement: hooks };
  const walk = (part: Code): void => {
    if (!part) return;
    if ("length" in part) part.forEach(walk);
    else if (!("kind" in part)) expression(part.value, visitor);
    else if (isStatement(part)) visitStatement(part, visitor);
    else expression(part, visitor);
  };
  walk(code);
}

/** All that `pick` gives for the statements and expressions of `code`. */
export function findAll<Found>(
  code: Code,
  pick: (node: cs.Expression | cs.Statement) => readonly Found[] | undefined,
): Found[] {
  const found: Found[] = [];
  forEachNode(code, (node) => found.push(...(pick(node) ?? [])));
  return found;
}
