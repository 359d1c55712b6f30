import { categoryNamed, type Category } from "../../symbols/categories.js";
import type {
  Assembly,
  AttributeData,
  Member,
  NamedType,
  TypeDefinition,
  TypeParameter,
  Visibility,
} from "../../symbols/index.js";
import { MetadataError } from "../metadata-error.js";
import type { Signature, TypeRecord } from "../records.js";
import { splitNamespace, withoutArity } from "../type-names.js";
import type { Library } from "./library.js";
import { toMember } from "./members.js";
import type { TypeContext } from "./type-context.js";
import { none, toAttributes } from "./values.js";

interface Ancestry {
  readonly baseType: NamedType | undefined;
  readonly missingBaseType: string | undefined;
  readonly interfaces: readonly NamedType[];
}

export class MetadataType implements TypeDefinition {
  readonly kind = "type";
  readonly form: TypeDefinition["form"];
  readonly name: string;
  readonly namespace: string;
  readonly fullName: string;
  readonly category: Category | undefined;
  readonly assembly: Assembly;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly type: NamedType;
  readonly attributes: readonly AttributeData[];
  private readonly record: TypeRecord;
  private readonly context: TypeContext;
  private readonly members = new Map<string, readonly Member[]>();
  private ancestry: Ancestry | "resolving" | undefined;

  constructor(
    private readonly library: Library,
    private readonly id: number,
    readonly owner?: TypeDefinition,
  ) {
    const record = (this.record = library.store.readType(id));
    const [namespace, name] = owner
      ? [owner.namespace, record.fullName.slice(owner.fullName.length + 1)]
      : splitNamespace(record.fullName);
    this.form = record.form;
    this.name = withoutArity(name);
    this.namespace = namespace;
    this.fullName = record.fullName;
    this.category = categoryNamed(this.fullName);
    this.assembly = library.assemblies[record.assembly] as Assembly;
    this.visibility = record.visibility;
    this.isSealed = record.isSealed ?? false;
    this.isStatic = this.isSealed && record.isAbstract === true;
    this.isAbstract = !this.isSealed && record.isAbstract === true;
    this.context = library.contextOf(this.assembly).forType(record.typeParameters, owner?.typeParameters);
    this.typeParameters = this.context.typeParameters;
    this.type = { kind: "named", definition: this, typeArguments: this.typeParameters };
    this.attributes = toAttributes(record.attributes);
  }

  /** `object`, when the real one is missing. */
  get baseType(): NamedType | undefined {
    return this.resolveAncestry().baseType;
  }

  /** The name of the base class, when no referenced assembly has it. */
  get missingBaseType(): string | undefined {
    return this.resolveAncestry().missingBaseType;
  }

  get interfaces(): readonly NamedType[] {
    return this.resolveAncestry().interfaces;
  }

  get enumUnderlyingType(): NamedType | undefined {
    return this.form === "enum" ? this.namedType(this.record.enumUnderlyingType ?? "System.Int32") : undefined;
  }

  /** A default indexer is also found under its own name, since X# may write `list:Item[0]`. */
  findMembers(nameKey: string): readonly Member[] {
    let members = this.members.get(nameKey);
    // Most names that are asked for are no members, and remembering them would cost more than asking again.
    if (!members && (members = this.readMembers(nameKey)).length > 0) this.members.set(nameKey, members);
    return members;
  }

  findNestedTypes(nameKey: string): readonly TypeDefinition[] {
    const nested = this.record.nestedTypes?.filter(([key]) => key === nameKey);
    return nested?.map(([, id]) => this.library.typeWithId(id, this)) ?? none;
  }

  allMembers(): readonly Member[] {
    return this.library.store.memberKeys(this.id).flatMap((key) => this.findMembers(key));
  }

  private readMembers(nameKey: string): readonly Member[] {
    const { defaultMember } = this.record;
    if (nameKey === "[]") {
      if (defaultMember === undefined || defaultMember === nameKey) return none;
      return this.findMembers(defaultMember.toLowerCase()).filter((m) => m.kind === "property" && m.isIndexer);
    }
    const records = this.library.store.readMembers(this.id, nameKey);
    return records.length === 0 ? none : records.map((record) => toMember(record, this, this.context, defaultMember));
  }

  private namedType(signature: Signature): NamedType | undefined {
    const type = this.context.typeOf(signature);
    return type.kind === "named" ? type : undefined;
  }

  /** Resolves the ancestors' too, so that a cycle in a damaged file is an error here, and no endless loop later. */
  private resolveAncestry(): Ancestry {
    if (this.ancestry === "resolving") {
      throw new MetadataError(this.library.store.path, "corrupt", `${this.fullName} inherits from itself`);
    }
    if (this.ancestry) return this.ancestry;
    this.ancestry = "resolving";
    let resolved: Ancestry | undefined;
    try {
      const declared = this.record.baseType === undefined ? undefined : this.context.typeOf(this.record.baseType);
      const baseType = declared?.kind === "named" ? declared : declared && this.namedType("System.Object");
      const interfaces = this.record.interfaces?.flatMap((signature) => this.namedType(signature) ?? []) ?? none;
      for (const ancestor of [baseType, ...interfaces]) {
        if (ancestor?.definition instanceof MetadataType) ancestor.definition.resolveAncestry();
      }
      resolved = { baseType, missingBaseType: declared?.kind === "unknown" ? declared.name : undefined, interfaces };
      return resolved;
    } finally {
      this.ancestry = resolved;
    }
  }
}
