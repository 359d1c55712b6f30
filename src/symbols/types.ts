import type { Method, TypeDefinition } from "./definitions.js";

export interface NamedType {
  readonly kind: "named";
  readonly definition: TypeDefinition;
  /** One for each of the definition's type parameters, those of enclosing types first. */
  readonly typeArguments: readonly Type[];
  /** Element names, on a ValueTuple. */
  readonly tupleNames?: readonly (string | undefined)[];
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
  readonly rank: number;
}

export interface PointerType {
  readonly kind: "pointer";
  /** For `<function> PTR`: the function whose signature PCall uses. */
  readonly pointsTo?: Method;
  readonly element: Type;
}

/** Compared by identity. */
export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly isReference: boolean;
  readonly isValue: boolean;
  readonly hasConstructor: boolean;
  readonly constraints: readonly Type[];
}

export interface AnonymousType {
  readonly kind: "anonymous";
  readonly members: readonly { readonly name: string; readonly type: Type }[];
}

/** A type that could not be found, or that cannot be expressed (a function pointer). */
export interface UnknownType {
  readonly kind: "unknown";
  readonly name: string;
}

export type Type =
  | NamedType
  | ArrayType
  | PointerType
  | TypeParameter
  | AnonymousType
  | UnknownType
  | { readonly kind: "dynamic" }
  /** The type of NULL, and of what only has a type once it is converted: lambdas and method groups. */
  | { readonly kind: "null" }
  | { readonly kind: "none" };

export const dynamicType: Type = { kind: "dynamic" };
export const nullType: Type = { kind: "null" };
export const noType: Type = { kind: "none" };

/** The constructions of one generic type whose arguments start alike, by the next argument. */
interface Constructions {
  type?: NamedType;
  next?: WeakMap<Type, Constructions>;
}

const constructions = new WeakMap<TypeDefinition, Constructions>();

/** The same arguments give the same object, so that what is remembered about `List<int>` is found again. */
export function construct(definition: TypeDefinition, typeArguments: readonly Type[]): NamedType {
  if (typeArguments.length === 0) return definition.type;
  let known = constructions.get(definition);
  if (!known) constructions.set(definition, (known = {}));
  for (const argument of typeArguments) {
    const next: WeakMap<Type, Constructions> = (known.next ??= new WeakMap());
    known = next.get(argument);
    if (!known) next.set(argument, (known = {}));
  }
  return (known.type ??= { kind: "named", definition, typeArguments });
}

export function arrayOf(element: Type, rank = 1): ArrayType {
  return { kind: "array", element, rank };
}

export function pointerTo(element: Type): PointerType {
  return { kind: "pointer", element };
}

/** Whether `type` is the named type with this metadata name, such as ``System.Nullable`1``. */
export function isNamed(type: Type, fullName: string): boolean {
  return type.kind === "named" && type.definition.fullName === fullName;
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "named":
      return b.kind === "named" && a.definition === b.definition && sameTypes(a.typeArguments, b.typeArguments);
    case "array":
      return b.kind === "array" && a.rank === b.rank && sameType(a.element, b.element);
    case "pointer":
      return b.kind === "pointer" && sameType(a.element, b.element);
    case "anonymous":
      return (
        b.kind === "anonymous" &&
        a.members.length === b.members.length &&
        a.members.every(({ name, type }, i) => name === b.members[i]?.name && sameType(type, b.members[i].type))
      );
    case "unknown":
      return b.kind === "unknown" && a.name === b.name;
    case "parameter":
    case "dynamic":
    case "null":
    case "none":
      return false;
  }
}

export function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((type, i) => sameType(type, b[i] as Type));
}

/** `type` with each of `parameters` replaced by the argument in its position. */
export function substitute(
  type: Type,
  parameters: readonly TypeParameter[],
  typeArguments: readonly (Type | undefined)[],
): Type {
  if (parameters.length === 0) return type;
  switch (type.kind) {
    case "parameter":
      return typeArguments[parameters.indexOf(type)] ?? type;
    case "named": {
      if (type.typeArguments.length === 0) return type;
      const replaced = type.typeArguments.map((argument) => substitute(argument, parameters, typeArguments));
      return type.tupleNames ? { ...type, typeArguments: replaced } : construct(type.definition, replaced);
    }
    case "array":
    case "pointer":
      return { ...type, element: substitute(type.element, parameters, typeArguments) };
    case "anonymous":
    case "unknown":
    case "dynamic":
    case "null":
    case "none":
      return type;
  }
}

/** A type from the declaration of `owner`, as it is in this construction of it. */
export function inTermsOf(owner: NamedType, type: Type): Type {
  return substitute(type, owner.definition.typeParameters, owner.typeArguments);
}

export function baseTypeOf(type: NamedType): NamedType | undefined {
  const base = type.definition.baseType;
  return base && (inTermsOf(type, base) as NamedType);
}

const interfaceCache = new WeakMap<NamedType, readonly NamedType[]>();

/** Every interface of `type`, inherited ones included. */
export function interfacesOf(type: NamedType): readonly NamedType[] {
  const cached = interfaceCache.get(type);
  if (cached) return cached;
  const found: NamedType[] = [];
  const addFrom = (owner: NamedType): void => {
    for (const declared of owner.definition.interfaces) {
      const implemented = inTermsOf(owner, declared) as NamedType;
      if (found.some((other) => sameType(other, implemented))) continue;
      found.push(implemented);
      addFrom(implemented);
    }
  };
  for (let owner: NamedType | undefined = type; owner; owner = baseTypeOf(owner)) addFrom(owner);
  interfaceCache.set(type, found);
  return found;
}

export function isValueType(type: Type): boolean {
  if (type.kind === "parameter") return type.isValue;
  return type.kind === "named" && (type.definition.form === "struct" || type.definition.form === "enum");
}

export function isReferenceType(type: Type): boolean {
  if (type.kind === "named") return !isValueType(type);
  if (type.kind === "parameter") {
    return type.isReference || type.constraints.some((c) => c.kind === "named" && c.definition.form === "class");
  }
  return type.kind === "array" || type.kind === "dynamic" || type.kind === "anonymous";
}

/** The `T` of `T?`. */
export function nullableElement(type: Type): Type | undefined {
  return type.kind === "named" && type.definition.fullName === "System.Nullable`1" ? type.typeArguments[0] : undefined;
}

/** The type as a message names it. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "named":
      return (
        type.definition.name +
        (type.typeArguments.length > 0 ? `<${type.typeArguments.map(describeType).join(", ")}>` : "")
      );
    case "array":
      return `${describeType(type.element)}[${",".repeat(type.rank - 1)}]`;
    case "pointer":
      return `${describeType(type.element)} PTR`;
    case "parameter":
    case "unknown":
      return type.name;
    case "anonymous":
      return "anonymous type";
    case "dynamic":
    case "null":
      return type.kind.toUpperCase();
    case "none":
      return "lambda or method";
  }
}
