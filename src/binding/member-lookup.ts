import { baseTypeOf, interfacesOf, inTermsOf, sameType, substitute } from "../symbols/index.js";
import type {
  Member,
  Method,
  NamedType,
  Parameter,
  Property,
  Type,
  TypeDefinition,
  Visibility,
} from "../symbols/index.js";
import type { KnownTypes } from "./known-types.js";
import type { NameScope } from "./names/name-scope.js";

/** The place in the code from which members are looked up. */
export interface LookupSite {
  readonly scope: NameScope;
  readonly types: KnownTypes;
  has(name: "cs"): boolean;
}

export interface Found<Kind extends Member = Member> {
  readonly member: Kind;
  readonly owner: NamedType;
}

const ancestries = new WeakMap<Type, readonly NamedType[]>();

/** The types whose members `type` has, the most derived first. */
export function ancestry(types: KnownTypes, type: Type): readonly NamedType[] {
  let found = ancestries.get(type);
  if (!found) ancestries.set(type, (found = findAncestry(types, type)));
  return found;
}

function findAncestry(types: KnownTypes, type: Type): readonly NamedType[] {
  if (type.kind === "array") return ancestry(types, types.named("System.Array"));
  if (type.kind === "parameter") {
    const all = type.constraints.flatMap((constraint) => ancestry(types, constraint));
    return [...all.filter((owner) => owner !== types.of("object")), types.of("object")];
  }
  if (type.kind !== "named") return type.kind === "anonymous" ? [types.of("object")] : [];
  if (type.definition.form === "interface") return [type, ...interfacesOf(type), types.of("object")];
  const chain: NamedType[] = [];
  for (let owner: NamedType | undefined = type; owner; owner = baseTypeOf(owner)) chain.push(owner);
  return chain.includes(types.of("object")) ? chain : [...chain, types.of("object")];
}

export function derivesFrom(definition: TypeDefinition, base: TypeDefinition): boolean {
  for (let type: TypeDefinition | undefined = definition; type; type = type.baseType?.definition) {
    if (type === base) return true;
  }
  return false;
}

export function isAccessible(site: LookupSite, owner: TypeDefinition, visibility: Visibility): boolean {
  if (visibility === "public") return true;
  if (visibility.includes("internal") && site.scope.program.seesInternals(owner.assembly)) return true;
  for (let type: TypeDefinition | undefined = site.scope.container; type; type = type.owner) {
    if (visibility === "private" ? type === owner : derivesFrom(type, owner)) return true;
  }
  return false;
}

export function parametersOf(member: Member): readonly Parameter[] {
  return member.kind === "method" || member.kind === "property" ? member.parameters : [];
}

function hasSameSignature(a: Found, b: Found): boolean {
  const [first, second] = [parametersOf(a.member), parametersOf(b.member)];
  if (a.member.kind !== b.member.kind || first.length !== second.length) return false;
  const typeParameters = a.member.kind === "method" ? a.member.typeParameters : [];
  const others = b.member.kind === "method" ? b.member.typeParameters : [];
  if (typeParameters.length !== others.length) return false;
  return first.every((parameter, i) => {
    const other = second[i] as Parameter;
    const otherType = substitute(inTermsOf(b.owner, other.type), others, typeParameters);
    return (
      (parameter.passing === "value") === (other.passing === "value") &&
      sameType(inTermsOf(a.owner, parameter.type), otherType)
    );
  });
}

function spellingOf(member: Member): string {
  return member.name === "[]" ? "Item" : (member.originalName ?? member.name);
}

/** The members with this name that the code being bound can reach, less those that a subclass overrides or hides. */
export function lookupMembers(site: LookupSite, type: Type, name: string): Found[] {
  const key = name.toLowerCase();
  const found: Found[] = [];
  const exact = site.has("cs") && name !== "[]";
  for (const owner of ancestry(site.types, type)) {
    const derivedCount = found.length;
    for (const member of owner.definition.findMembers(key)) {
      if (exact && spellingOf(member) !== name) continue;
      if (!isAccessible(site, member.owner, member.visibility)) continue;
      const candidate = { member, owner };
      if (derivedCount === 0 || !found.slice(0, derivedCount).some((other) => hasSameSignature(other, candidate)))
        found.push(candidate);
    }
  }
  return found;
}

export function methodsOf(found: readonly Found[]): Found<Method>[] {
  return found.filter((entry): entry is Found<Method> => entry.member.kind === "method");
}

export function propertiesOf(found: readonly Found[]): Found<Property>[] {
  return found.filter((entry): entry is Found<Property> => entry.member.kind === "property");
}

export function constructorsOf(site: LookupSite, owner: NamedType): Found<Method>[] {
  const all = methodsOf(owner.definition.findMembers(".ctor").map((member) => ({ member, owner })));
  return all.filter(({ member }) => !member.isStatic && isAccessible(site, member.owner, member.visibility));
}

export interface DelegateSignature {
  readonly invoke: Found<Method>;
  readonly parameterTypes: readonly Type[];
  readonly returnType: Type;
}

/** The signature of a delegate type, or of the delegate in an expression tree type. */
export function delegateSignature(type: Type): DelegateSignature | undefined {
  if (type.kind !== "named") return undefined;
  if (type.definition.fullName === "System.Linq.Expressions.Expression`1")
    return delegateSignature(type.typeArguments[0] as Type);
  const member = type.definition.form === "delegate" ? type.definition.findMembers("invoke")[0] : undefined;
  if (member?.kind !== "method") return undefined;
  return {
    invoke: { member, owner: type },
    parameterTypes: member.parameters.map((parameter) => inTermsOf(type, parameter.type)),
    returnType: inTermsOf(type, member.returnType),
  };
}

const arrayInterfaces = ["IList`1", "IReadOnlyList`1"];

/** `type`, its base types and all its interfaces. */
export function supertypes(types: KnownTypes, type: Type): readonly NamedType[] {
  const owners = [...ancestry(types, type)];
  if (type.kind === "array" && type.rank === 1 && type.element.kind !== "pointer") {
    owners.push(...arrayInterfaces.map((name) => types.named(`System.Collections.Generic.${name}`, [type.element])));
    return owners.flatMap((owner) => [owner, ...interfacesOf(owner)]);
  }
  if (type.kind === "parameter") return owners.flatMap((owner) => [owner, ...interfacesOf(owner)]);
  return owners[0] ? [...owners, ...interfacesOf(owners[0])] : owners;
}

/** The type arguments with which `type` is or implements the generic type `fullName`. */
export function constructionOf(types: KnownTypes, type: Type, fullName: string): readonly Type[] | undefined {
  return supertypes(types, type).find((supertype) => supertype.definition.fullName === fullName)?.typeArguments;
}
