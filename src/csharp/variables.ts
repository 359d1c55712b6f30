import type * as cs from "./tree/index.js";
import { findAll, type Code } from "./walk.js";

// Which variables a piece of C# uses. They are told apart by name alone.

export function mentionedNames(code: Code): Set<string> {
  return new Set(findAll(code, (node) => (node.kind === "name" ? [node.name] : undefined)));
}

export function declaredNames(code: Code): string[] {
  return findAll(code, (node) => {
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
export function assignedNames(code: Code): Set<string> {
  const names = findAll(code, (node) => {
    if (node.kind === "assignment") return targetName(node.target);
    if (node.kind === "postfix" || (node.kind === "prefix" && /^(\+\+|--|&)$/.test(node.operator)))
      return targetName(node.operand);
    if (node.kind !== "call" && node.kind !== "new") return undefined;
    return node.arguments?.flatMap(({ modifier, value }) => (modifier ? targetName(value) : []));
  });
  return new Set(names);
}
