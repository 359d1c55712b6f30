import type { BoundBlock, BoundStatement } from "../binding/bound-statements.js";
import { visitBlock } from "../binding/walk.js";

/** Whether a block has a `break` that leaves the loop or `switch` around it. */
export function breaksOut(block: BoundBlock): boolean {
  let breaks = false;
  const enter = (node: BoundStatement): BoundStatement | undefined => {
    breaks ||= node.kind === "jump" && node.form === "break";
    return ["while", "do", "for", "foreach", "switch"].includes(node.kind) ? node : undefined;
  };
  visitBlock(block, { statement: { enter } });
  return breaks;
}
