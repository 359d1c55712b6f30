import {
  findAttribute,
  type Field,
  type Member,
  type Parameter,
  type Property,
  type TypeDefinition,
} from "../../symbols/index.js";
import type { Expression } from "../../syntax/tree/index.js";
import type { NameScope } from "../names/name-scope.js";
import { keyOf } from "./types/inheritance.js";

export { isClipper, takesArgumentArray } from "./routines/clipper.js";

// Questions about a symbol that may come from source or from metadata. They test for a property and not for a class,
// because the classes of source symbols themselves import this file.

/** A default declared in source. When the parameter is not optional in C#, the caller fills it in. */
export function sourceDefault(parameter: Parameter): { value: Expression; scope: NameScope } | undefined {
  const { syntax, scope } = parameter as { syntax?: { defaultValue?: Expression }; scope?: NameScope };
  return syntax?.defaultValue && scope && { value: syntax.defaultValue, scope };
}

export function isInstanceVariable(field: Field): boolean {
  if ("isInstanceVariable" in field) return field.isInstanceVariable === true;
  return findAttribute(field, "IsInstanceAttribute") !== undefined;
}

/** The INSTANCE variable that the name of a property means inside its own ACCESS and ASSIGN. */
export function instanceFieldBehind(property: Property): Field | undefined {
  const key = keyOf(property);
  for (let type: TypeDefinition | undefined = property.owner; type; type = type.baseType?.definition) {
    const field = type.findMembers(key).find((member) => member.kind === "field");
    if (field) return isInstanceVariable(field) ? field : undefined;
  }
  return undefined;
}

export function isVoStruct(definition: TypeDefinition): boolean {
  if ("isVoStruct" in definition) return definition.isVoStruct === true;
  if (definition.form !== "struct") return false;
  return (
    (findAttribute(definition, "VoStructAttribute") ?? findAttribute(definition, "VOStructAttribute")) !== undefined
  );
}

export function isDeclaredInSource(member: Member): boolean {
  return "sourceName" in member;
}
