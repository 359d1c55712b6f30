// An assembly's API as plain data. The DLL reader makes these, and an index stores them as JSON,
// so a change here needs a new `indexVersion`. A flag that is false and a list that is empty are left out.
import type { Parameter, TypeDefinition, Visibility } from "../symbols/index.js";

/** JSON has no big integers, NaN or negative zero, so numbers are kept as text. */
export type ConstantRecord = string | boolean | null | { readonly integer: string } | { readonly real: string };

export interface AttributeRecord {
  readonly fullName: string;
  readonly arguments: readonly (ConstantRecord | { readonly items: readonly ConstantRecord[] })[];
}

/** A metadata full name, after `Assembly|` when the type is known to be in another assembly. */
export type TypeReference = string;

/** A number is a type parameter: 0, 1, … of the type, and -1, -2, … of the method. */
export type Signature =
  | TypeReference
  | number
  | {
      readonly generic: TypeReference;
      readonly arguments: readonly Signature[];
      readonly tupleNames?: readonly (string | null)[];
    }
  | { readonly array: Signature; readonly rank: number }
  | { readonly pointer: Signature }
  | { readonly special: "dynamic" | "function pointer" };

export interface TypeParameterRecord {
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly isReference?: true;
  readonly isValue?: true;
  readonly hasConstructor?: true;
  readonly constraints?: readonly Signature[];
}

export interface ParameterRecord {
  readonly name: string;
  readonly type: Signature;
  readonly passing?: Parameter["passing"];
  readonly isParams?: true;
  /** Present on an optional parameter. */
  readonly defaultValue?: ConstantRecord;
  readonly attributes?: readonly AttributeRecord[];
}

export interface Modifiers {
  readonly visibility: Visibility;
  readonly isStatic?: true;
  readonly isOverridable?: true;
  readonly isAbstract?: true;
  readonly isOverride?: true;
}

interface MemberRecordBase extends Modifiers {
  readonly name: string;
  /** For a method, the result. */
  readonly type: Signature;
  readonly attributes?: readonly AttributeRecord[];
}

export interface MethodRecord extends MemberRecordBase {
  readonly kind: "method";
  readonly typeParameters?: readonly TypeParameterRecord[];
  readonly parameters?: readonly ParameterRecord[];
  readonly isExtension?: true;
  readonly isVariadic?: true;
}

export interface PropertyRecord extends MemberRecordBase {
  readonly kind: "property";
  readonly parameters?: readonly ParameterRecord[];
  readonly getter?: Visibility;
  readonly setter?: Visibility;
  /** One accessor overrides and the other does not. */
  readonly isHalfOverride?: true;
}

export interface FieldRecord extends MemberRecordBase {
  readonly kind: "field";
  readonly isReadOnly?: true;
  readonly isFixedBuffer?: true;
  readonly constant?: ConstantRecord;
}

export interface EventRecord extends MemberRecordBase {
  readonly kind: "event";
}

export type MemberRecord = MethodRecord | PropertyRecord | FieldRecord | EventRecord;

export interface TypeRecord {
  /** A position in the store's `assemblies`. */
  readonly assembly: number;
  readonly fullName: string;
  readonly form: TypeDefinition["form"];
  readonly visibility: Visibility;
  readonly isAbstract?: true;
  readonly isSealed?: true;
  readonly typeParameters?: readonly TypeParameterRecord[];
  readonly baseType?: Signature;
  readonly interfaces?: readonly Signature[];
  readonly enumUnderlyingType?: Signature;
  /** The name of the default indexer. */
  readonly defaultMember?: string;
  readonly attributes?: readonly AttributeRecord[];
  readonly nestedTypes?: readonly (readonly [nameKey: string, id: number])[];
}

export type DesktopLibrary = "windowsForms" | "wpf";

export interface AssemblyRecord {
  readonly name: string;
  readonly namespaces: readonly string[];
  readonly attributes?: readonly AttributeRecord[];
  /** The project settings that bring this assembly in. */
  readonly desktop?: readonly DesktopLibrary[];
}

/** A DLL, or an index of many. Types have numbers that mean something to their own store alone. */
export interface TypeStore {
  readonly path: string;
  readonly assemblies: readonly AssemblyRecord[];
  findTypes(namespaceKey: string, nameKey: string): readonly number[];
  /** The top-level types that declare an extension method with this name. */
  findExtensionClasses(namespaceKey: string, nameKey: string): readonly number[];
  readType(id: number): TypeRecord;
  memberKeys(id: number): readonly string[];
  readMembers(id: number, nameKey: string): readonly MemberRecord[];
}

export function flag(condition: boolean | number): true | undefined {
  return condition ? true : undefined;
}

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
