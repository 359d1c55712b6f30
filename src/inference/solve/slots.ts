import { takesArgumentArray } from "../../binding/declarations/source-symbols.js";
import { is } from "../../binding/type-categories.js";
import type { Member, Type, TypeDefinition } from "../../symbols/index.js";
import { lineOf } from "../../syntax/locations.js";
import { anyValue, nilValue, noValue, type Fact } from "../facts.js";
import type { Cause, FlowGraph, LateForm, Part } from "../graph.js";
import { factOfType } from "../typed-values.js";
import { Cell, type Entry, type Network } from "./cells.js";
import type { Construction } from "./construction.js";
import type { Dispatch } from "./dispatch.js";
import type { Families, Family } from "./families.js";
import type { Hierarchy } from "./hierarchy.js";
import { assignedLate, handedOnLate } from "./operations.js";

/** What all late-bound accesses with one name, form and class of receiver pass and get. */
export interface Junction {
  readonly values: readonly Cell[];
  readonly result: Cell;
}

export interface World {
  readonly hierarchy: Hierarchy;
  readonly families: Families;
  readonly dispatch: Dispatch;
  readonly construction: Construction;
  /** By project name and path. */
  readonly graphs: ReadonlyMap<string, FlowGraph>;
}

/** How many values it is given whose flow is followed. */
export function inputCount({ root }: Family): number {
  if (root.kind !== "method") return is(root.type, "usual") ? 1 : 0;
  return root.isClipper && !takesArgumentArray(root) ? root.parameters.length : 0;
}

export function resultType(member: Member): Type {
  return member.kind === "method" ? member.returnType : member.type;
}

/** The cells that files share: the parameters, results and values of members. */
export class Slots {
  private readonly cells = new Map<string, Cell>();
  private readonly junctions = new Map<string, Junction>();

  constructor(
    private readonly network: Network,
    private readonly world: World,
  ) {}

  find(key: string, part: Part): Cell | undefined {
    return this.cells.get(`${part} ${key}`);
  }

  of(key: string, part: Part): Cell {
    let cell = this.find(key, part);
    if (!cell) {
      this.cells.set(`${part} ${key}`, (cell = new Cell()));
      this.start(cell, this.world.families.ofKey(key), part);
    }
    return cell;
  }

  /** What nothing gives a value could get any, when a caller is added. */
  fillEmpty(): void {
    for (const [name, cell] of this.cells)
      if (cell.fact === noValue && name.startsWith("given")) this.network.add(cell, anyValue, { cause: "unknown" });
  }

  junction(receiver: Fact, form: LateForm, name: string, count: number, isRead: boolean): Junction {
    const key = `${form} ${name} ${count} ${isRead} ${receiver.isExact} ${receiver.class}`;
    let junction = this.junctions.get(key);
    if (!junction) {
      const { hierarchy, dispatch } = this.world;
      const values = Array.from({ length: count }, () => new Cell());
      const found = form === "set" ? undefined : dispatch.find(receiver, form, name);
      this.junctions.set(key, (junction = { values, result: this.lateResult(found) }));
      const type = receiver.kind === "class" ? hierarchy.typeOf(receiver.class) : undefined;
      for (const family of this.reached(type, form, name)) {
        family.isCalledLate = true;
        family.isReadLate ||= isRead;
        if (form !== "get") this.pass(values, family, form);
      }
    }
    return junction;
  }

  private reached(type: TypeDefinition | undefined, form: LateForm, name: string): Family[] {
    const { hierarchy, families } = this.world;
    const all = type
      ? new Set(hierarchy.membersAround(type, name).flatMap((member) => families.of(member) ?? []))
      : families.named(name).values();
    return [...all].filter(({ root }) => !root.isStatic && (root.kind === "method") === (form === "call"));
  }

  private pass(values: readonly Cell[], family: Family, form: LateForm): void {
    const { network } = this;
    family.fewestArguments = Math.min(family.fewestArguments, values.length);
    for (let position = 0; position < inputCount(family); position++) {
      const [value, given] = [values[position], this.of(family.key, `given ${position}`)];
      if (!value) network.add(given, nilValue, { cause: "nil" });
      else if (form === "call") network.connect(value, given);
      else
        network.connect(
          network.derive(new Cell(), [value], () => assignedLate(value.fact)),
          given,
        );
    }
  }

  private lateResult(member: Member | undefined): Cell {
    const { network, world } = this;
    const type = member && resultType(member);
    const family = member && type && is(type, "usual") ? world.families.of(member) : undefined;
    if (family) return this.of(family.key, "result");
    const cell = new Cell();
    const fact = !type ? anyValue : is(type, "void") ? nilValue : handedOnLate(factOfType(type));
    network.add(cell, fact, { cause: "lateBound" });
    return cell;
  }

  private declarationOf({ root, key }: Family, part: Part): Entry | undefined {
    const { unit, program } = root.outerScope;
    const graph = this.world.graphs.get(`${program.input.name}|${unit.path}`);
    return graph && { graph, line: lineOf(unit, root.header.name.start), subject: { member: key, part } };
  }

  /** Gives a new cell the values that come from elsewhere than the code that was followed. */
  private start(cell: Cell, family: Family | undefined, part: Part): void {
    const { network } = this;
    cell.entry = family && this.declarationOf(family, part);
    const unknown = (cause: Cause): void => network.add(cell, anyValue, { cause });
    if (!family || family.isOpaque) return unknown("fixed");
    const [kind, position = "0"] = part.split(" ");
    if (kind === "result") {
      if (family.isOpen) unknown("outside");
      if (family.root.kind === "field") network.connect(this.of(family.key, "given 0"), cell);
    } else if (kind === "held") network.connect(this.of(family.key, `given ${Number(position)}`), cell);
    else if (Number(position) >= inputCount(family)) unknown("fixed");
    else if (family.isExposed) unknown("outside");
    else this.startInput(cell, family);
  }

  private startInput(cell: Cell, family: Family): void {
    const { hierarchy, construction } = this.world;
    const { root, usedByNameAt: place } = family;
    if (place) {
      const entry = cell.entry && { graph: place.graph, line: place.line, subject: cell.entry.subject };
      return this.network.add(cell, anyValue, { cause: "byName", entry });
    }
    const isConstructor = root.kind === "method" && root.form === "constructor";
    const heirs = isConstructor ? [...hierarchy.subclassesOf(root.owner)] : [];
    for (const heir of heirs) if (heir.implicitConstructor?.forwardsTo) heirs.push(...hierarchy.subclassesOf(heir));
    const isOmitted = heirs.some((heir) => construction.omitsBaseArguments(heir));
    if (isOmitted) family.fewestArguments = 0;
    if (isOmitted || (root.kind === "field" && construction.mayBeUnset(root)))
      this.network.add(cell, nilValue, { cause: "nil" });
  }
}
