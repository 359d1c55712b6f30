import { findAttribute, type Parameter } from "../../symbols/index.js";
import { sourceDefault } from "../declarations/source-symbols.js";
import { is } from "../type-categories.js";

/** X# keeps defaults in an attribute of its own: a value, and how to read it. */
export const storedForms = ["plain", "nil", "date", "symbol", "psz", "pointer", "decimal"] as const;

export function storedDefault(parameter: Parameter): readonly unknown[] | undefined {
  const stored = findAttribute(parameter, "DefaultParameterValueAttribute")?.arguments;
  return stored?.length === 2 ? stored : undefined;
}

/** Whether an X# caller may leave the parameter out. */
export function hasDefault(parameter: Parameter): boolean {
  return parameter.isOptional || sourceDefault(parameter) !== undefined || storedDefault(parameter) !== undefined;
}

/** Whether leaving it out in C# gives the value that X# gives. */
export function canOmit(parameter: Parameter): boolean {
  if (!parameter.isOptional) return false;
  const stored = storedDefault(parameter);
  return (
    !stored ||
    (storedForms[Number(stored[1])] === "nil" && is(parameter.type, "usual")) ||
    (stored[0] === parameter.defaultValue && !is(parameter.type, "usual"))
  );
}
