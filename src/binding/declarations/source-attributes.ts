import type { AttributeData, Constant } from "../../symbols/index.js";
import type { AttributeSyntax, Expression } from "../../syntax/tree/index.js";
import type { NameScope } from "../names/name-scope.js";

function literalValue(value: Expression): Constant {
  if (value.kind !== "literal") return null;
  const { literal } = value;
  return literal.type === "string" || literal.type === "logic" || literal.type === "integer" ? literal.value : null;
}

/** Attributes as the binder reads them in metadata. Only literal arguments have values. */
export function attributeData(attributes: readonly AttributeSyntax[], scope: NameScope): AttributeData[] {
  return attributes.flatMap((attribute) => {
    const type = scope.findAttributeType(attribute.type);
    if (!type) return [];
    const positional = attribute.arguments.filter(({ name }) => !name);
    return { fullName: type.definition.fullName, arguments: positional.map(({ value }) => literalValue(value)) };
  });
}

/** Whether an attribute is written as `name`, which is in lower case and has no `Attribute` suffix. */
export function isWrittenAs({ type }: AttributeSyntax, name: string): boolean {
  const written = type.parts.at(-1)?.text.toLowerCase();
  return written === name || written === `${name}attribute`;
}
