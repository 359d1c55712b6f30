import type { Local } from "./locals.js";

/** The locals that a branch assigns, or `undefined` when control never leaves it at its end. */
export type BranchEffect = readonly Local[] | undefined;

/**
 * Follows which locals are certain to have a value, as C# does but more cautiously. X# lets a program read one that
 * has none; only those get an initializer.
 */
export class DefiniteAssignment {
  private readonly unassigned = new Set<Local>();
  private readonly trail: Local[] = [];
  private isReachable = true;

  declareUnassigned(local: Local): void {
    this.unassigned.add(local);
  }

  assign(local: Local): void {
    if (this.unassigned.delete(local)) this.trail.push(local);
  }

  read(local: Local): void {
    if (this.unassigned.has(local)) local.needsDefault = true;
  }

  /** Control leaves the function at `depth`, where C# wants its OUT parameters assigned. */
  leave(depth: number): void {
    if (!this.isReachable) return;
    for (const local of this.unassigned)
      if (local.passing === "out" && local.depth === depth) local.needsDefault = true;
    this.jump();
  }

  jump(): void {
    this.isReachable = false;
  }

  /** Binds code that may not run. */
  optional<Result>(bind: () => Result, effects?: BranchEffect[]): Result {
    const mark = this.trail.length;
    const wasReachable = this.isReachable;
    try {
      return bind();
    } finally {
      const assigned = this.trail.splice(mark);
      effects?.push(this.isReachable ? assigned : undefined);
      for (const local of assigned) this.unassigned.add(local);
      this.isReachable = wasReachable;
    }
  }

  /** Goes on after branches of which exactly one runs. */
  join(effects: readonly BranchEffect[]): void {
    const [first, ...others] = effects.filter((effect) => effect !== undefined);
    if (!first) return this.jump();
    for (const local of first) if (others.every((effect) => effect.includes(local))) this.assign(local);
  }
}
