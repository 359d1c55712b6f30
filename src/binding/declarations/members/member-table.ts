import type { Declaration, RoutineDeclaration, VariablesDeclaration } from "../../../syntax/tree/index.js";
import type { NameScope } from "../../names/name-scope.js";
import { branchAt, isActiveAt } from "../collection/conditional-branches.js";
import { typeText } from "../types/declared-types.js";
import { plainName } from "../types/functions-class.js";
import { addTo } from "../../../symbols/multimap.js";
import { SourceField, withCopiedTypes } from "./source-field.js";
import { SourceMethod } from "./source-method.js";
import { AccessorProperty, SourceEvent, SourceProperty, type AccessorRoutine } from "./source-property.js";
import type { SourceType } from "../types/source-type.js";

export type SourceMember = SourceMethod | SourceProperty | AccessorProperty | SourceEvent | SourceField;

/** A member's declaration with the scope around it. */
export interface MemberSite {
  readonly syntax: Declaration;
  readonly scope: NameScope;
}

const none: readonly SourceMember[] = [];

/** The members that a type's parts declare. Building it resolves no types. */
export class MemberTable {
  readonly all: SourceMember[] = [];
  private readonly byKey = new Map<string, SourceMember[]>();
  private readonly bySyntax = new Map<Declaration, SourceMember[]>();
  private readonly partials = new Map<SourceMember, SourceMember>();
  private lastField: SourceField | undefined;

  constructor(
    private readonly owner: SourceType,
    sites: readonly MemberSite[],
  ) {
    const accessors = new Map<string, AccessorRoutine[]>();
    for (const { syntax, scope } of sites) {
      if (syntax.kind === "property") this.add(new SourceProperty(owner, syntax, scope), [syntax]);
      else if (syntax.kind === "event") this.add(new SourceEvent(owner, syntax, scope), [syntax]);
      else if (syntax.kind === "variables") this.addFields(syntax, scope);
      else if (syntax.kind !== "routine") continue;
      else if (syntax.form === "access" || syntax.form === "assign")
        addTo(accessors, this.propertyKey(syntax), { syntax, scope });
      else this.add(new SourceMethod(owner, syntax, scope), [syntax]);
    }
    for (const routines of accessors.values()) this.addAccessors(routines);
    for (const [key, members] of this.byKey) {
      if (members.length > 1) this.byKey.set(key, withoutAlternatives(members));
    }
  }

  withName(key: string): readonly SourceMember[] {
    return this.byKey.get(key) ?? none;
  }

  declaredBy(syntax: Declaration): readonly SourceMember[] {
    return this.bySyntax.get(syntax) ?? none;
  }

  /** The implementation of a PARTIAL METHOD's declaration, or the reverse. */
  otherPartOf(method: SourceMethod): SourceMember | undefined {
    return this.partials.get(method);
  }

  private add(member: SourceMember, declarations: readonly Declaration[]): void {
    this.all.push(member);
    const key = member.sourceName.toLowerCase();
    const declared = this.withName(key).find((other) => arePartsOfOneMethod(member, other));
    if (declared) this.partials.set(member, declared).set(declared, member);
    else if (!member.header.explicitInterface) addTo(this.byKey, key, member);
    if (member.sourceName === "[]" && !member.header.explicitInterface) addTo(this.byKey, "item", member);
    const plain = plainName(member.sourceName);
    if (plain !== member.sourceName) addTo(this.byKey, plain.toLowerCase(), member);
    for (const syntax of declarations) addTo(this.bySyntax, syntax, member);
  }

  private addFields(syntax: VariablesDeclaration, scope: NameScope): void {
    for (const variable of withCopiedTypes(syntax.variables)) {
      const previous = this.owner.form === "enum" ? this.lastField : undefined;
      const field = new SourceField(this.owner, syntax, variable, scope, previous);
      if (previous === undefined || field.isActive) this.lastField = field;
      this.add(field, [syntax]);
    }
  }

  private propertyKey({ name, explicitInterface }: RoutineDeclaration): string {
    const prefix = explicitInterface?.parts.map(({ text }) => text).join(".") ?? "";
    return this.owner.program.keyOf(`${prefix}.${name.text}`);
  }

  /** Joins ACCESS and ASSIGN. If all of them stand in `#if` branches, each branch gets a property of its own. */
  private addAccessors(routines: readonly AccessorRoutine[]): void {
    const branchOf = ({ syntax, scope }: AccessorRoutine): number => branchAt(scope.unit, syntax.start);
    const unconditional = routines.find((routine) => branchOf(routine) === 0);
    const groups = new Map<string, AccessorRoutine[]>();
    for (const routine of routines) {
      const isActive = isActiveAt(routine.scope.unit, routine.syntax.start);
      addTo(groups, unconditional || isActive ? "" : `${routine.scope.unit.path} ${branchOf(routine)}`, routine);
    }
    for (const group of groups.values()) {
      const property = new AccessorProperty(this.owner, group, unconditional ?? (group[0] as AccessorRoutine));
      this.add(
        property,
        group.map(({ syntax }) => syntax),
      );
    }
  }
}

function arePartsOfOneMethod(a: SourceMember, b: SourceMember): boolean {
  if (a.kind !== "method" || b.kind !== "method" || !a.has("partial") || !b.has("partial")) return false;
  const typesOf = ({ syntax }: SourceMethod): string =>
    syntax.signature.parameters.map(({ type }) => (type ? typeText(type).toLowerCase() : "")).join();
  return typesOf(a) === typesOf(b);
}

function isSameName(a: SourceMember, b: SourceMember): boolean {
  return a.owner.program.sameName(a.sourceName, b.sourceName);
}

/** Lookups leave out the members of other configurations that have a counterpart in this one. */
function withoutAlternatives(members: SourceMember[]): SourceMember[] {
  const arity = (member: SourceMember): number =>
    member.kind === "method" ? member.syntax.signature.parameters.length : -1;
  const active = members.filter((member) => member.isActive);
  if (active.length === members.length) return members;
  const kept = [...active];
  for (const member of members) {
    const hasCounterpart = kept.some(
      (other) => other.kind === member.kind && isSameName(other, member) && arity(other) === arity(member),
    );
    if (!hasCounterpart) kept.push(member);
  }
  return kept;
}
