import type { Local } from "../binding/locals.js";

/** The names in use in one piece of code. Every local that is renamed or added gets its name here. */
export class LocalNames {
  private readonly taken = new Set<string>();
  private readonly named = new Set<Local>();

  constructor(locals: readonly Local[]) {
    for (const { name, role } of locals) if (role !== "temporary" && role !== "static") this.taken.add(name);
  }

  readonly has = (name: string): boolean => this.taken.has(name);

  /** A temporary is named when it is first written. */
  of(local: Local): string {
    if (local.role === "temporary" && !this.named.has(local)) this.rename(local);
    return local.name;
  }

  /** Gives the local a name that nothing else in the code has. */
  rename(local: Local): void {
    const base = local.name;
    for (let n = 2; this.taken.has(local.name); n++) local.name = base + n;
    this.taken.add(local.name);
    this.named.add(local);
  }

  /** Lets a later statement use the name of a temporary whose own block has ended. */
  release(local: Local | undefined): void {
    if (local?.role === "temporary" && this.named.has(local)) this.taken.delete(local.name);
  }
}
