import type { TypeDefinition } from "../../../symbols/index.js";
import { addedMemberName } from "../../names/added-names.js";
import { is } from "../../type-categories.js";
import { branchAt } from "../collection/conditional-branches.js";
import { type SourceField } from "../members/source-field.js";
import type { SourceMethod } from "../members/source-method.js";
import { type TypePart, SourceType } from "../types/source-type.js";

// C# runs a base constructor first; X# runs it where SUPER() stands. To keep that order, each class above a late
// SUPER() gets a constructor that does nothing, and a method with the body of each real one.

export function constructorsOf(type: SourceType): SourceMethod[] {
  return type.declaredWithName(".ctor").filter((member) => member.kind === "method");
}

/** A type and those of its bases that are converted with it, nearest first. */
export function sourceLineage(type: TypeDefinition | undefined): SourceType[] {
  const lineage: SourceType[] = [];
  for (let next = type; next instanceof SourceType; next = next.baseType?.definition) lineage.push(next);
  return lineage;
}

/** The first base that comes from a library. Its constructor cannot be delayed. */
export function libraryBase(type: SourceType): TypeDefinition | undefined {
  return sourceLineage(type).at(-1)?.baseType?.definition;
}

/** Whether an object of this class can be created before any constructor body of the converted code runs. */
export function canDeferConstruction(type: SourceType): boolean {
  const lineage = sourceLineage(type);
  const root = lineage.at(-1) as SourceType;
  if (lineage.some(({ form, signatureMembers }) => form !== "class" || signatureMembers.length > 0)) return false;
  return (
    !root.implicitConstructor?.forwardsTo && !constructorsOf(root).some(({ facts }) => facts?.passesArgumentsToBase)
  );
}

/** Whether a class has the constructor that does nothing, and its constructors' bodies in methods. */
export function isSplit(type: TypeDefinition | undefined): type is SourceType {
  return (
    type instanceof SourceType &&
    type.program.usage.lateInitializers(type.name).length > 0 &&
    canDeferConstruction(type) &&
    sourceLineage(type).some(hasOwnConstruction)
  );
}

/** A string whose initial value comes from /vo2 alone. It gets that only if it has none yet. */
export function isOnlyEmptied({ variable, type, outerScope }: SourceField): boolean {
  return !variable.initializer && is(type, "string") && outerScope.switchAt("vo2", variable.start);
}

function hasInitialValue(field: SourceField): boolean {
  return !field.isStatic && (!!(field.variable.initializer ?? field.variable.dimensions) || isOnlyEmptied(field));
}

export function initializedFieldsOf(type: SourceType): SourceField[] {
  return type.members.all.filter((member): member is SourceField => member.kind === "field" && hasInitialValue(member));
}

/** Whether the class does anything of its own when an object is constructed. */
export function hasOwnConstruction(type: SourceType): boolean {
  return constructorsOf(type).length > 0 || initializedFieldsOf(type).length > 0;
}

/** Whether a field gets its initial value when its class's constructor runs, and not before. One under an `#if` cannot. */
export function isDeferred(field: SourceField): boolean {
  return isSplit(field.owner) && hasInitialValue(field) && branchAt(field.outerScope.unit, field.variable.start) === 0;
}

export function deferredFieldsOf(type: SourceType, { syntax }: TypePart): SourceField[] {
  if (!isSplit(type)) return [];
  const members = syntax.members.flatMap((member) => type.members.declaredBy(member));
  return members.filter((member): member is SourceField => member.kind === "field" && isDeferred(member));
}

/** The name of the methods that hold the bodies of a split class's constructors. */
export function constructionMethodName(type: SourceType): string {
  const lineage = sourceLineage(type);
  const namesakes = lineage.slice(1).filter((base) => base.name === type.name);
  return addedMemberName(type, `Construct${type.name}${"_".repeat(namesakes.length)}`);
}

/** The members that splitting adds are part of a library's interface only when another project needs them. */
export function constructionVisibility({ program, name, isSealed }: SourceType): string[] {
  if (isSealed) return ["private"];
  const isLocal = program.usage.lateInitializers(name).every((assembly) => assembly === program.assembly.name);
  return isLocal && program.options.target === "library" ? ["private", "protected"] : ["protected"];
}
