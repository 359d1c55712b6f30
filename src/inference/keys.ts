import { branchAt } from "../binding/declarations/collection/conditional-branches.js";
import type { SourceMember } from "../binding/declarations/members/member-table.js";
import { SourceMemberBase } from "../binding/declarations/members/source-member.js";
import { SourceType } from "../binding/declarations/types/source-type.js";
import type { Member, TypeDefinition } from "../symbols/index.js";

// Each thread has its own symbols, so they name types and members to each other by these keys.

const keys = new WeakMap<TypeDefinition | Member, string>();

export function typeKey(type: TypeDefinition): string {
  let key = keys.get(type);
  if (key === undefined) {
    const home = type instanceof SourceType ? type.program.input.name : type.assembly.name;
    keys.set(type, (key = `${type.fullName}|${home}`));
  }
  return key;
}

export function isSourceMember(member: Member): member is SourceMember {
  return member instanceof SourceMemberBase;
}

/** The first member of a chain of overrides. */
export function rootOf(member: Member): Member {
  const base = isSourceMember(member) && member.kind !== "field" ? member.overridden?.member : undefined;
  return base ? rootOf(base) : member;
}

export function nameOf(member: Member): string {
  return (isSourceMember(member) ? member.sourceName : (member.originalName ?? member.name)).toLowerCase();
}

/** Overrides and overloads share a key. It starts with the name. */
export function memberKey(member: Member): string {
  let key = keys.get(member);
  if (key === undefined) keys.set(member, (key = `${nameOf(member)}|${member.kind}|${typeKey(rootOf(member).owner)}`));
  return key;
}

export function firstPart(key: string): string {
  return key.slice(0, key.indexOf("|"));
}

/** It stands in an `#if` that the C# keeps, so another configuration may declare it otherwise. */
export function isConditional(symbol: Member | TypeDefinition): boolean {
  if (symbol.kind !== "type")
    return isSourceMember(symbol) && branchAt(symbol.outerScope.unit, symbol.header.name.start) !== 0;
  return symbol instanceof SourceType && symbol.parts.some(({ scope, syntax }) => branchAt(scope.unit, syntax.start));
}

/** The constructor that gets the arguments of `type{...}`, if there is no choice. */
export function onlyConstructor(type: TypeDefinition): Member | undefined {
  const [only, other] = type.findMembers(".ctor");
  if (other || !only) return undefined;
  const base = type instanceof SourceType && !isSourceMember(only) ? type.implicitConstructor?.forwardsTo : undefined;
  return base ? onlyConstructor(base.owner) : only;
}
