import type { TypeName } from "../tree/index.js";
import { identifier, typeIdentifier } from "./identifiers.js";

export function printType(type: TypeName): string {
  switch (type.kind) {
    case "keyword":
      return type.keyword;
    case "named": {
      const { qualifier } = type;
      const name = typeIdentifier(type.name) + printTypeArguments(type.typeArguments);
      return qualifier === "global" ? `global::${name}` : qualifier ? `${printType(qualifier)}.${name}` : name;
    }
    case "array": {
      const { element, ranks } = splitArrayType(type);
      return element + ranks.join("");
    }
    case "pointer":
      return `${printType(type.element)}*`;
    case "nullable":
      return `${printType(type.element)}?`;
    case "tuple":
      return `(${type.elements.map(({ name, type }) => printType(type) + (name ? ` ${identifier(name)}` : "")).join(", ")})`;
    case "functionPointer": {
      const convention = type.convention === undefined ? "" : ` unmanaged${type.convention && `[${type.convention}]`}`;
      return `delegate*${convention}${printTypeArguments(type.types)}`;
    }
  }
}

export function printTypeArguments(types: readonly TypeName[] | undefined): string {
  if (!types || types.length === 0) return "";
  const printed = types.map(printType);
  return `<${printed.join(printed[0] === "" ? "," : ", ")}>`;
}

/** C# writes the innermost element type, and then the brackets from the outermost array inwards. */
export function splitArrayType(type: TypeName): { element: string; ranks: string[] } {
  const ranks: string[] = [];
  let element = type;
  for (; element.kind === "array"; element = element.element) ranks.push(`[${",".repeat(element.rank - 1)}]`);
  return { element: printType(element), ranks };
}
