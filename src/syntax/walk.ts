import type { Argument, Block, Expression, Initializer, QueryClause, Statement, VariableSyntax } from "./tree/index.js";

export type BodyNode = Block | Statement | Expression;
type Visit = (child: BodyNode) => void;
/** A string is the name of a work area or field, or the plain text of an interpolated string. */
type Child = BodyNode | string | undefined;

function each(visit: Visit, children: readonly Child[]): void {
  for (const child of children) if (typeof child === "object") visit(child);
}

function eachValue(visit: Visit, items: readonly Pick<Argument, "value">[]): void {
  for (const { value } of items) if (value) visit(value);
}

function eachOfVariables(visit: Visit, variables: readonly VariableSyntax[]): void {
  for (const { dimensions, initializer } of variables) {
    if (dimensions) each(visit, dimensions);
    if (initializer) visit(initializer);
  }
}

function eachOfInitializer(visit: Visit, node: Initializer | Expression): void {
  if (node.kind === "objectInitializer") for (const { value } of node.members) eachOfInitializer(visit, value);
  else if (node.kind === "collectionInitializer") for (const item of node.elements) eachOfInitializer(visit, item);
  else visit(node);
}

function childrenOfClause(clause: QueryClause): Child[] {
  switch (clause.kind) {
    case "from":
      return [clause.source];
    case "let":
    case "where":
    case "select":
      return [clause.value];
    case "join":
      return [clause.source, clause.outerKey, clause.innerKey];
    case "orderBy":
      return clause.keys.map((key) => key.value);
    case "group":
      return [clause.value, clause.key];
    case "into":
      return [];
  }
}

/** Calls `visit` for each block, statement and expression directly inside a node, in source order. */
export function forEachChild(node: BodyNode, visit: Visit): void {
  switch (node.kind) {
    case "literal":
    case "name":
    case "typeKeyword":
    case "self":
    case "super":
    case "conditionalReceiver":
    case "default":
    case "typeOf":
    case "sizeOf":
    case "memvar":
    case "argList":
    case "fields":
    case "exit":
    case "loop":
    case "nop":
    case "yieldBreak":
    case "unparsed":
      return;
    case "cast":
    case "prefix":
    case "postfix":
    case "await":
    case "stackAlloc":
    case "is":
    case "asType":
    case "checked":
    case "macro":
      return visit(node.operand);
    case "foxArray":
      return each(visit, node.sizes);
    case "interpolated":
      for (const part of node.parts) if (typeof part !== "string") each(visit, [part.value, part.alignment]);
      return;
    case "member":
      return node.target && visit(node.target);
    case "lateMember":
      return each(visit, [node.target, node.name]);
    case "memberScope":
      return each(visit, [node.target, node.operand]);
    case "call":
      visit(node.callee);
      return eachValue(visit, node.arguments);
    case "index":
      visit(node.target);
      return each(visit, node.indexes);
    case "conditionalAccess":
      return each(visit, [node.target, node.access]);
    case "binary":
    case "range":
      if (node.left) visit(node.left);
      return node.right && visit(node.right);
    case "assignment":
      visit(node.target);
      return visit(node.value);
    case "arrayLiteral":
      return each(visit, node.elements);
    case "anonymousObject":
      return eachValue(visit, node.members);
    case "tuple":
      return eachValue(visit, node.elements);
    case "lambda":
      return "kind" in node.body ? visit(node.body) : each(visit, node.body);
    case "query":
      return each(visit, node.clauses.flatMap(childrenOfClause));
    case "new":
      eachValue(visit, node.arguments);
      return node.initializer && eachOfInitializer(visit, node.initializer);
    case "iif":
      return each(visit, [node.condition, node.whenTrue, node.whenFalse]);
    case "bitwise":
      return each(visit, node.operands);
    case "field":
      return each(visit, [node.area, node.name]);
    case "aliased":
      return each(visit, [node.area, node.operand]);
    case "parenthesized":
    case "expressions":
      return each(visit, node.expressions);
    case "block":
      return each(visit, node.statements);
    case "local":
    case "memvars":
      return eachOfVariables(visit, node.variables);
    case "deconstruction":
    case "break":
    case "throw":
    case "return":
    case "yieldReturn":
      return node.value && visit(node.value);
    case "localFunction":
    case "scope":
      return visit(node.body);
    case "if":
      for (const branch of node.branches) each(visit, [branch.condition, branch.body]);
      return node.otherwise && visit(node.otherwise);
    case "while":
      return each(visit, [node.condition, node.body]);
    case "repeat":
      return each(visit, [node.body, node.condition]);
    case "for":
      return each(visit, [node.counter, node.from, node.to, node.step, node.body]);
    case "foreach":
      return each(visit, [node.source, node.body]);
    case "switch":
      visit(node.value);
      for (const section of node.sections) each(visit, [section.value, section.when, section.body]);
      return;
    case "try":
      visit(node.body);
      for (const clause of node.catches) each(visit, [clause.when, clause.body]);
      return node.finally && visit(node.finally);
    case "sequence":
      return each(visit, [node.body, node.recover?.body, node.finally]);
    case "using":
      if ("kind" in node.resource) visit(node.resource);
      else eachOfVariables(visit, node.resource);
      return visit(node.body);
    case "fixed":
      eachOfVariables(visit, node.variables);
      return visit(node.body);
    case "lock":
    case "with":
      return each(visit, [node.value, node.body]);
    case "print":
      return each(visit, node.values);
    case "do":
      return eachValue(visit, node.arguments);
  }
}
