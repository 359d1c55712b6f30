import type * as cs from "./tree/index.js";

// Small questions about a finished piece of C#. Its nodes are plain data, so one walk serves every kind.

type Node = cs.Expression | cs.Statement;

const typeProperties = new Set([
  "type",
  "typeArguments",
  "returnType",
  "leading",
  "trailing",
  "comments",
  "opening",
  "closing",
]);

/** Visits every statement and expression. What `visit` returns for a node takes its place, and is not entered. */
export function transform<Root>(root: Root, visit: (node: Node) => Node | undefined): Root {
  if (Array.isArray(root)) return root.map((item: unknown) => transform(item, visit)) as Root;
  if (typeof root !== "object" || root === null) return root;
  const replaced = "kind" in root ? visit(root as Node) : undefined;
  if (replaced) return replaced as Root;
  const entries = Object.entries(root).map(([key, value]: [string, unknown]) => [
    key,
    typeProperties.has(key) ? value : transform(value, visit),
  ]);
  return Object.fromEntries(entries) as Root;
}

export function findAll<Found>(root: unknown, pick: (node: Node) => readonly Found[] | undefined): Found[] {
  const found: Found[] = [];
  transform(root, (node) => void found.push(...(pick(node) ?? [])));
  return found;
}

export function mentionedNames(root: unknown): Set<string> {
  return new Set(findAll(root, (node) => (node.kind === "name" ? [node.name] : undefined)));
}

export function declaredNames(root: unknown): string[] {
  return findAll(root, (node) => {
    if (node.kind === "local") return node.variables.map(({ name }) => name);
    if (node.kind === "lambda") return node.parameters?.map(({ name }) => name);
    if (node.kind === "for" && node.initializer && "variables" in node.initializer) {
      return node.initializer.variables.map(({ name }) => name);
    }
    return (node.kind === "declaration" || node.kind === "foreach" || node.kind === "is") && node.name
      ? [node.name]
      : [];
  });
}

function targetName(target: cs.Expression): string[] {
  if (target.kind === "name") return [target.name];
  return target.kind === "member" && target.target.kind === "token" ? [target.name] : [];
}

/** The variables, and the members of `this`, that code may assign. */
export function assignedNames(root: unknown): Set<string> {
  const names = findAll(root, (node) => {
    if (node.kind === "assignment") return targetName(node.target);
    if (node.kind === "postfix" || (node.kind === "prefix" && /^(\+\+|--|&)$/.test(node.operator)))
      return targetName(node.operand);
    if (node.kind !== "call" && node.kind !== "new") return undefined;
    return node.arguments?.flatMap(({ modifier, value }) => (modifier ? targetName(value) : []));
  });
  return new Set(names);
}
