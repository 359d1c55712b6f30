import { plainName } from "../types/functions-class.js";
import { inheritedMembers } from "../types/inheritance.js";
import type { SourceMemberBase } from "./source-member.js";

export interface ChosenName {
  readonly name: string;
  /** Why C# does not allow the name that it would have had. */
  readonly reason?: string;
}

/** Of two members that want one name, the one with the lower rank keeps it. */
const ranks = { property: 0, method: 1, event: 2, field: 3 } as const;

function wantedName(member: SourceMemberBase): string {
  return member.inheritedName ?? plainName(member.sourceName);
}

/** Whether a subclass has a property of this name. In C# it would hide an inherited field; in X# it does not. */
function hasPropertyInSubclass({ owner }: SourceMemberBase, name: string): boolean {
  return owner.program.usage.accessorsInSubclasses(owner.name, name).some(({ spelling }) => spelling === name);
}

function conflictOf(member: SourceMemberBase, name: string): string | undefined {
  const { owner } = member;
  if (owner.form === "enum") return name === "value__" ? "an enum keeps its value under that name" : undefined;
  const key = name.toLowerCase();
  if (name === owner.name && (owner.form !== "interface" || member.isStatic)) {
    return "a member cannot have the name of its class";
  }
  if (owner.findNestedTypes(key).some((nested) => nested.name === name)) return "a nested type has that name";
  const rival = owner
    .declaredWithName(key)
    .find((other) => ranks[other.kind] < ranks[member.kind] && wantedName(other) === name);
  if (rival) return `a ${rival.kind} has that name`;
  if (member.kind !== "field" || member.isGlobal || member.visibility === "public") {
    return undefined;
  }
  if (member.visibility !== "private" && hasPropertyInSubclass(member, name))
    return "a subclass has a property of that name";
  // A field that hides a property would keep subclasses from overriding it.
  const hidesProperty = inheritedMembers(owner, key).some(
    (other) => other.member.kind === "property" && other.member.name === name,
  );
  return hidesProperty ? "an inherited property has that name" : undefined;
}

function isFree(member: SourceMemberBase, name: string): boolean {
  const { owner } = member;
  const key = name.toLowerCase();
  return (
    name !== owner.name &&
    !hasPropertyInSubclass(member, name) &&
    !owner.findNestedTypes(key).some((nested) => nested.name === name) &&
    !owner.declaredWithName(key).some((other) => other !== member && wantedName(other) === name) &&
    !inheritedMembers(owner, key).some((other) => other.member.name === name)
  );
}

/** A `#define` may be redefined, or share its name with a declaration. */
function constantName(member: SourceMemberBase, name: string): string {
  const namesakes = member.owner.declaredWithName(name.toLowerCase()).filter((other) => wantedName(other) === name);
  const position = namesakes.findIndex((other) => other === member);
  const before = namesakes.filter((other, index) => index < position || other.sourceName === name).length;
  const number = before + (name === member.owner.name ? 2 : 1);
  return number === 1 ? name : `${name}_${number}`;
}

/**
 * A member's name in C#. Where it must change, another letter case comes first: X# callers and late binding ignore
 * case, so they still find it.
 */
export function chooseName(member: SourceMemberBase): ChosenName {
  const name = wantedName(member);
  if (member.inheritedName !== undefined || !/^[\p{L}_]/u.test(name)) return { name };
  if (name !== member.sourceName) return { name: constantName(member, name) };
  const reason = conflictOf(member, name);
  if (!reason) return { name };
  const lower = /^\P{Ll}+$/u.test(name) ? name.toLowerCase() : name.charAt(0).toLowerCase() + name.slice(1);
  const upper = name.charAt(0).toUpperCase() + name.slice(1);
  const isField = member.kind === "field";
  const otherCases = isField && member.visibility !== "public" ? [lower] : [lower, upper];
  let renamed = otherCases.find((candidate) => candidate !== name && isFree(member, candidate));
  for (let marks = "_"; renamed === undefined; marks += "_") {
    const candidate = isField ? marks + name : name + marks;
    if (isFree(member, candidate)) renamed = candidate;
  }
  return { name: renamed, reason };
}
