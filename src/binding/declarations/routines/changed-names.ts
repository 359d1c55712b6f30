import type { Expression, Identifier } from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";
import { forEachNode } from "./constructor-calls.js";

function namesOf(target: Expression | undefined): Identifier[] {
  if (target?.kind === "parenthesized") return target.expressions.flatMap(namesOf);
  return target?.kind === "name" ? [target.name] : [];
}

const none: readonly Identifier[] = [];

/** The variables that this node itself may assign, going by its syntax alone. */
export function namesChangedBy(node: BodyNode): readonly Identifier[] {
  switch (node.kind) {
    case "assignment":
      return namesOf(node.target);
    case "prefix":
      return ["++", "--", "@"].includes(node.operator) ? namesOf(node.operand) : none;
    case "postfix":
      return namesOf(node.operand);
    case "call":
    case "new":
      if (!node.arguments.some(({ modifier }) => modifier)) return none;
      return node.arguments.flatMap(({ modifier, value }) => (modifier ? namesOf(value) : none));
    case "do":
      return node.arguments.flatMap(({ value }) => namesOf(value));
    case "for":
      return namesOf(node.counter);
    case "foreach":
      return [node.name];
    case "sequence":
      return node.recover?.variable ? [node.recover.variable] : none;
    default:
      return none;
  }
}

/** The same for a node and all that is in it, in lower case. */
export function namesChangedIn(root: BodyNode): string[] {
  const names: string[] = [];
  forEachNode(root, (node) => names.push(...namesChangedBy(node).map(({ text }) => text.toLowerCase())));
  return names;
}
