import { accessorOf } from "../../binding/declarations/members/source-property.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { interfacesOf, type Member, type TypeDefinition } from "../../symbols/index.js";
import type { Fact } from "../facts.js";
import type { LateForm } from "../graph.js";
import { isConditional } from "../keys.js";
import type { Families } from "./families.js";
import { isPublic, lineage, type Hierarchy } from "./hierarchy.js";

function isOverride(member: Member): boolean {
  return member.kind !== "field" && member.isOverride;
}

/** Such an object answers for its members itself. */
function bindsItself({ type }: TypeDefinition): boolean {
  return interfacesOf(type).some(({ definition }) => /^I(LateBound|DynamicProperties)/.test(definition.name));
}

function fits(member: Member, form: LateForm): boolean {
  if (member.isStatic || member.visibility !== "public" || isConditional(member)) return false;
  if (member.kind === "method") {
    const takesValues = member.parameters.every(({ passing }) => passing === "value");
    return form === "call" && takesValues && member.typeParameters.length === 0 && !member.isVariadic;
  }
  if (form === "call" || member.kind === "event") return false;
  if (member.kind === "field") return form === "get" || !member.isReadOnly;
  return member.parameters.length === 0 && !member.isMethodPair && accessorOf(member, form) === "public";
}

/** Finds the member that late binding would, where C# finds the same one for every object that can be there. */
export class Dispatch {
  private readonly found = new Map<string, Member | undefined>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly families: Families,
  ) {}

  find(receiver: Fact, form: LateForm, name: string): Member | undefined {
    if (receiver.kind !== "class") return undefined;
    const key = `${form} ${name} ${receiver.isExact} ${receiver.class}`;
    if (!this.found.has(key)) {
      const type = this.hierarchy.typeOf(receiver.class);
      this.found.set(key, type && this.search(type, receiver.isExact || type.isSealed, form, name));
    }
    return this.found.get(key);
  }

  private search(type: TypeDefinition, isExact: boolean, form: LateForm, name: string): Member | undefined {
    const subclasses = isExact ? [] : this.hierarchy.descendants(type);
    // A public property goes before an INSTANCE variable of its name.
    const declared = (owner: TypeDefinition): readonly Member[] =>
      owner.findMembers(name).filter(({ kind, visibility }) => kind !== "field" || visibility === "public");
    const chain = lineage(type).flatMap(declared);
    const [nearest] = chain;
    if (!nearest || !fits(nearest, form) || [type, ...subclasses].some(bindsItself)) return undefined;
    const others = [...chain.slice(0, -1), ...subclasses.flatMap(declared)];
    const owners = new Set(chain.map(({ owner }) => owner));
    const isOneChain = owners.size === chain.length && others.every((each) => isOverride(each) && !isConditional(each));
    if (!isOneChain || (nearest.kind === "field" && this.isHidden(type, name))) return undefined;
    return isExact || this.knowsSubclasses(type, nearest) ? nearest : undefined;
  }

  private isHidden(type: TypeDefinition, name: string): boolean {
    return lineage(type).flatMap((owner) => owner.findMembers(name)).length > 1;
  }

  /** A subclass elsewhere that declares a virtual member again overrides it, and any other it hides. */
  private knowsSubclasses(type: TypeDefinition, member: Member): boolean {
    if (!(type instanceof SourceType)) return false;
    return this.families.isClosed(type.program) || !isPublic(type) || (member.kind !== "field" && member.isOverridable);
  }
}
