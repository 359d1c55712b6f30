import type { Visibility } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import { flag, unlessEmpty } from "../records.js";
import type {
  EventRecord,
  FieldRecord,
  MemberRecord,
  MethodRecord,
  Modifiers,
  ParameterRecord,
  PropertyRecord,
  Signature,
  TypeParameterRecord,
} from "../records.js";
import { AttributeList } from "./attribute-list.js";
import type { AttributeReader } from "./attribute-reader.js";
import { readConstant } from "./constants.js";
import { encodeIndex } from "./schema.js";
import type { SignatureReader, Slot } from "./signatures.js";
import type { Metadata } from "./tables.js";

// ECMA-335 II.23.1.
const accessMask = 7;
// prettier-ignore
const visibilities: readonly Visibility[] = [
  "private", "private", "private protected", "internal", "protected", "protected internal", "public", "private",
];
const fieldFlags = { static: 0x10, readOnly: 0x20, literal: 0x40, runtimeSpecial: 0x400 };
const methodFlags = { static: 0x10, final: 0x20, virtual: 0x40, newSlot: 0x100, abstract: 0x400 };
const parameterFlags = { in: 1, out: 2, optional: 0x10 };
const genericFlags = { covariant: 1, contravariant: 2, reference: 4, value: 8, hasConstructor: 0x10 };
const semantics = { setter: 1, getter: 2, adder: 8, remover: 0x10 };

export type MemberTable = "Field" | "MethodDef" | "Property" | "Event";
export type MemberRows = Map<string, (readonly [table: MemberTable, row: number])[]>;

export class MemberReader {
  constructor(
    private readonly metadata: Metadata,
    private readonly signatures: SignatureReader,
    private readonly attributes: AttributeReader,
    private readonly isVisible: (visibility: Visibility) => boolean,
  ) {}

  /** The members of a type that other assemblies can use, by name in lower case. Reads no signature. */
  list(type: number): MemberRows {
    const { tables } = this.metadata;
    const { TypeDef, Field, MethodDef, PropertyMap, Property, EventMap, Event } = tables;
    const members: MemberRows = new Map();
    const add = (table: MemberTable, row: number, flags: number): void => {
      if (!this.isVisible(visibilityOf(flags))) return;
      const name = this.metadata.string(tables[table].name, row);
      if (!name.startsWith("<") && name !== ".cctor") addTo(members, name.toLowerCase(), [table, row]);
    };
    const accessors = new Set<number>();
    const addWithAccessors = (table: "Property" | "Event", row: number): void => {
      const methods = this.accessorsOf(table, row);
      for (const method of methods) accessors.add(method);
      if (methods[0]) add(table, row, MethodDef.flags.at(methods[0]));
    };

    for (const row of TypeDef.fields.run(type, Field.count)) {
      const flags = Field.flags.at(row);
      if (!(flags & fieldFlags.runtimeSpecial)) add("Field", row, flags);
    }
    for (const map of PropertyMap.parent.rowsWith(type)) {
      for (const row of PropertyMap.properties.run(map, Property.count)) addWithAccessors("Property", row);
    }
    for (const map of EventMap.parent.rowsWith(type)) {
      for (const row of EventMap.events.run(map, Event.count)) addWithAccessors("Event", row);
    }
    for (const row of TypeDef.methods.run(type, MethodDef.count)) {
      if (!accessors.has(row)) add("MethodDef", row, MethodDef.flags.at(row));
    }
    return members;
  }

  read(table: MemberTable, row: number, isInInterface: boolean): MemberRecord {
    switch (table) {
      case "Field":
        return this.readField(row);
      case "MethodDef":
        return this.readMethod(row, isInInterface);
      case "Property":
        return this.readProperty(row, isInInterface);
      case "Event":
        return this.readEvent(row, isInInterface);
    }
  }

  readTypeParameters(table: "TypeDef" | "MethodDef", owner: number): readonly TypeParameterRecord[] | undefined {
    const { GenericParam, GenericParamConstraint } = this.metadata.tables;
    const rows = GenericParam.owner.rowsWith(encodeIndex("TypeOrMethodDef", table, owner));
    if (rows.length === 0) return undefined;
    return rows
      .toSorted((a, b) => GenericParam.number.at(a) - GenericParam.number.at(b))
      .map((row) => {
        const flags = GenericParam.flags.at(row);
        const constraints = GenericParamConstraint.owner
          .rowsWith(row)
          .map((constraint) => this.signatures.typeAt(GenericParamConstraint.constraint.at(constraint)));
        return {
          name: this.metadata.string(GenericParam.name, row),
          variance: flags & genericFlags.covariant ? "out" : flags & genericFlags.contravariant ? "in" : undefined,
          isReference: flag(flags & genericFlags.reference),
          isValue: flag(flags & genericFlags.value),
          hasConstructor: flag(flags & genericFlags.hasConstructor),
          constraints: unlessEmpty(constraints),
        };
      });
  }

  private readField(row: number): FieldRecord {
    const { Field } = this.metadata.tables;
    const flags = Field.flags.at(row);
    const attributes = this.attributes.on("Field", row);
    const { type, prefixLength } = this.signatures.field(this.metadata.blob(Field.signature, row));
    const [element] = attributes.marker("FixedBuffer")?.readArguments() ?? [];
    const isLiteral = flags & fieldFlags.literal;
    return {
      kind: "field",
      name: this.metadata.string(Field.name, row),
      visibility: visibilityOf(flags),
      isStatic: flag(flags & fieldFlags.static),
      type: typeof element === "string" ? { pointer: bufferElement(element) } : attributes.annotate(type, prefixLength),
      isReadOnly: flag(isLiteral | (flags & fieldFlags.readOnly)),
      isFixedBuffer: flag(typeof element === "string"),
      constant: isLiteral ? readConstant(this.metadata, "Field", row) : attributes.decimalConstant(),
      attributes: attributes.kept(),
    };
  }

  private readMethod(row: number, isInInterface: boolean): MethodRecord {
    const { MethodDef } = this.metadata.tables;
    const attributes = this.attributes.on("MethodDef", row);
    const { result, parameters, isVariadic } = this.signatures.method(this.metadata.blob(MethodDef.signature, row));
    const parameterRows = this.parameterRows(row);
    return {
      kind: "method",
      name: this.metadata.string(MethodDef.name, row),
      ...this.modifiersOf(row, isInInterface),
      type: this.parameterAttributes(parameterRows.get(0)).annotate(result.type, result.prefixLength),
      typeParameters: this.readTypeParameters("MethodDef", row),
      parameters: unlessEmpty(parameters.map((slot, i) => this.readParameter(slot, i, parameterRows.get(i + 1)))),
      isExtension: flag(parameters.length > 0 && attributes.marker("Extension") !== undefined),
      isVariadic: flag(isVariadic),
      attributes: attributes.kept(),
    };
  }

  private readProperty(row: number, isInInterface: boolean): PropertyRecord {
    const { Property, MethodDef } = this.metadata.tables;
    const attributes = this.attributes.on("Property", row);
    const { result, parameters } = this.signatures.method(this.metadata.blob(Property.signature, row));
    const [accessor = 0] = this.accessorsOf("Property", row);
    const parameterRows = this.parameterRows(accessor);
    const accessorVisibility = (role: number): Visibility | undefined => {
      const [method] = this.accessorsOf("Property", row, role);
      const visibility = method ? visibilityOf(MethodDef.flags.at(method)) : undefined;
      return visibility && this.isVisible(visibility) ? visibility : undefined;
    };
    const overrides = this.accessorsOf("Property", row).map((each) => this.modifiersOf(each, isInInterface).isOverride);
    return {
      kind: "property",
      name: this.metadata.string(Property.name, row),
      ...this.modifiersOf(accessor, isInInterface),
      type: attributes.annotate(result.type, result.prefixLength),
      parameters: unlessEmpty(parameters.map((slot, i) => this.readParameter(slot, i, parameterRows.get(i + 1)))),
      getter: accessorVisibility(semantics.getter),
      setter: accessorVisibility(semantics.setter),
      isHalfOverride: flag(new Set(overrides).size > 1),
      attributes: attributes.kept(),
    };
  }

  private readEvent(row: number, isInInterface: boolean): EventRecord {
    const { Event } = this.metadata.tables;
    const attributes = this.attributes.on("Event", row);
    const [accessor = 0] = this.accessorsOf("Event", row);
    return {
      kind: "event",
      name: this.metadata.string(Event.name, row),
      ...this.modifiersOf(accessor, isInInterface),
      type: attributes.annotate(this.signatures.typeAt(Event.type.at(row))),
      attributes: attributes.kept(),
    };
  }

  /** The most visible first. */
  private accessorsOf(
    table: "Property" | "Event",
    row: number,
    roles = semantics.getter | semantics.setter | semantics.adder | semantics.remover,
  ): number[] {
    const { MethodSemantics, MethodDef } = this.metadata.tables;
    const access = (method: number): number => MethodDef.flags.at(method) & accessMask;
    return MethodSemantics.association
      .rowsWith(encodeIndex("HasSemantics", table, row))
      .filter((link) => MethodSemantics.semantics.at(link) & roles)
      .map((link) => MethodSemantics.method.at(link))
      .sort((a, b) => access(b) - access(a));
  }

  private modifiersOf(method: number, isInInterface: boolean): Modifiers {
    const flags = this.metadata.tables.MethodDef.flags.at(method);
    const isVirtual = (flags & methodFlags.virtual) !== 0;
    // An override with a narrower result type takes a new slot, and says so with an attribute.
    const reusesSlot = (): boolean =>
      !(flags & methodFlags.newSlot) || !!this.attributes.on("MethodDef", method).marker("PreserveBaseOverrides");
    return {
      visibility: visibilityOf(flags),
      isStatic: flag(flags & methodFlags.static),
      isOverridable: flag(isVirtual && !(flags & methodFlags.final)),
      isAbstract: flag(flags & methodFlags.abstract),
      isOverride: flag(isVirtual && !isInInterface && reusesSlot()),
    };
  }

  /** By position, where 0 is the result. A parameter need not have a row. */
  private parameterRows(method: number): Map<number, number> {
    const { MethodDef, Param } = this.metadata.tables;
    return new Map(MethodDef.parameters.run(method, Param.count).map((row) => [Param.sequence.at(row), row]));
  }

  private parameterAttributes(row: number | undefined): AttributeList {
    return row ? this.attributes.on("Param", row) : AttributeList.empty;
  }

  private readParameter(slot: Slot, position: number, row: number | undefined): ParameterRecord {
    const { Param } = this.metadata.tables;
    const flags = row ? Param.flags.at(row) : 0;
    const attributes = this.parameterAttributes(row);
    return {
      name: (row && this.metadata.string(Param.name, row)) || `arg${position + 1}`,
      type: attributes.annotate(slot.type, slot.prefixLength),
      passing: slot.isByRef ? referenceKind(flags, attributes) : undefined,
      isParams: flag(!!(attributes.find("System.ParamArrayAttribute") ?? attributes.marker("ParamCollection"))),
      defaultValue:
        row && flags & parameterFlags.optional
          ? (readConstant(this.metadata, "Param", row) ?? attributes.decimalConstant() ?? null)
          : undefined,
      attributes: attributes.kept(),
    };
  }
}

function visibilityOf(flags: number): Visibility {
  return visibilities[flags & accessMask] as Visibility;
}

function referenceKind(flags: number, attributes: AttributeList): "ref" | "out" | "in" {
  if ((flags & (parameterFlags.in | parameterFlags.out)) === parameterFlags.out) return "out";
  return (attributes.marker("IsReadOnly") ?? attributes.marker("RequiresLocation")) ? "in" : "ref";
}

/** X# also makes fixed buffers of pointers, whose type is named as `System.Byte*`. */
function bufferElement(name: string): Signature {
  return name.endsWith("*") ? { pointer: bufferElement(name.slice(0, -1)) } : name;
}
