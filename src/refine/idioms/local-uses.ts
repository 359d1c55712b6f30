import type { Bound } from "../../binding/bound.js";
import type { BoundBlock, BoundStatement } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { visitBlock, visitExpression } from "../../binding/walk.js";

export function mentions(expression: Bound, local: Local): boolean {
  let isFound = false;
  visitExpression(expression, {
    expression: { enter: (node) => void (isFound ||= node.kind === "local" && node.local === local) },
  });
  return isFound;
}

/** A statement that uses a local. */
export interface Use {
  readonly statement: BoundStatement;
  /** It does so outside its blocks, as in a condition, or in a lambda or local function. */
  isDirect: boolean;
  /** Those of its own blocks that use the local. */
  readonly blocks: BoundBlock[];
}

/** For each block of a body and each wanted local: the statements of that block which use it, in order. */
export class LocalUses {
  hasFailures = false;
  hasLocalFunctions = false;
  private readonly byBlock = new Map<BoundBlock, Map<Local, Use[]>>();
  private readonly blocks: BoundBlock[] = [];
  private readonly statements: BoundStatement[] = [];
  /** For each lambda or local function around the node that is being visited: how many statements are outside it. */
  private readonly functions: number[] = [];

  constructor(
    body: BoundBlock,
    private readonly wanted: ReadonlySet<Local>,
  ) {
    visitBlock(body, {
      block: { enter: (block) => void this.blocks.push(block), leave: () => void this.blocks.pop() },
      statement: { enter: (node) => this.enterStatement(node), leave: (node) => this.leaveStatement(node) },
      expression: {
        enter: (node) => {
          if (node.kind === "local") this.note(node.local);
          else if (node.kind === "lambda") this.functions.push(this.statements.length);
        },
        leave: ({ kind }) => void (kind === "lambda" && this.functions.pop()),
      },
    });
  }

  of(local: Local, block: BoundBlock): readonly Use[] {
    return this.byBlock.get(block)?.get(local) ?? [];
  }

  private enterStatement(node: BoundStatement): void {
    this.statements.push(node);
    this.hasFailures ||= node.kind === "failed";
    if (node.kind !== "localFunction") return;
    this.hasLocalFunctions = true;
    this.functions.push(this.statements.length);
  }

  private leaveStatement({ kind }: BoundStatement): void {
    this.statements.pop();
    if (kind === "localFunction") this.functions.pop();
  }

  private note(local: Local): void {
    if (!this.wanted.has(local)) return;
    const innermost = (this.functions[local.depth] ?? this.statements.length) - 1;
    for (let level = innermost; level >= 0; level--) {
      const use = this.useAt(level, local);
      const inner = this.blocks[level + 1] as BoundBlock;
      if (level === innermost) use.isDirect = true;
      else if (use.blocks.at(-1) === inner) return;
      else use.blocks.push(inner);
    }
  }

  private useAt(level: number, local: Local): Use {
    const block = this.blocks[level] as BoundBlock;
    const statement = this.statements[level] as BoundStatement;
    let locals = this.byBlock.get(block);
    if (!locals) this.byBlock.set(block, (locals = new Map<Local, Use[]>()));
    let uses = locals.get(local);
    if (!uses) locals.set(local, (uses = []));
    if (uses.at(-1)?.statement !== statement) uses.push({ statement, isDirect: false, blocks: [] });
    return uses.at(-1) as Use;
  }
}
