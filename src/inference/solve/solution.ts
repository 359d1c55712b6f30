import type { Program } from "../../binding/declarations/program.js";
import { derivesFrom } from "../../binding/member-lookup.js";
import { anyValue, noValue, objectsOf, withAbsences, type Fact } from "../facts.js";
import type { FlowGraph, FlowNode, Zone } from "../graph.js";
import { Cell, Network } from "./cells.js";
import { Construction } from "./construction.js";
import { Dispatch } from "./dispatch.js";
import { Families, type Place } from "./families.js";
import { Hierarchy } from "./hierarchy.js";
import { operations } from "./operations.js";
import { Slots, type Junction, type World } from "./slots.js";
import { findWatchedZones } from "./watched-zones.js";

export interface InferenceSettings {
  /** The projects that are being converted are all the callers and subclasses that there are. */
  readonly isWholeProgram: boolean;
  /** By the position of the project. */
  readonly programs: readonly Program[];
  readonly isClassLibrary: (project: number) => boolean;
}

type NodeOf<Op> = FlowNode & { op: Op };

/** What each value can be, in projects that references connect. Every thread finds the same. */
export class Solution {
  readonly world: World;
  readonly slots: Slots;
  private readonly network: Network;
  private readonly watched: ReadonlySet<Zone>;
  private readonly cells = new Map<FlowGraph, Cell[]>();

  /** `graphs` are in the order of their files. At `loader` some project loads an assembly, which may be any. */
  constructor(
    readonly graphs: readonly FlowGraph[],
    programs: readonly Program[],
    private readonly settings: InferenceSettings,
    loader: Place | undefined,
  ) {
    const hierarchy = new Hierarchy(programs);
    const families = new Families(hierarchy, graphs, settings.isWholeProgram, loader);
    this.world = {
      ...{ hierarchy, families, dispatch: new Dispatch(hierarchy, families), construction: new Construction(graphs) },
      graphs: new Map(graphs.map((graph) => [`${this.programOf(graph).input.name}|${graph.path}`, graph])),
    };
    this.watched = findWatchedZones(graphs, ({ project }) => settings.isClassLibrary(project));
    this.network = new Network(hierarchy.commonBase);
    this.slots = new Slots(this.network, this.world);
    for (const graph of graphs) this.addGraph(graph);
    this.network.settle();
    this.slots.fillEmpty();
    this.network.settle();
  }

  cellsOf(graph: FlowGraph): readonly Cell[] {
    return this.cells.get(graph) ?? [];
  }

  /** A handler of the program can look at the errors of this zone. */
  isWatched(graph: FlowGraph, zone: number): boolean {
    return this.watched.has(graph.zones[zone] as Zone);
  }

  /** The error for a missing object can be seen there, or by callers of a library. */
  showsMissingObjects(graph: FlowGraph, zone: number): boolean {
    return this.isWatched(graph, zone) || !this.world.families.isClosed(this.programOf(graph));
  }

  private programOf({ project }: FlowGraph): Program {
    return this.settings.programs[project] as Program;
  }

  private addGraph(graph: FlowGraph): void {
    const cells = graph.nodes.map((node) => (node.op === "slot" ? this.slots.of(node.member, node.part) : new Cell()));
    this.cells.set(graph, cells);
    graph.nodes.forEach((node, term) =>
      this.addNode(
        graph,
        node,
        cells[term] as Cell,
        node.inputs.map((input) => cells[input] as Cell),
      ),
    );
    for (const [key, count] of graph.fewestArguments) {
      const family = this.world.families.ofKey(key);
      if (family) family.fewestArguments = Math.min(family.fewestArguments, count);
    }
  }

  private addNode(graph: FlowGraph, node: FlowNode, cell: Cell, inputs: readonly Cell[]): void {
    const { network } = this;
    const [first = cell, second = first] = inputs;
    switch (node.op) {
      case "constant":
        return network.add(cell, node.fact, { cause: node.cause });
      case "store":
        cell.entry = { graph, line: node.line, subject: node.into };
        cell.patience = Infinity;
        return network.connect(first, cell);
      case "join":
      case "loop":
      case "slot":
        if (node.op === "loop") cell.patience = 1;
        return inputs.forEach((input) => network.connect(input, cell));
      case "instance":
        return void network.derive(cell, inputs, () => this.asInstance(first.fact, node));
      case "indexed":
        cell.cause = "indexed";
        return void network.derive(cell, inputs, () => this.heldForIndexing(first.fact, graph, node.zone));
      case "late":
        return this.addLate(node, cell, first, inputs.slice(1));
      default: {
        const operation = operations[node.op];
        if (node.op === "asObject") cell.cause = "unknown";
        network.derive(cell, inputs, () => operation(first.fact, second.fact));
      }
    }
  }

  private asInstance(fact: Fact, { class: name, isByName }: NodeOf<"instance">): Fact {
    const { hierarchy } = this.world;
    const key = isByName ? hierarchy.onlyClassNamed(name) : name;
    const tested = key === undefined ? undefined : hierarchy.typeOf(key);
    if (key === undefined || !tested) return fact;
    if (fact.kind === "none") return noValue;
    const known = fact.kind === "class" ? hierarchy.typeOf(fact.class) : undefined;
    return known && derivesFrom(known, tested) ? withAbsences(fact, 0) : objectsOf(key, false);
  }

  private heldForIndexing({ kind, absences }: Fact, graph: FlowGraph, zone: number): Fact {
    const isArray = kind === "array" && (absences === 0 || !this.showsMissingObjects(graph, zone));
    return isArray || kind === "none" ? noValue : anyValue;
  }

  /** The members that it reaches grow with what is known of its receiver. */
  private addLate({ form, name, isRead }: NodeOf<"late">, result: Cell, receiver: Cell, values: readonly Cell[]): void {
    let joined: Junction | undefined;
    this.network.derive(new Cell(), [receiver], () => {
      if (receiver.fact.kind === "none") return noValue;
      const junction = this.slots.junction(receiver.fact, form, name, values.length, isRead);
      if (junction !== joined) {
        joined = junction;
        values.forEach((value, position) => this.network.connect(value, junction.values[position] as Cell));
        this.network.connect(junction.result, result);
      }
      return noValue;
    });
  }
}
