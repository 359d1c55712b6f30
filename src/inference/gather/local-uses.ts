import type { BoundRoutine } from "../../binding/bound-code.js";
import type { BoundStatement } from "../../binding/bound-statements.js";
import { withoutParentheses, type Bound } from "../../binding/bound.js";
import type { Local } from "../../binding/locals.js";
import { visitBlock, visitCode, type BoundVisitor } from "../../binding/walk.js";

/** What must be known about the locals of a routine before its statements are followed in order. */
export interface LocalUses {
  /** Those that are used in a way that depends on their type, or that is not followed. */
  readonly untracked: ReadonlySet<Local>;
  /** Those that a lambda or a FINALLY assigns, which may happen between any two statements. */
  readonly volatile: ReadonlySet<Local>;
  readonly assignedInLoop: ReadonlyMap<BoundStatement, ReadonlySet<Local>>;
}

export const noLocalUses: LocalUses = { untracked: new Set(), volatile: new Set(), assignedInLoop: new Map() };

const isLoop = ({ kind }: BoundStatement): boolean =>
  kind === "while" || kind === "do" || kind === "for" || kind === "foreach";

const none: readonly Bound[] = [];

/** The parts of `node` that C# takes as variables, or whose names it uses. */
export function usedAsVariables(node: Bound | BoundStatement): readonly Bound[] {
  switch (node.kind) {
    case "address":
    case "fixedAddress":
      return [node.operand];
    case "nameOf":
      return "type" in node.operand ? [node.operand] : none;
    case "assignment":
      return node.operator === "??" ? [node.target] : none;
    case "tuple":
      return node.elements.map(({ value }) => value);
    case "anonymous":
      return node.members.map(({ value }) => value);
    default:
      if (!("arguments" in node) || !node.arguments.some(({ passing }) => passing)) return none;
      return node.arguments.filter(({ passing }) => passing).map(({ value }) => value);
  }
}

class Scan implements LocalUses {
  readonly untracked = new Set<Local>();
  readonly volatile = new Set<Local>();
  readonly assignedInLoop = new Map<BoundStatement, Set<Local>>();
  /** Local functions and queries run at times that their place does not tell. */
  hasDetachedCode = false;
  private readonly loops: Set<Local>[] = [];
  private depth = 0;

  readonly visitor: BoundVisitor = {
    expression: {
      enter: (node) => this.enterExpression(node),
      leave: ({ kind }) => void (kind === "lambda" && this.depth--),
    },
    statement: {
      enter: (node) => this.enterStatement(node),
      leave: (node) => void (isLoop(node) && this.loops.pop()),
    },
  };

  private enterExpression(node: Bound): void {
    if (node.kind === "local" || node.kind === "literal") return;
    if (node.kind === "lambda") this.depth++;
    else if (node.kind === "query") this.hasDetachedCode = true;
    const local = assignedBy(node);
    if (local) {
      for (const loop of this.loops) loop.add(local);
      if (local.depth < this.depth) this.volatile.add(local);
    }
    this.untrack(node);
  }

  private enterStatement(node: BoundStatement): void {
    if (isLoop(node)) {
      const assigned = new Set<Local>();
      this.assignedInLoop.set(node, assigned);
      this.loops.push(assigned);
    } else if (node.kind === "localFunction") this.hasDetachedCode = true;
    else if (node.kind === "locals" && node.isUsing) node.variables.forEach(({ local }) => this.untracked.add(local));
    else if (node.kind === "try" && node.finally) {
      const enter = (inner: Bound): void => {
        const local = assignedBy(inner);
        if (local) this.volatile.add(local);
      };
      visitBlock(node.finally, { expression: { enter } });
    }
    this.untrack(node);
  }

  private untrack(node: Bound | BoundStatement): void {
    for (const part of usedAsVariables(node)) {
      const variable = withoutParentheses(part);
      if (variable.kind === "local") this.untracked.add(variable.local);
    }
  }
}

function assignedBy(node: Bound): Local | undefined {
  const target = node.kind === "assignment" ? node.target : node.kind === "increment" ? node.operand : undefined;
  return target?.kind === "local" ? target.local : undefined;
}

export function findLocalUses(routine: BoundRoutine): LocalUses {
  const scan = new Scan();
  if (visitCode(routine, scan.visitor).body !== routine.body) throw new RangeError("A statement is nested too deeply");
  if (scan.hasDetachedCode) for (const local of routine.locals) if (local.isCaptured) scan.untracked.add(local);
  return scan;
}
