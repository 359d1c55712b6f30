import { either, needsUsual, noValue, sameFact, widened, type Fact } from "../facts.js";
import type { Cause, FlowGraph, Subject } from "../graph.js";

/** The line at which a value goes into a declaration. */
export interface Entry {
  readonly graph: FlowGraph;
  readonly line: number;
  readonly subject: Subject;
}

/** Why a value needs a USUAL. `entry` is the first declaration that it passed, where an AS clause would help. */
export interface Blame {
  readonly cause: Cause;
  readonly entry?: Entry;
}

/** A fact that only grows. */
export class Cell {
  fact = noValue;
  blame: Blame | undefined;
  entry: Entry | undefined;
  /** Without it, the cell has the values of all its inputs. */
  compute: (() => Fact) | undefined;
  inputs: readonly Cell[] = [];
  /** Why `compute` may give what needs a USUAL, although its inputs do not. */
  cause: Cause = "overflow";
  /** How often its range of integers may grow before it is widened. */
  patience = 8;
  isQueued = false;
  readonly users: Cell[] = [];
}

/** Passes facts along until none grows. */
export class Network {
  private queue: Cell[] = [];

  constructor(private readonly commonBase: (a: string, b: string) => string | undefined) {}

  connect(from: Cell, to: Cell): void {
    from.users.push(to);
    if (from.fact !== noValue) this.pass(from, to);
  }

  /** A cell that is a function of others. */
  derive(cell: Cell, inputs: readonly Cell[], compute: () => Fact): Cell {
    cell.inputs = inputs;
    cell.compute = compute;
    cell.patience = Infinity;
    for (const input of inputs) this.connect(input, cell);
    return cell;
  }

  add(cell: Cell, fact: Fact, blame: Blame | undefined, entry?: Entry): void {
    const old = cell.fact;
    let grown = either(old, fact, this.commonBase);
    if (sameFact(old, grown)) return;
    if (grown.kind === "integer" && old.kind === "integer" && cell.patience-- <= 0) grown = widened(old, grown);
    cell.fact = grown;
    // A value that is missing is a lesser reason than one of an unknown type.
    if (needsUsual(grown) && (!cell.blame || (grown.kind === "mixed" && old.kind !== "mixed"))) {
      const found = needsUsual(fact) && blame ? blame : { cause: "conflict" as const, entry };
      cell.blame = found.entry || !cell.entry ? found : { cause: found.cause, entry: cell.entry };
    }
    if (!cell.isQueued) this.queue.push(cell);
    cell.isQueued = true;
  }

  settle(): void {
    while (this.queue.length > 0) {
      const cells = this.queue;
      this.queue = [];
      for (const cell of cells) {
        cell.isQueued = false;
        for (const user of cell.users) this.pass(cell, user);
      }
    }
  }

  private pass(from: Cell, to: Cell): void {
    if (!to.compute) return this.add(to, from.fact, from.blame, from.entry);
    const blame = to.inputs.find((input) => input.blame)?.blame;
    this.add(to, to.compute(), blame ?? { cause: to.cause });
  }
}
