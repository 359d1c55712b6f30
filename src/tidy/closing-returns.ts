import { commentsOf } from "../csharp/build.js";
import type * as cs from "../csharp/tree/index.js";
import type { Visitor } from "../csharp/walk.js";

/** A statement without a line of its own was added around or after the routine's. */
const isAdded = ({ sourceLine }: cs.Statement): boolean => sourceLine === undefined;

function withoutClosingReturn(block: cs.Block): cs.Block {
  const { statements } = block;
  const index = statements.findLastIndex((statement) => statement.kind !== "localFunction" || !isAdded(statement));
  const last = statements[index];
  const replaced = (statement: cs.Statement): cs.Block => ({ ...block, statements: statements.with(index, statement) });
  if (last?.kind === "try" && isAdded(last)) return replaced({ ...last, body: withoutClosingReturn(last.body) });
  return last?.kind === "jump" && last.keyword === "return" && !last.value ? replaced(commentsOf(last)) : block;
}

function inFunction<Node extends { body?: cs.Block | cs.Expression }>(node: Node): Node {
  const body = node.body?.kind === "block" ? withoutClosingReturn(node.body) : node.body;
  return body === node.body ? node : { ...node, body };
}

/** Drops the `return;` with which X# routines end, and keeps its comments. */
export const dropClosingReturns: Visitor = {
  expression: { leave: (node) => (node.kind === "lambda" ? inFunction(node) : node) },
  statement: { leave: (node) => (node.kind === "localFunction" ? inFunction(node) : node) },
  declaration: {
    leave(node) {
      if (node.kind === "property") return { ...node, accessors: node.accessors.map(inFunction) };
      return node.kind === "method" ? inFunction(node) : node;
    },
  },
};
