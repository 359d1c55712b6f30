import { baseTypeOf, findAttribute, interfacesOf, inTermsOf, sameType, substitute } from "../../../symbols/index.js";
import type { Member, Method, NamedType, Parameter, Type } from "../../../symbols/index.js";
import { is } from "../../type-categories.js";
import { isClipper } from "../routines/clipper.js";
import { declaredType } from "./declared-types.js";
import { isVisibleOutside } from "../modifiers.js";
import type { SourceMemberBase } from "../members/source-member.js";
import type { SourceType } from "./source-type.js";

/** A member, with the construction of its type through which it is reached. */
export interface OwnedMember<Kind extends Member = Member> {
  readonly member: Kind;
  readonly owner: NamedType;
}

type SourceMember = Member & SourceMemberBase;

export function keyOf(member: Member): string {
  return member.kind === "property" && member.isIndexer ? "[]" : (member.originalName ?? member.name).toLowerCase();
}

/** The members with this name in the bases of a type that it can see, nearest first. */
export function inheritedMembers(type: SourceType, nameKey: string): OwnedMember[] {
  const bases = type.form === "interface" ? [...interfacesOf(type.type)] : [];
  for (let base = type.baseType; base; base = baseTypeOf(base)) bases.push(base);
  return bases.flatMap((owner) =>
    owner.definition
      .findMembers(nameKey)
      .filter(
        ({ visibility }) =>
          isVisibleOutside(visibility) ||
          (visibility !== "private" && type.program.seesInternals(owner.definition.assembly)),
      )
      .map((member) => ({ member, owner })),
  );
}

function parametersOf(member: Member): readonly Parameter[] {
  return member.kind === "method" || member.kind === "property" ? member.parameters : [];
}

function resultOf(member: Member): Type {
  return member.kind === "method" ? member.returnType : member.type;
}

/** A type from `other`'s signature, in terms of `member`'s type parameters. */
function translate(type: Type, other: OwnedMember, member: Member): Type {
  const outer = inTermsOf(other.owner, type);
  if (member.kind !== "method" || other.member.kind !== "method") return outer;
  return substitute(outer, other.member.typeParameters, member.typeParameters);
}

function isEquivalent(a: Type, b: Type): boolean {
  const isObject = (type: Type): boolean => type.kind === "dynamic" || is(type, "object");
  return sameType(a, b) || (isObject(a) && isObject(b));
}

/** Whether C# sees the same parameter list in both. `own` are those of `member`. */
export function sameParameters(member: Member, other: OwnedMember, own = parametersOf(member)): boolean {
  const theirs = parametersOf(other.member);
  if (member.kind !== other.member.kind || own.length !== theirs.length) return false;
  if (member.kind === "method" && member.typeParameters.length !== (other.member as Method).typeParameters.length) {
    return false;
  }
  return own.every(({ type, passing }, index) => {
    const their = theirs[index] as Parameter;
    return (
      (passing === "value") === (their.passing === "value") && isEquivalent(type, translate(their.type, other, member))
    );
  });
}

export function sameResult(member: Member, other: OwnedMember, result = resultOf(member)): boolean {
  return isEquivalent(result, translate(resultOf(other.member), other, member));
}

/** The signature as X# declares it. What C# sees may depend on the member that it overrides. */
export interface DeclaredSignature {
  readonly declaredParameters: readonly Parameter[];
  readonly declaredResult: Type;
}

function matches(member: SourceMember, other: OwnedMember): boolean {
  if (member.kind !== other.member.kind) return false;
  const { program } = member.owner;
  if (program.options.switches.cs && member.sourceName !== "[]") {
    if (member.sourceName !== (other.member.originalName ?? other.member.name)) return false;
  }
  const { declaredParameters, declaredResult } = member as unknown as DeclaredSignature;
  if (member.kind === "method" && isClipper(member) && isClipper(other.member as Method)) {
    return sameResult(member, other, declaredResult) || takesTypesOf(other);
  }
  if (member.kind === "method" && isClipper(other.member as Method)) return false;
  if (!sameParameters(member, other, declaredParameters)) return false;
  return sameResult(member, other, declaredResult) || takesTypesOf(other);
}

/** With this attribute on the base class, a member overrides even if it declares another result type. */
function takesTypesOf({ owner }: OwnedMember): boolean {
  return findAttribute(owner.definition, "TypesChangedAttribute") !== undefined;
}

export function findInherited<Kind extends Member>(member: Kind & SourceMemberBase): OwnedMember<Kind> | undefined {
  const candidates = inheritedMembers(member.owner, member.sourceName.toLowerCase());
  return candidates.find((other) => matches(member, other)) as OwnedMember<Kind> | undefined;
}

/** The interfaces that a type lists itself, and their parents. */
export function ownInterfaces(type: SourceType): NamedType[] {
  const all = type.interfaces.flatMap((listed) => [listed, ...interfacesOf(listed)]);
  return all.filter((candidate, index) => all.findIndex((other) => sameType(other, candidate)) === index);
}

export function explicitInterfaceOf(member: SourceMemberBase): Type | undefined {
  const { explicitInterface, name } = member.header;
  return explicitInterface && declaredType(member.outerScope, explicitInterface, name);
}

export function findImplemented<Kind extends Member>(member: Kind & SourceMemberBase): OwnedMember<Kind> | undefined {
  const explicit = explicitInterfaceOf(member);
  if (!explicit && (member.owner.form === "interface" || member.writtenVisibility !== "public")) return undefined;
  const interfaces = !explicit ? ownInterfaces(member.owner) : explicit.kind === "named" ? [explicit] : [];
  const key = member.sourceName.toLowerCase();
  const found = interfaces
    .flatMap((owner) => owner.definition.findMembers(key).map((candidate) => ({ member: candidate, owner })))
    .filter((other) => !other.member.isStatic && matches(member, other));
  return (found.find((other) => other.member.name === member.sourceName) ?? found[0]) as OwnedMember<Kind> | undefined;
}

/** Whether C# wants `new` on a member that is not an override. */
export function hidesInCSharp(member: SourceMember): boolean {
  if (member.isGlobal || member.header.explicitInterface || member.sourceName.startsWith("op_")) return false;
  const isIndexer = member.sourceName === "[]";
  const isAccessorPair = (candidate: Member): boolean =>
    candidate.kind === "property" && !candidate.isIndexer && candidate.parameters.length > 0;
  const keys = new Set([member.sourceName.toLowerCase(), member.name.toLowerCase()]);
  return [...keys]
    .flatMap((key) => inheritedMembers(member.owner, isIndexer ? "[]" : key))
    .some((other) => {
      if (!isIndexer && other.member.name !== member.name) return false;
      const bothMethods = member.kind === "method" && other.member.kind === "method";
      const goesBySignature = bothMethods || isIndexer || isAccessorPair(member) || isAccessorPair(other.member);
      return !goesBySignature || sameParameters(member, other);
    });
}
