import type { Program } from "../binding/declarations/program.js";
import type { BoundUnit } from "../binding/unit/bound-unit.js";
import { addTo } from "../symbols/multimap.js";
import { applyToPiece } from "./apply/apply-piece.js";
import { explain, type UntypedPlace } from "./explain.js";
import type { GatheredFile } from "./gather/gather-file.js";
import type { FlowGraph } from "./graph.js";
import { Signatures } from "./solve/signatures.js";
import { Solution, type InferenceSettings } from "./solve/solution.js";

/** Whether this project, or one that references connect it with, has untyped code. */
export function hasUntypedCode(program: Program, programs: readonly Program[]): boolean {
  return programs.some(({ usage, dialect }) => usage === program.usage && dialect.hasRuntimeTypes);
}

interface Group {
  readonly solution: Solution;
  readonly changed: ReadonlySet<string>;
}

/** Solves the graphs of all files, and gives the members of `settings.programs` their types. */
export class Inference {
  private readonly groups = new Map<Program["usage"] | undefined, Group>();

  constructor(
    graphs: readonly FlowGraph[],
    private readonly settings: InferenceSettings,
  ) {
    // Projects that no references connect do not affect each other, unless one can load another.
    const connected = new Map<Program["usage"] | undefined, FlowGraph[]>();
    const inOrder = graphs.toSorted((a, b) => a.index - b.index);
    for (const graph of inOrder) addTo(connected, this.groupOf(graph), graph);
    const [loader] = inOrder.flatMap((graph) =>
      graph.usesByName.filter(({ loadsAssembly }) => loadsAssembly).map(({ line }) => ({ graph, line })),
    );
    for (const [usage, own] of connected) {
      const programs = settings.programs.filter((program) => program.usage === usage);
      const solution = new Solution(own, programs, settings, settings.isWholeProgram ? loader : undefined);
      this.groups.set(usage, { solution, changed: new Signatures(solution).changed });
    }
  }

  apply(unit: BoundUnit, { graph, pieces }: GatheredFile): BoundUnit {
    const { solution, changed } = this.groups.get(this.groupOf(graph)) as Group;
    return unit.map((code, key) => {
      const piece = pieces.get(code);
      return piece ? applyToPiece(piece, key, solution, changed) : code;
    });
  }

  /** By the position of the project. */
  untypedPlaces(): ReadonlyMap<number, readonly UntypedPlace[]> {
    const places = new Map<number, UntypedPlace[]>();
    for (const { solution } of this.groups.values()) explain(solution, places);
    return places;
  }

  private groupOf({ project }: FlowGraph): Program["usage"] | undefined {
    return this.settings.programs[project]?.usage;
  }
}
