import type { BoundCode } from "../../binding/bound-code.js";
import type { Local } from "../../binding/locals.js";
import { visitCode } from "../../binding/walk.js";

interface Counts {
  readonly declarations: Map<Local, number>;
  readonly mentioned: Set<Local>;
}

function count(code: BoundCode): Counts {
  const counts: Counts = { declarations: new Map(), mentioned: new Set() };
  const { declarations, mentioned } = counts;
  visitCode(code, {
    expression: { enter: (node) => void (node.kind === "local" && mentioned.add(node.local)) },
    statement: {
      enter(node) {
        if (node.kind !== "locals") return;
        for (const { local } of node.variables) declarations.set(local, (declarations.get(local) ?? 0) + 1);
      },
    },
  });
  return counts;
}

/** Which locals a piece of code declares and names. Little code needs to know, so it is walked on the first question. */
export class LocalCensus {
  private counts: Counts | undefined;

  constructor(private readonly code: BoundCode) {}

  isDeclaredOnce(local: Local): boolean {
    return (this.counts ??= count(this.code)).declarations.get(local) === 1;
  }

  isUnused(local: Local): boolean {
    return !local.isRead && !local.isAssigned && !(this.counts ??= count(this.code)).mentioned.has(local);
  }
}
