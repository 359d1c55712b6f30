import type { TypeDefinition } from "../../../symbols/index.js";
import { is } from "../../type-categories.js";
import { SourceType } from "./source-type.js";

// C# cannot convert every object into a USUAL, only those of a class that says so. The shim's VObject does. So does the
// root of each other family of VO classes, by two operators that the translation adds.

const known = new WeakMap<SourceType, boolean>();

function isUntypedRoot(type: SourceType): boolean {
  const { program, baseType, form, typeParameters, parts } = type;
  if (!program.runtime.hasShortForms || form !== "class" || type.isStatic || type.holdsFunctions) return false;
  if (!baseType || !is(baseType, "object") || typeParameters.length > 0 || parts[0]?.syntax.isRecord) return false;
  const methods = type.members.all.filter((member) => member.kind === "method");
  return methods.some(({ isClipper }) => isClipper) && !methods.some(({ form }) => form === "operator");
}

export function getsUsualOperators(type: TypeDefinition): boolean {
  if (!(type instanceof SourceType)) return false;
  if (!known.has(type)) known.set(type, isUntypedRoot(type));
  return known.get(type) === true;
}

/** Whether the class itself has the cast from a USUAL, which serves its subclasses too. */
export function convertsFromUsual(type: TypeDefinition): boolean {
  return ["VoRuntime.VObject", "VoRuntime.Xpp.Abstract"].includes(type.fullName) || getsUsualOperators(type);
}
