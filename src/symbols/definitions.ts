import type { Category } from "./categories.js";
import type { NamedType, Type, TypeParameter } from "./types.js";

/** Integers of every size and enum values are bigints; a char is a one-letter string; a decimal is its nearest number. */
export type Constant = bigint | number | string | boolean | null;

export type Visibility = "public" | "protected" | "protected internal" | "internal" | "private protected" | "private";

/** A custom attribute of a referenced assembly. An argument of type `System.Type` is that type's name. */
export interface AttributeData {
  readonly fullName: string;
  readonly arguments: readonly (Constant | readonly Constant[])[];
}

/** A referenced assembly, or the project being converted. Keys are names in lower case. */
export interface Assembly {
  readonly name: string;
  readonly attributes: readonly AttributeData[];
  /** Every namespace that holds a type, in its own spelling; `""` is the global one. */
  readonly namespaces: readonly string[];
  /** The top-level types of any arity with this name. */
  findTypes(namespaceKey: string, nameKey: string): readonly TypeDefinition[];
  /** The extension methods with this name that the namespace declares. */
  findExtensions(namespaceKey: string, nameKey: string): readonly Method[];
}

/** Properties may be lazy getters: asking for a type must not cost reading its members. */
export interface TypeDefinition {
  readonly kind: "type";
  readonly form: "class" | "struct" | "interface" | "enum" | "delegate";
  /** The name in C#, without arity. */
  readonly name: string;
  /** That of the outermost type, for a nested one. */
  readonly namespace: string;
  /** As in metadata: ``System.Collections.Generic.List`1+Enumerator``. */
  readonly fullName: string;
  /** What `categoryNamed` gives for `fullName`. Every stage asks this of nearly every node. */
  readonly category: Category | undefined;
  readonly assembly: Assembly;
  readonly owner?: TypeDefinition;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  /** Those of enclosing types first. */
  readonly typeParameters: readonly TypeParameter[];
  /** The type itself, with its own type parameters as arguments. Always the same object. */
  readonly type: NamedType;
  readonly baseType: NamedType | undefined;
  /** The name of a base class that no reference declares; `baseType` is then System.Object. */
  readonly missingBaseType?: string;
  readonly interfaces: readonly NamedType[];
  readonly enumUnderlyingType: NamedType | undefined;
  readonly attributes: readonly AttributeData[];
  /** Declared members only. Constructors are under `.ctor`, default indexers under `[]`, operators under `op_addition` and so on. */
  findMembers(nameKey: string): readonly Member[];
  findNestedTypes(nameKey: string): readonly TypeDefinition[];
  allMembers(): readonly Member[];
}

export interface MemberBase {
  /** The name in C#. */
  readonly name: string;
  /** The name in X#, where C# forces another. `findMembers` goes by this one. */
  readonly originalName?: string;
  readonly owner: TypeDefinition;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly attributes: readonly AttributeData[];
}

export interface Overridable extends MemberBase {
  /** A subclass can override it: it is virtual, abstract or an override, and not sealed. */
  readonly isOverridable: boolean;
  readonly isAbstract: boolean;
  readonly isOverride: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly passing: "value" | "ref" | "out" | "in";
  readonly isParams: boolean;
  /** A C# caller may leave it out. */
  readonly isOptional: boolean;
  /** The value of an optional parameter; `null` also stands for `default`. */
  readonly defaultValue?: Constant;
  readonly attributes: readonly AttributeData[];
}

export interface Method extends Overridable {
  readonly kind: "method";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly returnType: Type;
  readonly isExtension: boolean;
  /** Takes `__arglist`. */
  readonly isVariadic: boolean;
}

export interface Property extends Overridable {
  readonly kind: "property";
  readonly type: Type;
  readonly parameters: readonly Parameter[];
  /** C# reaches it as `x[i]`. Any other property with parameters is reached through `get_Name` and `set_Name`. */
  readonly isIndexer: boolean;
  /** C# reaches it through `get_Name` and `set_Name` even without parameters, as when only one accessor overrides. */
  readonly isMethodPair?: boolean;
  readonly getter: Visibility | undefined;
  readonly setter: Visibility | undefined;
}

export interface Field extends MemberBase {
  readonly kind: "field";
  /** For a fixed buffer, a pointer to its element. */
  readonly type: Type;
  readonly isReadOnly: boolean;
  readonly isFixedBuffer: boolean;
  /** Set when it is `const` in C#. */
  readonly constant: Constant | undefined;
}

export interface Event extends Overridable {
  readonly kind: "event";
  readonly type: Type;
}

export type Member = Method | Property | Field | Event;

export function isByReference({ passing }: Parameter): boolean {
  return passing === "ref" || passing === "out";
}

export function findAttribute(
  symbol: { readonly attributes: readonly AttributeData[] },
  simpleName: string,
): AttributeData | undefined {
  return symbol.attributes.find(
    ({ fullName }) => fullName.endsWith(simpleName) && fullName.at(-simpleName.length - 1) === ".",
  );
}
