import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { mentionedNames } from "../../../../csharp/variables.js";
import { findAll, type Code } from "../../../../csharp/walk.js";
import type { Method } from "../../../../symbols/index.js";

export interface ChainCall {
  readonly constructor: Method;
  readonly keyword: "base" | "this";
  readonly arguments: readonly cs.Argument[];
  /** The only argument is the whole argument array of a Clipper constructor. */
  readonly passesArray: boolean;
}

/** While a body is divided, each of its constructor calls is a call of a made-up name, by which it is found again. */
export class ChainMarkers {
  readonly calls = new Map<string, ChainCall>();

  readonly mark = (
    constructor: Method,
    args: readonly cs.Argument[],
    keyword: "base" | "this",
    passesArray: boolean,
  ): cs.Expression => {
    const name = `.ctor${this.calls.size}`;
    this.calls.set(name, { constructor, keyword, arguments: args, passesArray });
    return { kind: "call", callee: build.name(name), arguments: args };
  };

  callOf(node: cs.Statement | cs.Expression | undefined): ChainCall | undefined {
    const call = node?.kind === "expression" ? node.expression : undefined;
    return call?.kind === "call" && call.callee.kind === "name" ? this.calls.get(call.callee.name) : undefined;
  }

  /** For a call that has been taken out of the body. */
  forget(statement: cs.Statement): void {
    const call = this.callOf(statement);
    for (const [name, other] of this.calls) if (other === call) this.calls.delete(name);
  }

  countIn(code: Code): number {
    return findAll(code, (node) => (this.callOf(node) ? [node] : [])).length;
  }

  /** Whether every path through a statement ends in a call, and has no other. */
  endsEveryPath(statement: cs.Statement): boolean {
    if (statement.kind !== "if") return this.callOf(statement) !== undefined;
    return [...statement.branches.map(({ body }) => body), statement.otherwise].every((block) => {
      const statements = block?.statements.filter(({ kind }) => kind !== "nothing") ?? [];
      const last = statements.pop();
      return last !== undefined && this.endsEveryPath(last) && this.countIn(statements) === 0;
    });
  }
}

export interface UnwrappedBody {
  readonly statements: readonly cs.Statement[];
  /** Puts what follows the call back into the blocks that were taken off. */
  readonly rewrap: (rest: readonly cs.Statement[]) => readonly cs.Statement[];
}

/** Takes off the blocks that the X# lacks: the `try` that writes Clipper parameters back, the `fixed` of a DIM. */
export function unwrap(statements: readonly cs.Statement[], markers: ChainMarkers): UnwrappedBody {
  const whole: UnwrappedBody = { statements, rewrap: (rest) => rest };
  const last = statements.at(-1);
  const isWriteBack = last?.kind === "try" && last.catches.length === 0;
  const isPin = last?.kind === "guarded" && last.keyword === "fixed";
  if (!(isWriteBack || isPin) || last.sourceLine !== undefined || markers.countIn(last) === 0) return whole;
  const inner = unwrap(last.body.statements, markers);
  if (isPin && "variables" in last.resource) {
    const index = inner.statements.findLastIndex((statement) => markers.countIn(statement) > 0);
    const usedEarly = mentionedNames(inner.statements.slice(0, index + 1));
    if (last.resource.variables.some(({ name }) => usedEarly.has(name))) return whole;
  }
  return {
    statements: [...statements.slice(0, -1), ...inner.statements],
    rewrap: (rest) => [{ ...last, body: { ...last.body, statements: inner.rewrap(rest) } }],
  };
}
