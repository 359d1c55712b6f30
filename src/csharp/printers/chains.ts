import { bracketed, group, indent, softline, type Doc } from "../layout/docs.js";
import { withComments } from "../layout/marks.js";
import type { Expression, ExpressionOf } from "../tree/index.js";
import { printArgumentItems, printArguments } from "./arguments.js";
import { printInParentheses, printOperand } from "./expressions.js";
import { memberIdentifier } from "./identifiers.js";
import { Precedence, withoutParentheses } from "./precedence.js";
import { printTypeArguments } from "./types.js";

type Link = ExpressionOf<"member"> | ExpressionOf<"call"> | ExpressionOf<"index">;

/** A chain that starts with a name this short keeps its first call on that line. */
const shortHead = 4;
const longestPlainChain = 12;

function isLink(node: Expression): node is Link {
  return node.kind === "member" || node.kind === "call" || node.kind === "index";
}

function targetOf(link: Link): Expression {
  return link.kind === "call" ? link.callee : link.target;
}

/** With two method calls or more, a chain that does not fit breaks before each. With fewer, the arguments break. */
export function printChain(node: Link): Doc {
  const links: Link[] = [];
  let root: Expression = node;
  for (; isLink(root); root = targetOf(root)) links.push(root);
  links.reverse();

  const head = printRoot(root, links[0] as Link);
  const printed = links.map((link) => withComments(printLink(link), link === node ? undefined : link.comments));
  const isCalled = (i: number): boolean => links[i]?.kind === "member" && links[i + 1]?.kind === "call";
  const followsComment = (i: number): boolean => (links[i - 1] ?? root).comments !== undefined;
  let calls = 0;
  let hasComments = false;
  for (let i = 0; i < links.length; i++) {
    if (isCalled(i)) calls++;
    hasComments ||= followsComment(i);
  }
  if (calls < 2 && !hasComments && links.length <= longestPlainChain) return [head, printed];

  const firstCall = links.findIndex((_, i) => isCalled(i));
  const isHeadShort = firstCall === 0 && typeof head === "string" && head.length <= shortHead;
  const breaksBefore = (link: Link, i: number): boolean => {
    if (link.kind !== "member") return false;
    if (followsComment(i) || (calls < 2 && !hasComments)) return true;
    if (i <= firstCall) return i === firstCall && !isHeadShort;
    return links[i - 1]?.kind !== "member";
  };
  const firstBreak = links.findIndex(breaksBefore);
  if (firstBreak < 0) return [head, printed];
  const rest = links.map((link, i): Doc => [breaksBefore(link, i) ? softline : "", printed[i] as Doc]);
  return group([head, printed.slice(0, firstBreak), indent(rest.slice(firstBreak))]);
}

function printLink(link: Link): Doc {
  switch (link.kind) {
    case "member":
      return (link.operator ?? ".") + memberIdentifier(link.name) + printTypeArguments(link.typeArguments);
    case "call":
      return printArguments(link.arguments);
    case "index":
      return bracketed(link.isConditional ? "?[" : "[", printArgumentItems(link.arguments), "]");
  }
}

function printRoot(root: Expression, first: Link): Doc {
  const inner = withoutParentheses(root);
  // `new int[2][0]` would be an array of arrays, and `(a?.b).c` is not `a?.b.c`.
  const isBareArray = inner.kind === "newArray" && (inner.isStackAlloc || (first.kind === "index" && !inner.elements));
  return isBareArray || isConditionalChain(inner) ? printInParentheses(root) : printOperand(root, Precedence.Primary);
}

function isConditionalChain(expression: Expression): boolean {
  for (let node = expression; isLink(node); node = targetOf(node)) {
    if (node.kind === "member" ? node.operator === "?." : node.kind === "index" && node.isConditional) return true;
  }
  return false;
}
