import type { SourceMember } from "../binding/declarations/members/member-table.js";
import { is } from "../binding/type-categories.js";
import { addTo } from "../symbols/multimap.js";
import { needsUsual } from "./facts.js";
import type { Cause, FlowGraph, Part } from "./graph.js";
import type { Blame, Cell, Entry } from "./solve/cells.js";
import type { Family } from "./solve/families.js";
import { writtenName } from "./solve/hierarchy.js";
import { inputCount, resultType } from "./solve/slots.js";
import type { Solution } from "./solve/solution.js";

/** A declaration that stays USUAL, at the line that prevents a type. */
export interface UntypedPlace {
  readonly path: string;
  readonly line: number;
  /** As in "parameter nMonth of PostDues". */
  readonly subject: string;
  readonly cause: Cause;
  /** The cause as a sentence. */
  readonly reason: string;
  /** How many declarations stay USUAL because of it, itself among them. */
  readonly declarations: number;
  /** How many members stay late-bound because of it. */
  readonly lateAccesses: number;
}

const reasons: Readonly<Record<Cause, string>> = {
  nil: "It can be NIL.",
  conflict: "It gets a value of another type than elsewhere.",
  overflow: "It gets a result of arithmetic, which may be an INT, an INT64 or a FLOAT.",
  number: "It gets a REAL8, an INT64 or a DECIMAL, which a USUAL treats by rules of its own.",
  element: "It gets an element of an array, a field of a table or a memory variable.",
  lateBound: "It gets the result of a late-bound member.",
  unknown: "It gets a value of unknown type.",
  reference: "It is passed by reference.",
  outside: "Code that is not converted may give it a value. `--whole-program` says that there is none.",
  byName: "A macro, an index or a name that is computed may give it a value.",
  conditional: "Its routine has an `#ifdef` that the C# keeps.",
  fixed: "An overload, an interface, a delegate, a reference or the runtime depends on its type.",
  indexed: "An element of it is assigned, and it may be no array.",
};

function describeMember(member: SourceMember, part: Part): string {
  const owner = writtenName(member.owner);
  const name = member.isGlobal ? member.sourceName : `${owner}:${member.sourceName}`;
  if (member.kind !== "method")
    return `${member.kind === "field" ? (member.isGlobal ? "global" : "field") : "property"} ${name}`;
  if (part === "result") return `result of ${name}`;
  const parameter = member.syntax.signature.parameters[Number(part.split(" ")[1])]?.name.text ?? "";
  return `parameter ${parameter} of ${member.form === "constructor" ? `${owner}{}` : name}`;
}

type Tally = { -readonly [Key in keyof UntypedPlace]: UntypedPlace[Key] };

class Tallies {
  private readonly bySubject = new Map<string, Tally>();

  constructor(
    private readonly solution: Solution,
    private readonly byProject: Map<number, UntypedPlace[]>,
  ) {}

  count(cell: Cell | undefined, what: "declarations" | "lateAccesses", own?: Entry): void {
    if (!cell?.blame || !needsUsual(cell.fact)) return;
    const tally = this.find({ cause: cell.blame.cause, entry: cell.blame.entry ?? own });
    if (tally) tally[what]++;
  }

  private find({ cause, entry }: Blame): Tally | undefined {
    const subject = entry && this.describe(entry);
    if (!entry || subject === undefined) return undefined;
    const { graph, line } = entry;
    const key =
      typeof entry.subject === "number" ? `${graph.index} ${entry.subject}` : `${entry.subject.member} ${subject}`;
    let tally = this.bySubject.get(key);
    if (!tally) {
      this.bySubject.set(
        key,
        (tally = { path: graph.path, line, subject, cause, reason: reasons[cause], declarations: 0, lateAccesses: 0 }),
      );
      addTo(this.byProject, graph.project, tally);
    }
    return tally;
  }

  private describe({ graph, subject }: Entry): string | undefined {
    if (typeof subject === "number") {
      const local = graph.locals[subject];
      return local && `local ${local.name} of ${local.routine}`;
    }
    const root = this.solution.world.families.ofKey(subject.member)?.root;
    return root && describeMember(root, subject.part);
  }
}

function partsOf(family: Family): Part[] {
  const { root } = family;
  const isUsual = is(resultType(root), "usual");
  if (root.kind !== "method") return isUsual ? ["result"] : [];
  return [
    ...(isUsual ? (["result"] as const) : []),
    ...Array.from({ length: inputCount(family) }, (_, i) => `held ${i}` as const),
  ];
}

function countInFile(tallies: Tallies, graph: FlowGraph, cells: readonly Cell[]): void {
  graph.locals.forEach(({ held, line }, subject) =>
    tallies.count(cells[held], "declarations", { graph, line, subject }),
  );
  for (const { op, inputs } of graph.nodes) {
    const receiver = op === "late" ? cells[inputs[0] as number] : undefined;
    if (receiver?.fact.kind === "mixed") tallies.count(receiver, "lateAccesses");
  }
}

/** Adds the places where one AS clause would help, by the position of their project. */
export function explain(solution: Solution, byProject: Map<number, UntypedPlace[]>): void {
  const tallies = new Tallies(solution, byProject);
  for (const graph of solution.graphs) countInFile(tallies, graph, solution.cellsOf(graph));
  for (const family of solution.world.families.all)
    for (const part of partsOf(family)) tallies.count(solution.slots.find(family.key, part), "declarations");
}
