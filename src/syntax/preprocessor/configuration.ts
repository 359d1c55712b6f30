import type { CompilerOptions } from "../../options/compiler-options.js";

/** That a build symbol is, or is not, defined. */
export interface Assumption {
  readonly symbol: string;
  readonly isDefined: boolean;
}

/** The assumptions under which something was defined. Empty for what holds in every configuration. */
export type Guard = readonly Assumption[];

/**
 * The build symbols as the code being read sees them: those of the chosen configuration, but for the assumptions of
 * the kept `#if` branches around it.
 */
export class Configuration {
  guard: Guard = [];
  private readonly consulted = new Set<string>();

  constructor(private readonly options: CompilerOptions) {}

  isChosen(symbol: string): boolean {
    return this.options.defines.includes(symbol);
  }

  /** False inside a branch that the chosen configuration does not compile. */
  get isCompiled(): boolean {
    return this.guard.every(({ symbol, isDefined }) => this.isChosen(symbol) === isDefined);
  }

  holds(guard: Guard): boolean {
    for (const { symbol, isDefined } of guard) {
      const assumed = this.guard.findLast((assumption) => assumption.symbol === symbol);
      if (!assumed) this.consulted.add(symbol);
      if ((assumed?.isDefined ?? this.isChosen(symbol)) !== isDefined) return false;
    }
    return true;
  }

  assuming<Result>(assumption: Assumption, work: () => Result): Result {
    const outer = this.guard;
    this.guard = [...outer, assumption];
    try {
      return work();
    } finally {
      this.guard = outer;
    }
  }

  /** Runs `work`, and tells which build symbols its result may depend on. */
  watching<Result>(work: () => Result): { result: Result; symbols: string[] } {
    if (this.consulted.size > 0) this.consulted.clear();
    const result = work();
    return { result, symbols: this.consulted.size > 0 ? [...this.consulted] : [] };
  }
}
