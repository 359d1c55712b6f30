import type { SourceMember } from "../../binding/declarations/members/member-table.js";
import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import { AccessorProperty } from "../../binding/declarations/members/source-property.js";
import type { Program } from "../../binding/declarations/program.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { is } from "../../binding/type-categories.js";
import type { Type } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import { Absence, either, isInt, needsUsual, nilValue, noValue, sameFact, type Fact } from "../facts.js";
import type { Part } from "../graph.js";
import type { Family } from "./families.js";
import type { Hierarchy } from "./hierarchy.js";
import { inputCount } from "./slots.js";
import type { Solution } from "./solution.js";

/** The type that holds exactly these values, and that all of `programs` can name. */
export function typeHolding(
  fact: Fact,
  hierarchy: Hierarchy,
  programs: readonly Program[],
  isInside: boolean,
): Type | undefined {
  const types = programs[0]?.types;
  if (!types || needsUsual(fact) || fact.kind === "none" || fact.kind === "mixed") return undefined;
  if (fact.kind === "integer") return types.of(isInt(fact) ? "int" : "uint");
  if (fact.kind !== "class") return types.of(fact.kind);
  const type = hierarchy.typeOf(fact.class);
  return type && hierarchy.nameable(type, programs, isInside)?.type;
}

/** Whether the source leaves the type of its value out. */
function isUntyped(member: SourceMember): boolean {
  if (member.kind === "method") return is(member.returnType, "usual") && !member.syntax.signature.returnType;
  if (member.kind === "field") return is(member.type, "usual") && !member.variable.type;
  if (!(member instanceof AccessorProperty) || !is(member.type, "usual")) return false;
  return member.routines.every(({ syntax: { signature } }) => !signature.returnType && !signature.parameters[0]?.type);
}

/** Gives members the types that the solution proves. */
export class Signatures {
  /** The keys of the members that changed. */
  readonly changed = new Set<string>();

  constructor(private readonly solution: Solution) {
    const families = solution.world.families.all.filter(({ mayChange }) => mayChange);
    const untyped = families.filter(({ members }) => members.every(isUntyped));
    const unread = this.findUnread(untyped);
    for (const family of untyped) {
      const type = unread.has(family.key) ? family.root.owner.program.types.of("void") : this.valueType(family);
      if (!type) continue;
      this.changed.add(family.key);
      for (const member of family.members) member.inferredType = type;
    }
    for (const family of families) if (family.root.kind === "method") this.typeParameters(family);
  }

  private factOf({ key }: Family, part: Part): Fact {
    return this.solution.slots.find(key, part)?.fact ?? noValue;
  }

  private typeFor({ members }: Family, fact: Fact): Type | undefined {
    const { hierarchy } = this.solution.world;
    const isInside = members.every(({ visibility, isFileOnly }) => visibility === "private" || isFileOnly);
    const type = typeHolding(fact, hierarchy, [...new Set(members.map(({ owner }) => owner.program))], isInside);
    // A caller in another project must reference the library that has the class.
    const isFromLibrary = fact.kind === "class" && type?.kind === "named" && !(type.definition instanceof SourceType);
    return isFromLibrary && !isInside ? typeHolding(fact, hierarchy, hierarchy.programs, false) : type;
  }

  private valueType(family: Family): Type | undefined {
    const { root, isReadLate } = family;
    const [result, given] = [this.factOf(family, "result"), this.factOf(family, "given 0")];
    const { commonBase } = this.solution.world.hierarchy;
    const all = [given, this.factOf(family, "held 0")].reduce((a, b) => either(a, b, commonBase), result);
    const fact = root.kind === "method" ? result : all;
    // Late binding does not hand these on as a conversion to USUAL does.
    const changesWhenLate = (fact.absences & Absence.value) !== 0 || (fact.kind === "integer" && !isInt(fact));
    return isReadLate && changesWhenLate ? undefined : this.typeFor(family, fact);
  }

  /** The methods whose result nothing uses. Late binding gives NIL for a method without one. */
  private findUnread(untyped: readonly Family[]): Set<string> {
    const { graphs } = this.solution;
    const called = new Set(graphs.flatMap((graph) => [...graph.called]));
    // Without a caller, nothing shows that a result is not wanted.
    const isIgnored = ({ key, isCalledLate, isReadLate }: Family): boolean =>
      !isReadLate && (isCalledLate || called.has(key));
    const isUnread = (family: Family): boolean =>
      family.root.kind === "method" && (isIgnored(family) || sameFact(this.factOf(family, "result"), nilValue));
    const unread = new Set(untyped.filter(isUnread).map(({ key }) => key));
    const callees = new Map<string, string[]>();
    for (const { read, returned } of graphs) {
      for (const key of read) unread.delete(key);
      for (const [callee, caller] of returned) addTo(callees, caller, callee);
    }
    const readers = [...callees.keys()].filter((key) => !unread.has(key));
    for (const reader of readers)
      for (const key of callees.get(reader) ?? []) if (unread.delete(key)) readers.push(key);
    return unread;
  }

  private typeParameters(family: Family): void {
    const types = Array.from({ length: inputCount(family) }, (_, position) =>
      this.typeFor(family, this.factOf(family, `held ${position}`)),
    );
    const last = types.findLastIndex((type) => type !== undefined);
    if (last < 0) return;
    this.changed.add(family.key);
    const required = Math.min(last + 1, family.fewestArguments);
    for (const member of family.members) (member as SourceMethod).inferParameters(types, required);
  }
}
