import type { TypeDefinition } from "../../../symbols/index.js";
import type { SourceMethod } from "../members/source-method.js";
import { SourceType } from "../types/source-type.js";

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
    sourceLineage(type).some((member) => constructorsOf(member).length > 0)
  );
}

/** The name of the methods that hold the bodies of a split class's constructors. */
export function constructionMethodName(type: SourceType): string {
  const lineage = sourceLineage(type);
  let name = `Construct${type.name}`;
  for (const base of lineage.slice(1)) if (base.name === type.name) name += "_";
  while (lineage.some((owner) => owner.declaredWithName(name.toLowerCase()).length > 0)) name += "_";
  return name;
}

/** The members that splitting adds are part of a library's interface only when another project needs them. */
export function constructionVisibility({ program, name, isSealed }: SourceType): string[] {
  if (isSealed) return ["private"];
  const isLocal = program.usage.lateInitializers(name).every((assembly) => assembly === program.assembly.name);
  return isLocal && program.options.target === "library" ? ["private", "protected"] : ["protected"];
}
