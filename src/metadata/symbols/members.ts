import type { Member, Parameter, TypeDefinition } from "../../symbols/index.js";
import type { MemberRecord, ParameterRecord } from "../records.js";
import type { TypeContext } from "./type-context.js";
import { none, toAttributes, toConstant } from "./values.js";

export function toMember(
  record: MemberRecord,
  owner: TypeDefinition,
  ownerContext: TypeContext,
  defaultMember: string | undefined,
): Member {
  const context = record.kind === "method" ? ownerContext.forMethod(record.typeParameters) : ownerContext;
  const { name, visibility } = record;
  const { isStatic = false, isOverridable = false, isAbstract = false, isOverride = false } = record;
  const type = context.typeOf(record.type);
  const base = { name, owner, visibility, isStatic, attributes: toAttributes(record.attributes) };
  switch (record.kind) {
    case "field":
      return {
        kind: "field",
        ...base,
        type,
        isReadOnly: record.isReadOnly ?? false,
        isFixedBuffer: record.isFixedBuffer ?? false,
        constant: record.constant === undefined ? undefined : toConstant(record.constant),
      };
    case "method":
      return {
        kind: "method",
        ...base,
        isOverridable,
        isAbstract,
        isOverride,
        typeParameters: context.methodParameters,
        parameters: toParameters(record.parameters, context),
        returnType: type,
        isExtension: record.isExtension ?? false,
        isVariadic: record.isVariadic ?? false,
      };
    case "property":
      return {
        kind: "property",
        ...base,
        isOverridable,
        isAbstract,
        isOverride,
        type,
        parameters: toParameters(record.parameters, context),
        isIndexer: name === defaultMember && !isStatic && record.parameters !== undefined,
        isMethodPair: record.isHalfOverride,
        getter: record.getter,
        setter: record.setter,
      };
    case "event":
      return { kind: "event", ...base, isOverridable, isAbstract, isOverride, type };
  }
}

function toParameters(records: readonly ParameterRecord[] = none, context: TypeContext): readonly Parameter[] {
  return records.map((record) => ({
    name: record.name,
    type: context.typeOf(record.type),
    passing: record.passing ?? "value",
    isParams: record.isParams ?? false,
    isOptional: record.defaultValue !== undefined,
    defaultValue: record.defaultValue === undefined ? undefined : toConstant(record.defaultValue),
    attributes: toAttributes(record.attributes),
  }));
}
