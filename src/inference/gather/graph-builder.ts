import type { SourceUnit } from "../../syntax/tree/index.js";
import { anyValue, nilValue, noValue, type Fact } from "../facts.js";
import type { Cause, FlowGraph, FlowNode, Operation, Part, Term } from "../graph.js";

/** Adds to the graph of one file. Equal constants and slots are one node. */
export class GraphBuilder {
  readonly graph: FlowGraph;
  readonly unknown: Term;
  readonly nil: Term;
  readonly none: Term;
  private readonly known = new Map<string, Term>();

  constructor(
    readonly unit: SourceUnit,
    index: number,
    project: number,
  ) {
    // prettier-ignore
    this.graph = {
      index, project, path: unit.path, nodes: [], zones: [], locals: [], usesByName: [], fixed: new Set(),
      called: new Set(), read: new Set(), returned: [], fewestArguments: new Map(), constructors: [], initialized: new Set(),
      readEarly: new Set(),
    };
    this.unknown = this.constant(anyValue);
    this.nil = this.constant(nilValue, "nil");
    this.none = this.constant(noValue);
  }

  add(node: FlowNode): Term {
    return this.graph.nodes.push(node) - 1;
  }

  constant(fact: Fact, cause: Cause = "unknown"): Term {
    const key = `${fact.kind} ${fact.absences} ${fact.min} ${fact.max} ${fact.class} ${fact.isExact} ${cause}`;
    return this.known.get(key) ?? this.remember(key, { op: "constant", inputs: [], fact, cause });
  }

  anything(cause: Cause): Term {
    return this.constant(anyValue, cause);
  }

  slot(member: string, part: Part): Term {
    const key = `${part} ${member}`;
    return this.known.get(key) ?? this.remember(key, { op: "slot", inputs: [], member, part });
  }

  apply(op: Operation, ...inputs: Term[]): Term {
    return this.add({ op, inputs });
  }

  /** A join that may get more inputs. */
  openJoin(...inputs: Term[]): Term {
    return this.add({ op: "join", inputs });
  }

  either(a: Term, b: Term): Term {
    return a === b || b === this.none ? a : a === this.none ? b : this.openJoin(a, b);
  }

  flow(from: Term, into: Term): void {
    (this.graph.nodes[into] as FlowNode).inputs.push(from);
  }

  /** A value goes into a member, at a line that the report can name. */
  give(value: Term, member: string, part: Part, line: number): void {
    this.flow(this.add({ op: "store", inputs: [value], line, into: { member, part } }), this.slot(member, part));
  }

  private remember(key: string, node: FlowNode): Term {
    const term = this.add(node);
    this.known.set(key, term);
    return term;
  }
}
