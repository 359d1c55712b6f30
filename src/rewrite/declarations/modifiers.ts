import { hidesInCSharp } from "../../binding/declarations/types/inheritance.js";
import type { SourceMember } from "../../binding/declarations/members/member-table.js";
import type { SourceField } from "../../binding/declarations/members/source-field.js";
import { containsPointer } from "../../binding/type-categories.js";
import type { Type } from "../../symbols/index.js";
import type { FileContext } from "../file-context.js";

export function when(condition: boolean | undefined, ...modifiers: string[]): string[] {
  return condition ? modifiers : [];
}

export function visibilityModifiers({ visibility, owner, header }: SourceMember): string[] {
  const isImplied = header.explicitInterface !== undefined || (owner.form === "interface" && visibility === "public");
  return isImplied ? [] : visibility.split(" ");
}

/** `isOverride` differs from the member's own for one half of a property that becomes two methods. */
export function memberModifiers(member: Exclude<SourceMember, SourceField>, isOverride = member.isOverride): string[] {
  const inClass = member.owner.form !== "interface";
  const isAbstract = member.has("abstract") && (inClass || member.isStatic);
  const isVirtual = inClass && member.isOverridable && !isOverride && !isAbstract && !member.owner.isSealed;
  return [
    ...visibilityModifiers(member),
    ...when(member.isStatic, "static"),
    ...when(!member.isOverride && hidesInCSharp(member), "new"),
    ...when(isAbstract, "abstract"),
    ...when(isVirtual, "virtual"),
    ...when(isOverride && member.has("sealed"), "sealed"),
    ...when(isOverride, "override"),
  ];
}

export function unsafeModifier(file: FileContext, usesPointers: boolean, types: readonly Type[]): string[] {
  const isUnsafe = usesPointers || types.some(containsPointer);
  if (isUnsafe) file.needs.unsafe = true;
  return when(isUnsafe, "unsafe");
}
