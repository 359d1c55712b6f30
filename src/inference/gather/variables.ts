import type { Local } from "../../binding/locals.js";
import type { Subject, Term } from "../graph.js";
import type { GraphBuilder } from "./graph-builder.js";
import type { LocalUses } from "./local-uses.js";

/** A local or parameter whose values are followed. */
export interface Variable {
  readonly local: Local;
  readonly position: number;
  /** What the report calls it by. */
  readonly subject: Subject | undefined;
  /** Every value that it is ever given. */
  readonly given: Term;
  /** All that its type must hold. */
  readonly held: Term;
  readonly isVolatile: boolean;
}

/** What each variable has at one point of the code, by its position. */
export interface State {
  readonly values: Term[];
  readonly isReached: boolean;
}

/** The variables of one piece of code, and their values at the point that is being looked at. */
export class Variables {
  readonly all = new Map<Local, Variable>();
  state: State = { values: [], isReached: true };
  /** How deep in lambdas that point is. */
  depth = 0;
  /** Every assignment so far, in the order of the code. */
  readonly assignments: (readonly [Variable, Term])[] = [];

  constructor(
    private readonly builder: GraphBuilder,
    private readonly uses: LocalUses,
  ) {}

  declare(local: Local, subject: Variable["subject"], held: Term): Variable {
    const isVolatile = this.uses.volatile.has(local) || local.role === "static";
    const variable = { local, position: this.all.size, subject, given: this.builder.openJoin(), held, isVolatile };
    this.all.set(local, variable);
    return variable;
  }

  current({ position }: Variable): Term {
    return this.state.values[position] ?? this.builder.none;
  }

  /** A lambda runs after any number of the assignments around it. */
  isSteady({ isVolatile, local }: Variable): boolean {
    return !isVolatile && local.depth === this.depth;
  }

  read(variable: Variable): Term {
    const current = this.current(variable);
    return this.isSteady(variable) ? current : this.builder.either(current, variable.given);
  }

  set(variable: Variable, value: Term): void {
    this.state.values[variable.position] = value;
  }

  assign(variable: Variable, value: Term): void {
    this.set(variable, value);
    this.builder.flow(value, variable.given);
    this.assignments.push([variable, value]);
  }

  copy(isReached = this.state.isReached): State {
    return { values: this.state.values.slice(), isReached };
  }

  /** After a jump. The values stay, for the sake of code that nothing reaches. */
  stop(): void {
    this.state = this.copy(false);
  }

  /** Continues where several paths meet. */
  merge(states: readonly State[]): void {
    const [first, ...others] = states.filter(({ isReached }) => isReached);
    if (!first) return this.stop();
    const values = first.values.slice();
    for (const other of others) {
      other.values.forEach((term, position) => {
        values[position] = this.builder.either(values[position] ?? term, term);
      });
    }
    this.state = { values, isReached: true };
  }

  /** Continues where an error leads, which may interrupt any of the assignments made since `before`. */
  interrupt(before: State, firstAssignment: number): void {
    this.state = { values: before.values.slice(), isReached: before.isReached };
    for (const [variable, value] of this.assignments.slice(firstAssignment))
      this.set(variable, this.builder.either(this.current(variable), value));
  }
}
