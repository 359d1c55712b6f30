import type { BoundCode } from "../../binding/bound-code.js";
import type { Bound } from "../../binding/bound.js";
import { lineOf } from "../../syntax/locations.js";
import type { Reach, Term, Zone } from "../graph.js";
import type { GraphBuilder } from "./graph-builder.js";
import type { LocalUses } from "./local-uses.js";
import { Variables } from "./variables.js";

/** What is gathered about one piece of code. It stays on its thread, to change the code by the solution. */
export class Piece {
  readonly variables: Variables;
  /** The values of its USUAL and OBJECT expressions, where they were last walked. */
  readonly latest = new Map<Bound, Term>();
  /** Those that changing the code may ask for. A node that stands in several places has the values of all. */
  readonly terms = new Map<Bound, Term>();
  /** The expressions whose value nothing uses. */
  readonly unread = new Set<Bound>();
  /** The zone of each late-bound access, and of each index into a USUAL. */
  readonly zones = new Map<Bound, number>();
  /** The keys of the members whose signatures it depends on. */
  readonly members = new Set<string>();
  hasLateAccess = false;
  /** Some of its arithmetic throws on overflow. */
  isChecked: boolean;
  zone = -1;
  /** The first token of the statement that is being looked at. */
  at: number;

  constructor(
    readonly code: BoundCode,
    readonly builder: GraphBuilder,
    readonly uses: LocalUses,
  ) {
    const { unit, program } = code.shape.scope;
    this.variables = new Variables(builder, uses);
    this.isChecked = program.options.switches.ovf || unit.switchChanges.some(({ name }) => name === "ovf");
    this.at = code.start;
  }

  get line(): number {
    return lineOf(this.builder.unit, this.at);
  }

  record(node: Bound, term: Term): void {
    this.latest.set(node, term);
    this.keep(node, term);
  }

  keep(node: Bound, term: Term): void {
    this.terms.set(node, this.builder.either(term, this.terms.get(node) ?? term));
  }

  calls(key: string): void {
    (this.builder.graph.zones[this.zone] as Zone).calls.add(key);
  }

  usesByName(reaches: readonly Reach[], name: string | undefined, fixes = false): void {
    this.builder.graph.usesByName.push({ reaches, name, line: this.line, fixes });
  }

  inZone(entries: readonly string[], isHandled: boolean, gather: () => void): void {
    const outer = this.zone;
    const zone = { entries, calls: new Set<string>(), outer: outer < 0 ? undefined : outer, isHandled };
    this.zone = this.builder.graph.zones.push(zone) - 1;
    gather();
    this.zone = outer;
  }
}
