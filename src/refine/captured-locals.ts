import type { Bound } from "../binding/bound.js";
import type { BoundCode } from "../binding/bound-code.js";
import type { BoundBlock } from "../binding/bound-statements.js";
import type { Local } from "../binding/locals.js";
import { visitBlock, visitCode, type BoundVisitor } from "../binding/walk.js";
import type { Refined } from "./refined-code.js";

// A LOCAL in a loop that has no initializer keeps its value from one pass to the next, so it is declared above the loop.
// But when a delegate captures a variable of a block, each pass makes the block's captured variables anew.

function localsOf(block: BoundBlock): Local[] {
  return block.statements.flatMap((each) => (each.kind === "locals" ? each.variables.map(({ local }) => local) : []));
}

/** The locals that a lambda, a query, or a local function that becomes a delegate can reach. */
function heldByDelegates(code: BoundCode): Set<Local> {
  const held = new Set<Local>();
  const functions = new Map<Local, BoundBlock>();
  const callees = new Set<Bound>();
  let nesting = 0;
  const enter = (node: Bound): void => {
    if (node.kind === "lambda" || node.kind === "query") nesting++;
    else if (node.kind === "call") callees.add(node.callee);
    else if (node.kind === "local" && node.local.isCaptured && nesting > 0) held.add(node.local);
    else if (node.kind === "method" && node.local && (nesting > 0 || !callees.has(node))) held.add(node.local);
  };
  const leave = ({ kind }: Bound): void => void ((kind === "lambda" || kind === "query") && nesting--);
  const visitor: BoundVisitor = {
    expression: { enter, leave },
    statement: { enter: (node) => void (node.kind === "localFunction" && functions.set(node.local, node.body)) },
  };
  visitCode(code, visitor);
  nesting++;
  for (const local of held) {
    const body = functions.get(local);
    if (body) visitBlock(body, visitor);
  }
  return held;
}

/** Leaves in its loop a local of which each closure must have its own. */
export function keepCapturedLocalsInPlace(code: Refined): Refined {
  if (!code.locals.some((local) => local.survivesPasses && local.isCaptured)) return code;
  const held = heldByDelegates(code);
  const enter = (block: BoundBlock): void => {
    const captured = localsOf(block).filter((local) => local.isCaptured);
    if (captured.some((local) => held.has(local))) for (const local of captured) local.survivesPasses = false;
  };
  visitCode(code, { block: { enter } });
  return code;
}
