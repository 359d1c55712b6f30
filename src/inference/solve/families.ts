import type { SourceMember } from "../../binding/declarations/members/member-table.js";
import { AccessorProperty } from "../../binding/declarations/members/source-property.js";
import type { Program } from "../../binding/declarations/program.js";
import { isExternal } from "../../binding/declarations/routines/routine-forms.js";
import { findAttribute, interfacesOf, type Member } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import { everything, type FlowGraph, type Reach, type UseByName } from "../graph.js";
import { firstPart, isConditional, isSourceMember, memberKey, nameOf, rootOf } from "../keys.js";
import { isPublic, lineage, writtenName, type Hierarchy } from "./hierarchy.js";

export interface Place {
  readonly graph: FlowGraph;
  readonly line: number;
}

/** A member with all its overrides, which must agree on their types. */
export interface Family {
  readonly key: string;
  readonly root: SourceMember;
  readonly members: readonly SourceMember[];
  /** Nothing is known about its values, and its signature stays. */
  readonly isOpaque: boolean;
  /** Code that is not being converted may use it. */
  readonly isExposed: boolean;
  /** Such code may override it. */
  readonly isOpen: boolean;
  readonly mayChange: boolean;
  /** Where it may be used by name, with values that are not followed. */
  readonly usedByNameAt: Place | undefined;
  isCalledLate: boolean;
  /** Late binding may hand on its result. */
  isReadLate: boolean;
  fewestArguments: number;
}

/** What the runtime or the start-up code calls. */
const calledByRuntime =
  /^(start|main|[gs]etnoivar|axit|eval|transform|asstring|nomethod|noivar(get|put)(self)?|_sequence\w+|op_\w+)$/;

function hasPlainForm(member: SourceMember): boolean {
  const { owner, header } = member;
  if (owner.form !== "class" || owner.typeParameters.length > 0 || header.attributes.length > 0) return false;
  if (isConditional(member) || isConditional(owner) || header.explicitInterface) return false;
  if (member.kind === "field") return !member.variable.isDim && !member.has("volatile");
  if (member.kind !== "method") return member instanceof AccessorProperty && !member.isMethodPair;
  const isSpecial = member.has("async") || member.has("partial") || isExternal(member.syntax);
  return !isSpecial && member.typeParameters.length === 0 && !member.isExtension;
}

function isVisibleOutside({ visibility, owner }: SourceMember): boolean {
  if (visibility === "private") return false;
  if (findAttribute(owner.assembly, "InternalsVisibleToAttribute")) return true;
  const isInternal = visibility === "internal" || visibility === "private protected";
  return !isInternal && (isPublic(owner) || owner.owner !== undefined);
}

function reachOf(member: SourceMember): Reach | undefined {
  if (member.isFileOnly) return undefined;
  if (member.kind !== "method") return member.isStatic ? "globals" : "variables";
  return member.form === "constructor" ? "constructors" : member.isStatic ? "functions" : "methods";
}

/** The families of the program's members, made when they are first asked for. */
export class Families {
  private readonly byName = new Map<string, ReadonlyMap<string, Family>>();
  private readonly fixed = new Set<string>();
  /** By reach and name, or by reach alone. A use that fixes signatures comes first. */
  private readonly usesByName = new Map<string, UseByName & Place>();
  private readonly interfaceNames = new Set<string>();

  constructor(
    private readonly hierarchy: Hierarchy,
    graphs: readonly FlowGraph[],
    private readonly isWholeProgram: boolean,
    loader: Place | undefined,
  ) {
    if (loader)
      for (const reach of everything) this.addUse(reach, { reaches: everything, line: loader.line }, loader.graph);
    for (const graph of graphs) {
      for (const key of graph.fixed) this.fixed.add(key);
      for (const use of graph.usesByName) for (const reach of use.reaches) this.addUse(reach, use, graph);
    }
    const interfaces = new Set(
      hierarchy.types.flatMap(({ type }) => interfacesOf(type).map((each) => each.definition)),
    );
    for (const each of interfaces) for (const member of each.allMembers()) this.interfaceNames.add(nameOf(member));
  }

  get all(): Family[] {
    return [...this.byName.values()].flatMap((families) => [...families.values()]);
  }

  ofKey(key: string): Family | undefined {
    return this.named(firstPart(key)).get(key);
  }

  of(member: Member): Family | undefined {
    return isSourceMember(member) ? this.ofKey(memberKey(member)) : undefined;
  }

  named(name: string): ReadonlyMap<string, Family> {
    let families = this.byName.get(name);
    if (!families) this.byName.set(name, (families = this.make(name)));
    return families;
  }

  /** Whether only the projects that are being converted derive from the classes of this one. */
  isClosed({ options }: Program): boolean {
    return this.isWholeProgram || options.target !== "library";
  }

  private addUse(reach: Reach, use: UseByName, graph: FlowGraph): void {
    const key = use.name === undefined ? reach : `${reach} ${use.name}`;
    const known = this.usesByName.get(key);
    if (!known || (use.fixes && !known.fixes)) this.usesByName.set(key, { ...use, graph });
  }

  private usesOf(root: SourceMember): (UseByName & Place)[] {
    const reach = reachOf(root);
    if (!reach) return [...this.usesByName.values()].filter(({ name, fixes }) => fixes && name === undefined);
    const classes = reach === "constructors" ? [root.owner, ...this.hierarchy.descendants(root.owner)] : undefined;
    const names = classes?.flatMap((type) => [writtenName(type), type.fullName]) ?? [root.sourceName];
    return [...names.map((name) => `${reach} ${name.toLowerCase()}`), reach].flatMap(
      (key) => this.usesByName.get(key) ?? [],
    );
  }

  /** The families that overload or hide one another. A change of one's types could change which one C# picks. */
  private rivals(name: string): Set<string> {
    const keys = new Set<string>();
    for (const member of this.hierarchy.membersNamed(name)) {
      const owners = name === ".ctor" ? [member.owner] : lineage(member.owner);
      for (const other of owners.flatMap((owner) => owner.findMembers(name))) {
        const isRival = other !== member && other.kind === member.kind;
        if (isRival && (other.owner === member.owner || memberKey(other) !== memberKey(member)))
          keys.add(memberKey(member)).add(memberKey(other));
      }
    }
    return keys;
  }

  private make(name: string): Map<string, Family> {
    const groups = new Map<string, SourceMember[]>();
    for (const member of this.hierarchy.membersNamed(name)) addTo(groups, memberKey(member), member);
    const rivals = this.rivals(name);
    const isCalledElsewhere = calledByRuntime.test(name) || this.interfaceNames.has(name);
    const families = new Map<string, Family>();
    for (const [key, members] of groups) {
      const root = rootOf(members[0] as SourceMember);
      if (isSourceMember(root))
        families.set(key, this.family(key, root, members, isCalledElsewhere || rivals.has(key)));
    }
    return families;
  }

  private family(key: string, root: SourceMember, members: readonly SourceMember[], isTangled: boolean): Family {
    const uses = this.usesOf(root);
    const isOpaque =
      isTangled || this.fixed.has(key) || uses.some(({ fixes }) => fixes) || !members.every(hasPlainForm);
    const isVisible = !this.isWholeProgram && members.some(isVisibleOutside);
    // The official runtime, and the libraries built on it, call members by name.
    const isExposed = isVisible || !root.owner.program.runtime.callsNamedParametersLate;
    return {
      ...{ key, root, members, isOpaque, isExposed },
      isOpen: isVisible && root.kind !== "field" && root.isOverridable,
      mayChange: !isOpaque && !isExposed,
      usedByNameAt: uses[0],
      isCalledLate: false,
      isReadLate: uses.length > 0,
      fewestArguments: Infinity,
    };
  }
}
