import { readFileSync, statSync } from "node:fs";
import type { Visibility } from "../../symbols/index.js";
import { FormatError, MetadataError, readingFrom } from "../metadata-error.js";
import { addTo } from "../../symbols/multimap.js";
import { flag, unlessEmpty } from "../records.js";
import type { AssemblyRecord, MemberRecord, Signature, TypeRecord, TypeStore } from "../records.js";
import { nameKeyOf, splitNamespace, splitReference } from "../type-names.js";
import { AttributeReader } from "./attribute-reader.js";
import { MemberReader, type MemberRows } from "./member-reader.js";
import { decodeIndex } from "./schema.js";
import { qualify, SignatureReader } from "./signatures.js";
import { Metadata } from "./tables.js";

// ECMA-335 II.23.1.15.
const typeFlags = { visibilityMask: 7, interface: 0x20, abstract: 0x80, sealed: 0x100, import: 0x1000 };
// prettier-ignore
const visibilities: readonly Visibility[] = [
  "internal", "public", "public", "private", "protected", "internal", "private protected", "protected internal",
];
const staticField = 0x10;
const comImport = { fullName: "System.Runtime.InteropServices.ComImportAttribute", arguments: [] };

export interface ReadOptions {
  /** Leave internals out even when the assembly has `InternalsVisibleTo`. */
  readonly publicOnly?: boolean;
}

export function openAssemblyFile(path: string, options: ReadOptions = {}): AssemblyFile {
  let bytes: Buffer;
  try {
    // Reading a device or a pipe might never end.
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    bytes = readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new MetadataError(path, "unreadable", code === "ENOENT" ? "there is no such file" : message);
  }
  return readingFrom(path, () => new AssemblyFile(path, bytes, options));
}

/** The API of one DLL. Opening reads only the names of its types; a type's id is its row. */
export class AssemblyFile implements TypeStore {
  readonly assemblies: readonly [AssemblyRecord];
  /** The same for every copy of one build. */
  readonly identity: string;
  readonly topLevelTypes: number[] = [];
  private readonly metadata: Metadata;
  private readonly signatures: SignatureReader;
  private readonly attributes: AttributeReader;
  private readonly members: MemberReader;
  private readonly showsInternals: boolean;
  private readonly typesByNamespace = new Map<string, Map<string, number[]>>();
  private readonly memberRows = new Map<number, MemberRows>();
  private extensionClasses: Map<string, number[]> | undefined;
  private embedsTypes: boolean | undefined;
  private forwarders: Map<string, string> | undefined;

  constructor(
    readonly path: string,
    bytes: Buffer,
    options: ReadOptions,
  ) {
    const metadata = (this.metadata = new Metadata(bytes));
    this.signatures = new SignatureReader(metadata);
    this.attributes = new AttributeReader(metadata, this.signatures, (name) => this.underlyingTypeOf(name));
    this.members = new MemberReader(metadata, this.signatures, this.attributes, (v) => this.isVisible(v));

    const { Assembly, Module } = metadata.tables;
    if (Assembly.count === 0) throw new FormatError("it is a module, and not an assembly", "notManaged");
    const attributes = this.attributes.on("Assembly", 1);
    this.showsInternals = !options.publicOnly && attributes.marker("InternalsVisibleTo") !== undefined;
    const name = metadata.string(Assembly.name, 1);
    this.identity = `${name}|${metadata.guid(Module.mvid, 1)}`;
    this.assemblies = [{ name, namespaces: this.listTypes(), attributes: attributes.kept() }];
  }

  findTypes(namespaceKey: string, nameKey: string): readonly number[] {
    return this.typesByNamespace.get(namespaceKey)?.get(nameKey) ?? [];
  }

  findExtensionClasses(namespaceKey: string, nameKey: string): readonly number[] {
    this.extensionClasses ??= readingFrom(this.path, () => this.listExtensionClasses());
    return this.extensionClasses.get(namespaceKey)?.filter((id) => this.membersOf(id).has(nameKey)) ?? [];
  }

  /** The assembly that a top-level type has moved to. */
  forwardedTo(fullName: string): string | undefined {
    this.forwarders ??= readingFrom(this.path, () => this.listForwarders());
    return this.forwarders.get(fullName);
  }

  readType(id: number): TypeRecord {
    return readingFrom(this.path, () => {
      const { TypeDef, InterfaceImpl, NestedClass } = this.metadata.tables;
      const flags = TypeDef.flags.at(id);
      const fullName = this.signatures.definitionName(id);
      const attributes = this.attributes.on("TypeDef", id);
      const extended = TypeDef.extends.at(id);
      const baseType = extended === 0 ? undefined : attributes.annotate(this.signatures.typeAt(extended));
      const form = flags & typeFlags.interface ? "interface" : formOf(fullName, baseType);
      const [defaultMember] = attributes.find("System.Reflection.DefaultMemberAttribute")?.readArguments() ?? [];
      const interfaces = InterfaceImpl.class
        .rowsWith(id)
        .map((row) =>
          this.attributes.on("InterfaceImpl", row).annotate(this.signatures.typeAt(InterfaceImpl.interface.at(row))),
        );
      const nestedTypes = NestedClass.enclosing
        .rowsWith(id)
        .map((row) => NestedClass.nested.at(row))
        .filter((row) => this.isListed(row) && this.signatures.definitionName(row).startsWith(`${fullName}+`))
        .map((row) => [nameKeyOf(this.metadata.string(TypeDef.name, row)), row] as const);
      return {
        assembly: 0,
        fullName,
        form,
        visibility: this.visibilityOf(id),
        isAbstract: flag(flags & typeFlags.abstract),
        isSealed: flag(flags & typeFlags.sealed),
        typeParameters: this.members.readTypeParameters("TypeDef", id),
        baseType,
        interfaces: unlessEmpty(interfaces),
        enumUnderlyingType: form === "enum" ? this.valueFieldType(id) : undefined,
        defaultMember: typeof defaultMember === "string" ? defaultMember : undefined,
        attributes: flags & typeFlags.import ? [comImport, ...(attributes.kept() ?? [])] : attributes.kept(),
        nestedTypes: unlessEmpty(nestedTypes),
      };
    });
  }

  memberKeys(id: number): readonly string[] {
    return [...this.membersOf(id).keys()];
  }

  readMembers(id: number, nameKey: string): readonly MemberRecord[] {
    const rows = this.membersOf(id).get(nameKey);
    if (!rows) return [];
    const isInterface = (this.metadata.tables.TypeDef.flags.at(id) & typeFlags.interface) !== 0;
    return readingFrom(this.path, () => rows.map(([table, row]) => this.members.read(table, row, isInterface)));
  }

  private membersOf(id: number): MemberRows {
    let rows = this.memberRows.get(id);
    if (!rows) this.memberRows.set(id, (rows = readingFrom(this.path, () => this.members.list(id))));
    return rows;
  }

  private isVisible(visibility: Visibility): boolean {
    if (visibility === "internal" || visibility === "private protected") return this.showsInternals;
    return visibility !== "private";
  }

  private visibilityOf(type: number): Visibility {
    return visibilities[this.metadata.tables.TypeDef.flags.at(type) & typeFlags.visibilityMask] as Visibility;
  }

  private isListed(type: number): boolean {
    const { TypeDef } = this.metadata.tables;
    const isHidden =
      !this.isVisible(this.visibilityOf(type)) || this.metadata.string(TypeDef.name, type).startsWith("<");
    return !isHidden && !this.isEmbedded(type);
  }

  /** A compiler's partial copy of a COM type. It is the same type as the interop assembly's, which stands for it. */
  private isEmbedded(type: number): boolean {
    const { TypeRef } = this.metadata.tables;
    this.embedsTypes ??= Array.from({ length: TypeRef.count }, (_, index) => index + 1).some(
      (row) => this.metadata.string(TypeRef.name, row) === "TypeIdentifierAttribute",
    );
    if (!this.embedsTypes) return false;
    const attributes = this.attributes.on("TypeDef", type);
    return (
      !!attributes.find("System.Runtime.InteropServices.TypeIdentifierAttribute") &&
      !!attributes.marker("CompilerGenerated")
    );
  }

  /** Returns the namespaces. */
  private listTypes(): string[] {
    const { TypeDef, NestedClass } = this.metadata.tables;
    const namespaces = new Set<string>();
    for (let row = 1; row <= TypeDef.count; row++) {
      if (NestedClass.nested.rowsWith(row).length > 0 || !this.isListed(row)) continue;
      const [namespace, name] = splitNamespace(this.signatures.definitionName(row));
      namespaces.add(namespace);
      this.topLevelTypes.push(row);
      const types = this.typesByNamespace.get(namespace.toLowerCase()) ?? new Map<string, number[]>();
      this.typesByNamespace.set(namespace.toLowerCase(), types);
      addTo(types, nameKeyOf(name), row);
    }
    return [...namespaces].sort();
  }

  private listExtensionClasses(): Map<string, number[]> {
    const classes = new Map<string, number[]>();
    for (const row of this.topLevelTypes) {
      if (!this.attributes.on("TypeDef", row).marker("Extension")) continue;
      addTo(classes, splitNamespace(this.signatures.definitionName(row))[0].toLowerCase(), row);
    }
    return classes;
  }

  private listForwarders(): Map<string, string> {
    const { metadata } = this;
    const { ExportedType, AssemblyRef } = metadata.tables;
    const forwarders = new Map<string, string>();
    for (let row = 1; row <= ExportedType.count; row++) {
      const target = decodeIndex("Implementation", ExportedType.implementation.at(row));
      if (target.table !== "AssemblyRef") continue;
      const fullName = qualify(metadata.string(ExportedType.namespace, row), metadata.string(ExportedType.name, row));
      forwarders.set(fullName, metadata.string(AssemblyRef.name, target.row));
    }
    return forwarders;
  }

  private valueFieldType(type: number): Signature | undefined {
    const { TypeDef, Field } = this.metadata.tables;
    const field = TypeDef.fields.run(type, Field.count).find((row) => !(Field.flags.at(row) & staticField));
    return field === undefined ? undefined : this.signatures.field(this.metadata.blob(Field.signature, field)).type;
  }

  /** For an attribute's argument. An enum of another assembly is taken to be an `int`, as all that matter are. */
  private underlyingTypeOf(enumName: string): string {
    const [namespace, name] = splitNamespace(enumName);
    const [row] = this.findTypes(namespace.toLowerCase(), nameKeyOf(name));
    const type = row === undefined ? undefined : this.valueFieldType(row);
    return typeof type === "string" ? type : "System.Int32";
  }
}

function formOf(fullName: string, baseType: Signature | undefined): TypeRecord["form"] {
  const base = typeof baseType === "string" ? splitReference(baseType)[1] : undefined;
  if (base === "System.Enum") return "enum";
  if (base === "System.ValueType" && fullName !== "System.Enum") return "struct";
  return base === "System.MulticastDelegate" ? "delegate" : "class";
}
