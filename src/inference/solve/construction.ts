import type { SourceField } from "../../binding/declarations/members/source-field.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { is } from "../../binding/type-categories.js";
import type { TypeDefinition } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import type { ConstructorFacts, FlowGraph } from "../graph.js";
import { memberKey, typeKey } from "../keys.js";
import { lineage } from "./hierarchy.js";

/** What the constructors and initializers of all files do, taken together. */
export class Construction {
  private readonly constructors = new Map<string, ConstructorFacts[]>();
  private readonly initialized = new Set<string>();
  private readonly readEarly = new Set<string>();

  constructor(graphs: readonly FlowGraph[]) {
    for (const graph of graphs) {
      for (const facts of graph.constructors) addTo(this.constructors, facts.class, facts);
      for (const key of graph.initialized) this.initialized.add(key);
      for (const key of graph.readEarly) this.readEarly.add(key);
    }
  }

  /** Whether code can read the NIL that an untyped field starts with. */
  mayBeUnset(field: SourceField): boolean {
    const [key, { owner }] = [memberKey(field), field];
    if (this.readEarly.has(typeKey(owner))) return true;
    if (this.initialized.has(key)) return false;
    const own = this.constructorsOf(owner);
    if (field.isStatic || own.length === 0 || !own.every(({ sets }) => sets.includes(key))) return true;
    return lineage(owner).some((type) => type !== owner && this.leaks(type));
  }

  /** Whether an object of this class can be made without arguments for the constructor of its base. */
  omitsBaseArguments(type: SourceType): boolean {
    const own = this.constructorsOf(type);
    return own.length === 0 ? !type.implicitConstructor?.forwardsTo : own.some(({ chains }) => !chains);
  }

  private constructorsOf(type: TypeDefinition): readonly ConstructorFacts[] {
    return this.constructors.get(typeKey(type)) ?? [];
  }

  private leaks(type: TypeDefinition): boolean {
    if (!(type instanceof SourceType)) return !is(type.type, "object");
    return this.readEarly.has(typeKey(type)) || this.constructorsOf(type).some(({ leaks }) => leaks);
  }
}
