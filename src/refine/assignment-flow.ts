import type { Local } from "../binding/locals.js";

/** The locals that a branch assigns, or `undefined` when control never leaves it at its end. */
export type BranchEffect = readonly Local[] | undefined;

/** Which locals may lack a value at the point that a walk has come to. */
export class AssignmentFlow {
  isReachable = true;
  private readonly unassigned = new Set<Local>();
  /** The assignments in order, so that those of a branch can be taken back. */
  private readonly trail: Local[] = [];

  declare(local: Local): void {
    this.unassigned.add(local);
  }

  assign(local: Local): void {
    if (this.unassigned.delete(local)) this.trail.push(local);
  }

  mayLackValue(local: Local): boolean {
    return this.unassigned.has(local);
  }

  /** Follows code that may not run. */
  branch(follow: () => unknown): BranchEffect {
    const mark = this.trail.length;
    const wasReachable = this.isReachable;
    follow();
    const assigned = this.trail.splice(mark);
    const effect = this.isReachable ? assigned : undefined;
    for (const local of assigned) this.unassigned.add(local);
    this.isReachable = wasReachable;
    return effect;
  }

  /** Goes on after branches of which exactly one runs. */
  join(effects: readonly BranchEffect[]): void {
    const [first, ...others] = effects.filter((effect) => effect !== undefined);
    if (!first) this.isReachable = false;
    for (const local of first ?? []) if (others.every((effect) => effect.includes(local))) this.assign(local);
  }
}
