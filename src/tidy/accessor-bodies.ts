import type * as cs from "../csharp/tree/index.js";
import { mapMembers } from "./members.js";

function isPrinted(comments: readonly cs.Comment[] | undefined): boolean {
  return comments?.some(({ kind }) => kind !== "blank") ?? false;
}

/** The expression that a block consists of, if it has no comments to lose. */
function onlyExpression(block: cs.Block): cs.Expression | undefined {
  const [only, other] = block.statements.filter(({ kind, leading }) => kind !== "nothing" || isPrinted(leading));
  if (!only || other) return undefined;
  if ([block.leading, block.opening, block.closing, block.trailing, only.leading, only.trailing].some(isPrinted))
    return undefined;
  if (only.kind === "expression") return only.expression;
  return only.kind === "jump" && only.keyword === "return" ? only.value : undefined;
}

function shortened<Node extends { body?: cs.Block | cs.Expression }>(node: Node): Node {
  const body = node.body?.kind === "block" && node.body.isAccessorBody && onlyExpression(node.body);
  return body ? { ...node, body } : node;
}

/** `get { return x; }` becomes `get => x;`. */
export function shortenAccessors(unit: cs.CompilationUnit): cs.CompilationUnit {
  return mapMembers(unit, (member) => {
    if (member.kind === "property") return { ...member, accessors: member.accessors.map(shortened) };
    return member.kind === "method" ? shortened(member) : member;
  });
}
